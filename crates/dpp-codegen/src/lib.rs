//! Draco's code generator: from the checker's typed tree to DASM.
//!
//! It never asks which language a tree came from. Its output uses only the specification's
//! instructions, with a call to one of the machine's built-ins for anything more, and it always
//! passes the verifier. `docs/dpp.md` shows what each construct becomes.
//!
//! ```
//! use draco_diagnostics::{Source, Sources};
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.dpp", "entero doble(entero n) { retornar 2 * n; }"));
//! let program = dpp_front::check(&sources, file).0.unwrap();
//!
//! let dasm = dpp_codegen::compile(&program).to_string();
//! assert!(dasm.contains("Function $doble") && dasm.contains("Mult"));
//! ```
//!
//! `dasm-vm` runs the module, as the example `picture` does on its way from D++ to a PNG.

mod arrays;
mod calls;
mod conditions;
mod expressions;
mod generator;
mod lists;
mod names;
mod outline;
mod places;
mod program;
mod statements;
mod texts;

use dasm_syntax::Module;
use draco_language::Program;
use draco_syntax::limits::with_room;

#[doc(hidden)]
pub use crate::{
    generator::Options,
    outline::{Mark, Outline},
    program::{generate, generate_outlined, measure_frames},
};

/// The DASM of a program that a front end has checked. Its `Display` is the text of a `.dasm` file.
pub fn compile(program: &Program) -> Module {
    let (tree, sources) = program.parts();
    with_room(|| generate(tree, sources, &Options::default()))
}
