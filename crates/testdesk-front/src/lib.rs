//! The grammar and rules of TestDesk. To check or run its programs from Rust, use `draco-driver`.

#![doc(hidden)]

mod codes;
mod definition;
mod dialect;
mod grammar;
mod phrasebook;
mod problems;
mod reference;
mod rules;

pub use crate::definition::DEFINITION;
