//! Programs that run, and most likely do not do what was meant.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};
use draco_syntax::problems::warnings::{loop_never_runs, unless_meant, unused_result};

use super::operators::Operands;
use super::wording::quote;
use crate::codes;
use crate::rules::Words;
use crate::types::Type;

/// The whole of `span` should be `exact`, which compares the texts themselves.
pub(crate) fn code_sum_comparison(
    sign: Span,
    span: Span,
    exact: String,
    orders: bool,
) -> Diagnostic {
    let message = text!(
        "this compares the sums of the character codes, not the texts",
        "esto compara las sumas de los códigos de los caracteres, no los textos"
    );
    let label = match orders {
        true => text!("`\"z\"` comes before `\"aa\"`", "`\"z\"` va antes que `\"aa\"`"),
        false => text!("`\"los\"` counts as `\"sol\"`", "`\"los\"` cuenta como `\"sol\"`"),
    };
    let shown = draco_diagnostics::shortened(&exact, 60);
    let title = text!(
        "to compare letter by letter, write `{shown}`",
        "para comparar letra por letra, escribe `{shown}`"
    );
    let warning = Diagnostic::warning(codes::CODE_SUM_COMPARISON, message).at(sign, label);
    unless_meant(warning.with_fix(Fix::likely(title, [Edit::new(span, exact)])))
}

pub(crate) fn unlike_types(operands: Operands<'_>, result: &str) -> Diagnostic {
    let (first, second) = (&operands.left.type_name, &operands.right.type_name);
    let message = text!("this is always `{result}`", "esto siempre es `{result}`");
    let label =
        text!("no `{first}` equals any `{second}`", "ningún `{first}` es igual a un `{second}`");
    let help = match [operands.left.ty, operands.right.ty] {
        [Type::TEXT, Type::CHAR] | [Type::CHAR, Type::TEXT] => text!(
            "compare values of one type: `\"a\"` is a text, and `'a'` a character",
            "compara valores de un mismo tipo: `\"a\"` es un texto, y `'a'` un carácter"
        ),
        [Type::TEXT, _] | [_, Type::TEXT] => text!(
            "compare values of one type: whatever is in quotes, even `\"5\"`, is a text",
            "compara valores de un mismo tipo: lo que va entre comillas, aun `\"5\"`, es un texto"
        ),
        _ => text!("compare values of one type", "compara valores de un mismo tipo"),
    };
    let warning = Diagnostic::warning(codes::UNLIKE_TYPES, message).at(operands.span, label);
    unless_meant(warning.with_help(help))
}

/// With `is_ill_typed`, the comparison that it spells is no valid one either.
pub(crate) fn arrow(span: Span, assign: Fix, is_ill_typed: bool) -> Diagnostic {
    let message = text!("`<-` does not assign", "`<-` no asigna");
    let problem = match is_ill_typed {
        true => Diagnostic::error(codes::INVALID_OPERANDS, message),
        false => Diagnostic::warning(codes::UNUSED_RESULT, message),
    };
    let label = text!("this is read as `<` and then `-`", "esto se lee como `<` y luego `-`");
    problem.at(span, label).with_fix(assign)
}

/// `call` is the source at `span`.
pub(crate) fn dropped_input(span: Span, call: &str) -> Diagnostic {
    let call = quote(call);
    let message = text!("the value that is read is lost", "el valor que se lee se pierde");
    let warning = Diagnostic::warning(codes::DROPPED_INPUT, message)
        .at(span, text!("no variable receives it", "ninguna variable lo recibe"))
        .with_help(text!(
            "keep it in a variable, as in `x = {call};`",
            "guárdalo en una variable, como en `x = {call};`"
        ));
    unless_meant(warning)
}

/// The help for a line that is dropped after a number, as Java needs.
pub(crate) fn no_line_left() -> Text {
    text!(
        "remove it: reading a number has taken the end of its line already, so this skips the next line",
        "quítalo: leer un número ya consumió el final de su línea, así que esto se salta la siguiente"
    )
}

/// `call` is the source at `span`, and does nothing but give its result.
pub(crate) fn dropped_result(span: Span, call: &str) -> Diagnostic {
    let call = quote(call);
    unless_meant(unused_result(codes::UNUSED_RESULT, span, false).with_help(text!(
        "the call changes no variable: keep what it gives, as in `x = {call}`",
        "la llamada no cambia ninguna variable: guarda lo que da, como en `x = {call}`"
    )))
}

/// `last` is the case's last statement.
pub(crate) fn falls_through(label: Span, last: Span, words: &Words) -> Diagnostic {
    let Words { case, break_, .. } = words;
    let message =
        text!("this `{case}` goes on into the next", "este `{case}` sigue en el siguiente");
    let title = text!("end it with `{break_};`", "termínalo con `{break_};`");
    Diagnostic::warning(codes::FALLS_THROUGH, message)
        .at(
            label,
            text!("it runs the statements below it too", "ejecuta también las sentencias de abajo"),
        )
        .at(last.after(), text!("no `{break_}` ends it here", "ningún `{break_}` lo termina aquí"))
        .with_fix(Fix::likely(title, [Edit::new(last.after(), format!(" {break_};"))]))
        .with_note(text!(
            "if it is on purpose, end it with the comment `// falls through`",
            "si es a propósito, termínalo con el comentario `// sigue`"
        ))
}

/// `dividend` is the source of the quotient's left operand, with its span.
pub(crate) fn lost_fraction(quotient: Span, dividend: (&str, Span), words: &Words) -> Diagnostic {
    let int = words.int;
    let message = text!("this division drops its fraction", "esta división descarta los decimales");
    let label = text!("between two `{int}`, `7 / 2` is 3", "entre dos `{int}`, `7 / 2` es 3");
    let (source, span) = dividend;
    let suffix = if source.bytes().all(|it| it.is_ascii_digit()) { ".0" } else { " * 1.0" };
    let source = quote(source);
    let title = text!(
        "to keep it, write `{source}{suffix}` before the `/`",
        "para conservarlos, escribe `{source}{suffix}` antes del `/`"
    );
    let warning = Diagnostic::warning(codes::LOST_FRACTION, message).at(quotient, label);
    unless_meant(warning.with_fix(Fix::likely(title, [Edit::new(span.after(), suffix)])))
}

pub(crate) fn no_repetition(count: Span) -> Diagnostic {
    let label = text!("this is less than 1", "esto es menor que 1");
    let help = text!("give it a count of 1 or more", "dale una cuenta de 1 o más");
    loop_never_runs(codes::MISCOUNTED_LOOP, count, label, help)
}

pub(crate) fn step_leads_away(step: Span, should_rise: bool) -> Diagnostic {
    let label = text!("this step does not lead to the limit", "este paso no lleva al límite");
    let help = match should_rise {
        true => text!("to count up, use a step such as `1`", "para subir, usa un paso como `1`"),
        false => {
            text!("to count down, use a step such as `-1`", "para bajar, usa un paso como `-1`")
        }
    };
    loop_never_runs(codes::MISCOUNTED_LOOP, step, label, help)
}

/// The help for an unused variable that hides another of its name.
pub(crate) fn hides_outer(name: &str) -> Text {
    text!(
        "this is a second `{name}`, which hides the first: to change that one, leave out the type",
        "esta es otra `{name}`, que oculta a la primera: para cambiar aquella, quita el tipo"
    )
}
