//! What to write in place of a call that a built-in function does not take.

use draco_diagnostics::{Edit, Fix, Span, Text, text};
use draco_syntax::problems::{fix, write};

use super::wording::quote;
use crate::rules::{Action, Operation, Words};

pub(crate) fn empty_line(call: Span, name: &str, words: &Words) -> Fix {
    write(false, call, &words.call(name, "\"\""))
}

pub(crate) fn read_into(call: Span, variable: &str, name: &str, certain: bool) -> Fix {
    let shown = quote(variable);
    let title = text!(
        "it gives what it reads: write `{shown} = {name}()`",
        "da como resultado lo que lee: escribe `{shown} = {name}()`"
    );
    fix(certain, title, [Edit::new(call, format!("{variable} = {name}()"))])
}

pub(crate) fn prompt_first(name: &str) -> Text {
    text!(
        "print the question in a statement of its own, and then call `{name}()`",
        "imprime la pregunta en una sentencia aparte, y luego llama a `{name}()`"
    )
}

pub(crate) fn give_variable(name: &str, words: &Words) -> Text {
    let call = words.call(name, "x");
    text!(
        "it gives no value: declare the variable first, and then write `{call};`",
        "no da un valor: declara antes la variable, y luego escribe `{call};`"
    )
}

pub(crate) fn parse_instead(parser: &str, words: &Words) -> Text {
    let call = words.call(parser, "…");
    text!(
        "for the number that a text spells, write `{call}`",
        "para el número que dice un texto, escribe `{call}`"
    )
}

/// Whether a function gives what it reads from the input.
pub(crate) fn reads(action: Action) -> bool {
    use Operation::{ReadChar, ReadFloat, ReadInt, ReadLine};
    matches!(action, Action::Operation(ReadInt | ReadFloat | ReadChar | ReadLine))
}
