//! D++ programs, compiled, verified and run on the interpreter.

mod aggregates;
mod control;
mod listings;
mod specification;
mod support;
mod values;
