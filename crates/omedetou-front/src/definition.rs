//! All that the rest of Draco knows of Omedetou.

use draco_diagnostics::Diagnostic;
use draco_language::definition::{Compiler, Definition, FrontEnd, Scanner};
use draco_layout::{Role, Style, is_back, lay_out};
use draco_syntax::token::{Kind, Token, Tokens};
use draco_syntax::{brackets, hoisting, slips};

use crate::codes::CATALOGUE;
use crate::dialect::{CLASS_TAG, DIALECT, LAYOUT, LEXICON};
use crate::phrasebook::PHRASEBOOK;
use crate::reference::REFERENCE;
use crate::rules::RULES;
use crate::{frame, grammar, problems};

/// Omedetou, for the list of languages.
pub static DEFINITION: Definition = Definition {
    name: "omedetou",
    title: DIALECT.name,
    extensions: &["ome"],
    scanner: Scanner::Shared(&LEXICON),
    front_end: FrontEnd::Compiled(COMPILER),
    catalogue: CATALOGUE,
    lay_out: |sources, file| lay_out(sources, file, &STYLE),
    reference: REFERENCE,
    ebnf: include_str!("grammar.ebnf"),
    skeletons: include_str!("skeletons.txt"),
    frame: ["Start Void Main() {\n", "\n} Finish"],
    second_frame: None,
};

const COMPILER: Compiler =
    Compiler { lexicon: &LEXICON, mend, grammar: grammar::items, rules: &RULES };

fn mend(tokens: &mut Tokens<'_>, elsewhere: &[&str], diagnostics: &mut Vec<Diagnostic>) {
    slips::explain_operators(tokens, &DIALECT, problems::instead_of_operator, diagnostics);
    slips::read_pseudocode(tokens, &PHRASEBOOK, elsewhere, diagnostics);
    slips::drop_semicolons(&mut tokens.list, diagnostics);
    slips::respell(&mut tokens.list, &DIALECT, elsewhere, diagnostics);
    slips::read_notation(tokens, &PHRASEBOOK, elsewhere, diagnostics);
    slips::double_quotes(&mut tokens.list, diagnostics);
    frame::join_class_tags(&mut tokens.list, diagnostics);
    frame::remove(&mut tokens.list, diagnostics);
    brackets::balance(tokens, &LAYOUT, diagnostics);
    hoisting::hoist(tokens, "Def", Some(CLASS_TAG));
    slips::explain_common(tokens, &DIALECT, elsewhere, diagnostics);
    slips::compare_in_conditions(&mut tokens.list, &["If", "While"], diagnostics);
}

const STYLE: Style = Style {
    starts_unmarked: starts_statement,
    special: |before, token, _| match token.text {
        ">" if is_back(before, 1, "Class") => Some(Role::Postfix),
        ":" => Some(Role::Dot),
        _ => None,
    },
    ..Style::plain(&LEXICON, &["If", "Else", "While", "Return"], |rest| rest[0].is("Else"))
};

/// Joining two of its statements would change the program, so a line that may be one stays a line.
fn starts_statement(before: &[Token<'_>], rest: &[Token<'_>]) -> bool {
    let (first, previous, next) = (before[0], before[before.len() - 1], rest[0]);
    let is_open = previous.kind == Kind::Symbol || matches!(previous.text, "Else" | "Var" | "Def");
    let may_start = match next.text {
        "{" => !matches!(first.text, "If" | "While" | "Def" | "Void" | "Main" | "<" | "}"),
        "<" => rest[1].is("Class"),
        "-" => previous.is("Return"),
        _ => next.kind != Kind::Symbol && !next.is("["),
    };
    previous.is("Start") || next.is("Finish") || (next.starts_line && may_start && !is_open)
}
