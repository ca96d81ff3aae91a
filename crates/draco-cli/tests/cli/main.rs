//! The `draco` command, run as users run it.

// The tests make real files and wait on real processes.
#![allow(clippy::disallowed_methods)]

mod bad_input;
mod console;
mod contract;
mod examples;
mod limits;
mod outputs;
mod rewriting;
mod support;
#[cfg(unix)]
mod unix;
mod usage;
