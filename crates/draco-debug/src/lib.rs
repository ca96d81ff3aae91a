//! The debugger: steps through a program in any language, forwards and backwards.
//!
//! A [`Debugger`] never blocks. Give it a [`Command`], call [`resume`](Debugger::resume) until it
//! returns a [`Reason`], and then ask it about the program.
//!
//! ```
//! use draco_debug::{Command, Debugger, Reason};
//! use draco_pipeline::{MemoryFiles, Options, compile};
//!
//! let source = "vacio principal() {
//!     entero n = 20;
//!     n = n + 1;
//!     imprimir(n);
//! }";
//! let (files, options) = (MemoryFiles::new().with("a.dpp", source), Options::default());
//! let program = compile(&files, "a.dpp", &options).0.unwrap();
//!
//! let mut debugger = Debugger::new(&program, &files, &options);
//! debugger.set_breakpoints(&debugger.main(), &[4]);
//! debugger.begin(Command::Continue);
//! assert_eq!(debugger.resume(&files, u64::MAX), Some(Reason::Breakpoint));
//! assert_eq!(debugger.evaluate(0, "n").unwrap().value, "21");
//!
//! debugger.begin(Command::Back);
//! assert_eq!(debugger.resume(&files, u64::MAX), Some(Reason::Step));
//! assert_eq!(debugger.evaluate(0, "n").unwrap().value, "20");
//! ```

mod breakpoints;
mod command;
mod compiled;
mod console;
mod control;
mod debug_info;
mod debugger;
mod execution;
mod forward;
mod history;
mod inspector;
mod line_table;
mod listing;
mod loaded_code;
mod memory;
mod names;
mod page_info;
mod path;
mod problems;
mod rewind;
mod session;
#[doc(hidden)]
pub mod stepper;
mod values;
mod view;

pub use self::command::{Command, Event, Pauser, Reason};
pub use self::debugger::Debugger;
#[doc(hidden)]
pub use self::listing::{Listing, Statement};
pub use self::view::{Area, Breakpoint, Cell, Document, Frame, Location, Page, Scope, Variable};
