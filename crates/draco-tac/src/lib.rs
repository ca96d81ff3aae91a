//! Three-address code for Draco's compiled languages, as C and as quadruples.

mod codes;
#[allow(missing_docs)]
mod views;

use std::path::Path;

use draco_driver::{Files, Locale, Options, Outcome};

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS};
#[doc(hidden)]
pub use views::{CProgram, Constant, Operands, Quad, Quads, Scope, Variable};

/// A program as C, whose comments and run-time errors are in `locale`.
#[doc(hidden)]
pub fn to_c(
    files: &dyn Files,
    path: &Path,
    options: &Options,
    _locale: Locale,
) -> (Option<CProgram>, Outcome) {
    (None, draco_driver::check(files, [path], options))
}

/// A program as quadruples, with its function directory and its constants.
#[doc(hidden)]
pub fn to_quads(
    files: &dyn Files,
    path: &Path,
    options: &Options,
    _operands: Operands,
) -> (Option<Quads>, Outcome) {
    (None, draco_driver::check(files, [path], options))
}
