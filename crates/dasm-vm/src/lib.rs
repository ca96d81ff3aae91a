//! The DASM machine: its memory, its built-ins, its limits, and the interpreter that defines how
//! every program behaves.
//!
//! A [`Machine`] reaches the outside world only through a [`Host`], and pauses by returning.
//! By itself it draws the random numbers of seed 0.
//!
//! ```
//! use dasm_vm::{Machine, Options, Pause, Recorder};
//! use draco_diagnostics::{Source, Sources};
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.dasm", r#""%f" 5 2 Div Print"#));
//! let module = dasm_syntax::parse(&sources, file).0.unwrap();
//!
//! let mut machine = Machine::new(module, &Options::default());
//! let mut host = Recorder::default();
//! assert_eq!(machine.resume(&mut host, 2), Pause::OutOfFuel);
//! assert_eq!(machine.resume(&mut host, u64::MAX), Pause::Finished);
//! assert_eq!(host.output(), "2.5");
//! ```
//!
//! A [`Recorder`] is a host that keeps what is printed and drawn. Its picture is a
//! [`draco_canvas::Picture`]. A run that goes wrong pauses with a [`Failure`].
//!
//! ```
//! use dasm_vm::{Machine, Options, Pause, Recorder};
//! use draco_canvas::Canvas;
//! use draco_diagnostics::{Locale, Report, Source, Sources};
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.dasm", "50 50 #F44000 30 Call $point  1 0 Div"));
//! let module = dasm_syntax::parse(&sources, file).0.unwrap();
//!
//! let mut machine = Machine::new(module, &Options::default());
//! let mut host = Recorder::default();
//! let Pause::Failed(failure) = machine.resume(&mut host, u64::MAX) else { unreachable!() };
//! let errors = [failure.to_diagnostic(machine.module(), &mut sources)];
//! assert!(Report::new(&sources, &errors, Locale::English).to_terminal(false).contains("zero"));
//! assert!(host.picture().to_png(&Canvas::default()).starts_with(b"\x89PNG"));
//! ```
//!
//! In WebAssembly the machine's memory starts small and grows with use, up to its [`Limits`].

#[doc(hidden)]
pub mod arithmetic;
mod builtins;
#[doc(hidden)]
pub mod cell;
mod codes;
mod failure;
mod fault;
#[doc(hidden)]
pub mod heap;
mod host;
mod limits;
mod machine;
mod misuse;
#[doc(hidden)]
pub mod number;
mod streams;

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS};
pub use failure::Failure;
#[doc(hidden)]
pub use fault::{Fault, Trap};
pub use host::{Host, Input, Recorder};
pub use limits::{Halt, Limits, MAX_DIMENSIONS, MAX_STACK_CELLS, Stop};
#[doc(hidden)]
pub use machine::{CALL_OVERHEAD, Handover, Probe, Snapshot, StackCells};
pub use machine::{Machine, Options, Pause};
#[doc(hidden)]
pub use streams::Streams;
