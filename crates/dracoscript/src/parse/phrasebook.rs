//! How DracoScript writes the statements of pseudocode.

use draco_syntax::slips::{Phrasebook, Signs};
use draco_syntax::tree::Primitive::{Bool, Float, Int, Text};

use super::words::LEXICON;
use crate::problems::syntax::foreign_word;

pub(super) static PHRASEBOOK: Phrasebook = Phrasebook {
    language: "DracoScript",
    lexicon: &LEXICON,
    primitives: &[("var", Int), ("var", Float), ("var", Bool), ("var", Text)],
    misspelt: foreign_word,
    // `slips` has them.
    keywords: &[],
    signs: Signs { assign: ":=:", quotient: "(a - a % b) / b", ..Signs::USUAL },
    end: ";",
    program: ["", ""],
    declare: "$0 $1",
    array: None,
    function: None,
    print_line: "Print($0)",
    print: None,
    read: |_| None,
    if_: "if",
    else_: "if not",
    else_if: "elif",
    while_: "while",
    brackets: [" (", ")"],
    count: Some(["for", ";"]),
    repeat: Some(["while (true) {", "    if ($0) { Smash; }\n}", "    if (!($0)) { Smash; }\n}"]),
    switch: None,
    return_: "",
};
