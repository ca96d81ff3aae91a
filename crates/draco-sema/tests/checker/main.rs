//! The checker, tried through D++ and, for what that lacks, through the other languages.

mod features;
mod limits;
mod messages;
mod operators;
mod support;
mod symbols;
mod verdicts;
mod warnings;
