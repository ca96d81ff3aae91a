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

/// `start` runs from the end of `for` to the end of the `in`, or of the `:` that stands for it.
pub(crate) fn loop_in_parentheses(open: Span, start: Span, name: &str, close: Span) -> Diagnostic {
    let message = text!(
        "a `for` with `in` has no parentheses and no type",
        "un `for` con `in` no lleva paréntesis ni tipo"
    );
    let title = text!("write `for {name} in …`", "escribe `for {name} in …`");
    let edits = [Edit::new(start, format!(" {name} in")), Edit::new(close, "")];
    Diagnostic::error(codes::JAVA_HABIT, message)
        .at(
            open.to(close),
            text!("this comes from another language", "esto viene de otro lenguaje"),
        )
        .with_fix(Fix::likely(title, edits))
}

pub(crate) fn new_structure(new: Span, name: Span) -> Diagnostic {
    let message = text!("a structure is made without `new`", "una estructura se crea sin `new`");
    let title = text!("remove `new`", "quita `new`");
    Diagnostic::error(codes::JAVA_HABIT, message)
        .at(new, text!("this comes from Java", "esto viene de Java"))
        .with_fix(Fix::certain(title, [Edit::new(new.to(name.before()), "")]))
}
