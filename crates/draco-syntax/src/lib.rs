//! The syntax tree and the parsing pieces that Draco's languages share.
//!
//! This crate serves Draco's own front ends and promises nothing to other users. A file goes
//! through these steps, each of which reports what it finds and leaves something for the next:
//!
//! | step | does |
//! |---|---|
//! | `scanner::scan` | Turns text into tokens, by the language's `Lexicon` |
//! | `brackets::balance` | Pairs every bracket, and enforces the `limits` |
//! | `slips` | Reads likely mistakes as what was meant |
//! | `parsing::run` | Runs a chumsky grammar made of the pieces in `parsing` and `grammar` |
//! | `guessed_scopes::mark` | Keeps the checker from blaming names around a brace that was guessed |
//! | `tree` | Holds the result, for the compiled languages |

#![doc(hidden)]

pub mod brackets;
mod codes;
pub mod counting;
pub mod dialect;
pub mod grammar;
pub mod guessed_scopes;
pub mod hoisting;
pub mod interpolation;
pub mod limits;
pub mod literal;
pub mod lookahead;
pub mod meant;
pub mod parsing;
pub mod problems;
mod quotes;
pub mod scanner;
pub mod slips;
pub mod token;
pub mod tree;

pub use codes::CATALOGUE;
