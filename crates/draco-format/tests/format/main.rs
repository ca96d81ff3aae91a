//! The formatter, from the outside.

mod properties;
mod siblings;
mod soundness;
mod style;
