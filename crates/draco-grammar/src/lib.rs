//! The grammars of Draco's languages in EBNF, and skeletons of their statements.
//!
//! This crate serves `draco grammar` and the IDE, and promises nothing to other users. Each language
//! brings both in its definition, and the tests here hold them true to its parser.

#![doc(hidden)]

mod skeleton;
mod wording;

use draco_pipeline::Language;
pub use skeleton::{Skeleton, skeletons};
pub use wording::{Group, notation};

/// The grammar of a language. Its first rule is that of a whole file.
pub fn ebnf(language: Language) -> &'static str {
    language.definition().ebnf
}
