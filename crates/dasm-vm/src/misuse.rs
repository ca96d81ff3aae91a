//! Run-time errors of lists, texts, objects and files, and the words for them.
#![allow(missing_docs)]

use draco_diagnostics::{Code, Text, text};

use crate::codes;
use crate::number::MAX_PLACES;

#[derive(Debug, Clone, PartialEq)]
pub enum Misuse {
    OutOfRange {
        value: i32,
        least: i32,
        most: i32,
    },
    BadText {
        text: Box<str>,
        wanted: Spelling,
    },
    EmptyList,
    /// The positions count from 1.
    BadSlice {
        first: i32,
        last: i32,
        length: i32,
    },
    /// The positions count from 0.
    BadSubstring {
        first: i32,
        last: i32,
        length: usize,
    },
    /// The positions count from 0, and `end` is left out.
    BadTextSlice {
        start: i32,
        end: i32,
        length: usize,
    },
    EmptyRange {
        least: i32,
        most: i32,
    },
    BadPlaces(i32),
    BadChannel(i32),
    UnequalLengths(i32, i32),
    NegativeCount(i32),
    BadStep {
        start: i32,
        limit: i32,
        step: i32,
    },
    WrongClass {
        found: Box<str>,
        wanted: Box<str>,
    },
    ClosedFile,
    UnreadableFile {
        path: Box<str>,
        reason: Text,
    },
    MissingArgument(usize),
}

/// What a text should have spelt.
#[derive(Debug, Clone, PartialEq)]
pub enum Spelling {
    Whole,
    Decimal,
    Character,
    Truth { yes: Box<str>, no: Box<str> },
}

impl Misuse {
    /// The code, the message and the label.
    pub(crate) fn headline(&self) -> (Code, Text, Text) {
        match self {
            Self::OutOfRange { value, least, most } => (
                codes::INT_RANGE,
                text!("{value} does not fit in this type", "{value} no cabe en este tipo"),
                text!("it must be from {least} to {most}", "debe estar entre {least} y {most}"),
            ),
            Self::BadText { text, wanted } => {
                let wanted = wanted.name();
                let message = text!("`{text}` is not {wanted}", "`{text}` no es {wanted}", wanted);
                let label = text!("it cannot be converted here", "aquí no se puede convertir");
                (codes::BAD_TEXT, message, label)
            }
            Self::EmptyList => (
                codes::EMPTY_LIST,
                text!("the array is empty", "el arreglo está vacío"),
                text!("there is no element to take", "no hay ningún elemento que sacar"),
            ),
            Self::BadSlice { first, last, length } => (
                codes::BAD_SLICE,
                text!(
                    "the array has no part from {first} to {last}",
                    "el arreglo no tiene una parte de {first} a {last}"
                ),
                text!("its length is {length}", "su longitud es {length}"),
            ),
            Self::BadSubstring { first, last, length }
            | Self::BadTextSlice { start: first, end: last, length } => (
                codes::BAD_SLICE,
                text!(
                    "the text has no part from {first} to {last}",
                    "el texto no tiene una parte de {first} a {last}"
                ),
                text!("its length is {length}", "su longitud es {length}"),
            ),
            Self::EmptyRange { least, most } => (
                codes::BAD_ARGUMENT,
                text!(
                    "there is no number from {least} to {most} to choose",
                    "no hay ningún número de {least} a {most} que elegir"
                ),
                text!("the lesser end must come first", "el extremo menor debe ir primero"),
            ),
            Self::BadPlaces(places) => (
                codes::BAD_ARGUMENT,
                text!(
                    "a number cannot be written with {places} decimals",
                    "un número no se puede escribir con {places} decimales"
                ),
                text!(
                    "they must be from 0 to {MAX_PLACES} (MAX_PLACES)",
                    "deben ser de 0 a {MAX_PLACES} (MAX_PLACES)"
                ),
            ),
            Self::BadChannel(amount) => (
                codes::BAD_ARGUMENT,
                text!(
                    "a colour cannot have {amount} of red, green or blue",
                    "un color no puede tener {amount} de rojo, verde o azul"
                ),
                text!("each must be from 0 to 255", "cada uno debe estar entre 0 y 255"),
            ),
            Self::UnequalLengths(first, second) => (
                codes::UNEQUAL_LENGTHS,
                text!("the arrays differ in length", "los arreglos tienen distinta longitud"),
                text!(
                    "the lengths are {first} and {second}",
                    "las longitudes son {first} y {second}"
                ),
            ),
            Self::NegativeCount(count) => (
                codes::NEGATIVE_COUNT,
                text!(
                    "a text cannot be repeated {count} times",
                    "un texto no se puede repetir {count} veces"
                ),
                text!("the count must be 0 or more", "la cantidad debe ser 0 o mayor"),
            ),
            Self::BadStep { start, limit, step } => (
                codes::BAD_STEP,
                text!(
                    "steps of {step} do not lead from {start} to {limit}",
                    "con pasos de {step} no se llega de {start} a {limit}"
                ),
                text!("this is the step", "este es el paso"),
            ),
            Self::WrongClass { found, wanted } => (
                codes::WRONG_CLASS,
                text!(
                    "this object is not of type `{wanted}`",
                    "este objeto no es de tipo `{wanted}`"
                ),
                text!("it is of type `{found}`", "es de tipo `{found}`"),
            ),
            Self::ClosedFile => (
                codes::CLOSED_FILE,
                text!("the file is not open", "el archivo no está abierto"),
                text!("open it before you read it", "ábrelo antes de leerlo"),
            ),
            Self::UnreadableFile { path, reason } => (
                codes::UNREADABLE_FILE,
                text!("`{path}` cannot be read", "no se puede leer `{path}`"),
                reason.clone(),
            ),
            Self::MissingArgument(index) => {
                let number = index + 1;
                let message = text!(
                    "the program's argument {number} is missing",
                    "falta el argumento {number} del programa"
                );
                (codes::MISSING_ARGUMENT, message, text!("it goes here", "va aquí"))
            }
        }
    }

