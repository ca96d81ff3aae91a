//! DracoScript, the language of Draco's pages: its parser and its resumable interpreter.
//!
//! A [`Script`] is compiled to bytecode, which an [`Interpreter`] runs. The console and the canvas
//! belong to a [`dasm_vm::Host`]. `RunMultDasm` is a [`Pause`]: the caller runs that file.
//!
//! ```
//! use dasm_vm::{Limits, Recorder, Stop};
//! use draco_diagnostics::{Source, Sources};
//! use dracoscript::{Interpreter, Pause, Script};
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.djs", "RunMultDasm('flor.dasm'); Print(7 / 2);"));
//! let script = Script::compile(&sources, file).0.unwrap();
//!
//! let mut interpreter = Interpreter::new(&script, Limits::default(), Stop::new());
//! let mut host = Recorder::default();
//! let pause = interpreter.resume(&mut host, u64::MAX);
//! assert!(matches!(pause, Pause::RunDasm { path, .. } if path == "flor.dasm"));
//! assert_eq!(interpreter.resume(&mut host, u64::MAX), Pause::Finished);
//! assert_eq!(host.output(), "3.5\n");
//! ```

#[doc(hidden)]
pub mod analysis;
mod bytecode;
#[allow(missing_docs)]
mod check;
mod codes;
mod compile;
mod definition;
mod fault;
#[doc(hidden)]
pub mod native;
mod parse;
mod problems;
mod reference;
mod run;
mod script;
#[doc(hidden)]
pub mod tree;
#[doc(hidden)]
pub mod value;
#[allow(missing_docs)]
mod variables;
mod warnings;

pub use run::{Interpreter, Pause};
pub use script::Script;
#[doc(hidden)]
pub use {
    definition::DEFINITION,
    run::{Probe, Waypoint},
};
