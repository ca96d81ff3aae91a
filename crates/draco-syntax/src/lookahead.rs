//! Tests that tell constructs apart by their first few tokens, so that no grammar backtracks.

use crate::dialect::Dialect;
use crate::token::{Kind, Token, after_group};

/// The text of a token; empty past the end.
pub fn text_at<'src>(tokens: &[Token<'src>], at: usize) -> &'src str {
    tokens.get(at).map_or("", |token| token.text)
}

pub fn is_name_at(tokens: &[Token<'_>], at: usize) -> bool {
    tokens.get(at).is_some_and(|token| token.kind == Kind::Name)
}

/// Whether the enclosing brackets, or the file, hold anything more.
pub fn has_more(rest: &[Token<'_>]) -> bool {
    !matches!(rest[0].kind, Kind::Close | Kind::End)
}

/// The index past the first token and every `[]` after it.
pub fn after_type(tokens: &[Token<'_>]) -> usize {
    let mut at = 1;
    while text_at(tokens, at) == "[" && text_at(tokens, at + 1) == "]" {
        at += 2;
    }
    at
}

/// Whether a name is that of a type, as in `Point p` and `Point[] p`.
pub fn starts_named_type(rest: &[Token<'_>]) -> bool {
    is_name_at(rest, 0) && (is_name_at(rest, 1) || (rest[1].is("[") && rest[2].is("]")))
}

/// Where the name is, if the tokens start with a type, a name and `(`.
pub fn function_name(dialect: &Dialect, tokens: &[Token<'_>]) -> Option<usize> {
    let at = after_type(tokens);
    let has_type = is_name_at(tokens, 0) || dialect.primitive(&tokens[0]).is_some();
    (has_type && is_name_at(tokens, at) && text_at(tokens, at + 1) == "(").then_some(at)
}

/// Whether parentheses start at `open`, with a `{` after them.
pub fn has_block_after(tokens: &[Token<'_>], open: usize) -> bool {
    text_at(tokens, open) == "(" && tokens[after_group(tokens, open)].is("{")
}

/// Whether `statement` is an else that needs a `{` in the place of `next`.
pub fn is_bare_else(dialect: &Dialect, statement: &[Token<'_>], next: &Token<'_>) -> bool {
    statement.last().is_some_and(|last| last.is(dialect.else_))
        && (!next.is(dialect.if_) || next.starts_line)
}
