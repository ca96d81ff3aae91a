//! The wording of Omedetou's own problems.

use draco_diagnostics::{Diagnostic, Span, text};
use draco_syntax::token::Token;

use crate::codes;

/// `code` lies on the wrong side of `word`, which is `Start` or `Finish`.
pub(crate) fn outside_program(code: Span, word: Token<'_>) -> Diagnostic {
    let message = text!(
        "the whole program goes between `Start` and `Finish`",
        "todo el programa va entre `Start` y `Finish`"
    );
    let label = match word.text {
        "Start" => text!("the program starts here", "el programa empieza aquí"),
        _ => text!("the program ends here", "el programa termina aquí"),
    };
    Diagnostic::error(codes::OUTSIDE_PROGRAM, message)
        .at(code, text!("this is outside it", "esto queda fuera"))
        .at(word.span, label)
}

pub(crate) fn too_many_dimensions(span: Span, limit: usize) -> Diagnostic {
    let message = text!(
        "an array has at most {limit} dimensions",
        "un arreglo tiene como máximo {limit} dimensiones"
    );
    Diagnostic::error(codes::TOO_MANY_DIMENSIONS, message)
        .at(span, text!("this one is too many", "esta sobra"))
}
