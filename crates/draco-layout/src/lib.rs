//! Lays out the tokens and comments of a file, and changes only the white space between them.
//!
//! This crate serves Draco's own front ends and promises nothing to other users: `draco-format` is
//! the formatter to call. A language with braces needs only a `Style` for `lay_out`. Any other
//! fills a `Page` by itself.

#![doc(hidden)]

mod braces;
mod page;
mod pieces;
mod role;
mod style;

pub use braces::lay_out;
pub use page::Page;
pub use role::{Role, Site};
pub use style::{Style, is_back};
