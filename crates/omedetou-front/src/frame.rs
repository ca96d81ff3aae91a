//! The words that frame a program and a class, which are dealt with before brackets are paired.

use draco_diagnostics::Diagnostic;
use draco_syntax::parsing::span_of;
use draco_syntax::problems::slips::{missing_word, misspelt};
use draco_syntax::token::Token;

use crate::dialect::{CLASS_TAG, DIALECT};
use crate::problems;

/// Makes one keyword of `<Class>`, lest its signs be taken for comparisons.
pub(crate) fn join_class_tags(tokens: &mut Vec<Token<'_>>, diagnostics: &mut Vec<Diagnostic>) {
    let mut joined = Vec::with_capacity(tokens.len());
    let mut rest = &tokens[..];
    while let [first, after @ ..] = rest {
        rest = match after {
            [word, close, after @ ..] if first.is("<") && word.is("Class") && close.is(">") => {
                let (span, starts_line) = (first.span.to(close.span), first.starts_line);
                joined.push(Token { text: CLASS_TAG, span, starts_line, ..*word });
                after
            }
            _ if first.is("Class") && first.starts_line => {
                diagnostics.push(misspelt(DIALECT.name, *first, CLASS_TAG));
                joined.push(Token { text: CLASS_TAG, ..*first });
                after
            }
            _ => {
                joined.push(*first);
                after
            }
        };
    }
    *tokens = joined;
}

/// Takes `Start` and `Finish` away, and reports each that is missing or out of place.
pub(crate) fn remove(tokens: &mut Vec<Token<'_>>, diagnostics: &mut Vec<Diagnostic>) {
    let end = tokens[tokens.len() - 1];
    let first = tokens[0].span.before();
    match tokens.iter().position(|token| token.is("Start")) {
        // The scanner has given up on the whole file.
        None if tokens.len() == 1 && end.damaged => return,
        None => diagnostics.push(missing_word("Start", first, "Start\n")),
        Some(0) => {}
        Some(at) => diagnostics.push(problems::outside_program(span_of(&tokens[..at]), tokens[at])),
    }
    let code = &tokens[..tokens.len() - 1];
    match code.iter().rposition(|token| token.is("Finish")) {
        None if code.last().is_some_and(|last| last.damaged) => {}
        None => {
            let insertion = if end.starts_line { "Finish\n" } else { "\nFinish\n" };
            diagnostics.push(missing_word("Finish", end.span, insertion));
        }
        Some(at) if at + 1 == code.len() => {}
        Some(at) => diagnostics.push(problems::outside_program(span_of(&code[at + 1..]), code[at])),
    }
    let start = tokens.iter().position(|token| token.is("Start"));
    let finish = tokens.iter().rposition(|token| token.is("Finish"));
    let mut places: Vec<_> = start.into_iter().chain(finish).collect();
    places.sort_unstable();
    for at in places.into_iter().rev() {
        tokens.remove(at);
        tokens[at].starts_line = true;
    }
}
