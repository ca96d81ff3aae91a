//! Syntax trees and postfix forms of Draco's languages, as text, JSON, DOT and SVG.
//!
//! This crate serves `draco ast` and the IDE, and promises nothing to other users.
//!
//! | module | does |
//! |---|---|
//! | `convert` | Turns the parsers' trees into one plain `tree::Tree` |
//! | `read` | Makes that tree of a file, or of a lone expression |
//! | `layout` | Gives each node its place in a picture |
//! | `render` | Writes the tree as text, JSON, DOT and SVG |
//! | `postfix` | Writes its expressions with each operator after its operands |
//! | `spelling` | Makes a program's text fit for one line, in this view and the others |
//!
//! Only `convert` recurses, on the driver's stack. All else is a loop over a list of nodes.

// The modules are plumbing between Draco's crates, documented where a name does not say it all.
#![allow(missing_docs)]

mod codes;
mod convert;
#[doc(hidden)]
pub mod kind;
#[doc(hidden)]
pub mod layout;
#[doc(hidden)]
pub mod postfix;
mod problems;
#[doc(hidden)]
pub mod read;
mod render;
#[doc(hidden)]
pub mod tree;

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS};
