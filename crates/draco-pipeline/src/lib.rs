//! The one list of languages, and the way from a file to its run: imports, checking, compiling and
//! the choice of an engine. Draco's tools are built on it; embedders get it through `draco-driver`.

mod codes;
mod commands;
mod dasm;
#[doc(hidden)]
pub mod file_names;
mod files;
#[doc(hidden)]
pub mod front;
mod host;
mod imports;
#[doc(hidden)]
pub mod inspect;
mod language;
#[doc(hidden)]
pub mod loader;
#[doc(hidden)]
pub mod locate;
mod options;
mod outcome;
mod page;
mod problems;
#[doc(hidden)]
pub mod rewrite;
mod run;
#[doc(hidden)]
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
pub use codes::{NO_ENTRY, OUTSIDE_PROJECT, catalogues};
pub use commands::{check, compile, run, symbols};
pub use files::{Files, MemoryFiles};
pub use host::{Host, Recorder};
#[doc(hidden)]
pub use imports::MAX_IMPORTS;
pub use language::{Language, MAX_SOURCE_BYTES};
#[doc(hidden)]
pub use locate::folded;
pub use options::{Engine, Negation, Options};
#[doc(hidden)]
pub use outcome::Exit;
pub use outcome::{Outcome, Status};
#[doc(hidden)]
pub use problems::{files::unreadable, io_reason};
pub use run::Program;
#[doc(hidden)]
pub use run::{Progress, Run, Timer, engine, library, relay};
pub use symbols::{Symbol, Symbols};
