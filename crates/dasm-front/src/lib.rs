//! DASM as one of Draco's languages: what the tools need beside the parser of `dasm-syntax`.
//!
//! This crate serves Draco's list of languages, and promises nothing to other users.

#![doc(hidden)]

mod definition;
mod layout;
mod reference;

pub use definition::DEFINITION;
