//! The wording of Quetzal's own problems.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, text};

use crate::codes;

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
