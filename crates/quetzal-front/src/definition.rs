//! All that the rest of Draco knows of Quetzal.

use draco_diagnostics::Diagnostic;
use draco_language::definition::{Compiler, Definition, FrontEnd, Scanner};
use draco_layout::{Role, Style, is_back, lay_out};
use draco_syntax::token::Tokens;
use draco_syntax::{brackets, hoisting, interpolation, slips};

use crate::codes::CATALOGUE;
use crate::dialect::{DIALECT, LAYOUT, LEXICON};
use crate::phrasebook::PHRASEBOOK;
use crate::reference::REFERENCE;
use crate::rules::RULES;
use crate::{grammar, java_slips};

/// Quetzal, for the list of languages.
pub static DEFINITION: Definition = Definition {
    name: "quetzal",
    title: DIALECT.name,
    extensions: &["qz"],
    scanner: Scanner::Shared(&LEXICON),
    front_end: FrontEnd::Compiled(COMPILER),
    catalogue: CATALOGUE,
    lay_out: |sources, file| lay_out(sources, file, &STYLE),
    reference: REFERENCE,
    ebnf: include_str!("grammar.ebnf"),
    skeletons: include_str!("skeletons.txt"),
    frame: ["", "\n;"],
    second_frame: None,
};

const COMPILER: Compiler =
    Compiler { lexicon: &LEXICON, mend, grammar: grammar::items, rules: &RULES };

fn mend(tokens: &mut Tokens<'_>, elsewhere: &[&str], diagnostics: &mut Vec<Diagnostic>) {
    interpolation::expand(tokens, &LEXICON, diagnostics);
    slips::read_pseudocode(tokens, &PHRASEBOOK, elsewhere, diagnostics);
    slips::respell(&mut tokens.list, &DIALECT, elsewhere, diagnostics);
    slips::read_notation(tokens, &PHRASEBOOK, elsewhere, diagnostics);
    brackets::balance(tokens, &LAYOUT, diagnostics);
    java_slips::rewrite(&mut tokens.list, diagnostics);
    hoisting::hoist(tokens, "struct", None);
    slips::explain_common(tokens, &DIALECT, elsewhere, diagnostics);
    slips::compare_in_conditions(&mut tokens.list, &["if", "while"], diagnostics);
}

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
