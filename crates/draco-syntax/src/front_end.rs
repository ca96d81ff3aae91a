//! The way from a file to its tree, which is the same for every compiled language.

mod doubt;

use draco_diagnostics::{Diagnostic, FileId, Sources, Span};

use crate::grammar::Rule;
use crate::parsing;
use crate::scanner::{Lexicon, scan};
use crate::token::Tokens;
use crate::tree::{File, Item};

/// Explains a language's slips and balances its brackets. It is given the names that the program's
/// other files declare, and the scanner's diagnostics to add to.
pub type Mend = fn(&mut Tokens<'_>, &[&str], &mut Vec<Diagnostic>);

/// Builds the grammar of a whole file.
pub type Grammar = for<'a> fn(&Tokens<'a>) -> Rule<'a, Vec<Item>>;

/// Defines a front end's `parse`, with the attributes given, and its `parse_among`.
#[doc(hidden)]
#[macro_export]
macro_rules! parsers {
    ($(#[$attribute:meta])* $lexicon:path, $mend:path, $grammar:path) => {
        $(#[$attribute])*
        pub fn parse(
            sources: &::draco_diagnostics::Sources,
            file: ::draco_diagnostics::FileId,
        ) -> ($crate::tree::File, Vec<::draco_diagnostics::Diagnostic>) {
            parse_among(sources, file, &[])
        }

        /// Parses one file of a program whose other files declare the names `elsewhere`, so that an
        /// imported structure called `String`, say, is not taken for a slip from Java.
        #[doc(hidden)]
        pub fn parse_among(
            sources: &::draco_diagnostics::Sources,
            file: ::draco_diagnostics::FileId,
            elsewhere: &[&str],
        ) -> ($crate::tree::File, Vec<::draco_diagnostics::Diagnostic>) {
            $crate::front_end::parse(sources, file, elsewhere, &$lexicon, $mend, $grammar)
        }
    };
}

pub fn parse(
    sources: &Sources,
    file: FileId,
    elsewhere: &[&str],
    lexicon: &Lexicon,
    mend: Mend,
    grammar: Grammar,
) -> (File, Vec<Diagnostic>) {
    let mut diagnostics = Vec::new();
    let mut tokens = scan(sources, file, lexicon, &mut diagnostics);
    mend(&mut tokens, elsewhere, &mut diagnostics);
    let mut items = parsing::run(grammar(&tokens), &tokens, &mut diagnostics).unwrap_or_default();
    doubt::doubt_scopes(&mut items, &tokens);
    items.extend(parsing::lost_names(&tokens).map(Item::Error));
    (File { items, span: Span::new(file, 0..tokens.source.len()) }, diagnostics)
}