    pub(crate) fn help(&self) -> Option<Text> {
        Some(match self {
            Self::BadText { wanted: Spelling::Decimal, .. } => text!(
                "write its fraction after a point, as in `3.5`",
                "escribe sus decimales después de un punto, como en `3.5`"
            ),
            Self::BadSlice { .. } => text!(
                "a part counts its positions from 1, and includes both ends",
                "una parte cuenta sus posiciones desde 1 e incluye ambos extremos"
            ),
            Self::BadSubstring { .. } => text!(
                "a text counts its positions from 0, and the first cannot come after the last",
                "un texto cuenta sus posiciones desde 0, y la primera no puede ir después de la última"
            ),
            Self::BadTextSlice { length, .. } => text!(
                "both positions must be from 0 to {length}, in order; the part stops just before the second",
                "ambas posiciones deben estar entre 0 y {length}, en orden; la parte termina justo antes de la segunda"
            ),
            Self::BadStep { .. } => text!(
                "a positive step counts up, and a negative one counts down",
                "un paso positivo cuenta hacia arriba, y uno negativo hacia abajo"
            ),
            Self::MissingArgument(_) => text!(
                "write the arguments after `--`, as in `draco run FILE -- 7 text`",
                "escribe los argumentos después de `--`, como en `draco run ARCHIVO -- 7 texto`"
            ),
            _ => return None,
        })
    }
}

impl Spelling {
    fn name(&self) -> Text {
        match self {
            Self::Whole => text!("a whole number", "un número entero"),
            Self::Decimal => text!("a decimal number", "un número decimal"),
            Self::Character => text!("a single character", "un solo carácter"),
            Self::Truth { yes, no } => text!("`{yes}` or `{no}`", "`{yes}` ni `{no}`"),
        }
    }
}
