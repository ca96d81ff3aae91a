//! The grammar and rules of Omedetou. To check or run its programs from Rust, use `draco-driver`.

#![doc(hidden)]

mod codes;
mod definition;
mod dialect;
mod frame;
mod grammar;
mod problems;
mod reference;
mod rules;

use draco_diagnostics::{Diagnostic, FileId, Sources};
use draco_syntax::token::Tokens;
use draco_syntax::tree::File;
use draco_syntax::{brackets, hoisting, slips};

pub use crate::definition::DEFINITION;
use crate::dialect::{DIALECT, LAYOUT};
pub use crate::rules::RULES;

/// Parses a file that stands alone.
pub fn parse(sources: &Sources, file: FileId) -> (File, Vec<Diagnostic>) {
    definition::COMPILER.parse(sources, file, &[])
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
