//! The checker, tried through D++.

mod limits;
mod messages;
mod operators;
mod support;
mod symbols;
mod verdicts;
mod warnings;
