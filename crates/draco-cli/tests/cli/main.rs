//! The `draco` command, run as users run it.

// The tests make real files and wait on real processes.
#![allow(clippy::disallowed_methods)]

mod bad_input;
mod completions;
mod console;
mod contract;
mod dasm;
mod debugging;
mod emit;
mod examples;
mod explain;
mod frozen;
mod limits;
mod lsp;
#[cfg(unix)]
mod manuals;
mod marking;
mod outputs;
mod refusals;
mod reports;
mod rewriting;
mod saved_files;
mod seeds;
mod submissions;
mod support;
mod trace;
mod trees;
#[cfg(unix)]
mod unix;
mod usage;
#[cfg(windows)]
mod windows;
