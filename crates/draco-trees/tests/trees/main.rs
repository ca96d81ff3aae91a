//! The trees, in each of their forms.

// The tests read the test programs.
#![allow(clippy::disallowed_methods)]

mod formats;
mod languages;
mod postfix;
mod support;
