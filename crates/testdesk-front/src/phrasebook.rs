//! How TestDesk writes the statements of PSeInt's pseudocode.

use draco_syntax::problems::slips::foreign_word;
use draco_syntax::slips::{Phrasebook, Signs};

use crate::dialect::DIALECT;

pub(crate) static PHRASEBOOK: Phrasebook = Phrasebook {
    language: DIALECT.name,
    lexicon: DIALECT.lexicon,
    primitives: DIALECT.primitives,
    misspelt: |span, word, own, certain| foreign_word(DIALECT.name, span, word, own, certain),
    keywords: &[("while", "mientras que")],
    signs: Signs::USUAL,
    end: ";",
    program: ["", ""],
    declare: "$0 $1",
    array: None,
    function: None,
    print_line: "escribir($0)",
    print: None,
    read: |_| Some("$0 = leer()"),
    if_: "si",
    else_: "sino",
    else_if: "sino si",
    while_: "mientras que",
    brackets: [" (", ")"],
    count: None,
    repeat: None,
    switch: None,
    return_: "",
};
