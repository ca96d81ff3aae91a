//! Checks, compiles and runs all of Draco's languages. This is the one crate that an embedder needs.
//!
//! Sources arrive through [`Files`], and the console is a [`Host`]: the driver itself opens no file
//! and prints nothing. A wrong program is no `Err`; it is an [`Outcome`] with diagnostics.
//!
//! ```
//! use draco_driver::{Canvas, Locale, MemoryFiles, Options, Recorder, Status, run};
//! use std::time::Duration;
//!
//! let source = r##"vacio principal() { imprimir("Hola, " + leerCadena()); punto(9, 9, "#F40", 5); }"##;
//! let files = MemoryFiles::new().with("hola.dpp", source);
//! let options = Options::default().with_timeout(Duration::from_secs(5)).with_max_output(10_000);
//! let mut console = Recorder::with_input("Ana");
//!
//! let outcome = run(&files, "hola.dpp", &options, &mut console);
//! assert_eq!(outcome.status(), Status::Done, "{}", outcome.report(Locale::English).to_terminal(false));
//! assert_eq!(console.output(), "Hola, Ana\n");
//! assert!(outcome.picture().to_png(&Canvas::default()).starts_with(b"\x89PNG"));
//! ```
//!
//! | function | gives |
//! |---|---|
//! | [`check`] | The diagnostics of any number of files |
//! | [`symbols`] | The symbol table |
//! | [`compile`] | A [`Program`], to print as DASM or to run many times |
//! | [`run`] | All of a run: status, diagnostics and picture |
//! | [`debug::Debugger`] | A run that can be paused, looked into and stepped back |

mod codes;
mod commands;
pub mod debug;
mod files;
mod front;
mod host;
mod imports;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod inspect;
mod language;
mod loader;
mod locate;
mod options;
mod outcome;
mod page;
mod problems;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod rewrite;
mod run;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod stages;
mod symbols;

pub use dasm_syntax::Addressing;
pub use dasm_vm::{Halt, Stop};
pub use draco_canvas::{
    Canvas, Colour, MAX_CANVAS_SIDE, NegativeSize, Picture, Shape, Size, SizeOutOfRange,
    TooManyShapes,
};
pub use draco_diagnostics::{
    Code, Diagnostic, Edit, FileId, Fix, Kind, Label, Locale, Position, Report, Severity, Source,
    Sources, Span, Text,
};

#[doc(hidden)]
pub use codes::CATALOGUES;
pub use commands::{check, compile, run, symbols};
pub use files::{Files, MemoryFiles};
pub use host::{Host, Recorder};
#[doc(hidden)]
pub use imports::MAX_IMPORTS;
pub use language::{Language, MAX_SOURCE_BYTES};
#[doc(hidden)]
pub use locate::folded;
pub use options::{Engine, Options};
pub use outcome::{Outcome, Status};
#[doc(hidden)]
pub use problems::{files::unreadable, io_reason};
pub use run::Program;
#[doc(hidden)]
pub use run::Timer;
pub use symbols::{Symbol, Symbols};

#[cfg(doctest)]
#[doc = include_str!("../../../docs/embedding.md")]
struct EmbeddingGuide;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/debugger.md")]
struct DebuggerGuide;
