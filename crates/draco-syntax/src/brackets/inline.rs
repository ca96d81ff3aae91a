//! Parentheses, square brackets and the braces of lists, none of which outlive their statement.

use std::ops::Range;

use draco_diagnostics::Diagnostic;

use super::repairs::{Repairs, discard};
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
            for at in start + 1..=end {
                if at == end || tokens[at].starts_afresh(&tokens[at - 1]) {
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
///
/// Where a missing bracket belongs is anyone's guess, so an invalid token goes in with it. That
/// keeps a wrong guess from being parsed, and then blamed for errors of type.
fn mend<'src>(tokens: &mut [Token<'src>], statement: Range<usize>, repairs: &mut Repairs<'src>) {
    let mut surplus = surplus(&tokens[statement.clone()]);
    let is_reported = has_damage(&tokens[statement.start..=statement.end]);
    let mut fault = None;
    let mut open: Vec<Token<'_>> = Vec::new();
    let mut close = |tokens: &[Token<'src>], opener: Token<'_>, at, fault: &mut Option<_>| {
        let closer = CLOSERS[shape(&opener)];
        repairs.insert(tokens, at, "");
        repairs.insert(tokens, at, closer);
        fault.get_or_insert_with(|| problems::unclosed(opener, closer, tokens[at - 1].span));
    };

    for at in statement.clone() {
        let token = tokens[at];
        if token.kind == Kind::Open {
            open.push(token);
        }
        if token.kind != Kind::Close {
            continue;
        }
        let found = shape(&token);
        while let Some(opener) = open.pop_if(|opener| {
            shape(opener) != found && surplus[shape(opener)] > 0 && surplus[found] >= 0
        }) {
            surplus[shape(&opener)] -= 1;
            close(tokens, opener, at, &mut fault);
        }
        match open.pop_if(|opener| shape(opener) == found || surplus[shape(opener)] > 0) {
            Some(opener) if shape(&opener) == found => {}
            Some(opener) => {
                surplus[shape(&opener)] -= 1;
                surplus[found] += 1;
                let closer = CLOSERS[shape(&opener)];
                tokens[at].text = closer;
                fault.get_or_insert_with(|| problems::mismatched(opener, token, closer));
            }
            None => {
                surplus[found] += 1;
                discard(&mut tokens[at]);
                fault.get_or_insert_with(|| problems::unopened(token));
            }
        }
    }
    for opener in open.into_iter().rev() {
        close(tokens, opener, statement.end, &mut fault);
    }
    if fault.is_some() {
        tokens[statement].iter_mut().for_each(|token| token.damaged = true);
    }
    repairs.faults.extend(fault.filter(|_| !is_reported));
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
