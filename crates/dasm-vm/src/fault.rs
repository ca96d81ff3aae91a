//! What an instruction can do wrong, and the words for it.
#![allow(missing_docs)]

use dasm_syntax::builtin::Drawing;
use draco_diagnostics::{Code, Diagnostic, Text, text};

use crate::codes;
use crate::limits::{Halt, MAX_DIMENSIONS};
use crate::misuse::Misuse;
use crate::number::brief;
use dasm_syntax::bounds::{LARGEST_LONG, UNSET};

/// Why an instruction did not complete.
#[derive(Debug, Clone, PartialEq)]
pub enum Trap {
    Fault(Fault),
    Halt(Halt),
    /// The instruction has had no effect, and can be tried again when there is input.
    NeedsInput,
    /// The instruction has had no effect, and can be tried again after a collection.
    NeedsCollection,
}

impl From<Fault> for Trap {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl From<Halt> for Trap {
    fn from(halt: Halt) -> Self {
        Self::Halt(halt)
    }
}

/// A run-time error.
#[derive(Debug, Clone, PartialEq)]
pub enum Fault {
    DivisionByZero,
    NotAnInt(f64),
    NotALong(f64),
    NotADecimal(f64),
    NotFinite(f64),
    NotAChar(f64),
    NotACharacterCode(f64),
    NegativeExponent(i32),
    IndexOutOfRange { index: f64, size: u32, dimension: usize, rank: usize },
    BadSize(f64),
    TooManyDimensions,
    Null,
    ShapeMismatch { destination: Box<str>, source: Box<str> },
    BadColour(Box<str>),
    BadInput { word: Box<str>, wants_whole: bool },
    EndOfInput,
    EmptyStack,
    BadAddress(f64),
    BadFormat(f64),
    StagedArguments { drawing: Drawing, staged: usize },
    BadOperand(f64),
    Misuse(Box<Misuse>),
}

impl From<Misuse> for Fault {
    fn from(misuse: Misuse) -> Self {
        Self::Misuse(Box::new(misuse))
    }
}

/// The user's text, cut short enough for a message.
pub(crate) fn mention(text: &str) -> Box<str> {
    const LONGEST: usize = 40;
    draco_diagnostics::shortened(text, LONGEST).into()
}

impl Fault {
    /// The diagnostic, which has no place yet, and the label for that place.
    pub(crate) fn describe(&self) -> (Diagnostic, Text) {
        let (code, message, label) = self.headline();
        let diagnostic = Diagnostic::error(code, message);
        match self.help() {
            Some(help) => (diagnostic.with_help(help), label),
            None => (diagnostic, label),
        }
    }

    /// The number that a check of its range refused.
    fn refused(&self) -> Option<f64> {
        match *self {
            Self::NotAnInt(value)
            | Self::NotALong(value)
            | Self::NotADecimal(value)
            | Self::NotFinite(value) => Some(value),
            _ => None,
        }
    }

