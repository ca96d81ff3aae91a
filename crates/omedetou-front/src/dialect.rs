//! The words and signs of Omedetou, and how its constructs are told apart.

use draco_syntax::brackets::Layout;
use draco_syntax::dialect::{Dialect, Terminator};
use draco_syntax::lookahead::{is_bare_else, is_name_at, text_at};
use draco_syntax::problems::statements::Nested;
use draco_syntax::scanner::Lexicon;
use draco_syntax::token::Token;
use draco_syntax::tree::{Literal, Primitive};

use crate::problems;

pub(crate) const CLASS_TAG: &str = "<Class>";

/// The words and signs of Omedetou. `size` stays usable as a name.
pub(crate) const LEXICON: Lexicon = Lexicon {
    keywords: &[
        "Start", "Finish", "Var", "Def", "Class", "Main", "If", "Else", "While", "Return", "Print",
        "Read", "int", "float", "bool", "String", "Void", "True", "False",
    ],
    aliases: &[("string", "String")],
    ignore_case: false,
    accented_names: &[],
    symbols: &[
        "+", "-", "*", "/", "==", "!=", "<>", "<", "<=", ">", ">=", "&", "|", "&&", "||", ":", ".",
        "=",
    ],
    line_comment: "#",
    block_comment: None,
    hexadecimal: None,
    interpolates: false,
};

/// What the shared parts of the grammar must know of Omedetou.
pub(crate) static DIALECT: Dialect = Dialect {
    name: "Omedetou",
    lexicon: &LEXICON,
    foreign: &[("<>", "!="), ("&&", "&"), ("||", "|"), ("double", "float"), ("boolean", "bool")],
    primitives: &[
        ("int", Primitive::Int),
        ("float", Primitive::Float),
        ("bool", Primitive::Bool),
        ("String", Primitive::Text),
        ("Void", Primitive::Void),
    ],
    constants: &[("True", Literal::Bool(true)), ("False", Literal::Bool(false))],
    if_: "If",
    else_: "Else",
    switch: None,
    brackets: ["(", ")"],
    needs_braces: true,
    terminator: Terminator::Line,
    starts_own_expression: |rest| rest[0].is("Print"),
    starts_declaration: |rest| {
        rest[0].is("Var") || (starts_type_and_name(rest) && !rest[2].is("("))
    },
    nested_item: |rest| match rest[0].text {
        CLASS_TAG => Some(Nested::Class),
        _ => starts_function(rest).then_some(Nested::Function),
    },
    instead_of_conversion: problems::instead_of_conversion,
    instead_of_array: problems::instead_of_array,
};

pub(crate) const LAYOUT: Layout = Layout {
    counted_loop: None,
    braces_optional: &[],
    // `Def` does not count, since it starts methods too.
    starts_item: |rest| rest[0].is(CLASS_TAG) || (rest[0].is("Void") && rest[1].is("Main")),
    is_header,
};

/// A declaration or a function that lacks its first word.
fn starts_type_and_name(rest: &[Token<'_>]) -> bool {
    let is_type = is_name_at(rest, 0) || DIALECT.primitive(&rest[0]).is_some();
    is_type && is_name_at(rest, 1) && !rest[1].starts_line
}

pub(crate) fn starts_main(rest: &[Token<'_>]) -> bool {
    let at = usize::from(rest[0].is("Def"));
    let at = at + usize::from(text_at(rest, at) == "Void");
    text_at(rest, at) == "Main"
}

pub(crate) fn starts_function(rest: &[Token<'_>]) -> bool {
    let has_type = DIALECT.primitive(&rest[0]).is_some() && starts_type_and_name(rest);
    rest[0].is("Def") || starts_main(rest) || (has_type && rest[2].is("("))
}

fn is_header(statement: &[Token<'_>], next: &Token<'_>) -> bool {
    match statement {
        _ if is_bare_else(&DIALECT, statement, next) => true,
        [first, _] => first.is(CLASS_TAG),
        [first, .., last] if last.is(")") => {
            matches!(first.text, "If" | "Else" | "While" | "Def" | "Void" | "Main")
        }
        _ => false,
    }
}
