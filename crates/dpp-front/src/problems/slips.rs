//! Habits from Java and C.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};
use draco_syntax::parsing::span_of;
use draco_syntax::problems::{fix, write};
use draco_syntax::token::{Token, closer};
use draco_syntax::tree::Primitive;

use crate::codes;

pub(crate) fn foreign_word(span: Span, word: &str, ours: &str, certain: bool) -> Diagnostic {
    translation(span, word, ours).with_fix(write(certain, span, ours))
}

pub(crate) fn method(name: Token<'_>) -> Diagnostic {
    let word = name.text;
    let message = text!("D++ has no method `{word}`", "D++ no tiene el método `{word}`");
    Diagnostic::error(codes::FOREIGN_WORD, message).at(name.span, not_dpp())
}

pub(crate) fn unknown_method(name: Token<'_>) -> Diagnostic {
    let word = name.text;
    method(name).with_help(text!(
        "it has functions alone: write one that takes the value as an argument, and call it as `{word}(x)`",
        "solo tiene funciones: escribe una que reciba el valor como argumento y llámala como `{word}(x)`"
    ))
}

/// `span` is the whole statement that makes an object of Java's `class`.
pub(crate) fn library_object(source: &str, span: Span, class: &str, certain: bool) -> Diagnostic {
    let message = text!("D++ needs no `{class}`", "D++ no necesita un `{class}`");
    let calls = if class == "Random" {
        "`aleatorio(a, b)`"
    } else {
        "`leerEntero()`, `leerDecimal()`, `leerCadena()`"
    };
    let title = text!("remove it, and just call {calls}", "quítalo y llama directamente a {calls}");
    Diagnostic::error(codes::LIBRARY_HEADER, message).at(span, not_dpp()).with_fix(fix(
        certain,
        title,
        [removal(source, span)],
    ))
}

/// `joined` makes one argument of them all, where the format allows that.
pub(crate) fn printf(span: Span, word: &str, ours: &str, joined: Option<Edit>) -> Diagnostic {
    let help = text!(
        "write `{ours}` and join the values with `+`; `formato(x, 2)` gives two decimals",
        "escribe `{ours}` y une los valores con `+`; `formato(x, 2)` da dos decimales"
    );
    let diagnostic = translation(span, word, ours);
    match joined {
        Some(joined) => diagnostic.with_fix(Fix::certain(help, [Edit::new(span, ours), joined])),
        None => diagnostic.with_help(help),
    }
}

fn translation(span: Span, word: &str, ours: &str) -> Diagnostic {
    let message =
        text!("in D++, `{word}` is written `{ours}`", "en D++, `{word}` se escribe `{ours}`");
    Diagnostic::error(codes::FOREIGN_WORD, message).at(span, not_dpp())
}

/// `span` covers the call and its empty parentheses.
pub(crate) fn empty_print(span: Span) -> Diagnostic {
    foreign_word(span, "System.out.println()", "imprimir(\"\")", true)
}

/// `removal` covers the word and the blanks after it.
pub(crate) fn modifier(word: Token<'_>, removal: Span, certain: bool) -> Diagnostic {
    let modifier = word.text;
    let message = text!("D++ does not use `{modifier}` here", "D++ no usa `{modifier}` aquí");
    let title = text!("remove `{modifier}`", "quita `{modifier}`");
    Diagnostic::error(codes::MODIFIER, message).at(word.span, not_dpp()).with_fix(fix(
        certain,
        title,
        [Edit::new(removal, "")],
    ))
}

/// With no edits, it only says what to do.
pub(crate) fn new(span: Span, is_array: bool, edits: Vec<Edit>) -> Diagnostic {
    let label = text!("a declaration creates it already", "la declaración ya lo crea");
    let help = match is_array {
        true => text!(
            "declare the array with its size or its values, as in `entero datos[5];`",
            "declara el arreglo con su tamaño o sus valores, como en `entero datos[5];`"
        ),
        false => text!(
            "just declare a variable of the structure, as in `Nodo nuevo;`",
            "basta con declarar una variable de la estructura, como en `Nodo nuevo;`"
        ),
    };
    let diagnostic = Diagnostic::error(codes::NEW, text!("D++ has no `new`", "D++ no tiene `new`"))
        .at(span, label);
    if edits.is_empty() {
        diagnostic.with_help(help)
    } else {
        diagnostic.with_fix(Fix::certain(help, edits))
    }
}

