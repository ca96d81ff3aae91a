//! The grammar and rules of Quetzal. To check or run its programs from Rust, use `draco-driver`.

mod codes;
mod dialect;
mod grammar;
mod habits;
mod problems;
mod rules;

use draco_diagnostics::Diagnostic;
use draco_syntax::token::Tokens;
use draco_syntax::{brackets, hoisting, interpolation, slips};

use crate::dialect::{DIALECT, LAYOUT};

#[doc(hidden)]
pub use crate::{codes::CODES, codes::EXPLANATIONS, dialect::LEXICON, rules::RULES};

draco_syntax::parsers! {
    #[doc(hidden)]
    LEXICON, mend, grammar::items
}

fn mend(tokens: &mut Tokens<'_>, elsewhere: &[&str], diagnostics: &mut Vec<Diagnostic>) {
    interpolation::expand(tokens, &LEXICON, diagnostics);
    slips::respell(&mut tokens.list, &DIALECT, elsewhere, diagnostics);
    brackets::balance(tokens, &LAYOUT, diagnostics);
    habits::rewrite(&mut tokens.list, diagnostics);
    hoisting::hoist(tokens, "struct", None);
    slips::explain_common(tokens, &DIALECT, elsewhere, diagnostics);
    slips::compare_in_conditions(&mut tokens.list, &["if", "while"], diagnostics);
}
