//! The syntax tree and the parsing pieces that Draco's languages share.
//!
//! This crate serves Draco's own front ends and promises nothing to other users. `front_end::parse`
//! goes through these steps, each of which reports what it finds and leaves something for the next:
//!
//! | step | does |
//! |---|---|
//! | `scanner::scan` | Turns text into tokens, by the language's `Lexicon` |
//! | `brackets::balance` | Pairs every bracket, and enforces the `limits` |
//! | `slips` | Reads likely mistakes as what was meant |
//! | `parsing::run` | Runs a chumsky grammar made of the pieces in `parsing` and `grammar` |
//! | `tree` | Holds the result, for the compiled languages |

// The modules are plumbing between Draco's crates, documented where a name does not say it all.
#![allow(missing_docs)]

#[doc(hidden)]
pub mod brackets;
mod codes;
#[doc(hidden)]
pub mod dialect;
#[doc(hidden)]
pub mod front_end;
#[doc(hidden)]
pub mod grammar;
#[doc(hidden)]
pub mod hoisting;
#[doc(hidden)]
pub mod interpolation;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod literal;
#[doc(hidden)]
pub mod lookahead;
#[doc(hidden)]
pub mod parsing;
#[doc(hidden)]
pub mod problems;
mod quotes;
#[doc(hidden)]
pub mod scanner;
#[doc(hidden)]
pub mod slips;
#[doc(hidden)]
pub mod token;
#[doc(hidden)]
pub mod tree;

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS};
