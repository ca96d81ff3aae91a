//! All that the rest of Draco knows of TestDesk.

use draco_diagnostics::Diagnostic;
use draco_language::definition::{Compiler, Definition, FrontEnd, Scanner};
use draco_layout::{Role, Style, is_back, lay_out};
use draco_syntax::token::Tokens;
use draco_syntax::{brackets, slips};

use crate::codes::CATALOGUE;
use crate::dialect::{DIALECT, LAYOUT, LEXICON};
use crate::grammar;
use crate::phrasebook::PHRASEBOOK;
use crate::reference::REFERENCE;
use crate::rules::RULES;

/// TestDesk, for the list of languages.
pub static DEFINITION: Definition = Definition {
    name: "testdesk",
    title: DIALECT.name,
    extensions: &["td"],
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
    slips::read_pseudocode(tokens, &PHRASEBOOK, elsewhere, diagnostics);
    slips::respell(&mut tokens.list, &DIALECT, elsewhere, diagnostics);
    slips::read_notation(tokens, &PHRASEBOOK, elsewhere, diagnostics);
    slips::double_quotes(&mut tokens.list, diagnostics);
    brackets::balance(tokens, &LAYOUT, diagnostics);
    slips::explain_common(tokens, &DIALECT, elsewhere, diagnostics);
    slips::compare_in_conditions(&mut tokens.list, &["si", "que"], diagnostics);
}

const STYLE: Style = Style {
    special: |before, _, _| is_back(before, 1, "mientras").then_some(Role::Lead),
    ..Style::plain(&LEXICON, &["si", "sino", "mientras", "repetir"], |rest| rest[0].is("sino"))
};
