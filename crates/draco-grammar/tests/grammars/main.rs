//! Holds the grammars and the skeletons true to the parsers.

// The tests read the docs and the test programs.
#![allow(clippy::disallowed_methods)]

mod ebnf;
mod generator;
mod precedence;
mod recogniser;
mod rules;
mod sentences;
mod skeletons;
mod support;
