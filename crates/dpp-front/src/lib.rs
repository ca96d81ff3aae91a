//! The front end of D++: from text to a checked [`Program`], which `dpp-codegen` compiles.
//!
//! Any text can be read. What is wrong with it comes back as diagnostics, all in one pass, and
//! [`Report`](draco_diagnostics::Report) shows them. No file is opened. To follow imports through
//! folders, or to run any of Draco's languages, use `draco-driver`.
//!
//! ```
//! use draco_diagnostics::{Source, Sources};
//!
//! let mut sources = Sources::new();
//! sources.add(Source::new("datos.dpp", "entero vidas = 3;"));
//! let right = r#"importar("datos.dpp"); vacio principal() { imprimir(vidas); }"#;
//! let right = sources.add(Source::new("a.dpp", right));
//! let wrong = sources.add(Source::new("b.dpp", "vacio principal() { imprimir(1) }"));
//!
//! let (program, diagnostics) = dpp_front::check(&sources, right);
//! assert!(program.is_some() && diagnostics.is_empty());
//!
//! let (program, diagnostics) = dpp_front::check(&sources, wrong);
//! assert!(program.is_none());
//! assert_eq!(diagnostics[0].fix().unwrap().edits()[0].replacement(), ";");
//! ```

mod codes;
mod definition;
mod dialect;
mod grammar;
mod lexicon;
mod library;
mod problems;
mod reference;
mod rules;
mod slips;

use draco_diagnostics::{Diagnostic, FileId, Sources, finalise};
#[doc(inline)]
pub use draco_language::Program;
use draco_syntax::limits::with_room;
use draco_syntax::tree::File;

use crate::definition::COMPILER;
#[doc(hidden)]
pub use crate::{definition::DEFINITION, rules::RULES};

/// Parses one file, and looks at no name or type.
///
/// The tree holds all that could be understood. `{:#?}` shows it, but its parts may change in any
/// version. The diagnostics are in source order, and ready to show.
pub fn parse(sources: &Sources, file: FileId) -> (File, Vec<Diagnostic>) {
    let (tree, mut diagnostics) = with_room(|| COMPILER.parse(sources, file, &[]));
    finalise(&mut diagnostics, false);
    (tree, diagnostics)
}

/// Parses and checks a program. There is one unless a diagnostic is an error.
///
/// An `importar` means the source whose name is exactly its path. The diagnostics are in source
/// order, and ready to show.
pub fn check(sources: &Sources, main: FileId) -> (Option<Program>, Vec<Diagnostic>) {
    COMPILER.check(sources, main)
}
