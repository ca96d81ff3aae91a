//! How D++ writes the statements of pseudocode.

use draco_syntax::slips::{Cases, Phrasebook, Signs};
use draco_syntax::tree::Primitive;

use crate::dialect::DIALECT;
use crate::problems::slips::foreign_word;

pub(super) static PHRASEBOOK: Phrasebook = Phrasebook {
    language: DIALECT.name,
    lexicon: DIALECT.lexicon,
    primitives: DIALECT.primitives,
    misspelt: foreign_word,
    // In any letter case. `vocabulary` has the words of other languages.
    keywords: &[
        ("si", "si"),
        ("sino", "sino"),
        ("mientras", "mientras"),
        ("para", "para"),
        ("detener", "detener"),
        ("continuar", "continuar"),
        ("retornar", "retornar"),
        ("estructura", "estructura"),
    ],
    signs: Signs { unequal: "<>", quotient: "cociente(a, b)", ..Signs::USUAL },
    end: ";",
    program: ["vacio principal() {", "}"],
    declare: "$0 $1",
    array: Some("entero v[10];"),
    function: Some("entero doble(entero n) { retornar 2 * n; }"),
    print_line: "imprimir($0)",
    print: Some("imprimirSinSalto($0)"),
    read: |ty| match ty {
        Primitive::Int => Some("$0 = leerEntero()"),
        Primitive::Float => Some("$0 = leerDecimal()"),
        Primitive::Char => Some("$0 = leerCaracter()"),
        Primitive::Text => Some("$0 = leerCadena()"),
        _ => None,
    },
    if_: "si",
    else_: "sino",
    else_if: "sino si",
    while_: "mientras",
    brackets: [" (", ")"],
    count: Some(["para", ";"]),
    repeat: Some([
        "mientras (verdadero) {",
        "    si ($0) { detener; }\n}",
        "    si (!($0)) { detener; }\n}",
    ]),
    switch: Some(Cases {
        switch: "selecciona",
        case: "caso",
        default: "defecto",
        break_: Some("detener"),
    }),
    return_: "retornar",
};
