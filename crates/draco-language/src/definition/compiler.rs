//! The way from a file to its tree, which is the same for every compiled language.

use draco_diagnostics::{Diagnostic, FileId, Sources, Span};
use draco_sema::rules::Rules;
use draco_syntax::grammar::Rule;
use draco_syntax::scanner::{Lexicon, scan};
use draco_syntax::token::Tokens;
use draco_syntax::tree::{File, Item};
use draco_syntax::{guessed_scopes, parsing};

/// All that one compiled language adds to the shared stages.
#[derive(Clone, Copy)]
pub struct Compiler {
    /// Its words and signs.
    pub lexicon: &'static Lexicon,
    /// Explains its slips and balances its brackets. It is given the names that the program's other
    /// files declare, and the scanner's diagnostics to add to.
    pub mend: fn(&mut Tokens<'_>, &[&str], &mut Vec<Diagnostic>),
    /// Builds the grammar of a whole file.
    pub grammar: for<'a> fn(&Tokens<'a>) -> Rule<'a, Vec<Item>>,
    /// What the checker must know of it.
    pub rules: &'static Rules,
}

impl Compiler {
    /// Parses one file of a program whose other files declare the names `elsewhere`, so that an
    /// imported structure called `String`, say, is not taken for a slip from Java.
    pub fn parse(
        &self,
        sources: &Sources,
        file: FileId,
        elsewhere: &[&str],
    ) -> (File, Vec<Diagnostic>) {
        let mut diagnostics = Vec::new();
        let mut tokens = scan(sources, file, self.lexicon, &mut diagnostics);
        (self.mend)(&mut tokens, elsewhere, &mut diagnostics);
        let grammar = (self.grammar)(&tokens);
        let mut items = parsing::run(grammar, &tokens, &mut diagnostics).unwrap_or_default();
        guessed_scopes::mark(&mut items, &tokens);
        items.extend(parsing::lost_names(&tokens).map(Item::Error));
        let span = Span::new(file, 0..tokens.source.len());
        (File { items, comments: tokens.comments.clone(), span }, diagnostics)
    }
}
