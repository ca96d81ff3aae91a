//! Likely mistakes that are the same in every language. Each checker gives them its own codes.

use draco_diagnostics::{Code, Diagnostic, Edit, Fix, Span, text};

use super::shortened;
use crate::tree::Name;

/// Whether a name says that its variable is unused on purpose.
pub fn is_meant_unused(name: &str) -> bool {
    name.starts_with('_')
}

pub fn unused_variable(code: Code, name: &str, span: Span) -> Diagnostic {
    let name = shortened(name);
    let message = text!("the variable `{name}` is never used", "la variable `{name}` nunca se usa");
    Diagnostic::warning(code, message)
        .at(span, text!("it is only declared", "solo se declara"))
        .with_help(text!(
            "use it or remove it; if it is on purpose, call it `_{name}`",
            "úsala o quítala; si es a propósito, llámala `_{name}`"
        ))
}

/// `first` is the first statement that never runs, and `cause` the one before it.
pub fn unreachable(code: Code, first: Span, cause: Span) -> Diagnostic {
    Diagnostic::warning(code, text!("this code never runs", "este código nunca se ejecuta"))
        .at(first, text!("the program never gets here", "el programa nunca llega aquí"))
        .at(cause, text!("it does not go on after this", "no sigue después de esto"))
        .with_help(text!("move it further up, or remove it", "muévelo más arriba o quítalo"))
}

/// In a declaration such as `a, b = 0`, the names `without` a value, at least one, and the `last`.
/// `literal` is the text of the value, if that can be repeated safely.
pub fn lone_initial_value(
    code: Code,
    without: &[&Name],
    last: &Name,
    literal: Option<&str>,
) -> Diagnostic {
    let (first, owner) = (shortened(&without[0].text), shortened(&last.text));
    let message = text!(
        "this initial value is for `{owner}` alone",
        "este valor inicial es solo para `{owner}`"
    );
    let value = literal.map_or_else(|| "...".to_owned(), shortened);
    let help = text!(
        "give each name its own value: `{first} = {value}, {owner} = {value}`",
        "dale a cada nombre su propio valor: `{first} = {value}, {owner} = {value}`"
    );
    let diagnostic = Diagnostic::warning(code, message)
        .at(without[0].span, text!("`{first}` does not get it", "`{first}` no lo recibe"))
        .at(last.span, text!("only this one does", "solo esta lo recibe"));
    match literal.filter(|&literal| literal == value) {
        Some(literal) => {
            let edit = |name: &&Name| Edit::new(name.span.after(), format!(" = {literal}"));
            diagnostic.with_fix(Fix::likely(help, without.iter().map(edit)))
        }
        None => diagnostic.with_help(help),
    }
}

/// `compares` says that the operator is `==`, which is most likely a slip for `=`.
pub fn unused_result(code: Code, span: Span, compares: bool) -> Diagnostic {
    let help = match compares {
        true => text!("to assign, write a single `=`", "para asignar, escribe un solo `=`"),
        false => text!(
            "to keep it, assign it to a variable, as in `x = x + 1`",
            "para conservarlo, asígnalo a una variable, como en `x = x + 1`"
        ),
    };
    Diagnostic::warning(code, text!("this result is never used", "este resultado nunca se usa"))
        .at(span, text!("it is calculated and then lost", "se calcula y luego se pierde"))
        .with_help(help)
}
