//! The name of a type called as a function, as in `cadena(3)`, where that converts nothing.

use draco_diagnostics::Diagnostic;

use crate::dialect::Dialect;
use crate::problems::slips as problems;
use crate::token::{Token, after_group, arguments};

/// Reports each, and leaves its statement for the grammar to skip. Expects balanced brackets.
pub(super) fn explain(
    tokens: &mut [Token<'_>],
    dialect: &Dialect,
    diagnostics: &mut Vec<Diagnostic>,
) {
    for at in 1..tokens.len() - 1 {
        let (previous, word, open) = (tokens[at - 1], tokens[at], tokens[at + 1]);
        let is_called = (open.is("(") || open.is(dialect.brackets[0])) && !open.damaged;
        let starts_statement = matches!(previous.text, ";" | "{" | "}" | ":" | ")" | "]");
        if is_called
            && !starts_statement
            && let Some(help) = dialect.primitive(&word).and_then(dialect.instead_of_conversion)
            && let end = after_group(tokens, at + 1)
            && arguments(&tokens[at + 2..end - 1]).len() == 1
        {
            let call = word.span.to(tokens[end - 1].span);
            diagnostics.push(problems::absent_conversion(dialect.name, call, word.text, help));
            tokens[at].discard();
        }
    }
}
