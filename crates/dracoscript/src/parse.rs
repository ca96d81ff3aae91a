//! From text to a tree, whatever the text.

mod comments;
mod expressions;
mod phrasebook;
mod slips;
mod statements;
mod words;

use draco_diagnostics::{Diagnostic, FileId, Kind, Sources, Span};
use draco_syntax::slips::{explain_arrays, join_spaced_names, read_notation, read_pseudocode};
use draco_syntax::token::{Token, Tokens};
use draco_syntax::{brackets, parsing, scanner};

use self::phrasebook::PHRASEBOOK;
pub use self::words::LEXICON;
use crate::problems::syntax::instead_of_array;
use crate::tree::{Block, Stmt, StmtKind};

pub(crate) fn parse<'a>(
    sources: &'a Sources,
    file: FileId,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Block, Tokens<'a>) {
    let mut lexical = Vec::new();
    let mut tokens = scanner::scan(sources, file, &LEXICON, &mut lexical);
    let mut explained = comments::remove_foreign(&mut tokens, diagnostics);
    // `slips` explains these two statements.
    read_pseudocode(&mut tokens, &PHRASEBOOK, &["switch", "selecciona"], &mut lexical);
    slips::mend_operators(&mut tokens.list, diagnostics);
    read_notation(&mut tokens, &PHRASEBOOK, &[], &mut lexical);
    brackets::balance(&mut tokens, &words::LAYOUT, diagnostics);
    explained.extend(slips::mend_statements(&mut tokens.list, diagnostics));
    let is_var = |token: &Token<'_>| token.is("var");
    join_spaced_names(&mut tokens, is_var, &[], diagnostics);
    explain_arrays(&mut tokens.list, "DracoScript", is_var, instead_of_array, diagnostics);
    explained.sort();
    diagnostics.extend(
        lexical
            .into_iter()
            .filter(|fault| fault.kind() != Kind::Lexical || !lies_in(fault, &explained)),
    );

    let mut statements =
        parsing::run(statements::script(tokens.source), &tokens, diagnostics).unwrap_or_default();
    let lost = parsing::lost_names(&tokens);
    statements.extend(lost.map(|lost| Stmt { span: lost.span, kind: StmtKind::Error(lost) }));
    (Block { statements, span: Span::new(file, 0..tokens.source.len()) }, tokens)
}

/// Whether a fault starts inside one of some sorted spans.
fn lies_in(fault: &Diagnostic, spans: &[Span]) -> bool {
    fault.span().is_some_and(|fault| {
        let started = spans.partition_point(|span| span.start() <= fault.start());
        spans[..started].last().is_some_and(|span| fault.start() < span.end())
    })
}
