//! The wording of TestDesk's own problems.

use draco_diagnostics::{Diagnostic, Edit, Fix, text};
use draco_syntax::parsing::span_of;
use draco_syntax::token::{Kind, Token};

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
            diagnostic.with_fix(Fix::likely(title, [Edit::new(span, right)]))
        }
        _ => diagnostic.with_help(text!(
            "read first, as in `n = leer( );`, and then use the variable",
            "lee primero, como en `n = leer( );`, y después usa la variable"
        )),
    }
}
