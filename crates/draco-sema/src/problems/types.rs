//! Values of the wrong type.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};

use super::wording::quote;
use crate::codes;
use crate::rules::{Rules, Words};
use crate::types::Type;

/// A value that a message speaks of.
pub(crate) struct Found {
    pub(crate) span: Span,
    pub(crate) ty: Type,
    pub(crate) type_name: String,
}

impl Found {
    pub(super) fn label(&self) -> Text {
        let name = &self.type_name;
        if self.ty == Type::NULL {
            text!("this is `{name}`", "esto es `{name}`")
        } else {
            text!("this is of type `{name}`", "esto es de tipo `{name}`")
        }
    }
}

/// Why a value must have a certain type.
#[derive(Clone, Copy)]
pub(crate) enum Site<'a> {
    /// It is stored in the place that is written so.
    Variable(&'a str),
    /// It is an element of this array.
    Element(&'a str),
    Argument {
        function: &'a str,
        parameter: &'a Text,
    },
    /// It is returned by this function.
    Result(&'a str),
    Condition,
    Index,
    Size,
    /// It says how often, or how far, a loop runs.
    Count,
}

/// `converter` is the function that would convert the value, if there is one.
pub(crate) fn wrong_type(
    found: Found,
    wanted: Type,
    name: &str,
    site: Site<'_>,
    converter: Option<&str>,
    rules: &Rules,
) -> Diagnostic {
    let other = &found.type_name;
    let message = match site {
        Site::Variable(variable) => {
            let variable = quote(variable);
            text!(
                "`{variable}` is of type `{name}`, and cannot be given `{other}`",
                "`{variable}` es de tipo `{name}` y no se le puede asignar `{other}`"
            )
        }
        Site::Element(array) => {
            let array = quote(array);
            text!(
                "the elements of `{array}` must be `{name}`, not `{other}`",
                "los elementos de `{array}` deben ser `{name}`, no `{other}`"
            )
        }
        Site::Argument { function, parameter } => text!(
            "`{function}` needs `{name}` for `{parameter}`, not `{other}`",
            "`{function}` necesita `{name}` para `{parameter}`, no `{other}`",
            parameter
        ),
        Site::Result(function) => text!(
            "`{function}` must return `{name}`, not `{other}`",
            "`{function}` debe retornar `{name}`, no `{other}`"
        ),
        Site::Condition => text!(
            "a condition must be `{name}`, not `{other}`",
            "una condición debe ser `{name}`, no `{other}`"
        ),
        Site::Index => {
            text!(
                "an index must be `{name}`, not `{other}`",
                "un índice debe ser `{name}`, no `{other}`"
            )
        }
        Site::Count => text!(
            "a loop counts with `{name}`, not `{other}`",
            "un ciclo cuenta con `{name}`, no con `{other}`"
        ),
        Site::Size => text!(
            "the size of an array must be `{name}`, not `{other}`",
            "el tamaño de un arreglo debe ser `{name}`, no `{other}`"
        ),
    };
    let problem = Diagnostic::error(codes::WRONG_TYPE, message).at(found.span, found.label());
    match (converter, advice(found.ty, wanted, rules)) {
        (Some(converter), _) => problem.with_fix(conversion(&found, converter, &rules.words)),
        (None, Some(advice)) => problem.with_help(advice),
        (None, None) => problem,
    }
}

fn advice(found: Type, wanted: Type, rules: &Rules) -> Option<Text> {
    let (null, words) = (rules.words.null, &rules.words);
    Some(match (found, wanted) {
        (Type::INT | Type::FLOAT, Type::BOOL) => {
            text!("compare it with something, as in `… > 0`", "compáralo con algo, como en `… > 0`")
        }
        (_, Type::BOOL) if found.structure().is_some() && rules.features.has_null => {
            text!("compare it with `{null}`", "compáralo con `{null}`")
        }
        (Type::INT | Type::FLOAT | Type::CHAR, Type::TEXT) => {
            let join = words.join?;
            text!(
                "to make text of it, join it to the empty text: `\"\" {join} …`",
                "para convertirlo en texto, únelo al texto vacío: `\"\" {join} …`"
            )
        }
        (Type::INT, Type::FLOAT) if rules.conversions.is_empty() => text!(
            "write a number with a point, as in `1.0`, or multiply by `1.0`",
            "escribe el número con punto, como `1.0`, o multiplica por `1.0`"
        ),
        (Type::TEXT, Type::CHAR) => text!(
            "a single character goes between single quotes: `'a'`",
            "un solo carácter va entre comillas simples: `'a'`"
        ),
        (Type::NULL, _) if wanted.is_array() => text!(
            "assigning to an array copies elements into it, and `{null}` has none",
            "asignar a un arreglo le copia elementos, y `{null}` no tiene ninguno"
        ),
        _ if found.item() == Some(wanted) => {
            text!("choose one of its elements", "elige uno de sus elementos")
        }
        _ if found.base == wanted.base && found.rank > wanted.rank => {
            text!("choose one element, with `[…]`", "elige un elemento, con `[…]`")
        }
        _ => return None,
    })
}

fn conversion(found: &Found, converter: &str, words: &Words) -> Fix {
    let (call, [open, close]) = (words.call(converter, "…"), words.call);
    let title = if found.ty == Type::FLOAT {
        text!(
            "if you mean to drop the fraction, write `{call}`",
            "si quieres descartar los decimales, escribe `{call}`"
        )
    } else {
        text!("to convert it, write `{call}`", "para convertirlo, escribe `{call}`")
    };
    let open = Edit::new(found.span.before(), format!("{converter}{open}"));
    Fix::likely(title, [open, Edit::new(found.span.after(), close)])
}

pub(crate) fn truncated(
    found: Found,
    wanted: &str,
    is_quotient: bool,
    converter: Option<&str>,
    words: &Words,
) -> Diagnostic {
    let name = &found.type_name;
    let problem = if is_quotient {
        let message = text!(
            "`/` always gives `{name}`, and `{wanted}` is needed here",
            "`/` siempre da `{name}`, y aquí se necesita `{wanted}`"
        );
        Diagnostic::tolerated(codes::TRUNCATED_QUOTIENT, message)
    } else {
        let message = text!(
            "this is `{name}`, and `{wanted}` is needed here",
            "esto es `{name}`, y aquí se necesita `{wanted}`"
        );
        Diagnostic::tolerated(codes::TRUNCATED_POSITION, message)
    };
    let problem =
        problem.at(found.span, text!("its fraction is dropped", "se descartan sus decimales"));
    match converter {
        Some(converter) => problem.with_fix(conversion(&found, converter, words)),
        None => problem,
    }
}

pub(crate) fn unlike_results(then: Found, otherwise: Found, words: &Words) -> Diagnostic {
    let choice = words.choice;
    let message = text!(
        "the two results of `{choice}` must be of the same type",
        "los dos resultados de `{choice}` deben ser del mismo tipo"
    );
    Diagnostic::error(codes::UNLIKE_RESULTS, message)
        .at(otherwise.span, otherwise.label())
        .at(then.span, then.label())
}

pub(crate) fn literal_out_of_range(span: Span, ty: Type, value: f64, rules: &Rules) -> Diagnostic {
    let Rules { words, ranges, .. } = rules;
    let (name, least, most) = match ty {
        Type::INT => (words.int, *ranges.int.start() as f64, *ranges.int.end() as f64),
        Type::BYTE => (words.byte, f64::from(*ranges.byte.start()), f64::from(*ranges.byte.end())),
        Type::CHAR => (words.char, f64::from(*ranges.char.start()), f64::from(*ranges.char.end())),
        _ => (words.float, *ranges.float.start(), *ranges.float.end()),
    };
    let message = text!("this value does not fit in `{name}`", "este valor no cabe en `{name}`");
    let problem = Diagnostic::error(codes::LITERAL_OUT_OF_RANGE, message);
    if ty == Type::CHAR {
        let text = words.text;
        let label = text!(
            "its code is {value}, and the greatest is {most}",
            "su código es {value} y el máximo es {most}"
        );
        return problem.at(span, label).with_help(text!(
            "a `{text}`, between double quotes, can hold any character",
            "una `{text}`, entre comillas dobles, admite cualquier carácter"
        ));
    }
    let label = text!("it must be from {least} to {most}", "debe estar entre {least} y {most}");
    let problem = problem.at(span, label);
    if ty != Type::INT || !ranges.float.contains(&value) {
        return problem;
    }
    let float = words.float;
    problem.with_help(text!(
        "a `{float}` can hold it: write `{value}.0`",
        "un `{float}` sí lo admite: escribe `{value}.0`"
    ))
}

pub(crate) fn void_variable(span: Span, words: &Words) -> Diagnostic {
    let void = words.void;
    let message = text!("nothing can be of type `{void}`", "nada puede ser de tipo `{void}`");
    Diagnostic::error(codes::VOID_VARIABLE, message)
        .at(
            span,
            text!("a type that holds values is needed", "hace falta un tipo que guarde valores"),
        )
        .with_help(text!(
            "`{void}` only says that a function returns nothing",
            "`{void}` solo indica que una función no retorna nada"
        ))
}

pub(crate) fn unreadable_type(span: Span, found: &str) -> Diagnostic {
    let message = text!(
        "a value of type `{found}` cannot be read from the input",
        "un valor de tipo `{found}` no se puede leer de la entrada"
    );
    Diagnostic::error(codes::UNREADABLE_TYPE, message)
        .at(span, text!("this reads a single value", "esto lee un solo valor"))
        .with_help(text!("read its parts one at a time", "lee sus partes una por una"))
}

pub(crate) fn not_assignable(span: Span) -> Diagnostic {
    let message = text!("nothing can be assigned to this", "a esto no se le puede asignar nada");
    Diagnostic::error(codes::NOT_ASSIGNABLE, message)
        .at(span, text!("this is a value, not a variable", "esto es un valor, no una variable"))
        .with_help(text!(
            "on the left of `=` goes a variable, an array's element or a structure's member, and on the right its value: `c = a + b`",
            "a la izquierda de `=` va una variable, un elemento de un arreglo o un miembro de una estructura, y a la derecha su valor: `c = a + b`"
        ))
}
