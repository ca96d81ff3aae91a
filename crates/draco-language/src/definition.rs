//! All that Draco knows of one language.

mod compiler;
mod imports;

use draco_diagnostics::explanation::Catalogue;
use draco_diagnostics::{FileId, Sources};
use draco_syntax::scanner::Lexicon;

pub use self::compiler::Compiler;
pub use self::imports::Importer;
pub use crate::codes::{CATALOGUE, MISSING_IMPORT};

/// No part has a default, so a language that leaves one out does not compile.
pub struct Definition {
    /// What `--language` takes.
    pub name: &'static str,
    /// As people write it.
    pub title: &'static str,
    /// Without the point, the usual one first.
    pub extensions: &'static [&'static str],
    pub scanner: Scanner,
    pub front_end: FrontEnd,
    /// The diagnostics that are its own.
    pub catalogue: Catalogue,
    /// Formats a file that has no lexical or syntax errors.
    pub lay_out: fn(&Sources, FileId) -> String,
    pub reference: Reference,
    /// Its grammar. The first rule is that of a whole file.
    pub ebnf: &'static str,
    /// The entries of an editor's Insert menu. Each is a line with `@` and its key, and then its
    /// template.
    pub skeletons: &'static str,
    pub frame: Frame,
    /// Tried for an expression that is wrong in the first frame.
    pub second_frame: Option<Frame>,
}

/// What goes before and after a lone expression to make a program of it.
pub type Frame = [&'static str; 2];

/// How a language's text becomes tokens.
#[derive(Clone, Copy)]
pub enum Scanner {
    /// By the scanner of `draco-syntax`. Blocks are in braces.
    Shared(&'static Lexicon),
    /// By one of its own, of which an editor needs to know this much.
    Own {
        line_comment: &'static str,
        /// The words that open a block, and those that close one, in lower case.
        block_words: [&'static [&'static str]; 2],
    },
}

/// How a language's files become code.
#[derive(Clone, Copy)]
pub enum FrontEnd {
    /// Goes through the shared checker and code generator.
    Compiled(Compiler),
    /// Has an interpreter of its own.
    Script,
    /// Is the machine's code already.
    Dasm,
}

/// What an editor says of each word of a language.
pub struct Reference {
    pub words: Rows,
    /// Those of the `words` that stay usable as names, and so are missing from the lexicon.
    pub unreserved: &'static [&'static str],
    pub functions: Rows,
}

/// Each row has a word's spellings, the preferred one first, and then its line of Markdown in
/// English and in Spanish.
pub type Rows = &'static [(&'static str, &'static str, &'static str)];
