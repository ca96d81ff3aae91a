//! Tells constructs apart by their first few tokens, so that the grammar never backtracks.

use draco_syntax::brackets::Layout;
use draco_syntax::token::{Kind, Token, after_group};

use crate::lexicon::{is_entry, primitive};

pub(crate) const LAYOUT: Layout = Layout { counted_loop: "para", starts_item, is_header };

/// How many tokens after `caso` are searched for its `:`.
const LONGEST_LABEL: usize = 64;

/// The text of a token; empty past the end.
pub(crate) fn text_at<'src>(tokens: &[Token<'src>], at: usize) -> &'src str {
    tokens.get(at).map_or("", |token| token.text)
}

pub(crate) fn is_name_at(tokens: &[Token<'_>], at: usize) -> bool {
    tokens.get(at).is_some_and(|token| token.kind == Kind::Name)
}

/// Whether the enclosing brackets, or the file, hold anything more.
pub(crate) fn has_more(rest: &[Token<'_>]) -> bool {
    !matches!(rest[0].kind, Kind::Close | Kind::End)
}

pub(crate) fn starts_expression(rest: &[Token<'_>]) -> bool {
    match rest[0].kind {
        Kind::Name | Kind::Integer | Kind::Decimal | Kind::DoubleQuoted | Kind::SingleQuoted => {
            true
        }
        _ if starts_conversion(rest) => true,
        _ => matches!(rest[0].text, "(" | "-" | "!" | "++" | "--" | "verdadero" | "falso" | "nulo"),
    }
}

/// A call by the name of a type, such as `entero(x)`.
pub(crate) fn starts_conversion(rest: &[Token<'_>]) -> bool {
    text_at(rest, 1) == "(" && primitive(&rest[0]).is_some()
}

pub(crate) fn starts_declaration(rest: &[Token<'_>]) -> bool {
    match rest[0].kind {
        Kind::Name => is_name_at(rest, 1) || (rest[1].is("[") && rest[2].is("]")),
        _ => primitive(&rest[0]).is_some() && !starts_conversion(rest),
    }
}

/// A type, a name and `(`; or, for the sake of `principal`, a name, parameters and `{`.
pub(crate) fn starts_function(rest: &[Token<'_>]) -> bool {
    function_name(rest).is_some() || (is_name_at(rest, 0) && has_block_after(rest, 1))
}

/// Something that belongs at the top level, and can be told from any statement.
pub(crate) fn starts_nested_item(rest: &[Token<'_>]) -> bool {
    matches!(rest[0].text, "estructura" | "importar")
        || function_name(rest).is_some_and(|name| has_block_after(rest, name + 1))
        || (is_entry(&rest[0]) && has_block_after(rest, 1))
}

/// `selecciona` as the start of a statement, rather than as a name.
pub fn starts_switch(rest: &[Token<'_>]) -> bool {
    rest[0].is("selecciona") && (rest[0].damaged || has_block_after(rest, 1))
}

/// `caso` or `defecto` as the label of a case, rather than as a name.
pub fn starts_label(rest: &[Token<'_>]) -> bool {
    match rest[0].text {
        "defecto" => text_at(rest, 1) == ":",
        "caso" if text_at(rest, 1) == "(" && rest[after_group(rest, 1)].is(":") => true,
        "caso" => {
            let mut words = rest.iter().take(LONGEST_LABEL).map(|token| token.text);
            let is_literal = |token: &Token<'_>| {
                matches!(token.kind, Kind::Integer | Kind::DoubleQuoted | Kind::SingleQuoted)
            };
            rest.get(1).is_some_and(is_literal)
                || words.find(|&word| matches!(word, ":" | ";" | "=" | "?" | "{" | "}"))
                    == Some(":")
        }
        _ => false,
    }
}

/// The index past the first token and every `[]` after it.
pub(crate) fn after_type(tokens: &[Token<'_>]) -> usize {
    let mut at = 1;
    while text_at(tokens, at) == "[" && text_at(tokens, at + 1) == "]" {
        at += 2;
    }
    at
}

/// Where the name is, if the tokens start with a type, a name and `(`.
pub(crate) fn function_name(tokens: &[Token<'_>]) -> Option<usize> {
    let at = after_type(tokens);
    let has_type = is_name_at(tokens, 0) || primitive(&tokens[0]).is_some();
    (has_type && is_name_at(tokens, at) && text_at(tokens, at + 1) == "(").then_some(at)
}

/// Whether parentheses start at `open`, with a `{` after them.
fn has_block_after(tokens: &[Token<'_>], open: usize) -> bool {
    text_at(tokens, open) == "(" && tokens[after_group(tokens, open)].is("{")
}

/// Unlike [`starts_nested_item`], it does not count on the `{`, which may be the missing bracket.
fn starts_item(rest: &[Token<'_>]) -> bool {
    let has_signature = function_name(rest).is_some_and(|name| !rest[name].starts_line);
    starts_nested_item(rest) || (has_signature && !starts_label(rest))
}

fn is_header(statement: &[Token<'_>], next: &Token<'_>) -> bool {
    match statement {
        [.., last] if last.is("sino") => !next.is("si") || next.starts_line,
        [first, _] => first.is("estructura"),
        [first, .., last] if last.is(")") && !next.is(";") => {
            matches!(first.text, "si" | "sino" | "mientras" | "para" | "selecciona")
                || is_entry(first)
                || function_name(statement).is_some()
        }
        _ => false,
    }
}
