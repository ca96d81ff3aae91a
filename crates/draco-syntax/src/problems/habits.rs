//! Statements and notation from pseudocode, from mathematics and from other languages.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};

use super::{fix, from_elsewhere, shortened};
use crate::codes;
use crate::slips::Phrasebook;
use crate::token::Token;
use crate::tree::Primitive;

/// The most characters of a statement that a fix's title shows.
const LONGEST_STATEMENT: usize = 100;

/// `first` is the first token of the statement at `span`.
pub(crate) fn pseudocode(language: &str, first: Token<'_>, span: Span) -> Diagnostic {
    let word = shortened(first.text);
    let message =
        text!("this use of `{word}` is not {language}", "este uso de `{word}` no es de {language}");
    let label = text!(
        "this comes from pseudocode or another language",
        "esto viene del pseudocódigo o de otro lenguaje"
    );
    Diagnostic::error(codes::PSEUDOCODE, message).at(span, label)
}

pub(crate) fn label(language: &str, span: Span) -> Diagnostic {
    let message = text!("this label is not {language}", "esta etiqueta no es de {language}");
    Diagnostic::error(codes::PSEUDOCODE, message).at(span, from_elsewhere())
}

/// A fix whose `edits` leave the source `shown`.
pub fn rewrite(certain: bool, shown: &str, edits: impl IntoIterator<Item = Edit>) -> Fix {
    let lines: Vec<_> = shown.lines().map(str::trim).collect();
    let shown = draco_diagnostics::shortened(&lines.join(" "), LONGEST_STATEMENT);
    let title = match shown.as_str() {
        "" => text!("remove it", "quítalo"),
        _ => text!("write `{shown}`", "escribe `{shown}`"),
    };
    fix(certain, title, edits)
}

pub(crate) fn count_by_hand(book: &Phrasebook, parts: [&str; 3]) -> Text {
    let ([start, test, step], end) = (parts.map(shortened), book.end);
    let cycle = format!("{}{} {{ … {step}{end} }}", book.while_, in_brackets(book, &test));
    text!(
        "no loop counts by itself here: write `{start}{end}`, and then `{cycle}`",
        "aquí ningún ciclo cuenta solo: escribe `{start}{end}` y luego `{cycle}`"
    )
}

pub(crate) fn repeat_by_hand(book: &Phrasebook) -> Text {
    let cycle = format!("{}{} {{ … }}", book.while_, in_brackets(book, "…"));
    text!(
        "write `{cycle}`, with the condition on which it goes on, and make that hold before the first turn",
        "escribe `{cycle}`, con la condición con la que sigue, y haz que se cumpla antes de la primera vuelta"
    )
}

pub(crate) fn choose_by_hand(book: &Phrasebook) -> Text {
    let [first, second] = ["x == 1", "x == 2"].map(|test| in_brackets(book, test));
    let chain = format!(
        "{}{first} {{ … }} {}{second} {{ … }} {} {{ … }}",
        book.if_, book.else_if, book.else_
    );
    text!("choose with `{chain}`", "elige con `{chain}`")
}

pub(crate) fn declare_by_hand(book: &Phrasebook, is_array: bool) -> Text {
    let int = book.primitives.iter().find(|(_, ty)| *ty == Primitive::Int).map_or("", |it| it.0);
    let declaration = book.declare.replace("$0", int).replace("$1", "x") + book.end;
    match book.array {
        _ if !is_array => {
            text!("declare it as in `{declaration}`", "declárala como en `{declaration}`")
        }
        Some(array) => text!(
            "declare the array once, with its type, as in `{array}`; its indices start at 0",
            "declara el arreglo una sola vez, con su tipo, como en `{array}`; sus índices empiezan en 0"
        ),
        None => text!(
            "there are no arrays here: use a variable for each value",
            "aquí no hay arreglos: usa una variable para cada valor"
        ),
    }
}

pub(crate) fn function_by_hand(book: &Phrasebook) -> Text {
    match book.function {
        Some(function) => text!(
            "give the function and each parameter a type, as in `{function}`",
            "dale un tipo a la función y a cada parámetro, como en `{function}`"
        ),
        None => text!(
            "there are no functions here: write its statements where it is called",
            "aquí no hay funciones: escribe sus sentencias donde se la llama"
        ),
    }
}

pub(crate) fn no_input(language: &str) -> Text {
    text!(
        "{language} reads no input: give the variable its value in the program",
        "{language} no lee entradas: dale su valor a la variable en el programa"
    )
}

pub(crate) fn remainder_by_hand(language: &str, word: Token<'_>) -> Diagnostic {
    pseudocode(language, word, word.span).with_help(text!(
        "for the remainder of `a` by `b`, repeat `a = a - b` in a loop while `a >= b`",
        "para el residuo de `a` entre `b`, repite `a = a - b` en un ciclo mientras `a >= b`"
    ))
}

