//! Programs in each compiled language: compiled, verified and run on the interpreter.

mod aggregates;
mod classes;
mod control;
mod flat;
mod listings;
mod lists;
mod specification;
mod support;
mod values;
