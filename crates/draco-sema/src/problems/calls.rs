//! Calls that fit no function, or several.

use draco_canvas::Colour;
use draco_diagnostics::{Diagnostic, Span, Text, text};
use draco_syntax::tree::Name;

use super::types::Found;
use super::wording::{count, not_in_specification, write_instead};
use crate::codes;

/// The most functions that a message lists.
pub(crate) const MAX_CANDIDATES_SHOWN: usize = 10;

pub(crate) fn wrong_count(
    name: &str,
    span: Span,
    found: usize,
    wanted: usize,
    or_more: bool,
) -> Diagnostic {
    let mut wanted =
        count(wanted, text!("argument", "argumento"), text!("arguments", "argumentos"));
    if or_more {
        wanted = text!("{wanted} or more", "{wanted} o más", wanted);
    }
    let message = text!("`{name}` takes {wanted}", "`{name}` recibe {wanted}", wanted);
    Diagnostic::error(codes::WRONG_ARGUMENT_COUNT, message)
        .at(span, text!("this call gives {found}", "esta llamada le pasa {found}"))
}

pub(crate) fn unsuitable_argument(name: &str, argument: Found) -> Diagnostic {
    let found = &argument.type_name;
    let message = text!("`{name}` cannot take `{found}`", "`{name}` no puede recibir `{found}`");
    let problem = Diagnostic::error(codes::WRONG_TYPE, message).at(argument.span, argument.label());
    if argument.ty.is_array() {
        problem.with_help(text!("give it one element at a time", "pásale un elemento a la vez"))
    } else if argument.ty.structure().is_some() {
        problem.with_help(text!("give it one member at a time", "pásale un miembro a la vez"))
    } else {
        problem
    }
}

pub(crate) fn with_signature(problem: Diagnostic, signature: &Text) -> Diagnostic {
    problem.with_note(text!(
        "the function is `{signature}`",
        "la función es `{signature}`",
        signature
    ))
}

/// `shown` are the first of `total` candidates.
pub(crate) fn no_overload(
    name: &str,
    span: Span,
    call: &str,
    shown: &[Text],
    total: usize,
) -> Diagnostic {
    let message = text!(
        "no function `{name}` takes these arguments",
        "ninguna función `{name}` recibe estos argumentos"
    );
    Diagnostic::error(codes::NO_MATCHING_OVERLOAD, message)
        .at(span, call_label(call))
        .with_note(list(text!("these exist:", "existen estas:"), shown, total))
}

pub(crate) fn ambiguous(
    name: &str,
    span: Span,
    call: &str,
    shown: &[Text],
    total: usize,
) -> Diagnostic {
    let message = text!(
        "it is not clear which function `{name}` is meant",
        "no está claro a qué función `{name}` se llama"
    );
    Diagnostic::error(codes::AMBIGUOUS_CALL, message)
        .at(span, call_label(call))
        .with_help(text!(
            "give the arguments the exact types of the one that you want",
            "dales a los argumentos los tipos exactos de la que quieres"
        ))
        .with_note(list(text!("all these fit:", "todas estas sirven:"), shown, total))
}

fn call_label(call: &str) -> Text {
    text!("this call is `{call}`", "esta llamada es `{call}`")
}

fn list(title: Text, shown: &[Text], total: usize) -> Text {
    let lines =
        Text::build(|locale| shown.iter().map(|it| format!("\n  {}", it.get(locale))).collect());
    match total - shown.len() {
        0 => text!("{title}{lines}", "{title}{lines}", title, lines),
        more => text!(
            "{title}{lines}\n  and {more} more",
            "{title}{lines}\n  y {more} más",
            title,
            lines
        ),
    }
}

pub(crate) fn no_value(span: Span, name: &str) -> Diagnostic {
    let message = text!("`{name}` returns no value", "`{name}` no retorna ningún valor");
    Diagnostic::error(codes::NO_VALUE, message)
        .at(span, text!("a value is needed here", "aquí se necesita un valor"))
        .with_help(text!(
            "make the call a statement of its own",
            "escribe la llamada como una sentencia aparte"
        ))
}

pub(crate) fn builtin_spelling(name: &Name, proper: &str) -> Diagnostic {
    let text = &name.text;
    let message = text!(
        "the proper name of `{text}` is `{proper}`",
        "el nombre correcto de `{text}` es `{proper}`"
    );
    Diagnostic::tolerated(codes::BUILTIN_SPELLING, message)
        .at(name.span, not_in_specification())
        .with_fix(write_instead(name.span, proper))
}

pub(crate) fn library_function(name: &Name) -> Diagnostic {
    let text = &name.text;
    let message = text!(
        "the function `{text}` is not in the specification",
        "la función `{text}` no está en la especificación"
    );
    Diagnostic::extension(codes::LIBRARY_FUNCTION, message)
        .at(name.span, text!("Draco adds it", "es un añadido de Draco"))
}

pub(crate) fn invalid_colour(span: Span) -> Diagnostic {
    Diagnostic::error(codes::INVALID_COLOUR, text!("this is not a colour", "esto no es un color"))
        .at(span, text!("it must be `#RRGGBB` or `#RGB`", "debe ser `#RRGGBB` o `#RGB`"))
        .with_help(text!(
            "give its red, green and blue in hexadecimal: `\"#FF0000\"` is red",
            "indica su rojo, verde y azul en hexadecimal: `\"#FF0000\"` es rojo"
        ))
}

pub(crate) fn short_colour(span: Span, colour: Colour) -> Diagnostic {
    let message = text!("a colour has 6 digits, or 3", "un color tiene 6 dígitos, o 3");
    Diagnostic::tolerated(codes::SHORT_COLOUR, message)
        .at(span, text!("this is read as `{colour}`", "esto se lee como `{colour}`"))
        .with_fix(write_instead(span, &format!("\"{colour}\"")))
}
