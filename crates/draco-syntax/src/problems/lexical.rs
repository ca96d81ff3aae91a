//! Characters that form no token.

use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};

use super::{double_quoted, from_elsewhere, shortened, write};
use crate::codes;
use crate::limits::MAX_HOLE;

pub(crate) fn stray_characters(span: Span, strays: &str) -> Diagnostic {
    let first = strays.chars().next().unwrap_or_default();
    let is_visible = first.is_ascii_graphic() || first.escape_debug().len() == 1;
    let shown = if is_visible { format!("`{first}`") } else { format!("U+{:04X}", first as u32) };
    let message = text!(
        "the character {shown} is not part of the language",
        "el carácter {shown} no pertenece al lenguaje"
    );
    let fix = match strays {
        "–" | "—" | "−" => write(false, span, "-"),
        "×" | "·" => write(false, span, "*"),
        "÷" => write(false, span, "/"),
        "≤" => write(false, span, "<="),
        "≥" => write(false, span, ">="),
        _ => Fix::likely(text!("remove it", "quítalo"), [Edit::new(span, "")]),
    };
    let label = text!("allowed only in strings and comments", "solo cabe en cadenas y comentarios");
    let problem = Diagnostic::error(codes::STRAY_CHARACTER, message).at(span, label);
    match strays {
        "²" | "³" => problem.with_help(text!(
            "for a power, multiply: `x * x`",
            "para una potencia, multiplica: `x * x`"
        )),
        "¿" | "¡" => problem.with_help(text!(
            "if it starts a text, put the whole text in quotes",
            "si empieza un texto, pon todo el texto entre comillas"
        )),
        _ => problem.with_fix(fix),
    }
}

pub(crate) fn unquoted_colour(span: Span, colour: &str) -> Diagnostic {
    let message = text!("a colour goes in quotes", "un color va entre comillas");
    Diagnostic::error(codes::STRAY_CHARACTER, message)
        .at(span, text!("`#` is allowed only in strings", "`#` solo cabe en cadenas"))
        .with_fix(write(true, span, &format!("\"{colour}\"")))
}

/// `help` says how the language does without the operator `sign`.
pub(crate) fn absent_operator(language: &str, span: Span, sign: &str, help: Text) -> Diagnostic {
    let message = text!("{language} has no `{sign}`", "{language} no tiene `{sign}`");
    Diagnostic::error(codes::STRAY_CHARACTER, message).at(span, from_elsewhere()).with_help(help)
}

/// `own` is what starts a comment in the language.
pub(crate) fn foreign_comment(span: Span, own: &str) -> Diagnostic {
    let message = text!("a comment starts with `{own}`", "un comentario empieza con `{own}`");
    Diagnostic::error(codes::STRAY_CHARACTER, message)
        .at(span, from_elsewhere())
        .with_fix(write(false, span, own))
}

/// `product` is the word as a multiplication, if it stands where a value may.
pub(crate) fn malformed_number(span: Span, word: &str, product: Option<String>) -> Diagnostic {
    let word = shortened(word);
    let message =
        text!("`{word}` is neither a number nor a name", "`{word}` no es un número ni un nombre");
    let problem = Diagnostic::error(codes::MALFORMED_NUMBER, message)
        .at(span, text!("letters follow the digits", "hay letras pegadas a los dígitos"));
    if let Some(product) = product {
        let shown = shortened(&product);
        let title = text!(
            "to multiply, write `{shown}`; a name cannot start with a digit",
            "para multiplicar, escribe `{shown}`; un nombre no puede empezar con un dígito"
        );
        return problem.with_fix(Fix::likely(title, [Edit::new(span, product)]));
    }
    problem.with_help(text!(
        "a name starts with a letter or `_`, and a number is written as `12` or `1.5`",
        "un nombre empieza con una letra o con `_`, y un número se escribe como `12` o `1.5`"
    ))
}

pub(crate) fn malformed_hexadecimal(span: Span, word: &str) -> Diagnostic {
    let word = shortened(word);
    let message =
        text!("`{word}` is not a hexadecimal number", "`{word}` no es un número hexadecimal");
    let label =
        text!("its digits go from 0 to 9 and A to F", "sus dígitos van de 0 a 9 y de A a F");
    Diagnostic::error(codes::MALFORMED_NUMBER, message).at(span, label)
}

pub(crate) fn huge_number(span: Span) -> Diagnostic {
    let message = text!("this number is too large", "este número es demasiado grande");
    Diagnostic::error(codes::HUGE_NUMBER, message)
        .at(span, text!("no type can hold it", "no cabe en ningún tipo"))
}

