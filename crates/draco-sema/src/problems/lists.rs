//! Lists of mixed items, and things that are no lists. To a student, a list is an array.

use draco_diagnostics::{Diagnostic, text};

use super::types::Found;
use crate::codes;

/// What a list is needed for.
#[derive(Clone, Copy)]
pub(crate) enum Use {
    Copy,
    Slice,
    ElementWise,
    Loop,
}

pub(crate) fn not_a_list(found: Found, purpose: Use) -> Diagnostic {
    let message = match purpose {
        Use::Copy => text!("only an array can be copied", "solo se puede copiar un arreglo"),
        Use::Slice => {
            text!("only an array has parts to take", "solo se puede tomar una parte de un arreglo")
        }
        Use::ElementWise => text!(
            "an operation on each element needs an array",
            "una operación sobre cada elemento necesita un arreglo"
        ),
        Use::Loop => text!(
            "this loop goes through an array or a text",
            "este ciclo recorre un arreglo o un texto"
        ),
    };
    Diagnostic::error(codes::NOT_A_LIST, message).at(found.span, found.label())
}

pub(crate) fn unlike_items(misfit: Found, other: Found) -> Diagnostic {
    let message = if misfit.ty.lists == other.ty.lists {
        text!(
            "the elements of an array must all be of one type",
            "los elementos de un arreglo deben ser todos del mismo tipo"
        )
    } else {
        text!(
            "an array has one depth: its elements must all be of one type",
            "un arreglo tiene una sola profundidad: sus elementos deben ser todos del mismo tipo"
        )
    };
    Diagnostic::error(codes::WRONG_TYPE, message)
        .at(misfit.span, misfit.label())
        .at(other.span, other.label())
}
