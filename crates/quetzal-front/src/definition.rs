//! All that the rest of Draco knows of Quetzal.

use draco_diagnostics::explanation::Catalogue;
use draco_language::definition::{Compiler, Definition, FrontEnd, Scanner};
use draco_layout::{Role, Style, is_back, lay_out};

use crate::codes::{CODES, EXPLANATIONS};
use crate::dialect::{DIALECT, LEXICON};
use crate::grammar;
use crate::mend;
use crate::reference::REFERENCE;
use crate::rules::RULES;

/// Quetzal, for the list of languages.
pub static DEFINITION: Definition = Definition {
    name: "quetzal",
    title: DIALECT.name,
    extensions: &["qz"],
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
    starts_label: |rest| matches!(rest[0].text, "case" | "default"),
    do_: Some("do"),
    special: |before, token, site| match token.text {
        "in" if is_back(before, 2, "for") => Some(Role::Lead),
        "," if site.owner == "struct" => Some(Role::Terminator),
        "#" if site.follows_value => Some(Role::Dot),
        ":" if site.depth > 0 && site.questions == 0 => Some(Role::Dot),
        _ => None,
    },
    ..Style::plain(&LEXICON, &["if", "else", "switch", "while", "for", "return"], |rest| {
        rest[0].is("else")
    })
};
