//! Advice for the places where a grammar has failed.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};

use super::shortened;
use crate::codes;
use crate::token::Token;

pub(crate) fn without_types(call: &str, edits: Vec<Edit>) -> Fix {
    let call = shortened(call);
    let title = text!(
        "a call gives values, without their types: write `{call}`",
        "una llamada pasa valores, sin sus tipos: escribe `{call}`"
    );
    Fix::certain(title, edits)
}

pub(crate) fn unquoted_text(span: Span, prose: &str) -> Diagnostic {
    let message = text!("these words do not make a value", "estas palabras no forman un valor");
    let prose = shortened(prose);
    let title = text!(
        "if it is a text, put it in quotes: `\"{prose}\"`",
        "si es un texto, ponlo entre comillas: `\"{prose}\"`"
    );
    let quotes = [Edit::new(span.before(), "\""), Edit::new(span.after(), "\"")];
    Diagnostic::error(codes::UNEXPECTED, message)
        .at(span, text!("each is taken for a name", "cada una se toma como un nombre"))
        .with_fix(Fix::likely(title, quotes))
}

pub(crate) fn whole_comparisons(logic: &str, comparison: &str) -> Text {
    text!(
        "each side is a whole comparison, so write the variable again: `… {logic} x {comparison} …`",
        "cada lado es una comparación completa, así que repite la variable: `… {logic} x {comparison} …`"
    )
}

pub(crate) fn update_in_full(variable: &str, sign: &str) -> Text {
    let variable = if variable == "]" { "v[i]".to_owned() } else { shortened(variable) };
    text!(
        "to change the value that it has, write `{variable} = {variable} {sign} …`",
        "para cambiar el valor que tiene, escribe `{variable} = {variable} {sign} …`"
    )
}

pub(crate) fn no_address(sign: &str) -> Text {
    text!(
        "remove `{sign}`: there are no addresses here, so a variable is passed by its name alone",
        "quita `{sign}`: aquí no hay direcciones, así que una variable se pasa solo con su nombre"
    )
}

pub(crate) fn whole_array(brackets: Span) -> Fix {
    let title = text!(
        "to pass the whole array, remove `[]`; for one element, write its index",
        "para pasar todo el arreglo, quita `[]`; para un elemento, escribe su índice"
    );
    Fix::likely(title, [Edit::new(brackets, "")])
}

pub(crate) fn read_is_a_statement() -> Text {
    text!(
        "declare the variable first, and then write `Read(x)` on a line of its own",
        "declara antes la variable, y luego escribe `Read(x)` en una línea aparte"
    )
}

pub(crate) fn reserved(word: &str) -> Text {
    text!(
        "`{word}` is a reserved word, so no variable can have that name",
        "`{word}` es una palabra reservada, así que ninguna variable puede llamarse así"
    )
}

pub(crate) fn type_before(name: &str, is_function: bool) -> Text {
    let name = shortened(name);
    match is_function {
        true => text!(
            "before `{name}` write the type that it returns, and a type before each parameter",
            "escribe antes de `{name}` el tipo que retorna, y un tipo antes de cada parámetro"
        ),
        false => text!(
            "write the type of `{name}` before it: each needs its own, even if it is the same",
            "escribe el tipo de `{name}` delante: cada uno lleva el suyo, aunque sea el mismo"
        ),
    }
}

/// `entero a, cadena b`.
pub(crate) fn second_type(comma: Span, ty: Token<'_>) -> Diagnostic {
    let word = ty.text;
    let message = text!("a declaration has only one type", "una declaración lleva un solo tipo");
    let title = text!(
        "write `;` in the place of the `,` before `{word}`",
        "escribe `;` en lugar de la `,` que va antes de `{word}`"
    );
    Diagnostic::error(codes::UNEXPECTED, message)
        .at(comma, text!("only more names may follow this", "después de esto solo van más nombres"))
        .with_fix(Fix::likely(title, [Edit::new(comma, ";")]))
}

pub(crate) fn one_variable_a_line() -> Text {
    text!(
        "each variable needs a `Var` and a line of its own",
        "cada variable necesita su propio `Var` y su propia línea"
    )
}

pub(crate) fn empty_parameters(name: Token<'_>) -> Fix {
    let word = shortened(name.text);
    let title = text!(
        "a function has parentheses even with no parameters: `{word}()`",
        "una función lleva paréntesis aunque no tenga parámetros: `{word}()`"
    );
    Fix::certain(title, [Edit::new(name.span.after(), "()")])
}

pub(crate) fn counting_form(word: &str) -> Text {
    text!(
        "count with a variable, as in `{word} (i = 0; i < n; i++)`, and declare it with its type",
        "cuenta con una variable, como en `{word} (i = 0; i < n; i++)`, y declárala con su tipo"
    )
}

pub(crate) fn one_step() -> Text {
    text!(
        "only one step goes here: put the other at the end of the loop's body",
        "aquí va un solo paso: pon el otro al final del cuerpo del ciclo"
    )
}

pub(crate) fn times(edit: Edit) -> Fix {
    Fix::likely(text!("to multiply, write `*`", "para multiplicar, escribe `*`"), [edit])
}

/// `joiner` belongs at `gap`.
pub(crate) fn join(joiner: &str, gap: Span) -> Fix {
    let spaced = if joiner == "," { joiner.to_owned() } else { format!(" {joiner}") };
    let title = text!(
        "put `{joiner}` between each text and each value, as in `\"a\"{spaced} x{spaced} \"b\"`; a quote inside a text is `\\\"`",
        "pon `{joiner}` entre cada texto y cada valor, como en `\"a\"{spaced} x{spaced} \"b\"`; una comilla dentro de un texto es `\\\"`"
    );
    Fix::likely(title, [Edit::new(gap, spaced)])
}

pub(crate) fn something_between() -> Text {
    text!(
        "two values need an operator between them, or a `,` if they are two arguments",
        "entre dos valores va un operador, o una `,` si son dos argumentos"
    )
}

pub(crate) fn label_first(case: &str) -> Text {
    text!(
        "each value has a label of its own, as in `{case} 1:`, and its statements after it",
        "cada valor lleva su propia etiqueta, como en `{case} 1:`, y después sus sentencias"
    )
}
