//! What each of Draco's languages is made of, and a checked [`Program`] in any of them.
//!
//! Each front end exports one `Definition`, and `draco-pipeline` lists them. That is for Draco's own
//! crates, and may change in any version. `docs/adding-a-language.md` tells how to write one.

mod codes;
#[doc(hidden)]
pub mod definition;
mod program;

pub use program::Program;