    fn headline(&self) -> (Code, Text, Text) {
        let gives = |value: f64| {
            let value = brief(value);
            text!("this gives {value}", "esto da {value}")
        };
        let here = || text!("it happened here", "ocurrió aquí");
        match *self {
            Self::DivisionByZero => (
                codes::DIVISION_BY_ZERO,
                text!("division by zero", "división entre cero"),
                text!("the divisor is 0", "el divisor vale 0"),
            ),
            Self::Misuse(ref misuse) => misuse.headline(),
            _ if self.refused() == Some(UNSET) => (
                codes::UNSET_ELEMENT,
                text!("this element has no value yet", "este elemento todavía no tiene valor"),
                text!("nothing was ever assigned to it", "nunca se le asignó nada"),
            ),
            _ if self.refused().is_some_and(f64::is_nan) => (
                codes::NOT_A_NUMBER,
                text!("the result is not a number", "el resultado no es un número"),
                text!("this has no real value", "esto no tiene un valor real"),
            ),
            Self::NotAnInt(value) | Self::NotALong(value) => (
                codes::INT_RANGE,
                text!(
                    "the result does not fit in a whole number",
                    "el resultado no cabe en un número entero"
                ),
                gives(value),
            ),
            Self::NotADecimal(value) | Self::NotFinite(value) => (
                codes::DECIMAL_RANGE,
                text!(
                    "the result does not fit in a decimal number",
                    "el resultado no cabe en un número decimal"
                ),
                gives(value),
            ),
            Self::NotAChar(value) | Self::NotACharacterCode(value) => (
                codes::CHARACTER_RANGE,
                text!("the value is not a character", "el valor no es un carácter"),
                gives(value),
            ),
            Self::NegativeExponent(exponent) => (
                codes::NEGATIVE_EXPONENT,
                text!(
                    "a whole number cannot have a negative exponent",
                    "un número entero no puede tener un exponente negativo"
                ),
                text!("the exponent is {exponent}", "el exponente es {exponent}"),
            ),
            Self::IndexOutOfRange { index, size, dimension, rank } => {
                let index = brief(index);
                let label = if rank == 1 {
                    text!("the size is {size}", "el tamaño es {size}")
                } else {
                    text!(
                        "dimension {dimension} has size {size}",
                        "la dimensión {dimension} tiene tamaño {size}"
                    )
                };
                let message = text!(
                    "the index {index} is out of range",
                    "el índice {index} está fuera de rango"
                );
                (codes::INDEX_RANGE, message, label)
            }
            Self::BadSize(size) => {
                let size = brief(size);
                let message = text!("a size cannot be {size}", "un tamaño no puede ser {size}");
                (codes::BAD_SIZE, message, here())
            }
            Self::TooManyDimensions => (
                codes::BAD_SIZE,
                text!(
                    "an array has from 1 to {MAX_DIMENSIONS} dimensions",
                    "un arreglo tiene de 1 a {MAX_DIMENSIONS} dimensiones"
                ),
                here(),
            ),
            Self::Null => (
                codes::NULL,
                text!("a null value was used", "se usó un valor nulo"),
                text!("there is nothing here to look inside", "aquí no hay nada a lo que acceder"),
            ),
            Self::ShapeMismatch { ref destination, ref source } => (
                codes::SHAPE_MISMATCH,
                text!("the arrays differ in size", "los arreglos tienen distinto tamaño"),
                text!(
                    "this copies {source} elements into {destination}",
                    "esto copia {source} elementos en {destination}"
                ),
            ),
            Self::BadColour(ref colour) => (
                codes::BAD_COLOUR,
                text!("`{colour}` is not a colour", "`{colour}` no es un color"),
                here(),
            ),
            Self::BadInput { ref word, wants_whole } => {
                let wanted = if wants_whole {
                    text!("a whole number", "un número entero")
                } else {
                    text!("a decimal number", "un número decimal")
                };
                let message = text!(
                    "the input `{word}` is not {wanted}",
                    "la entrada `{word}` no es {wanted}",
                    wanted
                );
                (codes::BAD_INPUT, message, text!("it was read here", "se leyó aquí"))
            }
            Self::EndOfInput => (
                codes::END_OF_INPUT,
                text!("there is no more input", "no queda más entrada"),
                text!("this needs something more to read", "esto necesita leer algo más"),
            ),
            Self::EmptyStack => (
                codes::EMPTY_STACK,
                text!("the operand stack is empty", "la pila de operandos está vacía"),
                text!(
                    "this needs more values than there are",
                    "esto necesita más valores de los que hay"
                ),
            ),
            Self::BadAddress(address) => {
                let address = brief(address);
                let message = text!("{address} is not an address", "{address} no es una dirección");
                (codes::BAD_ADDRESS, message, here())
            }
            Self::BadFormat(format) => {
                let format = brief(format);
                let message = text!("{format} is not a format", "{format} no es un formato");
                (codes::BAD_FORMAT, message, here())
            }
            Self::StagedArguments { drawing, staged } => {
                let (name, wanted) = (drawing.name(), drawing.arguments());
                (
                    codes::STAGED_ARGUMENTS,
                    text!(
                        "`${name}` takes {wanted} arguments",
                        "`${name}` recibe {wanted} argumentos"
                    ),
                    text!("staged so far: {staged}", "preparados hasta aquí: {staged}"),
                )
            }
            Self::BadOperand(value) => {
                let value = brief(value);
                let message = text!(
                    "this built-in cannot work with {value}",
                    "esta función nativa no puede trabajar con {value}"
                );
                (codes::BAD_OPERAND, message, here())
            }
        }
    }