/// `statuses` are the exit codes that its body returns, each from `return` through its `;`.
pub(crate) fn main(header: Span, statuses: &[Span], certain: bool) -> Diagnostic {
    let message = text!(
        "a D++ program starts at `principal`, not at `main`",
        "un programa de D++ empieza en `principal`, no en `main`"
    );
    let title = text!("write `vacio principal()`", "escribe `vacio principal()`");
    let removals = statuses.iter().map(|&status| Edit::new(status, ";"));
    let edits = [Edit::new(header, "vacio principal()")].into_iter().chain(removals);
    Diagnostic::error(codes::FOREIGN_MAIN, message)
        .at(header, not_dpp())
        .with_fix(fix(certain, title, edits))
}

/// `header` reaches to the opening brace.
pub(crate) fn class_around_program(source: &str, header: Span, closer: Span) -> Diagnostic {
    let message = text!(
        "a D++ program is not inside a class",
        "un programa de D++ no va dentro de una clase"
    );
    let title = text!(
        "remove the class and its braces, and keep what it holds",
        "quita la clase y sus llaves, y deja lo que contiene"
    );
    let [first, last] = [header, closer].map(|span| removal(source, span).span());
    let edit = Edit::new(first.to(last), unindented(&source[first.end()..last.start()]));
    Diagnostic::error(codes::CLASS_AROUND_PROGRAM, message)
        .at(header, not_dpp())
        .with_fix(Fix::certain(title, [edit]))
}

pub(crate) fn library_header(source: &str, span: Span) -> Diagnostic {
    let message = text!(
        "D++ does not use the libraries of Java or C",
        "D++ no usa las bibliotecas de Java ni las de C"
    );
    let title = text!(
        "remove it: the functions of D++ are always there",
        "quítalo: las funciones de D++ siempre están disponibles"
    );
    Diagnostic::error(codes::LIBRARY_HEADER, message)
        .at(span, not_dpp())
        .with_fix(Fix::certain(title, [removal(source, span)]))
}

pub(crate) fn prototype(source: &str, span: Span) -> Diagnostic {
    let message = text!("D++ has no prototypes", "D++ no tiene prototipos");
    let title = text!(
        "remove it: a function can be called above its definition",
        "quítalo: una función se puede llamar antes de su definición"
    );
    Diagnostic::error(codes::PROTOTYPE, message)
        .at(span, text!("this function has no body", "esta función no tiene cuerpo"))
        .with_fix(Fix::certain(title, [removal(source, span)]))
}

/// Takes the indentation of the first line from all the lines.
fn unindented(text: &str) -> String {
    let first = text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
    let indent = &first[..first.len() - first.trim_start().len()];
    text.split_inclusive('\n').map(|line| line.strip_prefix(indent).unwrap_or(line)).collect()
}

/// Removes a piece of source, and its line too if nothing else is there.
fn removal(source: &str, span: Span) -> Edit {
    let before = source[..span.start()].trim_end_matches([' ', '\t']);
    let after = source[span.end()..].trim_start_matches([' ', '\t']).strip_prefix('\n');
    let line = after.filter(|_| before.is_empty() || before.ends_with('\n'));
    let line = line.map(|after| Span::new(span.file(), before.len()..source.len() - after.len()));
    Edit::new(line.unwrap_or(span), "")
}

/// A cast to a type for which no call converts either.
pub(crate) fn impossible_cast(span: Span, ty: &str, help: Text) -> Diagnostic {
    let message = text!("D++ has no conversion to `{ty}`", "D++ no tiene conversión a `{ty}`");
    Diagnostic::error(codes::CAST, message).at(span, not_dpp()).with_help(help)
}

