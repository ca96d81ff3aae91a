//! What goes wrong while a script runs.

use draco_canvas::Colour;
use draco_diagnostics::{Diagnostic, Sources, Span, Text, text};

use super::{not_a_colour, parameter_name};
use crate::bytecode::Site;
use crate::codes;
use crate::fault::Fault;
use crate::native::Parameter;
use crate::value::{Type, Value};

/// The most characters of a value that a message repeats.
const LONGEST_VALUE: usize = 40;

pub(crate) fn describe(fault: Fault, site: &Site, sources: &Sources) -> Diagnostic {
    let ([left, right], operator) = (site.operands, sources.slice(site.operator));
    let whole = left.to(right);
    match fault {
        Fault::Operand(Type::Null)
        | Fault::Operands(Type::Null, _)
        | Fault::Condition(Type::Null) => unassigned(left, sources),
        Fault::Operands(_, Type::Null) => unassigned(right, sources),
        Fault::Argument { value: Value::Null, span, .. } => unassigned(span, sources),
        Fault::Operand(ty) => {
            let it = a(ty);
            let message = text!(
                "`{operator}` cannot be used on {it}",
                "no se puede usar `{operator}` con {it}",
                it
            );
            Diagnostic::error(codes::OPERAND_TYPES, message).at(left, this_is(ty))
        }
        Fault::Operands(left_type, right_type) => {
            let (first, second) = (a(left_type), a(right_type));
            let message = text!(
                "`{operator}` cannot be used between {first} and {second}",
                "no se puede usar `{operator}` entre {first} y {second}",
                first,
                second
            );
            Diagnostic::error(codes::OPERAND_TYPES, message)
                .at(left, this_is(left_type))
                .at(right, this_is(right_type))
        }
        Fault::Condition(ty) => {
            let message = text!(
                "a condition must be `true` or `false`",
                "una condición debe valer `true` o `false`"
            );
            Diagnostic::error(codes::NOT_A_BOOLEAN, message).at(left, this_is(ty)).with_help(text!(
                "compare it with something, as in `x != 0`",
                "haz una comparación, como `x != 0`"
            ))
        }
        Fault::DivisionByZero => {
            let zero = if operator == "^" { left } else { right };
            Diagnostic::error(
                codes::DIVISION_BY_ZERO,
                text!("division by zero", "división entre cero"),
            )
            .at(zero, text!("this is 0", "esto vale 0"))
        }
        Fault::NotANumber => {
            let message =
                text!("this power has no real value", "esta potencia no tiene un valor real");
            let label = text!(
                "the base is negative and the exponent is not whole",
                "la base es negativa y el exponente no es entero"
            );
            Diagnostic::error(codes::NOT_A_NUMBER, message).at(whole, label)
        }
        Fault::Overflow => {
            let message = text!("the result is too large", "el resultado es demasiado grande");
            let label = text!(
                "a number has at most about 308 digits",
                "un número tiene como mucho unos 308 dígitos"
            );
            Diagnostic::error(codes::OVERFLOW, message).at(whole, label)
        }
        Fault::Argument { parameter, value, span } => argument(parameter, &value, span),
    }
}

fn unassigned(span: Span, sources: &Sources) -> Diagnostic {
    let name =
        sources.slice(span).trim_matches(|it: char| it == '(' || it == ')' || it.is_whitespace());
    let message = text!("`{name}` has no value yet", "`{name}` todavía no tiene valor");
    Diagnostic::error(codes::UNASSIGNED, message)
        .at(span, text!("it is `null` here", "aquí vale `null`"))
        .with_help(text!(
            "assign it first, as in `{name} :=: 0;`",
            "asígnale antes un valor, como en `{name} :=: 0;`"
        ))
}

fn argument(parameter: Parameter, value: &Value, span: Span) -> Diagnostic {
    let name = parameter_name(parameter);
    let wanted = match parameter {
        Parameter::Colour | Parameter::Path => Type::Text,
        _ => Type::Number,
    };
    if value.ty() != wanted {
        let wanted = a(wanted);
        let message = text!(
            "the argument `{name}` must be {wanted}",
            "el argumento `{name}` debe ser {wanted}",
            name,
            wanted
        );
        return Diagnostic::error(codes::ARGUMENT_TYPE, message).at(span, this_is(value.ty()));
    }
    let shown = draco_diagnostics::shortened(&value.text(), LONGEST_VALUE);
    let label = text!("its value is `{shown}`", "su valor es `{shown}`");
    let least = match parameter {
        Parameter::Colour => return not_a_colour(codes::BAD_COMPUTED_COLOUR, span, label),
        Parameter::Coordinate(_) => i32::MIN,
        _ => 0,
    };
    let most = i32::MAX;
    let message = text!(
        "the argument `{name}` must be from {least} to {most}",
        "el argumento `{name}` debe estar entre {least} y {most}",
        name
    );
    Diagnostic::error(codes::ARGUMENT_RANGE, message).at(span, label)
}

pub(crate) fn short_colour(span: Span, written: &str, colour: Colour) -> Diagnostic {
    super::short_colour(codes::SHORT_COMPUTED_COLOUR, span, written, colour)
}

fn this_is(ty: Type) -> Text {
    let it = a(ty);
    text!("this is {it}", "esto es {it}", it)
}

fn a(ty: Type) -> Text {
    match ty {
        Type::Null => text!("`null`", "`null`"),
        Type::Boolean => text!("a boolean", "un booleano"),
        Type::Number => text!("a number", "un número"),
        Type::Character => text!("a character", "un carácter"),
        Type::Text => text!("a string", "una cadena"),
    }
}
