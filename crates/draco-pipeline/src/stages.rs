//! Lends a program's trees to the teaching views, on a stack that is large enough to walk them.

pub mod syntax;
pub mod typed;
