//! What other languages with classes have and Armus lacks: inheritance and `new`. Expects balanced
//! brackets.

use draco_diagnostics::Diagnostic;
use draco_syntax::parsing::span_of;
use draco_syntax::slips::Splices;
use draco_syntax::token::{Kind, Token, after_group};

use crate::problems;

/// The most tokens that may lie between the name of a class and its `{`.
const LONGEST_CLAUSE: usize = 16;

pub(crate) fn explain(tokens: &mut Vec<Token<'_>>, diagnostics: &mut Vec<Diagnostic>) {
    let mut splices = Splices::default();
    let mut at = 2;
    while at + 2 < tokens.len() {
        let rest = &tokens[at..];
        let length = if tokens[at - 2].is("clase")
            && let Some(length) = inheritance(rest)
        {
            diagnostics.push(problems::inheritance(
                span_of(&rest[..length]),
                rest[..length].iter().rfind(|it| it.kind == Kind::Name),
            ));
            // A member that cannot be read keeps the inherited ones from being called unknown.
            let end = Token::symbol(";", rest[length].span.after());
            splices.replace(at..at + length + 1, vec![rest[length], Token::invalid(end.span), end]);
            length + 1
        } else if tokens[at - 1].is("=")
            && matches!(rest[0].text, "new" | "nuevo" | "nueva")
            && rest[1].is_word()
            && !rest[1].starts_line
        {
            let length = if rest[2].kind == Kind::Open { after_group(rest, 2) } else { 2 };
            let span = span_of(&rest[..length]);
            diagnostics.push(problems::creation(span, rest[1].text));
            splices.replace(at..at + length, vec![Token::invalid(span)]);
            length
        } else {
            1
        };
        at += length;
    }
    splices.apply(tokens, diagnostics);
}

/// How many tokens make up the `hereda Animal`, `extends Animal` or `: Animal` before a `{`.
fn inheritance(rest: &[Token<'_>]) -> Option<usize> {
    let words =
        ["hereda", "extiende", "extends", "implementa", "implements", "inherits", ":", "<", "("];
    let length = rest.iter().take(LONGEST_CLAUSE).position(|token| token.is("{"))?;
    (words.contains(&rest[0].text) && length > 1).then_some(length)
}
