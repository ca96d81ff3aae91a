//! The desk check: a table of what a program does, step by step.

mod codes;

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS};
