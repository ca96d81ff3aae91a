//! Statements that do not suit the place where they stand.

use draco_diagnostics::{Diagnostic, Span, text};

use super::types::Found;
use crate::codes;
use crate::rules::{Rules, Words};

pub(crate) fn stray_break(span: Span, rules: &Rules) -> Diagnostic {
    let Words { break_, switch, return_, .. } = rules.words;
    let message = text!(
        "`{break_}` can only be used inside a loop or a `{switch}`",
        "`{break_}` solo puede usarse dentro de un ciclo o de un `{switch}`"
    );
    let problem = Diagnostic::error(codes::STRAY_BREAK, message)
        .at(span, text!("there is nothing to stop here", "aquí no hay nada que detener"));
    if rules.features.has_strict_returns {
        return problem;
    }
    problem.with_help(text!(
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

pub(crate) fn stray_return(span: Span, words: &Words) -> Diagnostic {
    let return_ = words.return_;
    let message = text!(
        "`{return_}` can only be used inside a function",
        "`{return_}` solo puede usarse dentro de una función"
    );
    Diagnostic::error(codes::STRAY_RETURN, message)
        .at(span, text!("this is in no function", "esto no está en ninguna función"))
}

pub(crate) fn return_in_procedure(
    span: Span,
    procedure: &str,
    declared: Span,
    words: &Words,
) -> Diagnostic {
    let Words { return_, if_, .. } = words;
    let message = text!(
        "`{procedure}` is a procedure, so it cannot have a `{return_}`",
        "`{procedure}` es un procedimiento, así que no puede tener un `{return_}`"
    );
    Diagnostic::error(codes::RETURN_IN_PROCEDURE, message)
        .at(span, text!("this is not allowed here", "esto no se permite aquí"))
        .at(declared, text!("it has no result type", "no tiene tipo de salida"))
        .with_help(text!(
            "to return a value, give it a result type; to skip the rest, put that inside a `{if_}`",
            "para retornar un valor, dale un tipo de salida; para saltarte el resto, ponlo dentro de un `{if_}`"
        ))
}

pub(crate) fn counter_not_whole(span: Span, found: &str, words: &Words) -> Diagnostic {
    let Words { for_, int, while_, .. } = words;
    let message = text!(
        "the variable of a `{for_}` must be `{int}`",
        "la variable de un `{for_}` debe ser `{int}`"
    );
    Diagnostic::error(codes::COUNTER_NOT_WHOLE, message)
        .at(span, text!("this is of type `{found}`", "esto es de tipo `{found}`"))
        .with_help(text!(
            "for any other kind of loop, use `{while_}`",
            "para cualquier otro ciclo, usa `{while_}`"
        ))
}

/// `found` is the value's type, unless it is a call that gives none.
pub(crate) fn unexpected_return_value(
    value: Span,
    function: &str,
    declared: Span,
    found: Option<&str>,
    words: &Words,
) -> Diagnostic {
    let Words { void, return_, declaration: [_, end], .. } = words;
    let message = text!(
        "`{function}` is `{void}`, so it cannot return a value",
        "`{function}` es `{void}`, así que no puede retornar un valor"
    );
    let help = match found {
        Some(found) => text!(
            "write just `{return_}{end}`, or make the function's type `{found}`",
            "escribe solo `{return_}{end}`, o cambia el tipo de la función a `{found}`"
        ),
        None => text!(
            "make the call first, and then write just `{return_}{end}`",
            "haz primero la llamada y luego escribe solo `{return_}{end}`"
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