pub(crate) fn accented_name(span: Span, name: &str) -> Diagnostic {
    let name = shortened(name);
    let message = text!(
        "the name `{name}` has letters beyond A to Z",
        "el nombre `{name}` tiene letras que no son de la A a la Z"
    );
    Diagnostic::tolerated(codes::ACCENTED_NAME, message)
        .at(span, text!("other compilers may refuse it", "otros compiladores pueden rechazarlo"))
        .with_help(text!("write it without accents or `ñ`", "escríbelo sin tildes ni `ñ`"))
}

pub(crate) fn unclosed_quote(span: Span, quote: char) -> Diagnostic {
    let message = text!("these quotes are never closed", "estas comillas no se cierran");
    let title = text!(
        "add the closing `{quote}` on the same line",
        "agrega la `{quote}` de cierre en la misma línea"
    );
    Diagnostic::error(codes::UNCLOSED_QUOTE, message)
        .at(span, text!("the text starts here", "el texto empieza aquí"))
        .with_fix(Fix::likely(title, [Edit::new(span.after(), quote)]))
}

pub(crate) fn unclosed_comment(span: Span, closer: &str) -> Diagnostic {
    let message = text!("this comment is never closed", "este comentario no se cierra");
    Diagnostic::error(codes::UNCLOSED_COMMENT, message)
        .at(span, text!("it hides the rest of the file", "oculta el resto del archivo"))
        .with_help(text!("end it with `{closer}`", "termínalo con `{closer}`"))
}

pub(crate) fn curly_quotes(first: Span, last: Span, straight: char) -> Diagnostic {
    let message = text!("these quotes are curly", "estas comillas son tipográficas");
    let label = text!("as a word processor writes them", "como las de un procesador de texto");
    let title = text!("use straight quotes: `{straight}`", "usa comillas rectas: `{straight}`");
    Diagnostic::tolerated(codes::CURLY_QUOTES, message)
        .at(first.to(last), label)
        .with_fix(Fix::certain(title, [Edit::new(first, straight), Edit::new(last, straight)]))
}

pub(crate) fn unknown_escape(span: Span, letter: char) -> Diagnostic {
    let message =
        text!("`\\{letter}` is not a valid escape", "`\\{letter}` no es un escape válido");
    let label = match letter {
        'u' => text!(
            "it needs the four hexadecimal digits of a character, as in `\\u00F1`",
            "necesita los cuatro dígitos hexadecimales de un carácter, como en `\\u00F1`"
        ),
        _ => text!(
            "a backslash starts an escape, such as `\\n` or `\\t`",
            "una barra invertida inicia un escape, como `\\n` o `\\t`"
        ),
    };
    let title =
        text!("for a backslash itself, write `\\\\`", "para la barra misma, escribe `\\\\`");
    Diagnostic::error(codes::UNKNOWN_ESCAPE, message)
        .at(span, label)
        .with_fix(Fix::likely(title, [Edit::new(span.before(), "\\")]))
}

pub(crate) fn not_one_character(span: Span, inside: &str) -> Diagnostic {
    let message = text!(
        "single quotes hold exactly one character",
        "entre comillas simples va exactamente un carácter"
    );
    let label = match inside {
        "" => text!("there is none here", "aquí no hay ninguno"),
        _ => text!("there are several here", "aquí hay varios"),
    };
    let title = text!("for a string, use double quotes", "para una cadena, usa comillas dobles");
    Diagnostic::error(codes::NOT_ONE_CHARACTER, message)
        .at(span, label)
        .with_fix(Fix::likely(title, [Edit::new(span, double_quoted(inside))]))
}

pub(crate) fn unclosed_hole(opener: Span) -> Diagnostic {
    let message = text!("this `$(` is never closed", "este `$(` no se cierra");
    let title = text!("for a `$` itself, write `\\$`", "para el signo `$` mismo, escribe `\\$`");
    Diagnostic::error(codes::UNCLOSED_HOLE, message)
        .at(opener, text!("its `)` belongs inside the string", "su `)` va dentro de la cadena"))
        .with_fix(Fix::likely(title, [Edit::new(opener.before(), "\\")]))
}

pub(crate) fn long_hole(opener: Span) -> Diagnostic {
    let message = text!(
        "this `$(` does not close within the limit of {MAX_HOLE} bytes",
        "este `$(` no se cierra dentro del límite de {MAX_HOLE} bytes"
    );
    Diagnostic::error(codes::UNCLOSED_HOLE, message)
        .at(opener, text!("it opens here", "se abre aquí"))
        .with_help(text!(
            "keep the value in a variable first",
            "guarda antes el valor en una variable"
        ))
}
