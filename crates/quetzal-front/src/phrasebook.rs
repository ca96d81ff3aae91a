//! How Quetzal writes the statements of pseudocode.

use draco_syntax::problems::slips::foreign_word;
use draco_syntax::slips::{Cases, Phrasebook, Signs};

use crate::dialect::DIALECT;

pub(crate) static PHRASEBOOK: Phrasebook = Phrasebook {
    language: DIALECT.name,
    lexicon: DIALECT.lexicon,
    primitives: DIALECT.primitives,
    misspelt: |span, word, own, certain| foreign_word(DIALECT.name, span, word, own, certain),
    keywords: &[
        ("si", "if"),
        ("sino", "else"),
        ("mientras", "while"),
        ("para", "for"),
        ("hacer", "do"),
        ("selecciona", "switch"),
        ("caso", "case"),
        ("defecto", "default"),
        ("retornar", "return"),
        ("detener", "break"),
        ("continuar", "continue"),
    ],
    signs: Signs { join: ",", ..Signs::USUAL },
    end: ";",
    program: ["void main() {", "}"],
    declare: "$0 $1",
    array: Some("int[] v = [];"),
    function: Some("int doble(int n) { return 2 * n; }"),
    print_line: "println($0)",
    print: Some("print($0)"),
    read: |_| None,
    if_: "if",
    else_: "else",
    else_if: "else if",
    while_: "while",
    brackets: [" (", ")"],
    count: Some(["for", ";"]),
    repeat: Some(["do {", "} while (!($0));", "} while ($0);"]),
    switch: Some(Cases {
        switch: "switch",
        case: "case",
        default: "default",
        break_: Some("break"),
    }),
    return_: "return",
};
