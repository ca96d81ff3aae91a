//! Parentheses, square brackets and the braces of lists, none of which outlive their statement.

use std::ops::Range;

use draco_diagnostics::Diagnostic;

use super::repairs::Repairs;
use crate::lookahead::is_name_at;
use crate::problems::brackets as problems;
use crate::token::{Kind, Token, has_damage};

/// How many tokens past a `;` or `{` are searched for the end of the parentheses around it.
const LOOKAHEAD: usize = 64;

const CLOSERS: [&str; 3] = [")", "]", "}"];

pub(super) fn repair(tokens: &mut Vec<Token<'_>>, counted_loop: Option<&str>) -> Vec<Diagnostic> {
    let mut repairs = Repairs::default();
    let mut spare_braces = -surplus(tokens)[2];
    let mut open = Vec::new();
    let mut start = 0;
    while start < tokens.len() {
        let end = statement_end(tokens, start, counted_loop, &mut spare_braces);
        if !is_balanced(&tokens[start..end], &mut open) {
            // A statement that lacks its `)` often lacks its `;` too.
            let mut at = start;
            while at < end {
                at = next_fresh_line(tokens, at, end);
                if at == end || !lacks_opener_before(tokens, at, end) {
                    mend(tokens, start..at, &mut repairs);
                    start = at;
                }
            }
        }
        start = end + 1;
    }
    repairs.apply(tokens)
}

