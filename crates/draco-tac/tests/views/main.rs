//! The C and the quadruples of whole programs. The tests of the C need a compiler called `cc`.

// The programs are read from the disk, and their C is built and run.
#![allow(clippy::disallowed_methods)]

mod form;
#[cfg(unix)]
mod library;
mod quads;
#[cfg(unix)]
mod running;
mod size;
#[cfg(unix)]
mod support;
#[cfg(unix)]
mod testdata;
