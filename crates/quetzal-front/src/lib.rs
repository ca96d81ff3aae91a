//! The grammar and rules of Quetzal.
//!
//! [`parse`] reads any text. What is wrong with it comes back as diagnostics, all in one pass,
//! beside a tree of everything that could be understood.
//!
//! ```
//! use draco_diagnostics::{Source, Sources};
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.qz", "println(1)"));
//! let (_tree, diagnostics) = quetzal_front::parse(&sources, file);
//!
//! assert_eq!(diagnostics[0].fix().unwrap().edits()[0].replacement(), ";");
//! ```

mod codes;
mod dialect;
mod grammar;
mod problems;
mod rules;

use draco_diagnostics::{Diagnostic, FileId, Sources};
use draco_syntax::{brackets, interpolation, scanner, slips, tree};

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS};
#[doc(hidden)]
pub use dialect::LEXICON;
#[doc(hidden)]
pub use rules::RULES;

/// Parses one file. Pass the diagnostics through [`settle`](draco_diagnostics::settle) to show them.
pub fn parse(sources: &Sources, file: FileId) -> (tree::File, Vec<Diagnostic>) {
    parse_among(sources, file, &[])
}

/// Parses one file of a program whose other files declare the names `elsewhere`.
#[doc(hidden)]
pub fn parse_among(
    sources: &Sources,
    file: FileId,
    elsewhere: &[&str],
) -> (tree::File, Vec<Diagnostic>) {
    let mut problems = Vec::new();
    let mut tokens = scanner::scan(sources, file, &LEXICON, &mut problems);
    interpolation::expand(&mut tokens, &LEXICON, &mut problems);
    slips::respell(&mut tokens.list, &dialect::DIALECT, elsewhere, &mut problems);
    brackets::balance(&mut tokens, &dialect::LAYOUT, &mut problems);
    slips::hoist(&mut tokens, "struct", None);
    slips::compare_in_conditions(&mut tokens.list, &["if", "while"], &mut problems);
    let tree = draco_syntax::grammar::file(grammar::items(&tokens), &tokens, &mut problems);
    (tree, problems)
}
