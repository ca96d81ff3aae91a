//! All that the rest of Draco knows of DracoScript.

use draco_language::definition::{Definition, FrontEnd, Scanner};
use draco_layout::{Style, lay_out};

use crate::codes::CATALOGUE;
use crate::parse::LEXICON;
use crate::reference::REFERENCE;

/// DracoScript, for the list of languages.
pub static DEFINITION: Definition = Definition {
    name: "dracoscript",
    title: "DracoScript",
    extensions: &["djs", "ds"],
    scanner: Scanner::Shared(&LEXICON),
    front_end: FrontEnd::Script,
    catalogue: CATALOGUE,
    lay_out: |sources, file| lay_out(sources, file, &STYLE),
    reference: REFERENCE,
    ebnf: include_str!("grammar.ebnf"),
    skeletons: include_str!("skeletons.txt"),
    frame: ["var x :=:\n", "\n;"],
    // There an assignment is no value, and most values are no statement.
    second_frame: Some(["", "\n;"]),
};

const STYLE: Style = Style {
    call_ends_statement: true,
    ..Style::plain(&LEXICON, &["if", "elif", "not", "while", "for"], |rest| {
        rest[0].is("elif") || (rest[0].is("if") && rest[1].is("not"))
    })
};
