//! Signs that the language lacks, or uses for something else.

use draco_diagnostics::{Diagnostic, Text};

use crate::codes;
use crate::dialect::Dialect;
use crate::problems::{lexical, slips as problems, statements};
use crate::token::{Kind, Token, Tokens, after_group};

/// Rewords the scanner's reports of operators that the language lacks, since removing one would
/// change the meaning. `instead` says what to write for a sign.
pub fn explain_operators(
    tokens: &Tokens<'_>,
    dialect: &Dialect,
    instead: fn(&str) -> Option<Text>,
    diagnostics: &mut [Diagnostic],
) {
    for problem in diagnostics.iter_mut().filter(|it| it.code().id() == codes::STRAY_CHARACTER.id())
    {
        let Some(span) = problem.span() else { continue };
        let sign = &tokens.source[span.range()];
        if let Some(help) = instead(sign) {
            *problem = lexical::absent_operator(dialect.name, span, sign, help);
        }
    }
}

/// Reads `=` as `==` in the condition after any of the `words`. Expects balanced brackets.
pub fn compare_in_conditions(
    tokens: &mut [Token<'_>],
    words: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    for at in 0..tokens.len() - 1 {
        let has_header = matches!(tokens[at + 1].text, "(" | "[") && !tokens[at + 1].damaged;
        if has_header && words.contains(&tokens[at].text) {
            let end = after_group(tokens, at + 1);
            let mut parts = tokens[at..end].split_mut(|token| matches!(token.text, "," | ";"));
            compare(parts.next().unwrap_or_default(), diagnostics);
        }
    }
}

/// Reads every `=` of a condition as `==`.
pub fn compare(condition: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    for token in condition.iter_mut().filter(|token| token.is("=")) {
        diagnostics.push(problems::assignment_in_condition(token.span));
        token.text = "==";
    }
}

/// For a language without characters, reads single quotes as double ones.
pub fn double_quotes(tokens: &mut [Token<'_>], diagnostics: &mut Vec<Diagnostic>) {
    for token in tokens.iter_mut().filter(|token| token.kind == Kind::SingleQuoted) {
        diagnostics.push(problems::single_quotes(*token));
        token.kind = Kind::DoubleQuoted;
    }
}

/// For a language whose statements end with their line, reads each `;` as the end of one.
pub fn drop_semicolons(tokens: &mut Vec<Token<'_>>, diagnostics: &mut Vec<Diagnostic>) {
    let mut follows_semicolon = false;
    tokens.retain_mut(|token| {
        token.starts_line |= follows_semicolon;
        follows_semicolon = token.is(";");
        if follows_semicolon {
            diagnostics.push(statements::spare_semicolon(token.span));
        }
        !follows_semicolon
    });
}
