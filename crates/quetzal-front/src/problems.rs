//! The wording of Quetzal's own problems.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};
use draco_syntax::tree::{Name, Primitive};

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

pub(crate) fn untyped_parameter(name: &Name) -> Diagnostic {
    let (span, name) = (name.span, &name.text);
    let message =
        text!("the parameter `{name}` has no type", "el parámetro `{name}` no tiene tipo");
    let title = text!("write `int {name}`", "escribe `int {name}`");
    Diagnostic::tolerated(codes::UNTYPED_PARAMETER, message)
        .at(span, text!("it is taken as `int`", "se toma como `int`"))
        .with_fix(Fix::likely(title, [Edit::new(span.before(), "int ")]))
}

pub(crate) fn instead_of_conversion(ty: Primitive) -> Option<Text> {
    Some(match ty {
        Primitive::Int => text!(
            "write `toInt(x)` for a number, or `int.parse(s)` for a text",
            "escribe `toInt(x)` para un número, o `int.parse(s)` para un texto"
        ),
        Primitive::Float => text!(
            "write `toDouble(x)` for a number, or `double.parse(s)` for a text",
            "escribe `toDouble(x)` para un número, o `double.parse(s)` para un texto"
        ),
        Primitive::Bool => text!(
            "write `x != 0` for a number, or `boolean.parse(s)` for a text",
            "escribe `x != 0` para un número, o `boolean.parse(s)` para un texto"
        ),
        Primitive::Char => text!(
            "take a character from a text with `s.caracterOfPosition(0)`",
            "toma un carácter de un texto con `s.caracterOfPosition(0)`"
        ),
        _ => return None,
    })
}
