//! The wording of TestDesk's own problems.

use draco_diagnostics::{Diagnostic, Edit, Fix, Text, text};
use draco_syntax::dialect::ArrayDeclaration;
use draco_syntax::parsing::span_of;
use draco_syntax::token::{Kind, Token};
use draco_syntax::tree::Primitive;

use crate::codes;

/// `call` is `leer` and its parentheses.
pub(crate) fn misplaced_input(call: &[Token<'_>]) -> Diagnostic {
    let span = span_of(call);
    let message = text!(
        "`leer( )` only gives a variable its value",
        "`leer( )` solo sirve para darle valor a una variable"
    );
    let diagnostic = Diagnostic::error(codes::MISPLACED_INPUT, message)
        .at(span, text!("it goes alone after an `=`", "va solo, después de un `=`"));
    match call {
        [_, _, variable, _] if variable.kind == Kind::Name => {
            let right = format!("{} = leer( )", variable.text);
            let title = text!("write `{right}`", "escribe `{right}`");
            diagnostic.with_fix(Fix::certain(title, [Edit::new(span, right)]))
        }
        _ => diagnostic.with_help(text!(
            "read first, as in `n = leer( );`, and then use the variable",
            "lee primero, como en `n = leer( );`, y después usa la variable"
        )),
    }
}

pub(crate) fn instead_of_array(_: &ArrayDeclaration<'_>) -> Option<Text> {
    Some(text!(
        "it has no arrays at all: use a variable for each value",
        "no tiene arreglos de ningún tipo: usa una variable para cada valor"
    ))
}

pub(crate) fn instead_of_conversion(ty: Primitive) -> Option<Text> {
    Some(match ty {
        Primitive::Text => {
            text!("join it to an empty text: `\"\" + x`", "únelo a un texto vacío: `\"\" + x`")
        }
        Primitive::Float => text!("multiply by `1.0`", "multiplica por `1.0`"),
        Primitive::Bool => text!("compare, as in `x != 0`", "compara, como en `x != 0`"),
        _ => text!(
            "work with `entero` values from the start: between two, `/` drops the fraction",
            "trabaja con valores `entero` desde el inicio: entre dos, `/` descarta los decimales"
        ),
    })
}
