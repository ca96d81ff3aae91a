//! Statements that do not suit the place where they stand.

use draco_diagnostics::{Diagnostic, Span, text};

use super::types::Found;
use crate::codes;
use crate::rules::Words;

pub(crate) fn stray_break(span: Span, words: &Words) -> Diagnostic {
    let Words { break_, switch, return_, .. } = words;
    let message = text!(
        "`{break_}` can only be used inside a loop or a `{switch}`",
        "`{break_}` solo puede usarse dentro de un ciclo o de un `{switch}`"
    );
    Diagnostic::error(codes::STRAY_BREAK, message)
        .at(span, text!("there is nothing to stop here", "aquí no hay nada que detener"))
        .with_help(text!(
            "to leave the function, use `{return_}`",
            "para salir de la función, usa `{return_}`"
        ))
}

pub(crate) fn stray_continue(span: Span, words: &Words) -> Diagnostic {
    let continue_ = words.continue_;
    let message = text!(
        "`{continue_}` can only be used inside a loop",
        "`{continue_}` solo puede usarse dentro de un ciclo"
    );
    Diagnostic::error(codes::STRAY_CONTINUE, message)
        .at(span, text!("this is in no loop", "esto no está en ningún ciclo"))
}

/// `found` is the value's type, unless it is a call that gives none.
pub(crate) fn unexpected_return_value(
    value: Span,
    function: &str,
    declared: Span,
    found: Option<&str>,
    words: &Words,
) -> Diagnostic {
    let Words { void, return_, .. } = words;
    let message = text!(
        "`{function}` is `{void}`, so it cannot return a value",
        "`{function}` es `{void}`, así que no puede retornar un valor"
    );
    let help = match found {
        Some(found) => text!(
            "write just `{return_};`, or make the function's type `{found}`",
            "escribe solo `{return_};`, o cambia el tipo de la función a `{found}`"
        ),
        None => text!(
            "make the call first, and then write just `{return_};`",
            "haz primero la llamada y luego escribe solo `{return_};`"
        ),
    };
    Diagnostic::error(codes::UNEXPECTED_RETURN_VALUE, message)
        .at(value, text!("this cannot be returned", "esto no se puede retornar"))
        .at(declared, text!("declared `{void}` here", "aquí se declara `{void}`"))
        .with_help(help)
}

pub(crate) fn missing_return_value(
    span: Span,
    function: &str,
    result: &str,
    words: &Words,
) -> Diagnostic {
    let return_ = words.return_;
    let message = text!(
        "`{function}` must return a value of type `{result}`",
        "`{function}` debe retornar un valor de tipo `{result}`"
    );
    Diagnostic::error(codes::MISSING_RETURN_VALUE, message)
        .at(span, text!("this `{return_}` has no value", "a este `{return_}` le falta el valor"))
}

pub(crate) fn duplicate_default(span: Span, first: Span, words: &Words) -> Diagnostic {
    let Words { switch, default, .. } = words;
    let message = text!(
        "a `{switch}` may have only one `{default}`",
        "un `{switch}` solo puede tener un `{default}`"
    );
    Diagnostic::error(codes::DUPLICATE_DEFAULT, message)
        .at(span, text!("this is one too many", "este sobra"))
        .at(first, text!("there is one here already", "aquí ya hay uno"))
}

pub(crate) fn duplicate_case(span: Span, first: Span, words: &Words) -> Diagnostic {
    let case = words.case;
    let message = text!("this `{case}` is repeated", "este `{case}` está repetido");
    Diagnostic::warning(codes::DUPLICATE_CASE, message)
        .at(span, text!("it is never chosen", "nunca se elige"))
        .at(first, text!("this one has the same value", "este tiene el mismo valor"))
}

pub(crate) fn incomparable_case(value: Found, subject: Found, words: &Words) -> Diagnostic {
    let (case, found, wanted) = (words.case, &value.type_name, &subject.type_name);
    let message = text!(
        "a `{case}` of type `{found}` cannot be compared with `{wanted}`",
        "un `{case}` de tipo `{found}` no se puede comparar con `{wanted}`"
    );
    Diagnostic::error(codes::INCOMPARABLE_CASE, message)
        .at(value.span, value.label())
        .at(subject.span, subject.label())
}
