//! The desk check: a table of what a program does, step by step.
//!
//! A `Tracer` runs the program and makes a `Table`. A `Sheet` is that table as text in one locale:
//! filled in, left blank, or holding a student's answers and their marks. All of it serves Draco's
//! own command line and IDE, and may change in any version.
#![allow(missing_docs)]

mod codes;
mod column;
mod compare;
mod problems;
mod render;
mod sheet;
mod steps;
mod table;
mod tracer;
mod wording;

#[doc(hidden)]
pub use self::{
    codes::CATALOGUE,
    compare::MAX_ANSWER_BYTES,
    sheet::{Cell, Heading, Kind, Place, Score, Sheet, SheetRow, Verdict},
    table::Table,
    tracer::{DEFAULT_ROWS, MAX_ROWS, Tracer, is_traceable},
};
