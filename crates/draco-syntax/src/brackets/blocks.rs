//! The braces of blocks. Counting says whether one is missing, and indentation says which.

use std::ops::Range;

use draco_diagnostics::Diagnostic;

use super::repairs::Repairs;
use crate::problems::brackets as problems;
use crate::token::{Kind, Token, Tokens, after_group, indentation};

/// What the repair of brackets needs to know of a language's grammar.
#[derive(Debug)]
pub struct Layout {
    /// The keyword of the loop whose header holds two `;`.
    pub counted_loop: Option<&'static str>,
    /// Whether the tokens start with something that no block may hold, such as a function.
    pub starts_item: fn(&[Token<'_>]) -> bool,
    /// Whether a statement that starts with these tokens needs a `{` in the place of the next one.
    pub is_header: fn(&[Token<'_>], &Token<'_>) -> bool,
    /// The words that start a header which may do without braces.
    pub braces_optional: &'static [&'static str],
}

const TAB_WIDTH: usize = 4;

/// How many headers without a block are considered for one `}`.
const LOOKBACK: usize = 64;

/// Expects every bracket but the braces of blocks to be balanced.
pub(super) fn repair(tokens: &mut Tokens<'_>, layout: &Layout) -> Vec<Diagnostic> {
    if unpaired(&tokens.list) == (0, 0) && !has_swallowed_item(tokens, layout) {
        return Vec::new();
    }

    let mut repairs = Repairs::default();
    let (mut start, mut at, end) = (0, 0, tokens.list.len() - 1);
    while at < end {
        let ends_statement = matches!(tokens.list[at].text, ";" | "{" | "}");
        at = next(&tokens.list, at);
        let ends_statement = ends_statement || tokens.list[at].starts_afresh(&tokens.list[at - 1]);
        if at == end || (ends_statement && (layout.starts_item)(&tokens.list[at..])) {
            let (unclosed, unopened) = unpaired(&tokens.list[start..at]);
            if unclosed + unopened > 0 {
                let span = tokens.list[start].span.to(tokens.list[at - 1].span);
                tokens.guessed_blocks.push(span);
                let (open, headers, repairs) = (Vec::new(), Vec::new(), &mut repairs);
                let lines = Lines { first_token: start, ..Lines::default() };
                Item { tokens, repairs, unclosed, unopened, open, headers, lines }
                    .mend(start..at, layout);
            }
            start = at;
        }
    }
    repairs.apply(&mut tokens.list)
}

/// How many `{` are never closed, and how many `}` never opened.
fn unpaired(tokens: &[Token<'_>]) -> (usize, usize) {
    tokens.iter().fold((0, 0), |(unclosed, unopened), token| match token.text {
        "{" => (unclosed + 1, unopened),
        "}" if unclosed > 0 => (unclosed - 1, unopened),
        "}" => (unclosed, unopened + 1),
        _ => (unclosed, unopened),
    })
}

/// Whether an item starts at the margin yet inside a block, as when two mistakes cancel out.
fn has_swallowed_item(tokens: &Tokens<'_>, layout: &Layout) -> bool {
    let mut depth = 0;
    tokens.list.iter().enumerate().any(|(at, token)| {
        depth += token.nesting();
        let is_at_margin = token.starts_line && tokens.source[..token.span.start()].ends_with('\n');
        depth > 0 && is_at_margin && (layout.starts_item)(&tokens.list[at..])
    })
}

/// The index after `at`, stepping over any group that is not a block.
fn next(tokens: &[Token<'_>], at: usize) -> usize {
    let is_group = tokens[at].kind == Kind::Open && !opens_block(tokens, at);
    if is_group { after_group(tokens, at) } else { at + 1 }
}

fn opens_block(tokens: &[Token<'_>], at: usize) -> bool {
    tokens[at].is("{") && (at == 0 || !tokens[at - 1].precedes_list())
}

/// The repair of one function, or other top-level item, whose braces do not add up.
struct Item<'a, 'src> {
    tokens: &'a mut Tokens<'src>,
    repairs: &'a mut Repairs<'src>,
    unclosed: usize,
    unopened: usize,
    open: Vec<Block>,
    headers: Vec<BareHeader>,
    lines: Lines,
}

/// What the indentation says of the line being read.
#[derive(Default)]
struct Lines {
    first_token: usize,
    /// Where the lines start that come just before it and are indented further.
    deeper_run: Option<usize>,
    /// Each level of indentation that is in force, with the token at which it began.
    levels: Vec<(usize, usize)>,
}

impl Lines {
    fn start(&mut self, at: usize, indent: usize) {
        (self.first_token, self.deeper_run) = (at, None);
        while let Some((_, began)) = self.levels.pop_if(|&mut (level, _)| level > indent) {
            self.deeper_run = Some(began);
        }
        if self.levels.last().is_none_or(|&(level, _)| level < indent) {
            self.levels.push((indent, self.deeper_run.unwrap_or(at)));
        }
    }
}

struct Block {
    opener: usize,
    indent: usize,
    /// Whether its first statement is set off from its header, so that indentation means something.
    is_indented: bool,
    /// The first token that its indentation puts outside the block.
    dedent: Option<usize>,
}

/// A header that no `{` follows.
struct BareHeader {
    body: usize,
    indent: usize,
    /// The opener of the block that holds it.
    parent: Option<usize>,
    needs_braces: bool,
}

impl Item<'_, '_> {
    fn mend(mut self, range: Range<usize>, layout: &Layout) {
        let (mut at, mut statement, mut indent) = (range.start, range.start, 0);
        while at < range.end {
            let token = self.tokens.list[at];
            if !token.is("{") && (layout.is_header)(&self.tokens.list[statement..at], &token) {
                let parent = self.open.last().map(|block| block.opener);
                let needs_braces =
                    !layout.braces_optional.contains(&self.tokens.list[statement].text);
                self.headers.push(BareHeader { body: at, indent, parent, needs_braces });
            }
            if at > range.start && token.starts_afresh(&self.tokens.list[at - 1]) {
                statement = at;
            }
            if token.starts_line {
                indent = self.indent(token);
                self.note_line(at, indent);
            }
            match token.text {
                "{" if opens_block(&self.tokens.list, at) => {
                    self.open.push(Block { opener: at, indent, is_indented: true, dedent: None })
                }
                "}" => self.close(at, indent),
                _ => {}
            }
            at = next(&self.tokens.list, at);
            if matches!(token.text, ";" | "{" | "}" | ":") {
                statement = at;
            }
        }
        while let Some(block) = self.open.pop() {
            self.add_closer(&block, range.end);
        }
    }

    fn indent(&self, token: Token<'_>) -> usize {
        let blanks = indentation(self.tokens.source, token.span.start()).chars();
        blanks.map(|blank| if blank == '\t' { TAB_WIDTH } else { 1 }).sum()
    }

    fn note_line(&mut self, at: usize, indent: usize) {
        self.lines.start(at, indent);
        if let Some(block) = self.open.last_mut().filter(|block| indent <= block.indent) {
            block.is_indented &= at != block.opener + 1;
            if block.is_indented {
                block.dedent.get_or_insert(at);
            }
        }
    }

    fn close(&mut self, at: usize, indent: usize) {
        let starts_line = self.tokens.list[at].starts_line;
        while self.unclosed > 0 && starts_line && self.open.len() > 1 {
            let Some(block) = self.open.pop_if(|block| indent < block.indent) else { break };
            self.add_closer(&block, at);
        }

        let innermost = self.open.last();
        let parent = innermost.map(|block| block.opener);
        let is_spare = self.unopened > 0 || innermost.is_none();
        let recent = self.headers.iter().enumerate().rev().take(LOOKBACK);
        // A header that may do without braces is blamed only if nothing else can be.
        let is_own =
            innermost.is_some_and(|block| !starts_line && self.lines.first_token <= block.opener);
        let is_choosy = is_own || recent.clone().any(|(_, header)| header.needs_braces);
        let mut suspects = recent.filter(|(_, header)| header.needs_braces || !is_choosy);
        let last_resort = suspects.clone().next().filter(|_| innermost.is_none());
        let aligned = suspects
            .find(|(_, header)| is_spare && header.parent == parent && header.indent == indent);

        if let Some((index, _)) = aligned.or(last_resort) {
            let body = self.headers.remove(index).body;
            self.add_opener(body, at);
        } else if innermost.is_some_and(|it| !is_spare || is_own || !self.is_inside(it, at, indent))
        {
            self.open.pop();
            return;
        } else if let Some(body) = self.headless_body(at) {
            self.add_opener(body, at);
        } else {
            self.repairs.report(problems::unopened(self.tokens.list[at], None));
            self.tokens.list[at].discard();
        }
        self.unopened = self.unopened.saturating_sub(1);
    }

    /// Whether the indentation says that a block goes on past the `}` at `at`.
    fn is_inside(&self, block: &Block, at: usize, indent: usize) -> bool {
        let (closer, next) = (self.tokens.list[at], self.tokens.list[at + 1]);
        let is_next_inside =
            || next.starts_line && self.indent(next) + usize::from(next.is("}")) > block.indent;
        indent > block.indent && (closer.starts_line || is_next_inside())
    }

    /// The first of some indented statements that have no header, and that the `}` at `at` ends.
    fn headless_body(&self, at: usize) -> Option<usize> {
        let body = self.lines.deeper_run.filter(|_| self.lines.first_token == at)?;
        let follows_statement = matches!(self.tokens.list[..body].last()?.text, ";" | "{" | "}");
        (follows_statement && self.open.last().is_none_or(|it| it.opener < body)).then_some(body)
    }

    fn add_opener(&mut self, body: usize, closer: usize) {
        let list = &self.tokens.list;
        self.repairs.report(problems::missing_opener(list[body - 1].span, list[closer].span));
        self.repairs.insert(list, body, "{");
    }

    /// Closes a block where its indentation ends, or else before the token at `latest`.
    fn add_closer(&mut self, block: &Block, latest: usize) {
        let (list, at) = (&self.tokens.list, block.dedent.unwrap_or(latest));
        // The brace may well be there, inside a comment or a string that was left open.
        if !list[latest].damaged && list[at - 1].kind != Kind::Invalid {
            self.repairs.report(problems::unclosed(list[block.opener], "}", list[at - 1].span));
        }
        self.repairs.insert(list, at, "}");
        self.unclosed = self.unclosed.saturating_sub(1);
    }
}
