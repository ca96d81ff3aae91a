//! The grammars of Draco's languages in EBNF, and skeletons of their statements.
//!
//! This crate serves `draco grammar` and the IDE, and promises nothing to other users. Each language
//! has a file in `grammars/` and one in `skeletons/`, which the tests hold true to its parser.

// The items are plumbing between Draco's crates, documented where a name does not say it all.
#![allow(missing_docs)]

mod languages;
mod skeleton;
mod wording;

#[doc(hidden)]
pub use languages::ebnf;
#[doc(hidden)]
pub use skeleton::{Skeleton, skeletons};
#[doc(hidden)]
pub use wording::{Group, notation};
