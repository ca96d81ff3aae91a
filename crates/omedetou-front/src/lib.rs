//! The grammar and rules of Omedetou. To check or run its programs from Rust, use `draco-driver`.

#![doc(hidden)]

mod codes;
mod definition;
mod dialect;
mod frame;
mod grammar;
mod phrasebook;
mod problems;
mod reference;
mod rules;

use draco_diagnostics::{Diagnostic, FileId, Sources};
use draco_syntax::tree::File;

pub use crate::definition::DEFINITION;
pub use crate::rules::RULES;

/// Parses a file that stands alone.
pub fn parse(sources: &Sources, file: FileId) -> (File, Vec<Diagnostic>) {
    definition::COMPILER.parse(sources, file, &[])
}
