//! The resolver and type checker that Draco's compiled languages share.
//!
//! There is one checker. All that differs between languages (the operator tables, the conversions,
//! the built-in functions, the words) is data, which a front end hands over beside its syntax
//! trees. Out come the diagnostics, a typed tree for the code generator and a symbol table.
//!
//! Broken source is ordinary input: the symbol table holds whatever could be understood.
//! To check a program, use `draco-driver`, which reads the imports and picks the front end.

#![doc(hidden)]

mod check;
mod codes;
pub mod layout;
mod problems;
pub mod rules;
mod shorthand;
mod symbols;
pub mod typed;
pub mod types;

pub use check::{Checked, Input, MAX_DIMENSIONS, MAX_OVERLOADS, check};
pub use codes::CATALOGUE;
pub use symbols::{Referent, Role, Symbol, SymbolId, SymbolTable, Use};
