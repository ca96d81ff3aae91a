//! How the constructs of D++ are spelt, and told apart by their first few tokens.

use draco_syntax::brackets::Layout;
use draco_syntax::dialect::{Dialect, Switch, Terminator};
use draco_syntax::lookahead::{
    function_name, has_block_after, is_bare_else, is_name_at, starts_named_type, text_at,
};
use draco_syntax::problems::statements::Nested;
use draco_syntax::token::{Kind, Token, after_group};
use draco_syntax::tree::{Literal, Primitive};

use crate::lexicon::{LEXICON, is_entry};
use crate::problems::slips::instead_of_conversion;

pub(crate) static DIALECT: Dialect = Dialect {
    name: "D++",
    lexicon: &LEXICON,
    // `slips` sees to them, and to whole phrases of Java and C.
    foreign: &[],
    primitives: &[
        ("entero", Primitive::Int),
        ("decimal", Primitive::Float),
        ("booleano", Primitive::Bool),
        ("caracter", Primitive::Char),
        ("cadena", Primitive::Text),
        ("vacio", Primitive::Void),
    ],
    constants: &[
        ("verdadero", Literal::Bool(true)),
        ("falso", Literal::Bool(false)),
        ("nulo", Literal::Null),
    ],
    if_: "si",
    else_: "sino",
    switch: Some(Switch { word: "selecciona", case: "caso", starts: starts_switch, starts_label }),
    brackets: ["(", ")"],
    needs_braces: true,
    terminator: Terminator::Semicolon,
    starts_own_expression: |rest| {
        starts_conversion(rest) || matches!(rest[0].text, "!" | "++" | "--")
    },
    starts_declaration,
    nested_item,
    instead_of_conversion,
    instead_of_array: |_| None,
};

pub(crate) const LAYOUT: Layout =
    Layout { counted_loop: Some("para"), braces_optional: &[], starts_item, is_header };

/// How many tokens after `caso` are searched for its `:`.
const LONGEST_LABEL: usize = 64;

/// A call by the name of a type, such as `entero(x)`.
pub(crate) fn starts_conversion(rest: &[Token<'_>]) -> bool {
    text_at(rest, 1) == "(" && DIALECT.primitive(&rest[0]).is_some()
}

pub(crate) fn starts_declaration(rest: &[Token<'_>]) -> bool {
    starts_named_type(rest) || (DIALECT.primitive(&rest[0]).is_some() && !starts_conversion(rest))
}

/// A type, a name and `(`; or, for the sake of `principal`, a name, parameters and `{`.
pub(crate) fn starts_function(rest: &[Token<'_>]) -> bool {
    function_name(&DIALECT, rest).is_some() || (is_name_at(rest, 0) && has_block_after(rest, 1))
}

/// Something that belongs at the top level, and can be told from any statement.
fn nested_item(rest: &[Token<'_>]) -> Option<Nested> {
    let name = function_name(&DIALECT, rest).or(is_entry(&rest[0]).then_some(0));
    match rest[0].text {
        "estructura" => Some(Nested::Structure),
        "importar" => Some(Nested::Import),
        _ => name.filter(|name| has_block_after(rest, name + 1)).map(|_| Nested::Function),
    }
}

/// `selecciona` as the start of a statement, rather than as a name.
pub(crate) fn starts_switch(rest: &[Token<'_>]) -> bool {
    rest[0].is("selecciona") && (rest[0].damaged || has_block_after(rest, 1))
}

/// `caso` or `defecto` as the label of a case, rather than as a name.
pub(crate) fn starts_label(rest: &[Token<'_>]) -> bool {
    match rest[0].text {
        "defecto" => text_at(rest, 1) == ":",
        "caso" if text_at(rest, 1) == "(" && rest[after_group(rest, 1)].is(":") => true,
        "caso" => {
            let is_literal = |token: &Token<'_>| {
                matches!(token.kind, Kind::Integer | Kind::DoubleQuoted | Kind::SingleQuoted)
            };
            rest.get(1).is_some_and(is_literal) || has_own_colon(rest)
        }
        _ => false,
    }
}

/// Whether the statement comes to a `:` that belongs to no `?`.
fn has_own_colon(rest: &[Token<'_>]) -> bool {
    let words = rest.iter().take(LONGEST_LABEL).map(|token| token.text);
    let mut questions = 0;
    words.take_while(|&word| !matches!(word, ";" | "=" | "{" | "}")).any(|word| {
        questions += i32::from(word == "?") - i32::from(word == ":");
        questions < 0
    })
}

/// Unlike [`nested_item`], it does not count on the `{`, which may be the missing bracket.
fn starts_item(rest: &[Token<'_>]) -> bool {
    // A call that lacks its `(`, such as `f g(1));`, starts as a signature does.
    let is_plain = |name: usize| !rest[name].starts_line && !rest[name].damaged;
    let has_signature = function_name(&DIALECT, rest).is_some_and(is_plain);
    nested_item(rest).is_some() || (has_signature && !starts_label(rest))
}

fn is_header(statement: &[Token<'_>], next: &Token<'_>) -> bool {
    match statement {
        _ if is_bare_else(&DIALECT, statement, next) => true,
        [first, _] => first.is("estructura"),
        [first, .., last] if last.is(")") && !next.is(";") => {
            matches!(first.text, "si" | "sino" | "mientras" | "para" | "selecciona")
                || is_entry(first)
                || function_name(&DIALECT, statement).is_some()
        }
        _ => false,
    }
}
