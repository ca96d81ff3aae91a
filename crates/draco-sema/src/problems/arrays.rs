//! Arrays of the wrong shape, and things that are no arrays.

use draco_diagnostics::{Diagnostic, Span, Text, text};

use super::names::method_for;
use super::types::Found;
use super::wording::{count, dimensions, quote};
use crate::codes;
use crate::rules::{Action, Rules};
use crate::types::Type;

/// `indices` counts those that led to this value, if it is an element of an array.
pub(crate) fn not_an_array(found: Found, indices: usize, rules: &Rules) -> Diagnostic {
    let name = &found.type_name;
    let message = if indices == 0 {
        text!(
            "only an array takes an index, and this is `{name}`",
            "solo un arreglo lleva índice, y esto es `{name}`"
        )
    } else {
        let dimensions = dimensions(indices);
        text!(
            "too many indices: the array has {dimensions}",
            "sobran índices: el arreglo tiene {dimensions}",
            dimensions
        )
    };
    let problem = Diagnostic::error(codes::NOT_AN_ARRAY, message).at(found.span, found.label());
    match method_for(Action::CharacterAt, "i", rules).filter(|_| found.ty == Type::TEXT) {
        Some(call) => problem.with_help(text!(
            "for one character, write `s.{call}`",
            "para un carácter, escribe `s.{call}`"
        )),
        None => problem,
    }
}

pub(crate) fn missing_size(span: Span, name: &str) -> Diagnostic {
    let message =
        text!("the array `{name}` needs a size", "el arreglo `{name}` necesita un tamaño");
    Diagnostic::error(codes::MISSING_SIZE, message)
        .at(span, text!("no size here", "aquí falta el tamaño"))
        .with_help(text!(
            "write one, as in `{name}[10]`, or list the elements: `= {{…}}`",
            "escribe uno, como en `{name}[10]`, o enumera los elementos: `= {{…}}`"
        ))
}

/// `is_declared` if the declaration asks for `wanted` elements, and not merely an earlier row.
pub(crate) fn wrong_count(
    span: Span,
    name: &str,
    depth: usize,
    found: usize,
    wanted: usize,
    is_declared: bool,
) -> Diagnostic {
    let (name, wanted, found) = (quote(name), elements(wanted), elements(found));
    let message = match (depth, is_declared) {
        (0, _) => text!(
            "`{name}` has {wanted}, but this list has {found}",
            "`{name}` tiene {wanted}, pero esta lista tiene {found}",
            wanted,
            found
        ),
        (_, true) => text!(
            "each row of `{name}` has {wanted}, but this one has {found}",
            "cada fila de `{name}` tiene {wanted}, pero esta tiene {found}",
            wanted,
            found
        ),
        (_, false) => text!(
            "the first row has {wanted}, but this one has {found}",
            "la primera fila tiene {wanted}, pero esta tiene {found}",
            wanted,
            found
        ),
    };
    Diagnostic::error(codes::WRONG_SHAPE, message)
        .at(span, text!("it must have {wanted}", "debe tener {wanted}", wanted))
}

fn elements(number: usize) -> Text {
    count(number, text!("element", "elemento"), text!("elements", "elementos"))
}

pub(crate) fn unequal_shapes(span: Span, name: &str, wanted: &str, found: &str) -> Diagnostic {
    let name = quote(name);
    let message = text!(
        "`{name}` is `{wanted}`, and cannot be given `{found}`",
        "`{name}` es `{wanted}` y no se le puede asignar `{found}`"
    );
    Diagnostic::error(codes::WRONG_SHAPE, message)
        .at(span, text!("this is `{found}`", "esto es `{found}`"))
        .with_help(text!(
            "assigning an array copies its elements, so the sizes must be equal",
            "asignar un arreglo copia sus elementos, así que los tamaños deben ser iguales"
        ))
}

pub(crate) fn unexpected_list(span: Span) -> Diagnostic {
    let message = text!("a single value is needed here", "aquí se necesita un solo valor");
    Diagnostic::error(codes::UNEXPECTED_LIST, message)
        .at(span, text!("this is a list", "esto es una lista"))
        .with_help(text!(
            "a list in braces fills an array, with one level of braces for each `[…]` of its declaration; a structure is filled one member at a time, as in `p.x = 1;`",
            "una lista entre llaves llena un arreglo, con un nivel de llaves por cada `[…]` de su declaración; una estructura se llena miembro por miembro, como en `p.x = 1;`"
        ))
}

pub(crate) fn missing_list(span: Span, name: &str, rank: usize) -> Diagnostic {
    let (name, dimensions) = (quote(name), dimensions(rank));
    let message = text!("a row in braces is needed here", "aquí se necesita una fila entre llaves");
    Diagnostic::error(codes::MISSING_LIST, message)
        .at(span, text!("this has no braces", "esto no lleva llaves"))
        .with_help(text!(
            "`{name}` has {dimensions}, and each takes a level of braces: `{{{{1, 2}}, {{3, 4}}}}`",
            "`{name}` tiene {dimensions} y cada una lleva un nivel de llaves: `{{{{1, 2}}, {{3, 4}}}}`",
            dimensions
        ))
}

pub(crate) fn too_many_dimensions(span: Span, found: usize, most: u8) -> Diagnostic {
    let message = text!(
        "an array may have at most {most} dimensions (MAX_DIMENSIONS)",
        "un arreglo puede tener como máximo {most} dimensiones (MAX_DIMENSIONS)"
    );
    Diagnostic::error(codes::TOO_MANY_DIMENSIONS, message)
        .at(span, text!("this one has {found}", "este tiene {found}"))
}
