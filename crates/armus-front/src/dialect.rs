//! The words and signs of Armus, and how its constructs are told apart.

use draco_syntax::brackets::Layout;
use draco_syntax::dialect::{Dialect, Switch, Terminator};
use draco_syntax::lookahead::{is_bare_else, is_name_at, text_at};
use draco_syntax::problems::statements::Nested;
use draco_syntax::scanner::Lexicon;
use draco_syntax::token::Token;
use draco_syntax::tree::{Literal, Primitive};

use crate::problems;

/// The words and signs of Armus. The names of built-in methods stay usable as names.
pub(crate) const LEXICON: Lexicon = Lexicon {
    keywords: &[
        "entero",
        "byte",
        "real",
        "booleano",
        "caracter",
        "cadena",
        "vacio",
        "Objeto",
        "Archivo",
        "Arreglo",
        "verdadero",
        "falso",
        "incluir",
        "clase",
        "publica",
        "privada",
        "local",
        "si",
        "sino",
        "probar",
        "caso",
        "defecto",
        "romper",
        "mientras",
        "hacer",
        "para",
        "paraCada",
        "retornar",
    ],
    aliases: &[("false", "falso"), ("vacío", "vacio"), ("pública", "publica")],
    ignore_case: false,
    accented_names: &[],
    symbols: &[
        "+", "-", "*", "/", "%", "==", "<>", "!=", "<", "<=", ">", ">=", "&&", "||", "!", "~", ":",
        ".", "=",
    ],
    line_comment: "//",
    block_comment: Some(("/*", "*/")),
    hexadecimal: Some('#'),
    interpolates: false,
};

/// What the shared parts of the grammar must know of Armus.
pub(crate) static DIALECT: Dialect = Dialect {
    name: "Armus",
    lexicon: &LEXICON,
    foreign: &[
        ("int", "entero"),
        ("double", "real"),
        ("float", "real"),
        ("boolean", "booleano"),
        ("char", "caracter"),
        ("String", "cadena"),
        ("true", "verdadero"),
        ("class", "clase"),
        ("public", "publica"),
        ("publico", "publica"),
        ("private", "privada"),
        ("privado", "privada"),
        ("if", "si"),
        ("else", "sino"),
        ("while", "mientras"),
        ("for", "para"),
        ("break", "romper"),
        ("return", "retornar"),
    ],
    primitives: &[
        ("entero", Primitive::Int),
        ("byte", Primitive::Byte),
        ("real", Primitive::Float),
        ("booleano", Primitive::Bool),
        ("caracter", Primitive::Char),
        ("cadena", Primitive::Text),
        ("vacio", Primitive::Void),
    ],
    constants: &[("verdadero", Literal::Bool(true)), ("falso", Literal::Bool(false))],
    if_: "si",
    else_: "sino",
    switch: Some(Switch {
        word: "probar",
        case: "caso",
        starts: |rest| rest[0].is("probar"),
        starts_label: |rest| matches!(rest[0].text, "caso" | "defecto"),
    }),
    brackets: ["[", "]"],
    needs_braces: true,
    terminator: Terminator::Semicolon,
    starts_own_expression: |rest| matches!(rest[0].text, "!" | "+") || starts_choice(rest),
    starts_declaration: |rest| {
        is_type_word(&rest[0]) || (is_name_at(rest, 0) && is_name_at(rest, 1))
    },
    nested_item: |rest| match rest[0].text {
        _ if starts_class(rest) => Some(Nested::Class),
        "incluir" => Some(Nested::Import),
        _ => is_visibility(&rest[0]).then_some(Nested::Member),
    },
    instead_of_conversion: problems::instead_of_conversion,
    instead_of_array: problems::instead_of_array,
};

pub(crate) const LAYOUT: Layout = Layout {
    counted_loop: Some("para"),
    braces_optional: &[],
    starts_item: |rest| starts_class(rest) || rest[0].is("incluir"),
    is_header,
};

/// How many tokens of a method's header are searched for the place of a missing `{`.
const LONGEST_SIGNATURE: usize = 256;

pub(crate) fn is_type_word(token: &Token<'_>) -> bool {
    DIALECT.primitive(token).is_some() || matches!(token.text, "Objeto" | "Archivo" | "Arreglo")
}

pub(crate) fn is_visibility(token: &Token<'_>) -> bool {
    matches!(token.text, "publica" | "privada" | "local")
}

pub(crate) fn starts_class(rest: &[Token<'_>]) -> bool {
    text_at(rest, usize::from(is_visibility(&rest[0]))) == "clase"
}

/// `si[condition, a, b]`, as against `si[condition]`.
pub(crate) fn starts_choice(rest: &[Token<'_>]) -> bool {
    if !(rest[0].is("si") && rest[1].is("[")) {
        return false;
    }
    let mut depth = 0;
    let stop = rest[2..].iter().find(|token| {
        depth += token.nesting();
        depth < 0 || (depth == 0 && token.is(","))
    });
    stop.is_some_and(|token| token.is(","))
}

fn is_header(statement: &[Token<'_>], next: &Token<'_>) -> bool {
    match statement {
        _ if next.is(";") => false,
        _ if is_bare_else(&DIALECT, statement, next) => true,
        [first] => first.is("hacer"),
        [.., word, _] if word.is("clase") => true,
        [first, _, open, rest @ ..]
            if is_visibility(first) && open.is("[") && rest.len() < LONGEST_SIGNATURE =>
        {
            let may_start = next.is_word() || next.is("}");
            match rest.splitn(2, |token| token.is("]")).nth(1) {
                Some([]) => next.starts_line || (may_start && !is_type_word(next)),
                Some([result]) => may_start && !result.is("Arreglo"),
                Some([list, .., last]) => may_start && list.is("Arreglo") && last.is(">"),
                None => false,
            }
        }
        [first, .., last] if last.is("]") => {
            matches!(first.text, "si" | "sino" | "mientras" | "para" | "paraCada" | "probar")
        }
        _ => false,
    }
}
