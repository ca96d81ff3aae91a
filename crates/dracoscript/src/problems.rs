//! The wording of every problem, and the phrases that several of them share.

pub(crate) mod meaning;
pub(crate) mod runtime;
pub(crate) mod syntax;

use draco_canvas::Colour;
use draco_diagnostics::{Code, Diagnostic, Span, Text, text};

use crate::native::Parameter;

/// What a parameter is called in messages.
pub fn parameter_name(parameter: Parameter) -> Text {
    match parameter {
        Parameter::Value => text!("value", "valor"),
        Parameter::Path => text!("path", "ruta"),
        Parameter::Coordinate(name) => Text::new(name, name),
        Parameter::Colour => text!("colour", "color"),
        Parameter::Diameter => text!("diameter", "diámetro"),
        Parameter::Width => text!("width", "ancho"),
        Parameter::Height => text!("height", "alto"),
        Parameter::Thickness => text!("thickness", "grosor"),
        Parameter::Text => text!("text", "texto"),
    }
}

fn not_a_colour(code: Code, span: Span, label: Text) -> Diagnostic {
    Diagnostic::error(code, text!("this is not a colour", "esto no es un color"))
        .at(span, label)
        .with_help(text!(
            "a colour is a string with `#` and 6 or 3 hexadecimal digits, such as \"#F44000\"",
            "un color es una cadena con `#` y 6 o 3 dígitos hexadecimales, como \"#F44000\""
        ))
}

fn short_colour(code: Code, span: Span, written: &str, colour: Colour) -> Diagnostic {
    let message = text!(
        "the colour `{written}` should have 6 digits",
        "el color `{written}` debería tener 6 dígitos"
    );
    Diagnostic::tolerated(code, message)
        .at(span, text!("it is read as `{colour}`", "se lee como `{colour}`"))
}

fn calculate_by_hand() -> Text {
    text!(
        "it calculates with operators alone, such as `x ^ 0.5` for a square root; for more, write that part in D++ and run it with `RunMultDasm`",
        "solo calcula con operadores, como `x ^ 0.5` para una raíz cuadrada; para más, escribe esa parte en D++ y ejecútala con `RunMultDasm`"
    )
}
