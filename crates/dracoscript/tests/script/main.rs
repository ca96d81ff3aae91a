//! Scripts, and what they print, draw and report.

mod harness;
mod mistakes;
mod operators;
mod random;
mod runs;
mod statements;
mod warnings;
