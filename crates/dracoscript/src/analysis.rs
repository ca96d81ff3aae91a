//! All that is known of a script before it runs, for tools that work on broken source too.

use draco_diagnostics::{Diagnostic, FileId, Sources, Span};

pub use crate::check::Import;
use crate::check::check;
pub use crate::parse::LEXICON;
use crate::parse::parse;
pub use crate::problems::parameter_name;
use crate::tree::Block;
pub use crate::variables::{Variable, Variables};
use crate::warnings::warnings;

#[derive(Debug, Clone)]
pub struct Analysis {
    pub tree: Block,
    pub comments: Vec<Span>,
    pub variables: Variables,
    pub imports: Vec<Import>,
}

pub fn analyse(sources: &Sources, file: FileId) -> (Analysis, Vec<Diagnostic>) {
    let mut diagnostics = Vec::new();
    let (tree, tokens) = parse(sources, file, &mut diagnostics);
    let (variables, imports) = check(&tree, tokens.has_guessed_blocks(), &mut diagnostics);
    if !diagnostics.iter().any(Diagnostic::is_error) {
        diagnostics.extend(warnings(&tree, &variables, sources, &tokens.comments));
    }
    (Analysis { tree, comments: tokens.comments, variables, imports }, diagnostics)
}
