//! Draco's code generator: from the checker's typed tree to DASM.
//!
//! It never asks which language a tree came from. Its output uses only the specification's
//! instructions, with a call to one of the machine's built-ins for anything more, and it always
//! passes the verifier. `docs/dpp.md` shows what each construct becomes.
//!
//! To compile a program, use `draco-driver`, which checks it first.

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

#[doc(hidden)]
pub use generator::Options;
#[doc(hidden)]
pub use outline::{Mark, Outline};
#[doc(hidden)]
pub use program::{generate, generate_outlined, measure_frames};