/// Without the tokens of its `operand`, it only says what to do.
pub(crate) fn cast(span: Span, ty: &str, operand: Option<&[Token<'_>]>) -> Diagnostic {
    let message = text!(
        "in D++ a conversion is written as a call",
        "en D++ una conversión se escribe como una llamada"
    );
    let diagnostic = Diagnostic::error(codes::CAST, message).at(span, not_dpp());
    let help = text!("write `{ty}(value)`", "escribe `{ty}(valor)`");
    let Some(operand) = operand else { return diagnostic.with_help(help) };
    let (value, last) = (span_of(operand), operand.len() - 1);
    let head = span.to(value.before());
    // The `(` of a rewritten call has the span of all of it.
    let opens = operand[0].is("(") && operand[0].span.range().len() == 1;
    let edits = match opens && closer(operand, 1) == last && operand[last].is(")") {
        true => vec![Edit::new(head, ty)],
        false => vec![Edit::new(head, format!("{ty}(")), Edit::new(value.after(), ")")],
    };
    diagnostic.with_fix(Fix::certain(help, edits))
}

pub(crate) fn instead_of_conversion(ty: Primitive) -> Option<Text> {
    match ty {
        Primitive::Bool => Some(text!("compare, as in `x <> 0`", "compara, como en `x <> 0`")),
        _ => None,
    }
}

/// `brackets` holds each square bracket of the list and of those inside it, with its brace.
pub(crate) fn square_list(span: Span, brackets: Vec<Edit>) -> Diagnostic {
    let message = text!(
        "in D++ a list of values goes in braces",
        "en D++ una lista de valores va entre llaves"
    );
    let title = text!("write `{{` and `}}`", "escribe `{{` y `}}`");
    Diagnostic::error(codes::SQUARE_LIST, message)
        .at(
            span,
            text!(
                "square brackets hold a size or an index",
                "los corchetes llevan un tamaño o un índice"
            ),
        )
        .with_fix(Fix::certain(title, brackets))
}

/// `value` is all that follows it in its statement, if that is known.
pub(crate) fn print_without_parentheses(span: Span, value: Option<Span>) -> Diagnostic {
    let message = text!("`imprimir` needs parentheses", "`imprimir` necesita paréntesis");
    let help = text!("write `imprimir(value);`", "escribe `imprimir(valor);`");
    let problem = Diagnostic::error(codes::PRINT_WITHOUT_PARENTHESES, message)
        .at(span, text!("a `(` should follow", "después debe ir un `(`"));
    let Some(value) = value else { return problem.with_help(help) };
    let edits = [Edit::new(span.after().to(value.before()), "("), Edit::new(value.after(), ")")];
    problem.with_fix(Fix::certain(help, edits))
}

pub(crate) fn name_before_type(name: Token<'_>, ty: Token<'_>) -> Diagnostic {
    let (first, second) = (ty.text, name.text);
    let message = text!("the type goes before the name", "el tipo va antes del nombre");
    let title = text!("write `{first} {second}`", "escribe `{first} {second}`");
    Diagnostic::error(codes::NAME_BEFORE_TYPE, message)
        .at(name.span.to(ty.span), text!("these are the wrong way round", "están al revés"))
        .with_fix(Fix::likely(title, [Edit::new(name.span, first), Edit::new(ty.span, second)]))
}

pub(crate) fn single_logical_sign(sign: Token<'_>, doubled: &str) -> Diagnostic {
    let single = sign.text;
    let message = text!("D++ has no `{single}` operator", "D++ no tiene el operador `{single}`");
    Diagnostic::error(codes::SINGLE_LOGICAL_SIGN, message)
        .at(
            sign.span,
            text!("conditions join with `{doubled}`", "las condiciones se unen con `{doubled}`"),
        )
        .with_fix(write(false, sign.span, doubled))
}

pub(crate) fn not_equal(span: Span) -> Diagnostic {
    let message = text!("in D++, `!=` is written `<>`", "en D++, `!=` se escribe `<>`");
    Diagnostic::tolerated(codes::FOREIGN_NOT_EQUAL, message)
        .at(span, text!("other compilers may refuse it", "otros compiladores pueden rechazarlo"))
        .with_fix(write(true, span, "<>"))
}

pub(crate) fn extra_operator(sign: Token<'_>) -> Diagnostic {
    let operator = sign.text;
    let message = text!(
        "the specification of D++ has no `{operator}`",
        "la especificación de D++ no tiene `{operator}`"
    );
    let diagnostic = Diagnostic::extension(codes::EXTRA_OPERATOR, message)
        .at(sign.span, text!("this is an addition of Draco's", "esto es un añadido de Draco"));
    match operator.strip_suffix('=') {
        Some(plain) => diagnostic.with_help(text!(
            "write it in full, as in `x = x {plain} 2`",
            "escríbelo completo, como en `x = x {plain} 2`"
        )),
        None => diagnostic,
    }
}

fn not_dpp() -> Text {
    text!("this is not D++", "esto no es D++")
}
