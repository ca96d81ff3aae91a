//! Syntax trees and postfix forms of Draco's languages, as text, JSON, DOT and SVG.

mod codes;

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS};
