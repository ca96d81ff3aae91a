//! Three-address code for Draco's compiled languages, as C and as quadruples.
//!
//! The typed tree is lowered once, to a flat intermediate code. `quads` shows that code as a
//! textbook would, and `c` spells out its memory and its checks. `docs/three-address.md` describes
//! both. Nothing here is a promise to embedders.

#![doc(hidden)]

mod c;
mod codes;
mod excerpt;
mod ir;
mod lifetimes;
mod lower;
mod names;
mod problems;
mod quads;
mod views;

use std::path::Path;

use draco_pipeline::stages::typed::with_typed;
use draco_pipeline::{Files, Locale, Options, Outcome};

pub use codes::CATALOGUE;
pub use problems::{addresses_without_quads, seed_without_c};
pub use views::{CProgram, Constant, Operands, Quad, Quads, Scope, Variable};

/// A program as C, whose comments and run-time errors are in `locale`. Any seed is built in.
pub fn to_c(
    files: &dyn Files,
    path: &Path,
    options: &Options,
    locale: Locale,
) -> (Option<CProgram>, Outcome) {
    with_typed(files, path, options, problems::not_compiled, |typed| {
        c::translate(&lower::lower(typed), typed, locale, options.seed)
    })
}

/// A program as quadruples, with its function directory and its constants.
pub fn to_quads(
    files: &dyn Files,
    path: &Path,
    options: &Options,
    operands: Operands,
) -> (Option<Quads>, Outcome) {
    with_typed(files, path, options, problems::not_compiled, |typed| {
        quads::tabulate(&lower::lower(typed), typed, operands)
    })
}
