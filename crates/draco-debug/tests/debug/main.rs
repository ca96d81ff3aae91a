//! The debugger, as the terminal and the IDE drive it.

// The programs of `testdata/` are read from the disk.
#![allow(clippy::disallowed_methods)]

mod breakpoints;
mod library;
mod listing;
mod memory;
mod rewinding;
mod session;
mod siblings;
mod stepping;
mod variables;
