//! The words and signs of Quetzal, and how its constructs are told apart.

use draco_syntax::brackets::Layout;
use draco_syntax::dialect::{Dialect, Switch, Terminator};
use draco_syntax::lookahead::{
    function_name, has_block_after, is_bare_else, starts_named_type, text_at,
};
use draco_syntax::problems::statements::Nested;
use draco_syntax::scanner::Lexicon;
use draco_syntax::token::Token;
use draco_syntax::tree::{Literal, Primitive};

use crate::problems;

/// The words and signs of Quetzal. `in`, `begin` and `end` stay usable as names.
pub(crate) const LEXICON: Lexicon = Lexicon {
    keywords: &[
        "int", "double", "boolean", "char", "String", "void", "true", "false", "null", "struct",
        "if", "else", "switch", "case", "default", "while", "do", "for", "break", "continue",
        "return",
    ],
    aliases: &[("string", "String")],
    ignore_case: false,
    accented_names: &[],
    symbols: &[
        "+", "-", "*", "/", "%", "^", "&", "++", "--", "==", "!=", "<>", "<", "<=", ">", ">=",
        "&&", "||", "!", "?", ":", ".", "=", "+=", "-=", "*=", "/=", "#", "#+", "#-", "#*", "#/",
        "#%", "#^",
    ],
    line_comment: "//",
    block_comment: Some(("/*", "*/")),
    hexadecimal: None,
    interpolates: true,
};

/// What the shared parts of the grammar must know of Quetzal.
pub(crate) static DIALECT: Dialect = Dialect {
    name: "Quetzal",
    lexicon: &LEXICON,
    foreign: &[("<>", "!="), ("float", "double"), ("bool", "boolean")],
    primitives: &[
        ("int", Primitive::Int),
        ("double", Primitive::Float),
        ("boolean", Primitive::Bool),
        ("char", Primitive::Char),
        ("String", Primitive::Text),
        ("void", Primitive::Void),
    ],
    constants: &[
        ("true", Literal::Bool(true)),
        ("false", Literal::Bool(false)),
        ("null", Literal::Null),
    ],
    if_: "if",
    else_: "else",
    switch: Some(Switch {
        word: "switch",
        case: "case",
        starts: |rest| rest[0].is("switch"),
        starts_label: |rest| matches!(rest[0].text, "case" | "default"),
    }),
    brackets: ["(", ")"],
    needs_braces: false,
    terminator: Terminator::Semicolon,
    starts_own_expression: |rest| {
        starts_conversion(rest) || matches!(rest[0].text, "[" | "!" | "#" | "++" | "--")
    },
    starts_declaration: |rest| {
        starts_named_type(rest)
            || (DIALECT.primitive(&rest[0]).is_some() && !starts_conversion(rest))
    },
    nested_item: |rest| {
        let name = function_name(&DIALECT, rest);
        name.filter(|name| has_block_after(rest, name + 1)).map(|_| Nested::Function)
    },
    instead_of_conversion: problems::instead_of_conversion,
    instead_of_array: |_| None,
};

pub(crate) const LAYOUT: Layout = Layout {
    counted_loop: Some("for"),
    braces_optional: &["if", "else", "while", "for"],
    starts_item: starts_function,
    is_header,
};

/// A call by the name of a type: `String(x)` or `int.parse(x)`.
pub(crate) fn starts_conversion(rest: &[Token<'_>]) -> bool {
    matches!(text_at(rest, 1), "(" | ".") && DIALECT.primitive(&rest[0]).is_some()
}

pub(crate) fn starts_function(rest: &[Token<'_>]) -> bool {
    // Without its block, it may be a statement that lacks a `;` or a bracket before a call.
    let is_plain = |name: &Token<'_>| !name.starts_line && !name.damaged;
    let name = function_name(&DIALECT, rest).filter(|_| !rest[0].is("in"));
    name.is_some_and(|name| is_plain(&rest[name]) || has_block_after(rest, name + 1))
}

fn is_header(statement: &[Token<'_>], next: &Token<'_>) -> bool {
    match statement {
        _ if is_bare_else(&DIALECT, statement, next) => true,
        [first] => first.is("do"),
        [first, _] => first.is("struct"),
        [first, _, in_, .., last] if first.is("for") && in_.is("in") => {
            next.starts_line
                || (next.is_word() && (last.is_word() || matches!(last.text, ")" | "]")))
        }
        [first, .., last] if last.is(")") && (next.is_word() || next.is("}")) => {
            matches!(first.text, "if" | "else" | "while" | "for" | "switch")
                || function_name(&DIALECT, statement).is_some()
        }
        _ => false,
    }
}
