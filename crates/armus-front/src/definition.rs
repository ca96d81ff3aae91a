//! All that the rest of Draco knows of Armus.

use draco_diagnostics::explanation::Catalogue;
use draco_language::definition::{Compiler, Definition, FrontEnd, Scanner};
use draco_layout::{Role, Style, is_back, lay_out};

use crate::codes::{CODES, EXPLANATIONS};
use crate::dialect::{DIALECT, LEXICON};
use crate::grammar;
use crate::mend;
use crate::reference::REFERENCE;
use crate::rules::RULES;

/// Armus, for the list of languages.
pub static DEFINITION: Definition = Definition {
    name: "armus",
    title: DIALECT.name,
    extensions: &["acl"],
    scanner: Scanner::Shared(&LEXICON),
    front_end: FrontEnd::Compiled(COMPILER),
    catalogue: Catalogue { codes: CODES, pages: EXPLANATIONS },
    lay_out: |sources, file| lay_out(sources, file, &STYLE),
    reference: REFERENCE,
    ebnf: include_str!("grammar.ebnf"),
    skeletons: include_str!("skeletons.txt"),
    frame: ["publica clase A { publica principal[] {\n", "\n;} }"],
    // As a statement, `si[c, a, b]` would choose between actions.
    second_frame: Some(["publica clase A { privada entero x =\n", "\n;}"]),
};

pub(crate) const COMPILER: Compiler =
    Compiler { lexicon: &LEXICON, mend, grammar: grammar::items, rules: &RULES };

const STYLE: Style = Style {
    starts_label: |rest| matches!(rest[0].text, "caso" | "defecto"),
    do_: Some("hacer"),
    special: |before, token, site| match token.text {
        "<" if is_back(before, 1, "Arreglo") => Some(Role::Open),
        ">" if site.bracket == "<" => Some(Role::Close),
        "*" if site.owner == "clase" && !site.assigns => Some(Role::Prefix),
        _ => None,
    },
    ..Style::plain(&LEXICON, &["sino", "retornar"], |rest| rest[0].is("sino"))
};
