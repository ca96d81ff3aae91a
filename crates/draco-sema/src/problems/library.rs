//! The library's constants, and the characters of a text.

use draco_diagnostics::{Diagnostic, Span, Text, text};
use draco_syntax::tree::Name;

use crate::codes;

pub(crate) fn constant(name: &Name) -> Diagnostic {
    let text = &name.text;
    let message = text!(
        "the constant `{text}` is not in the specification",
        "la constante `{text}` no está en la especificación"
    );
    addition(name.span, message)
}

pub(crate) fn indexed_text(span: Span) -> Diagnostic {
    let message = text!(
        "an index on a text is not in the specification",
        "un índice sobre un texto no está en la especificación"
    );
    addition(span, message)
}

fn addition(span: Span, message: Text) -> Diagnostic {
    Diagnostic::extension(codes::LIBRARY_FUNCTION, message)
        .at(span, text!("Draco adds it", "es un añadido de Draco"))
}

pub(crate) fn changed_constant(span: Span, name: &str) -> Diagnostic {
    let message = text!("`{name}` cannot be changed", "`{name}` no se puede modificar");
    Diagnostic::error(codes::NOT_ASSIGNABLE, message)
        .at(span, text!("this is a constant of the library", "es una constante de la biblioteca"))
        .with_help(text!(
            "for a variable of your own with this name, declare it: write its type before it",
            "para tener una variable propia con este nombre, declárala: escribe su tipo delante"
        ))
}

/// `slice` names the function that gives a part of a text.
pub(crate) fn changed_character(span: Span, slice: Option<&str>) -> Diagnostic {
    let message = text!(
        "the characters of a text cannot be changed",
        "los caracteres de un texto no se pueden modificar"
    );
    let problem = Diagnostic::error(codes::NOT_ASSIGNABLE, message)
        .at(span, text!("this can only be read", "esto solo se puede leer"));
    let Some(slice) = slice else { return problem };
    problem.with_help(text!(
        "make a new text around the character: `s = {slice}(s, 0, i) + c + {slice}(s, i + 1);`",
        "forma un texto nuevo con el carácter: `s = {slice}(s, 0, i) + c + {slice}(s, i + 1);`"
    ))
}
