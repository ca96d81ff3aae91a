//! All that the rest of Draco knows of D++.

use draco_language::definition::{Compiler, Definition, FrontEnd, Scanner};
use draco_layout::{Style, lay_out};

use crate::codes::CATALOGUE;
use crate::dialect::{DIALECT, starts_label, starts_switch};
use crate::grammar;
use crate::lexicon::LEXICON;
use crate::reference::REFERENCE;
use crate::rules::RULES;
use crate::slips::mend;

/// D++, for the list of languages.
pub static DEFINITION: Definition = Definition {
    name: "dpp",
    title: DIALECT.name,
    extensions: &["dpp"],
    scanner: Scanner::Shared(&LEXICON),
    front_end: FrontEnd::Compiled(COMPILER),
    catalogue: CATALOGUE,
    lay_out: |sources, file| lay_out(sources, file, &STYLE),
    reference: REFERENCE,
    ebnf: include_str!("grammar.ebnf"),
    skeletons: include_str!("skeletons.txt"),
    frame: ["vacio principal() {\n", "\n;}"],
    second_frame: None,
};

pub(crate) const COMPILER: Compiler =
    Compiler { lexicon: &LEXICON, mend, grammar: grammar::items, rules: &RULES };

const STYLE: Style = Style {
    starts_with_leading_name: starts_switch,
    starts_label,
    ..Style::plain(&LEXICON, &["si", "sino", "mientras", "para", "retornar"], |rest| {
        rest[0].is("sino")
    })
};
