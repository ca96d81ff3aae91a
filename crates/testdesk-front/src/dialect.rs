//! The words and signs of TestDesk.

use draco_syntax::brackets::Layout;
use draco_syntax::dialect::{Dialect, Terminator};
use draco_syntax::lookahead::{is_bare_else, is_name_at};
use draco_syntax::scanner::Lexicon;
use draco_syntax::token::Token;
use draco_syntax::tree::{Literal, Primitive};

use crate::problems;

/// The words and signs of TestDesk. `que` and `veces` stay usable as names.
pub(crate) const LEXICON: Lexicon = Lexicon {
    keywords: &[
        "entero",
        "real",
        "logico",
        "texto",
        "verdadero",
        "falso",
        "si",
        "sino",
        "mientras",
        "repetir",
        "leer",
    ],
    aliases: &[("lógico", "logico"), ("lo\u{301}gico", "logico")],
    ignore_case: false,
    accented_names: &[],
    symbols: &[
        "+", "-", "*", "/", "%", "^", "==", "!=", "<>", "<", "<=", ">", ">=", "&&", "||", "!", "=",
    ],
    line_comment: "//",
    block_comment: Some(("/*", "*/")),
    hexadecimal: None,
    interpolates: false,
};

/// What the shared parts of the grammar must know of TestDesk.
pub(crate) static DIALECT: Dialect = Dialect {
    name: "TestDesk",
    lexicon: &LEXICON,
    foreign: &[
        ("<>", "!="),
        ("int", "entero"),
        ("decimal", "real"),
        ("booleano", "logico"),
        ("cadena", "texto"),
        ("true", "verdadero"),
        ("false", "falso"),
        ("if", "si"),
        ("else", "sino"),
        ("imprimir", "escribir"),
    ],
    primitives: &[
        ("entero", Primitive::Int),
        ("real", Primitive::Float),
        ("logico", Primitive::Bool),
        ("texto", Primitive::Text),
    ],
    constants: &[("verdadero", Literal::Bool(true)), ("falso", Literal::Bool(false))],
    if_: "si",
    else_: "sino",
    switch: None,
    brackets: ["(", ")"],
    needs_braces: true,
    terminator: Terminator::Semicolon,
    starts_own_expression: |rest| matches!(rest[0].text, "!" | "leer"),
    // A name before another is a misspelt type, which the checker will point out.
    starts_declaration: |rest| {
        DIALECT.primitive(&rest[0]).is_some()
            || (is_name_at(rest, 0) && is_name_at(rest, 1) && !rest[1].starts_line)
    },
    nested_item: |_| None,
    instead_of_conversion: problems::instead_of_conversion,
    instead_of_array: problems::instead_of_array,
};

pub(crate) const LAYOUT: Layout =
    Layout { counted_loop: None, braces_optional: &[], starts_item: |_| false, is_header };

fn is_header(statement: &[Token<'_>], next: &Token<'_>) -> bool {
    match statement {
        [first, .., close, last] if first.is("repetir") => close.is(")") && last.is("veces"),
        [first, .., last] if last.is(")") => {
            matches!(first.text, "si" | "sino" | "mientras") && !next.is(";")
        }
        _ => is_bare_else(&DIALECT, statement, next),
    }
}
