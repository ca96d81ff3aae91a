//! The wording of Quetzal's own problems.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, text};
use draco_syntax::limits::MAX_HOLE;

use crate::codes;

pub(crate) fn unclosed_hole(opener: Span) -> Diagnostic {
    let message = text!("this `$(` is never closed", "este `$(` no se cierra");
    let title = text!("for a `$` itself, write `\\$`", "para el signo `$` mismo, escribe `\\$`");
    Diagnostic::error(codes::UNCLOSED_HOLE, message)
        .at(opener, text!("its `)` belongs inside the string", "su `)` va dentro de la cadena"))
        .with_fix(Fix::likely(title, [Edit::new(opener.before(), "\\")]))
}

pub(crate) fn long_hole(opener: Span) -> Diagnostic {
    let message = text!(
        "this `$(` does not close within the limit of {MAX_HOLE} bytes",
        "este `$(` no se cierra dentro del límite de {MAX_HOLE} bytes"
    );
    Diagnostic::error(codes::UNCLOSED_HOLE, message)
        .at(opener, text!("it opens here", "se abre aquí"))
        .with_help(text!(
            "keep the value in a variable first",
            "guarda antes el valor en una variable"
        ))
}

/// `open` and `close` are the braces around the elements.
pub(crate) fn list_in_braces(open: Span, close: Span) -> Diagnostic {
    let message = text!(
        "the elements of an array go in square brackets",
        "los elementos de un arreglo van entre corchetes"
    );
    let title = text!("write `[` and `]`", "escribe `[` y `]`");
    Diagnostic::error(codes::FOREIGN_ARRAY, message)
        .at(open.to(close), text!("this comes from Java or C", "esto viene de Java o C"))
        .with_fix(Fix::certain(title, [Edit::new(open, "["), Edit::new(close, "]")]))
}

pub(crate) fn brackets_after_name(span: Span) -> Diagnostic {
    let message = text!(
        "an array is declared with `[]` after its type, and has no fixed size",
        "un arreglo se declara con `[]` después del tipo, y no tiene tamaño fijo"
    );
    Diagnostic::error(codes::FOREIGN_ARRAY, message)
        .at(span, text!("this comes from Java or C", "esto viene de Java o C"))
        .with_help(text!(
            "write `int[] a = [];`, and add elements with `a.push(1);`",
            "escribe `int[] a = [];` y agrega elementos con `a.push(1);`"
        ))
}