pub(crate) fn whole_division(book: &Phrasebook, word: Token<'_>) -> Diagnostic {
    let quotient = book.signs.quotient;
    let help = text!("to divide, write `{quotient}`", "para dividir, escribe `{quotient}`");
    pseudocode(book.language, word, word.span).with_help(help)
}

/// `sign` is the `&` or `*` before the `name` in a declaration.
pub(crate) fn reference(
    book: &Phrasebook,
    sign: Token<'_>,
    name: Token<'_>,
    is_copied: bool,
) -> Diagnostic {
    let (language, mark, return_) = (book.language, sign.text, book.return_);
    let message = text!(
        "{language} has no references or pointers to declare",
        "en {language} no se declaran referencias ni punteros"
    );
    let problem = Diagnostic::error(codes::REFERENCE, message)
        .at(sign.span, text!("this comes from C or C++", "esto viene de C o C++"));
    let name = shortened(name.text);
    match is_copied {
        true if !return_.is_empty() => problem.with_help(text!(
            "remove `{mark}`; a function gets a copy, so give the new value back with `{return_} {name}`, and call it as `x = f(x)`",
            "quita `{mark}`; una función recibe una copia, así que devuelve el valor nuevo con `{return_} {name}` y llámala como `x = f(x)`"
        )),
        true => problem.with_help(text!("remove `{mark}`", "quita `{mark}`")),
        false => {
            let title = text!(
                "remove `{mark}`: a structure or an array is always shared, never copied",
                "quita `{mark}`: una estructura o un arreglo siempre se comparte, nunca se copia"
            );
            problem.with_fix(Fix::likely(title, [Edit::new(sign.span, " ")]))
        }
    }
}

pub(crate) fn comma_between_indices(comma: Span, edit: Edit) -> Diagnostic {
    let message =
        text!("each index has its own brackets", "cada índice lleva sus propios corchetes");
    Diagnostic::error(codes::UNEXPECTED, message).at(comma, from_elsewhere()).with_fix(
        Fix::certain(text!("write them as in `m[i][j]`", "escríbelos como en `m[i][j]`"), [edit]),
    )
}

/// `wrong` are the signs, one or two, that should be `own`.
pub(crate) fn loop_separators(word: &str, own: &str, wrong: &[Span]) -> Diagnostic {
    let message = text!(
        "the three parts of a `{word}` have `{own}` between them",
        "las tres partes de un `{word}` se separan con `{own}`"
    );
    let title = text!("write `i = 0{own} i < n{own} …`", "escribe `i = 0{own} i < n{own} …`");
    Diagnostic::error(codes::UNEXPECTED, message)
        .at(wrong[0], text!("`{own}` should come here", "aquí debe ir `{own}`"))
        .with_fix(Fix::certain(title, wrong.iter().map(|&sign| Edit::new(sign, own))))
}

/// One of several values that were given to a function that prints one.
#[derive(Debug)]
pub struct Printed {
    pub span: Span,
    pub is_text: bool,
    /// It is a number, written out.
    pub is_digits: bool,
    /// It would come apart as an operand of `+`.
    pub needs_parentheses: bool,
}

/// Makes one argument of two or more. `can_join` says that `+` takes each of them.
pub fn joined(arguments: &[Printed], can_join: bool) -> Fix {
    let bracket =
        |argument: &Printed, bracket| if argument.needs_parentheses { bracket } else { "" };
    let (first, last) = (&arguments[0], &arguments[arguments.len() - 1]);
    // Two numbers at the start would be added up.
    let start = if arguments[..2].iter().any(|it| it.is_text) { "" } else { "\"\" + " };
    let mut edits = vec![Edit::new(first.span.before(), format!("{start}{}", bracket(first, "(")))];
    edits.extend(arguments.array_windows().map(|[left, right]| {
        let plus = format!("{} + {}", bracket(left, ")"), bracket(right, "("));
        Edit::new(left.span.after().to(right.span.before()), plus)
    }));
    edits.push(Edit::new(last.span.after(), bracket(last, ")")));
    edits.retain(|edit| !(edit.replacement().is_empty() && edit.span().range().is_empty()));

    // In `3,5` the comma may be a decimal point.
    let is_tight = arguments.array_windows().any(|[left, right]| {
        left.is_digits && right.is_digits && right.span.start() <= left.span.end() + 1
    });
    fix(can_join && !is_tight, text!("join the values with `+`", "une los valores con `+`"), edits)
}

fn in_brackets(book: &Phrasebook, inside: &str) -> String {
    book.brackets.join(inside)
}
