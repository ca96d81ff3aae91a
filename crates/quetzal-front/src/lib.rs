//! The grammar and rules of Quetzal. To check or run its programs from Rust, use `draco-driver`.

#![doc(hidden)]

mod codes;
mod definition;
mod dialect;
mod grammar;
mod java_slips;
mod problems;
mod reference;
mod rules;

use draco_diagnostics::{Diagnostic, FileId, Sources};
use draco_syntax::token::Tokens;
use draco_syntax::tree::File;
use draco_syntax::{brackets, hoisting, interpolation, slips};

pub use crate::definition::DEFINITION;
use crate::dialect::{DIALECT, LAYOUT, LEXICON};
pub use crate::rules::RULES;

/// Parses a file that stands alone.
pub fn parse(sources: &Sources, file: FileId) -> (File, Vec<Diagnostic>) {
    definition::COMPILER.parse(sources, file, &[])
}

fn mend(tokens: &mut Tokens<'_>, elsewhere: &[&str], diagnostics: &mut Vec<Diagnostic>) {
    interpolation::expand(tokens, &LEXICON, diagnostics);
    slips::respell(&mut tokens.list, &DIALECT, elsewhere, diagnostics);
    brackets::balance(tokens, &LAYOUT, diagnostics);
    java_slips::rewrite(&mut tokens.list, diagnostics);
    hoisting::hoist(tokens, "struct", None);
    slips::explain_common(tokens, &DIALECT, elsewhere, diagnostics);
    slips::compare_in_conditions(&mut tokens.list, &["if", "while"], diagnostics);
}
