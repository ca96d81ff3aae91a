//! Likely mistakes that are the same in every language. Each checker gives them its own codes.

use draco_diagnostics::{Code, Diagnostic, Edit, Fix, Span, Text, text};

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

/// Adds how a program says that it means what a warning points at.
pub fn unless_meant(warning: Diagnostic) -> Diagnostic {
    let code = warning.code();
    warning.with_note(text!(
        "if it is on purpose, write `{code}` in a comment on this line",
        "si es a propósito, escribe `{code}` en un comentario de esta línea"
    ))
}

/// The fix for the `<-` at `arrow`, in the `statement` of `source`. `sign` is the one that assigns.
pub fn assign_for_arrow(source: &str, statement: Span, arrow: Span, sign: &str) -> Fix {
    let target = shortened(source[statement.start()..arrow.start()].trim());
    let value = source[arrow.end()..statement.end().max(arrow.end())].trim();
    let value = shortened(value.lines().next().unwrap_or_default());
    let title = text!(
        "to assign, write `{target} {sign} {value}`",
        "para asignar, escribe `{target} {sign} {value}`"
    );
    Fix::certain(title, [Edit::new(arrow, sign)])
}

/// The `<-` that starts with the sign at `less`, if a `-` touches it.
pub fn arrow_at(source: &str, less: Span) -> Option<Span> {
    let is_arrow = less.range().len() == 1 && source[less.start()..].starts_with("<-");
    is_arrow.then(|| Span::new(less.file(), less.start()..less.end() + 1))
}

/// `whole` is how to write the quotient without its fraction.
pub fn remainder_of_quotient(code: Code, quotient: Span, whole: Fix) -> Diagnostic {
    let message = text!(
        "`%` is given a quotient that keeps its fraction",
        "`%` recibe un cociente que conserva sus decimales"
    );
    let label = text!(
        "`/` does not drop it: `123 / 10` is 12.3",
        "`/` no los descarta: `123 / 10` es 12.3"
    );
    unless_meant(Diagnostic::warning(code, message).at(quotient, label).with_fix(whole))
}

/// The fix that writes `whole` in the place of a quotient.
pub fn whole_quotient(quotient: Span, whole: String) -> Fix {
    let shown = shortened(&whole);
    let title = text!(
        "for the whole quotient, write `{shown}`",
        "para el cociente entero, escribe `{shown}`"
    );
    Fix::likely(title, [Edit::new(quotient, whole)])
}

pub fn loop_never_runs(code: Code, span: Span, label: Text, help: Text) -> Diagnostic {
    let message = text!("this loop never runs", "este ciclo nunca se ejecuta");
    unless_meant(Diagnostic::warning(code, message).at(span, label).with_help(help))
}

pub(crate) fn false_from_start(counter: &str, start: f64) -> Text {
    let counter = shortened(counter);
    text!(
        "this is false from the start, when `{counter}` is {start}",
        "esto es falso desde el inicio, cuando `{counter}` vale {start}"
    )
}

pub(crate) fn loop_counts_backwards(code: Code, condition: Span, help: Text) -> Diagnostic {
    let message =
        text!("this loop does not count towards its limit", "este ciclo no cuenta hacia su límite");
    let label = text!(
        "so it stops at once, or never does",
        "así que termina enseguida, o no termina nunca"
    );
    unless_meant(Diagnostic::warning(code, message).at(condition, label).with_help(help))
}

/// `rises` is the way that the counter goes, if the condition is at odds with it.
pub(crate) fn how_to_count(operands: [&str; 2], rises: Option<bool>) -> Text {
    let [counter, limit] = operands.map(shortened);
    match rises {
        Some(true) => text!(
            "a loop goes on while its condition holds: to count up, write `{counter} <= {limit}`; to count down, subtract from `{counter}`",
            "un ciclo sigue mientras su condición se cumple: para subir, escribe `{counter} <= {limit}`; para bajar, réstale a `{counter}`"
        ),
        Some(false) => text!(
            "a loop goes on while its condition holds: to count down, write `{counter} >= {limit}`; to count up, add to `{counter}`",
            "un ciclo sigue mientras su condición se cumple: para bajar, escribe `{counter} >= {limit}`; para subir, súmale a `{counter}`"
        ),
        None => text!(
            "a loop goes on while its condition holds: change the condition, or the value with which `{counter}` starts",
            "un ciclo sigue mientras su condición se cumple: cambia la condición, o el valor con que empieza `{counter}`"
        ),
    }
}

/// For a loop that does start, and whose counter `rises` or falls away from the limit.
pub(crate) fn reverse_step(operands: [&str; 2], rises: bool) -> Text {
    let [counter, limit] = operands.map(shortened);
    match rises {
        true => text!(
            "to reach `{limit}`, subtract from `{counter}`",
            "para llegar a `{limit}`, réstale a `{counter}`"
        ),
        false => text!(
            "to reach `{limit}`, add to `{counter}`",
            "para llegar a `{limit}`, súmale a `{counter}`"
        ),
    }
}

/// `variable` is the first that the condition reads.
pub fn endless_loop(code: Code, condition: Span, variable: &str) -> Diagnostic {
    let variable = shortened(variable);
    let message = text!(
        "once this condition holds, the loop never ends",
        "una vez que esta condición se cumple, el ciclo no termina nunca"
    );
    let label = text!("nothing in the loop changes it", "nada dentro del ciclo la cambia");
    unless_meant(Diagnostic::warning(code, message).at(condition, label).with_help(text!(
        "give `{variable}` a new value inside the loop",
        "dale a `{variable}` un valor nuevo dentro del ciclo"
    )))
}
