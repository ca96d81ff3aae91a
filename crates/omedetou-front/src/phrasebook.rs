//! How Omedetou writes the statements of pseudocode.

use draco_syntax::problems::slips::foreign_word;
use draco_syntax::slips::{Phrasebook, Signs};

use crate::dialect::DIALECT;

pub(crate) static PHRASEBOOK: Phrasebook = Phrasebook {
    language: DIALECT.name,
    lexicon: DIALECT.lexicon,
    primitives: DIALECT.primitives,
    misspelt: |span, word, own, certain| foreign_word(DIALECT.name, span, word, own, certain),
    keywords: &[("si", "If"), ("sino", "Else"), ("mientras", "While"), ("retornar", "Return")],
    signs: Signs { and: "&", or: "|", join: ",", ..Signs::USUAL },
    end: "",
    program: ["Start\nVoid Main() {", "}\nFinish"],
    declare: "Var $0 $1",
    array: Some("Var int v[9]"),
    function: Some("Def int doble(int n) { Return 2 * n }"),
    print_line: "Print($0)",
    print: None,
    read: |_| Some("Read($0)"),
    if_: "If",
    else_: "Else",
    else_if: "Else If",
    while_: "While",
    brackets: [" (", ")"],
    count: None,
    repeat: None,
    switch: None,
    return_: "Return",
};
