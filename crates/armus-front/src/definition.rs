//! All that the rest of Draco knows of Armus.

use draco_diagnostics::Diagnostic;
use draco_language::definition::{Compiler, Definition, FrontEnd, Scanner};
use draco_layout::{Role, Style, is_back, lay_out};
use draco_syntax::token::Tokens;
use draco_syntax::{brackets, slips};

use crate::codes::CATALOGUE;
use crate::dialect::{DIALECT, LAYOUT, LEXICON};
use crate::phrasebook::PHRASEBOOK;
use crate::reference::REFERENCE;
use crate::rules::RULES;
use crate::{grammar, objects, parentheses, problems};

/// Armus, for the list of languages.
pub static DEFINITION: Definition = Definition {
    name: "armus",
    title: DIALECT.name,
    extensions: &["acl"],
    scanner: Scanner::Shared(&LEXICON),
    front_end: FrontEnd::Compiled(COMPILER),
    catalogue: CATALOGUE,
    lay_out: |sources, file| lay_out(sources, file, &STYLE),
    reference: REFERENCE,
    ebnf: include_str!("grammar.ebnf"),
    skeletons: include_str!("skeletons.txt"),
    frame: ["publica clase A { publica principal[] {\n", "\n;} }"],
    // As a statement, `si[c, a, b]` would choose between actions.
    second_frame: Some(["publica clase A { privada entero x =\n", "\n;}"]),
};

const COMPILER: Compiler =
    Compiler { lexicon: &LEXICON, mend, grammar: grammar::items, rules: &RULES };

fn mend(tokens: &mut Tokens<'_>, elsewhere: &[&str], diagnostics: &mut Vec<Diagnostic>) {
    slips::explain_operators(tokens, &DIALECT, problems::instead_of_operator, diagnostics);
    slips::read_pseudocode(tokens, &PHRASEBOOK, elsewhere, diagnostics);
    slips::respell(&mut tokens.list, &DIALECT, elsewhere, diagnostics);
    slips::read_notation(tokens, &PHRASEBOOK, elsewhere, diagnostics);
    brackets::balance(tokens, &LAYOUT, diagnostics);
    objects::explain(&mut tokens.list, diagnostics);
    parentheses::square(&mut tokens.list, diagnostics);
    slips::explain_common(tokens, &DIALECT, elsewhere, diagnostics);
    slips::compare_in_conditions(&mut tokens.list, &["si", "mientras"], diagnostics);
}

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
