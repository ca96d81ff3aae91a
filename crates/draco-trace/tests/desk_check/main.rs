//! The desk check, through the library.

// The programs of `testdata/` are read from the disk, and then served from memory.
#![allow(clippy::disallowed_methods)]

mod following;
mod instructions;
mod library;
mod marking;
mod spreadsheets;
mod steps;
mod support;
