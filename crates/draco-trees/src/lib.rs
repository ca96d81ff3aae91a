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
//! | `kind` | Names each kind of node, and each role of a child |
//!
//! Only `convert` recurses, on the pipeline's stack. All else is a loop over a list of nodes.

#![doc(hidden)]

mod codes;
mod convert;
pub mod kind;
pub mod layout;
pub mod postfix;
mod problems;
pub mod read;
mod render;
pub mod tree;

pub use codes::CATALOGUE;
