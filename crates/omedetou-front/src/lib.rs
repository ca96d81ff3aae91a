//! The grammar and rules of Omedetou. To check or run its programs from Rust, use `draco-driver`.

mod codes;
mod dialect;
mod frame;
mod grammar;
mod problems;
mod rules;

use draco_diagnostics::Diagnostic;
use draco_syntax::token::Tokens;
use draco_syntax::{brackets, hoisting, slips};

use crate::dialect::{DIALECT, LAYOUT};

#[doc(hidden)]
pub use crate::{codes::CODES, codes::EXPLANATIONS, dialect::LEXICON, rules::RULES};

draco_syntax::parsers! {
    #[doc(hidden)]
    LEXICON, mend, grammar::items
}

fn mend(tokens: &mut Tokens<'_>, elsewhere: &[&str], diagnostics: &mut Vec<Diagnostic>) {
    slips::explain_operators(
        tokens.source,
        DIALECT.name,
        problems::instead_of_operator,
        diagnostics,
    );
    slips::drop_semicolons(&mut tokens.list, diagnostics);
    slips::respell(&mut tokens.list, &DIALECT, elsewhere, diagnostics);
    slips::double_quotes(&mut tokens.list, diagnostics);
    frame::join_class_tags(&mut tokens.list, diagnostics);
    frame::remove(&mut tokens.list, diagnostics);
    brackets::balance(tokens, &LAYOUT, diagnostics);
    hoisting::hoist(tokens, "Def", Some(dialect::CLASS_TAG));
    slips::explain_common(tokens, &DIALECT, elsewhere, diagnostics);
    slips::compare_in_conditions(&mut tokens.list, &["If", "While"], diagnostics);
}
