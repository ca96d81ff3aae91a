//! The wording of Omedetou's own problems.

use draco_diagnostics::{Diagnostic, Span, Text, text};
use draco_syntax::dialect::ArrayDeclaration;
use draco_syntax::token::Token;
use draco_syntax::tree::Primitive;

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

/// What to write for an operator of other languages.
pub(crate) fn instead_of_operator(sign: &str) -> Option<Text> {
    Some(match sign {
        "!" | "¬" => text!(
            "to negate a condition, compare it with `False`: `(a < b) == False`",
            "para negar una condición, compárala con `False`: `(a < b) == False`"
        ),
        "%" => text!(
            "for the remainder of `a` by `b`, repeat `a = a - b` inside `While (a >= b)`",
            "para el residuo de `a` entre `b`, repite `a = a - b` dentro de `While (a >= b)`"
        ),
        "^" => text!(
            "for a power, multiply: `a * a`, or in a `While`",
            "para una potencia, multiplica: `a * a`, o dentro de un `While`"
        ),
        _ => return None,
    })
}

pub(crate) fn instead_of_array(array: &ArrayDeclaration<'_>) -> Option<Text> {
    let ArrayDeclaration { item, name, is_java } = array;
    is_java.then(|| {
        text!(
            "write its last index after the name, as in `{item} {name}[9]`",
            "escribe su último índice después del nombre, como en `{item} {name}[9]`"
        )
    })
}

pub(crate) fn instead_of_conversion(ty: Primitive) -> Option<Text> {
    Some(match ty {
        Primitive::Float => text!("multiply by `1.0`", "multiplica por `1.0`"),
        Primitive::Bool => text!("compare, as in `x != 0`", "compara, como en `x != 0`"),
        _ => text!(
            "keep the value in a variable of its own type; `Print` and `Read` take any",
            "guarda el valor en una variable de su propio tipo; `Print` y `Read` admiten cualquiera"
        ),
    })
}
