//! How Armus writes the statements of pseudocode.

use draco_syntax::problems::slips::foreign_word;
use draco_syntax::slips::{Cases, Phrasebook, Signs};
use draco_syntax::tree::Primitive;

use crate::dialect::DIALECT;

pub(crate) static PHRASEBOOK: Phrasebook = Phrasebook {
    language: DIALECT.name,
    lexicon: DIALECT.lexicon,
    primitives: DIALECT.primitives,
    misspelt: |span, word, own, certain| foreign_word(DIALECT.name, span, word, own, certain),
    keywords: &[
        ("do", "hacer"),
        ("switch", "probar"),
        ("selecciona", "probar"),
        ("case", "caso"),
        ("default", "defecto"),
        ("detener", "romper"),
    ],
    signs: Signs {
        unequal: "<>",
        join: ",",
        explains_remainder: true,
        reference: Some("*"),
        ..Signs::USUAL
    },
    end: ";",
    program: ["publica clase Programa { publica principal[] {", "} }"],
    declare: "$0 $1",
    array: Some("Arreglo<entero> v;"),
    function: Some("publica doble[entero n] entero { retornar 2 * n; }"),
    print_line: "mostrar[$0, \"\\n\"]",
    print: Some("mostrar[$0]"),
    read: |ty| match ty {
        Primitive::Int => Some("obtenerEntero[$0]"),
        Primitive::Float => Some("obtenerReal[$0]"),
        Primitive::Bool => Some("obtenerBooleano[$0]"),
        Primitive::Char => Some("obtenerCaracter[$0]"),
        Primitive::Text => Some("obtenerCadena[$0]"),
        _ => None,
    },
    if_: "si",
    else_: "sino",
    else_if: "sino si",
    while_: "mientras",
    brackets: ["[", "]"],
    count: Some(["para", ","]),
    repeat: Some(["hacer {", "} mientras[!($0)];", "} mientras[$0];"]),
    switch: Some(Cases { switch: "probar", case: "caso", default: "defecto", break_: None }),
    return_: "retornar",
};
