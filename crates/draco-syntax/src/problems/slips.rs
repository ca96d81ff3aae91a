//! Words and signs that are not quite those of the language.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, text};

use super::{fix, shortened, write};
use crate::codes;
use crate::token::Token;
use crate::tree::Name;

pub fn misspelt(language: &str, found: Token<'_>, own: &str) -> Diagnostic {
    let word = found.text;
    let message = text!(
        "in {language}, `{word}` is written `{own}`",
        "en {language}, `{word}` se escribe `{own}`"
    );
    let label = match word.eq_ignore_ascii_case(own) {
        true => text!("capital letters matter", "las mayúsculas importan"),
        false => text!("this comes from another language", "esto viene de otro lenguaje"),
    };
    Diagnostic::error(codes::MISSPELT, message)
        .at(found.span, label)
        .with_fix(write(true, found.span, own))
}

/// `word` belongs at the empty span `place`, with the blank space that `insertion` gives it.
pub fn missing_word(word: &str, place: Span, insertion: &str) -> Diagnostic {
    let message = text!("the word `{word}` is missing", "falta la palabra `{word}`");
    let title = text!("add `{word}`", "agrega `{word}`");
    Diagnostic::error(codes::MISSING_WORD, message)
        .at(place, text!("it should come here", "debe ir aquí"))
        .with_fix(Fix::certain(title, [Edit::new(place, insertion)]))
}

pub(crate) fn single_quotes(token: Token<'_>) -> Diagnostic {
    let message = text!("a text goes in double quotes", "un texto va entre comillas dobles");
    let inside = crate::literal::inside(token);
    let title = text!("use double quotes", "usa comillas dobles");
    Diagnostic::error(codes::SINGLE_QUOTES, message)
        .at(token.span, text!("these are single", "estas son simples"))
        .with_fix(Fix::certain(title, [Edit::new(token.span, super::double_quoted(inside))]))
}

/// `sign` and `second` are the two halves of the `++` or `+=` after a `name`.
pub(crate) fn short_update(
    language: &str,
    name: Token<'_>,
    sign: Token<'_>,
    second: Token<'_>,
) -> Diagnostic {
    let (operator, span) = (format!("{}{}", sign.text, second.text), sign.span.to(second.span));
    let message = text!("{language} has no `{operator}`", "{language} no tiene `{operator}`");
    // What follows `-=` or `*=` may need parentheses.
    let is_step = !second.is("=");
    let value = format!(" = {} {}{}", name.text, sign.text, if is_step { " 1" } else { "" });
    let shown = shortened(&format!("{}{value}{}", name.text, if is_step { "" } else { " …" }));
    let title = text!("write `{shown}`", "escribe `{shown}`");
    Diagnostic::error(codes::SHORT_UPDATE, message)
        .at(span, text!("this comes from another language", "esto viene de otro lenguaje"))
        .with_fix(fix(is_step, title, [Edit::new(name.span.after().to(span), value)]))
}

/// A name whose first letter should be a `capital`, or else should not.
pub fn wrong_initial(language: &str, name: &Name, capital: bool) -> Diagnostic {
    let word = shortened(&name.text);
    let letter = match capital {
        true => text!("a capital letter", "mayúscula"),
        false => text!("a small letter", "minúscula"),
    };
    let message = text!(
        "in {language}, the name `{word}` should start with {letter}",
        "en {language}, el nombre `{word}` debería empezar con {letter}",
        letter
    );
    Diagnostic::tolerated(codes::WRONG_INITIAL, message).at(
        name.span,
        text!("other compilers may refuse it", "otros compiladores pueden rechazarlo"),
    )
}

pub(crate) fn assignment_in_condition(span: Span) -> Diagnostic {
    let message = text!("a condition compares with `==`", "una condición compara con `==`");
    Diagnostic::error(codes::ASSIGNMENT_IN_CONDITION, message)
        .at(span, text!("a single `=` assigns", "un solo `=` asigna"))
        .with_fix(write(false, span, "=="))
}
