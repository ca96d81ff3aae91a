//! All that the rest of Draco knows of TestDesk.

use draco_diagnostics::explanation::Catalogue;
use draco_language::definition::{Compiler, Definition, FrontEnd, Scanner};
use draco_layout::{Role, Style, is_back, lay_out};

use crate::codes::{CODES, EXPLANATIONS};
use crate::dialect::{DIALECT, LEXICON};
use crate::grammar;
use crate::mend;
use crate::reference::REFERENCE;
use crate::rules::RULES;

/// TestDesk, for the list of languages.
pub static DEFINITION: Definition = Definition {
    name: "testdesk",
    title: DIALECT.name,
    extensions: &["td"],
    scanner: Scanner::Shared(&LEXICON),
    front_end: FrontEnd::Compiled(COMPILER),
    catalogue: Catalogue { codes: CODES, pages: EXPLANATIONS },
    lay_out: |sources, file| lay_out(sources, file, &STYLE),
    reference: REFERENCE,
    ebnf: include_str!("grammar.ebnf"),
    skeletons: include_str!("skeletons.txt"),
    frame: ["", "\n;"],
    second_frame: None,
};

pub(crate) const COMPILER: Compiler =
    Compiler { lexicon: &LEXICON, mend, grammar: grammar::items, rules: &RULES };

const STYLE: Style = Style {
    special: |before, _, _| is_back(before, 1, "mientras").then_some(Role::Lead),
    ..Style::plain(&LEXICON, &["si", "sino", "mientras", "repetir"], |rest| rest[0].is("sino"))
};
