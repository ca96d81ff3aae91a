//! Reads the habits of Java, C and PSeInt as the D++ that was meant, and says what to write instead.
//!
//! This works on tokens, so that the grammar holds D++ alone and nothing follows from a slip.

mod declared;
mod entry;
mod methods;
mod new;
mod operand;
mod phrasebook;
mod place;
mod preamble;
mod printf;
mod semicolons;
mod signs;
mod vocabulary;
mod words;

use std::collections::HashSet;

use draco_diagnostics::{Diagnostic, Span};
use draco_syntax::brackets;
use draco_syntax::slips::{explain_common, read_notation, read_pseudocode};
use draco_syntax::token::Tokens;

use self::phrasebook::PHRASEBOOK;
use crate::dialect::{DIALECT, LAYOUT};

pub(crate) fn mend(tokens: &mut Tokens<'_>, elsewhere: &[&str], diagnostics: &mut Vec<Diagnostic>) {
    // `signs` explains an `imprimir` without parentheses.
    read_pseudocode(tokens, &PHRASEBOOK, &[elsewhere, &["imprimir"]].concat(), diagnostics);
    let mut lexical = std::mem::take(diagnostics);
    preamble::remove(tokens, diagnostics);
    words::rewrite(tokens, elsewhere, diagnostics);
    methods::rewrite(tokens, elsewhere, diagnostics);
    // A slip such as `#include` has been explained better than the scanner could.
    let start = |problem: &Diagnostic| problem.span().map(Span::before);
    let explained: HashSet<_> = diagnostics.iter().map(start).collect();
    lexical.retain(|fault| !explained.contains(&start(fault)));
    diagnostics.splice(..0, lexical);
    read_notation(tokens, &PHRASEBOOK, elsewhere, diagnostics);

    brackets::balance(tokens, &LAYOUT, diagnostics);
    semicolons::complete(&mut tokens.list, diagnostics);
    signs::rewrite(&mut tokens.list, diagnostics);
    explain_common(tokens, &DIALECT, elsewhere, diagnostics);
}
