//! The grammar and rules of D++.
//!
//! [`parse`] reads any text. What is wrong with it comes back as diagnostics, all in one pass,
//! beside a tree of everything that could be understood.
//!
//! ```
//! use draco_diagnostics::{Source, Sources};
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.dpp", "vacio principal() { imprimir(1) }"));
//! let (_tree, diagnostics) = dpp_front::parse(&sources, file);
//!
//! let fix = diagnostics[0].fix().unwrap();
//! assert_eq!(fix.edits()[0].replacement(), ";");
//! ```

mod codes;
mod grammar;
mod lexicon;
mod lookahead;
mod problems;
mod rules;
mod slips;

use std::collections::HashSet;

use draco_diagnostics::{Diagnostic, FileId, Sources, Span};
use draco_syntax::{brackets, scanner, tree};

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS};
#[doc(hidden)]
pub use lexicon::LEXICON;
#[doc(hidden)]
pub use lookahead::{starts_label, starts_switch};
#[doc(hidden)]
pub use rules::RULES;

/// Parses one file. Pass the diagnostics through [`settle`](draco_diagnostics::settle) to show them.
///
/// A file at the limits of nesting and of chained operators takes up to 3 MB of stack, or 16 MB in
/// an unoptimised build.
pub fn parse(sources: &Sources, file: FileId) -> (tree::File, Vec<Diagnostic>) {
    parse_among(sources, file, &[])
}

/// Parses one file of a program whose other files declare the names `elsewhere`, so that an
/// imported structure called `String`, say, is not taken for a slip from Java.
#[doc(hidden)]
pub fn parse_among(
    sources: &Sources,
    file: FileId,
    elsewhere: &[&str],
) -> (tree::File, Vec<Diagnostic>) {
    let (mut lexical, mut diagnostics) = (Vec::new(), Vec::new());
    let mut tokens = scanner::scan(sources, file, &LEXICON, &mut lexical);
    slips::preamble::remove(&mut tokens, &mut diagnostics);
    slips::words::rewrite(&mut tokens, elsewhere, &mut diagnostics);
    slips::pseudocode::rewrite(&mut tokens, elsewhere, &mut diagnostics);
    // A slip such as `#include` has been explained better than the scanner could.
    let start = |problem: &Diagnostic| problem.span().map(Span::before);
    let explained: HashSet<_> = diagnostics.iter().map(start).collect();
    lexical.retain(|fault| !explained.contains(&start(fault)));
    diagnostics.append(&mut lexical);
    brackets::balance(&mut tokens, &lookahead::LAYOUT, &mut diagnostics);
    slips::semicolons::complete(&mut tokens.list, &mut diagnostics);
    slips::signs::rewrite(&mut tokens.list, &mut diagnostics);
    let tree = draco_syntax::grammar::file(grammar::items(&tokens), &tokens, &mut diagnostics);
    (tree, diagnostics)
}