/// The index of the `;`, or of the brace of a block, that ends the statement or header at `start`.
fn statement_end(
    tokens: &[Token<'_>],
    start: usize,
    counted_loop: Option<&str>,
    spare_braces: &mut isize,
) -> usize {
    let (mut depth, mut lists, mut header_semicolons) = (0, 0, 0);
    let mut assigns = false;
    for (at, token) in tokens.iter().enumerate().skip(start) {
        let is_enclosed = || depth > 0 && closes_on_this_line(&tokens[at + 1..]);
        match token.text {
            "(" | "[" => depth += 1,
            ")" | "]" => depth -= 1,
            ";" if header_semicolons > 0 => header_semicolons -= 1,
            ";" if is_enclosed() => {}
            "{" if lists > 0 || (at > 0 && tokens[at - 1].precedes_list()) || is_enclosed() => {
                lists += 1;
            }
            "}" if lists > 0 => lists -= 1,
            "=" => assigns = true,
            "}" if *spare_braces > 0 && assigns && matches!(tokens[at + 1].text, ";" | ",") => {
                *spare_braces -= 1;
            }
            ";" | "{" | "}" => return at,
            // Two names, as in `for x in`, start a loop of another kind.
            _ if is_name_at(tokens, at + 1) && is_name_at(tokens, at + 2) => {}
            word if Some(word) == counted_loop => header_semicolons = 2,
            _ => {}
        }
    }
    tokens.len() - 1
}

/// The first token past `at` that seems to start a statement, or else `end`.
fn next_fresh_line(tokens: &[Token<'_>], at: usize, end: usize) -> usize {
    (at + 1..end).find(|&next| tokens[next].starts_afresh(&tokens[next - 1])).unwrap_or(end)
}

/// Whether the line at `at` only seems to start a statement, because the name that ends the line
/// before has lost its `(`.
fn lacks_opener_before(tokens: &[Token<'_>], at: usize, end: usize) -> bool {
    let next = next_fresh_line(tokens, at, end);
    let is_plausible = tokens[next].is(";") || tokens[next - 1].starts_line;
    let has_spare_closer = surplus(&tokens[at..next]).iter().any(|&surplus| surplus < 0);
    tokens[at - 1].kind == Kind::Name && is_plausible && has_spare_closer
}

fn closes_on_this_line(tokens: &[Token<'_>]) -> bool {
    let mut depth = 0;
    tokens.iter().take(LOOKAHEAD).take_while(|token| !token.starts_line).any(|token| {
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        depth < 0
    })
}

/// `open` is scratch space, which saves an allocation for each statement.
fn is_balanced(tokens: &[Token<'_>], open: &mut Vec<usize>) -> bool {
    open.clear();
    for token in tokens {
        match token.kind {
            Kind::Open => open.push(shape(token)),
            Kind::Close if open.pop() != Some(shape(token)) => return false,
            _ => {}
        }
    }
    open.is_empty()
}

/// Balances one statement and reports its first fault.
fn mend<'src>(tokens: &mut [Token<'src>], statement: Range<usize>, repairs: &mut Repairs<'src>) {
    let is_reported = has_damage(&tokens[statement.start..=statement.end]);
    let mut closers = tokens[statement.clone()].iter().filter(|token| token.kind == Kind::Close);
    let mut mender = Mender {
        has_hanging_closer: closers.any(|closer| closer.starts_line),
        surplus: surplus(&tokens[statement.clone()]),
        start: statement.start,
        open: Vec::new(),
        fault: None,
        tokens,
        repairs,
    };
    for at in statement.clone() {
        match mender.tokens[at].kind {
            Kind::Open => mender.open.push(at),
            Kind::Close => mender.close(at),
            _ => {}
        }
    }
    while let Some(opener) = mender.open.pop() {
        mender.add_closer(opener, statement.end);
    }
    if let Some(fault) = mender.fault {
        tokens[statement].iter_mut().for_each(|token| token.damaged = true);
        if !is_reported {
            repairs.report(fault);
        }
    }
}

/// The repair of one statement.
///
/// A bracket *hangs* if it is an opener that ends its line, or a closer that starts one. People pair
/// those with each other, which tells on what line the fault is.
struct Mender<'a, 'src> {
    tokens: &'a mut [Token<'src>],
    repairs: &'a mut Repairs<'src>,
    start: usize,
    has_hanging_closer: bool,
    surplus: [isize; 3],
    open: Vec<usize>,
    fault: Option<Diagnostic>,
}

impl Mender<'_, '_> {
    fn close(&mut self, at: usize) {
        let (token, found) = (self.tokens[at], shape(&self.tokens[at]));
        while let Some(&opener) = self.open.last().filter(|_| self.is_left_open_by(&token)) {
            self.open.pop();
            self.add_closer(opener, at);
        }
        let Some(&opener) = self.open.last() else { return self.drop_closer(at) };
        let wanted = shape(&self.tokens[opener]);
        let is_early = self.has_hanging_closer && self.ends_its_line(opener) && !token.starts_line;
        if wanted == found && !(is_early && self.surplus[found] < 0) {
            self.open.pop();
        } else if wanted != found && self.surplus[wanted] > 0 {
            self.open.pop();
            self.surplus[wanted] -= 1;
            self.surplus[found] += 1;
            self.tokens[at].text = CLOSERS[wanted];
            let opener = self.tokens[opener];
            self.fault.get_or_insert_with(|| problems::mismatched(opener, token, CLOSERS[wanted]));
        } else {
            self.drop_closer(at);
        }
    }

    /// Whether the innermost open bracket has no partner, and this closer belongs to one further out.
    fn is_left_open_by(&self, closer: &Token<'_>) -> bool {
        let [outer @ .., innermost] = &self.open[..] else { return false };
        let (wanted, found) = (shape(&self.tokens[*innermost]), shape(closer));
        let pairs_with_outer = closer.starts_line
            && !self.ends_its_line(*innermost)
            && outer.last().is_some_and(|&opener| self.ends_its_line(opener));
        self.surplus[wanted] > 0
            && self.surplus[found] >= 0
            && (wanted != found || pairs_with_outer)
    }

    fn ends_its_line(&self, opener: usize) -> bool {
        self.tokens[opener + 1].starts_line
    }

    /// Where a missing bracket belongs is anyone's guess, so an invalid token goes in with it. That
    /// keeps a wrong guess from being parsed, and then blamed for errors of type.
    fn add_closer(&mut self, opener: usize, at: usize) {
        let (opener, last) = (self.tokens[opener], self.tokens[at - 1].span);
        let closer = CLOSERS[shape(&opener)];
        self.surplus[shape(&opener)] -= 1;
        self.repairs.insert(self.tokens, at, "");
        self.repairs.insert(self.tokens, at, closer);
        self.fault.get_or_insert_with(|| problems::unclosed(opener, closer, last));
    }

    fn drop_closer(&mut self, at: usize) {
        let (closer, so_far) = (self.tokens[at], &self.tokens[self.start..=at]);
        self.fault.get_or_insert_with(|| {
            let is_far = self.open.is_empty() && so_far[1..].iter().any(|token| token.starts_line);
            problems::unopened(closer, is_far.then_some(so_far[0].span))
        });
        self.surplus[shape(&closer)] += 1;
        self.tokens[at].discard();
    }
}

/// For each shape of bracket, how many more open than close.
fn surplus(tokens: &[Token<'_>]) -> [isize; 3] {
    let mut surplus = [0; 3];
    for token in tokens {
        match token.kind {
            Kind::Open => surplus[shape(token)] += 1,
            Kind::Close => surplus[shape(token)] -= 1,
            _ => {}
        }
    }
    surplus
}

/// An index into [`CLOSERS`].
fn shape(bracket: &Token<'_>) -> usize {
    match bracket.text {
        "(" | ")" => 0,
        "[" | "]" => 1,
        _ => 2,
    }
}
