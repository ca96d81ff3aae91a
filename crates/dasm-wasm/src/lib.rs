//! Turns verified DASM into WebAssembly that shares the machine's memory. Nothing here is a promise
//! to embedders.
//!
//! Generated code does only what is sure to go well. At anything else (a failed check, a collection,
//! a wait for input, a deep stack, the end of its fuel) it *unwinds*: each call writes down its
//! state, the machine makes interpreter frames of those, and the interpreter goes on from there. So
//! errors, call stacks and limits are the interpreter's own. `docs/engines.md` has the rest.

#![doc(hidden)]

mod bets;
mod binary;
mod code;
mod exchange;
mod machine;
mod structure;
mod text;
mod translate;

pub use self::machine::{Runtime, WasmMachine};
pub use self::text::{Listing, listing};