    fn help(&self) -> Option<Text> {
        Some(match *self {
            Self::Misuse(ref misuse) => return misuse.help(),
            _ if self.refused() == Some(UNSET) => text!(
                "assign a value to each element before you read it",
                "asigna un valor a cada elemento antes de leerlo"
            ),
            Self::NotALong(value) if !value.is_nan() => text!(
                "whole numbers go from -{LARGEST_LONG} to {LARGEST_LONG}",
                "los números enteros van de -{LARGEST_LONG} a {LARGEST_LONG}"
            ),
            _ if self.refused().is_some_and(f64::is_nan) => text!(
                "a negative number has no square root, no logarithm, and no power with a fractional exponent",
                "un número negativo no tiene raíz cuadrada, ni logaritmo, ni potencia con exponente fraccionario"
            ),
            Self::NotAnInt(_) => text!(
                "whole numbers go from -2147483648 to 2147483647",
                "los números enteros van de -2147483648 a 2147483647"
            ),
            Self::NotADecimal(_) => text!(
                "decimal numbers go from -922337203685477.58 to 922337203685477.58",
                "los números decimales van de -922337203685477.58 a 922337203685477.58"
            ),
            Self::NotAChar(_) => {
                text!("character codes go from 0 to 255", "los códigos de carácter van de 0 a 255")
            }
            Self::NegativeExponent(_) => text!(
                "make the base a decimal number: `2.0` instead of `2`, for example",
                "usa una base decimal: por ejemplo, `2.0` en vez de `2`"
            ),
            Self::IndexOutOfRange { size: 0, .. } => {
                text!("it has no elements at all", "no tiene ningún elemento")
            }
            Self::IndexOutOfRange { size, .. } => {
                let last = size - 1;
                text!("the indexes go from 0 to {last}", "los índices van de 0 a {last}")
            }
            Self::BadSize(_) => {
                text!(
                    "a size is a whole number, 0 or more",
                    "un tamaño es un número entero, 0 o mayor"
                )
            }
            Self::Null => text!(
                "give it a value first, or check that it is not null",
                "dale antes un valor, o comprueba que no sea nulo"
            ),
            Self::BadColour(_) => text!(
                "a colour is `#RRGGBB` or `#RGB`, as in `#F44000`",
                "un color es `#RRGGBB` o `#RGB`, como `#F44000`"
            ),
            Self::BadInput { wants_whole: true, .. } => text!(
                "give digits alone, from -2147483648 to 2147483647, and separate the numbers with spaces or line ends",
                "escribe solo dígitos, de -2147483648 a 2147483647, y separa los números con espacios o saltos de línea"
            ),
            Self::BadInput { .. } => text!(
                "write the fraction after a point, as in `3.5`, and separate the numbers with spaces or line ends",
                "escribe los decimales tras un punto, como en `3.5`, y separa los números con espacios o saltos de línea"
            ),
            Self::BadAddress(_) => text!(
                "an address is a whole number, 0 or more",
                "una dirección es un número entero, 0 o mayor"
            ),
            Self::BadFormat(_) => text!(
                "push the format first and then the value, as in `\"%d\" 5 Print`",
                "mete primero el formato y luego el valor, como en `\"%d\" 5 Print`"
            ),
            _ => return None,
        })
    }
}

/// The warning for a computed colour with 4 or 5 digits, used at `place`.
pub(crate) fn short_colour(written: &str, meant: &str, place: Option<String>) -> Diagnostic {
    let warning = Diagnostic::tolerated(
        codes::SHORT_COLOUR,
        text!(
            "the colour `{written}` is short of digits, and is read as `{meant}`",
            "al color `{written}` le faltan dígitos, y se lee como `{meant}`"
        ),
    )
    .with_help(text!("write all six digits", "escribe los seis dígitos"));
    match place {
        Some(place) => warning.with_note(text!("it is used at {place}", "se usa en {place}")),
        None => warning,
    }
}
