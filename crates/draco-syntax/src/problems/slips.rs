//! Words and signs that are not quite those of the language.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};

use super::{fix, from_elsewhere, shortened, write};
use crate::codes;
use crate::token::Token;
use crate::tree::Name;

pub fn misspelt(language: &str, found: Token<'_>, own: &str) -> Diagnostic {
    foreign_word(language, found.span, found.text, own, true)
}

pub fn foreign_word(
    language: &str,
    span: Span,
    word: &str,
    own: &str,
    certain: bool,
) -> Diagnostic {
    let message = text!(
        "in {language}, `{word}` is written `{own}`",
        "en {language}, `{word}` se escribe `{own}`"
    );
    let label = match word.eq_ignore_ascii_case(own) {
        true => text!("capital letters matter", "las mayúsculas importan"),
        false => from_elsewhere(),
    };
    Diagnostic::error(codes::MISSPELT, message).at(span, label).with_fix(write(certain, span, own))
}

/// The function at `name` starts the program, although it should be called `own`.
pub fn capital_entry(language: &str, name: Token<'_>, own: &str) -> Diagnostic {
    let word = name.text;
    let message = text!(
        "a {language} program starts at `{own}`, not at `{word}`",
        "un programa de {language} empieza en `{own}`, no en `{word}`"
    );
    Diagnostic::warning(codes::MISSPELT, message)
        .at(name.span, text!("this is taken for it", "esta se toma como tal"))
        .with_fix(write(true, name.span, own))
}

/// `word` belongs at the empty span `place`, with the blank space that `insertion` gives it.
pub fn missing_word(word: &str, place: Span, insertion: &str) -> Diagnostic {
    let message = text!("the word `{word}` is missing", "falta la palabra `{word}`");
    let title = text!("add `{word}`", "agrega `{word}`");
    Diagnostic::error(codes::MISSING_WORD, message)
        .at(place, text!("it should come here", "debe ir aquí"))
        .with_fix(Fix::certain(title, [Edit::new(place, insertion)]))
}

pub(crate) fn single_quotes(token: Token<'_>) -> Diagnostic {
    let message = text!("a text goes in double quotes", "un texto va entre comillas dobles");
    let inside = token.unquoted();
    let title = text!("use double quotes", "usa comillas dobles");
    Diagnostic::error(codes::SINGLE_QUOTES, message)
        .at(token.span, text!("these are single", "estas son simples"))
        .with_fix(Fix::certain(title, [Edit::new(token.span, super::double_quoted(inside))]))
}

/// `sign` and `second` are the two halves of the `++` or `+=` after the `target` at `span`.
pub(crate) fn short_update(
    language: &str,
    span: Span,
    target: &str,
    [sign, second]: [Token<'_>; 2],
    has_call: bool,
) -> Diagnostic {
    let (operator, signs) = (format!("{}{}", sign.text, second.text), sign.span.to(second.span));
    let message = text!("{language} has no `{operator}`", "{language} no tiene `{operator}`");
    // What follows `-=` or `*=` may need parentheses.
    let is_step = !second.is("=");
    let value = format!(" = {target} {}{}", sign.text, if is_step { " 1" } else { "" });
    let shown = shortened(&format!("{target}{value}{}", if is_step { "" } else { " …" }));
    let title = text!("write `{shown}`", "escribe `{shown}`");
    Diagnostic::error(codes::SHORT_UPDATE, message).at(signs, from_elsewhere()).with_fix(fix(
        is_step && !has_call,
        title,
        [Edit::new(span.after().to(signs), value)],
    ))
}

pub(crate) fn decimal_comma(whole: Token<'_>, comma: Span, fraction: Token<'_>) -> Diagnostic {
    let message = text!("decimals go after a point", "los decimales van después de un punto");
    let right = shortened(&format!("{}.{}", whole.text, fraction.text));
    let title = text!("write `{right}`", "escribe `{right}`");
    Diagnostic::error(codes::DECIMAL_COMMA, message)
        .at(comma, text!("a comma separates two values", "una coma separa dos valores"))
        .with_fix(Fix::likely(title, [Edit::new(comma, ".")]))
}

/// The words `are_several` names if the program uses each on its own.
pub(crate) fn spaced_name(words: &[Token<'_>], are_several: bool) -> Diagnostic {
    let span = words[0].span.to(words[words.len() - 1].span);
    let (message, separator) = match are_several {
        true => (
            text!("these names need a `,` between them", "falta una `,` entre estos nombres"),
            ", ",
        ),
        false => (text!("a name cannot have spaces", "un nombre no puede llevar espacios"), "_"),
    };
    let right = words.iter().map(|word| word.text).collect::<Vec<_>>().join(separator);
    let shown = shortened(&right);
    let title = text!("write `{shown}`", "escribe `{shown}`");
    Diagnostic::error(codes::SPACED_NAME, message)
        .at(span, text!("this is more than one word", "esto es más de una palabra"))
        .with_fix(Fix::likely(title, [Edit::new(span, right)]))
}

pub(crate) fn foreign_array(language: &str, span: Span, help: Text) -> Diagnostic {
    let message = text!(
        "{language} has no arrays declared like this",
        "{language} no tiene arreglos que se declaren así"
    );
    Diagnostic::error(codes::FOREIGN_ARRAY, message).at(span, from_elsewhere()).with_help(help)
}

pub(crate) fn absent_conversion(language: &str, call: Span, ty: &str, help: Text) -> Diagnostic {
    let message = text!(
        "in {language}, `{ty}` does not convert a value",
        "en {language}, `{ty}` no convierte un valor"
    );
    Diagnostic::error(codes::ABSENT_CONVERSION, message).at(call, from_elsewhere()).with_help(help)
}

pub(crate) fn misplaced_list(span: Span) -> Diagnostic {
    let message = text!("a list of values cannot go here", "aquí no puede ir una lista de valores");
    Diagnostic::error(codes::MISPLACED_LIST, message)
        .at(span, text!("a single value should come here", "aquí debe ir un solo valor"))
        .with_help(text!(
            "store the values first, each in a variable or, where there are arrays, in an element of one",
"guarda antes los valores, cada uno en una variable o, donde hay arreglos, en un elemento de uno"
        ))
}

/// A name whose first letter should be a `capital`, or else should not.
pub fn wrong_initial(language: &str, name: &Name, capital: bool) -> Diagnostic {
    let word = shortened(&name.text);
    let letter = match capital {
        true => text!("a capital letter", "mayúscula"),
        false => text!("a small letter", "minúscula"),
    };
    let message = text!(
        "in {language}, the name `{word}` should start with {letter}",
        "en {language}, el nombre `{word}` debería empezar con {letter}",
        letter
    );
    Diagnostic::tolerated(codes::WRONG_INITIAL, message).at(
        name.span,
        text!("other compilers may refuse it", "otros compiladores pueden rechazarlo"),
    )
}

pub(crate) fn assignment_in_condition(span: Span) -> Diagnostic {
    let message = text!("a condition compares with `==`", "una condición compara con `==`");
    Diagnostic::error(codes::ASSIGNMENT_IN_CONDITION, message)
        .at(span, text!("a single `=` assigns", "un solo `=` asigna"))
        .with_fix(write(false, span, "=="))
}
