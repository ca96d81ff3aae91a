//! Faults in the declaration of a function, the entry among them.

use draco_diagnostics::{Diagnostic, Span, text};
use draco_syntax::tree::Name;

use super::wording::{first_declared, not_in_specification, write_instead};
use crate::codes;
use crate::rules::Words;
use crate::types::Type;

pub(crate) fn duplicate(name: &Name, first: Span, has_overloads: bool) -> Diagnostic {
    let text = &name.text;
    let (message, help) = if has_overloads {
        let message = text!(
            "there is already a function `{text}` with these parameters",
            "ya existe una función `{text}` con estos parámetros"
        );
        let help = text!(
            "functions of one name must differ in the number or the types of their parameters",
            "las funciones con el mismo nombre deben diferir en la cantidad o en los tipos de sus parámetros"
        );
        (message, help)
    } else {
        (
            text!("there is already a function `{text}`", "ya existe una función `{text}`"),
            text!("give one of them another name", "cambia el nombre de una de las dos"),
        )
    };
    Diagnostic::error(codes::DUPLICATE_FUNCTION, message)
        .at(name.span, text!("declared again here", "se declara otra vez aquí"))
        .at(first, first_declared())
        .with_help(help)
}

pub(crate) fn too_many_overloads(name: &Name, most: usize) -> Diagnostic {
    let message = text!(
        "at most {most} functions may share a name (MAX_OVERLOADS)",
        "como máximo {most} funciones pueden compartir un nombre (MAX_OVERLOADS)"
    );
    Diagnostic::error(codes::TOO_MANY_OVERLOADS, message)
        .at(name.span, text!("this is one too many", "esta ya sobra"))
}

/// `end` is where the function's body ends.
pub(crate) fn missing_return(
    name: &Name,
    end: Span,
    result: Type,
    type_name: &str,
    words: &Words,
) -> Diagnostic {
    let (text, return_) = (&name.text, words.return_);
    let default = match result {
        Type::INT => "0",
        Type::FLOAT => "0.0",
        Type::BOOL => words.false_,
        Type::CHAR => "'\\0'",
        Type::TEXT => "\"\"",
        _ => words.null,
    };
    let message = text!(
        "`{text}` can end without returning a value",
        "`{text}` puede terminar sin retornar un valor"
    );
    Diagnostic::tolerated(codes::MISSING_RETURN, message)
        .at(name.span, text!("it must return `{type_name}`", "debe retornar `{type_name}`"))
        .at(
            end,
            text!("if it gets here, it returns `{default}`", "si llega aquí, retorna `{default}`"),
        )
        .with_help(text!("add a `{return_}` at its end", "agrega un `{return_}` al final"))
}

pub(crate) fn no_return(name: &Name, result: &str, words: &Words) -> Diagnostic {
    let (text, return_) = (&name.text, words.return_);
    let message = text!("`{text}` has no `{return_}`", "`{text}` no tiene ningún `{return_}`");
    Diagnostic::error(codes::NO_RETURN, message)
        .at(name.span, text!("it must return `{result}`", "debe retornar `{result}`"))
        .with_help(text!(
            "add a `{return_}` with its value, or remove the function's type",
            "agrega un `{return_}` con su valor, o quita el tipo de la función"
        ))
}

pub(crate) fn entry_parameter_type(entry: &Name, parameter: Span) -> Diagnostic {
    let text = &entry.text;
    let message =
        text!("`{text}` cannot take this parameter", "`{text}` no puede recibir este parámetro");
    Diagnostic::error(codes::ENTRY_PARAMETER_TYPE, message)
        .at(parameter, text!("no argument can give this", "ningún argumento puede dar esto"))
        .with_help(text!(
            "the program's arguments are numbers, texts, characters or booleans, passed by value",
            "los argumentos del programa son números, textos, caracteres o booleanos, y se pasan por valor"
        ))
}

pub(crate) fn entry_spelling(name: &Name, proper: &str) -> Diagnostic {
    let message = text!(
        "the function that starts a program is spelt `{proper}`",
        "la función que inicia el programa se escribe `{proper}`"
    );
    Diagnostic::tolerated(codes::ENTRY_SPELLING, message)
        .at(name.span, not_in_specification())
        .with_fix(write_instead(name.span, proper))
}

pub(crate) fn entry_with_result(name: &Name, result: Span, words: &Words) -> Diagnostic {
    let (text, void) = (&name.text, words.void);
    let message = text!("`{text}` cannot return a value", "`{text}` no puede retornar un valor");
    Diagnostic::error(codes::ENTRY_WITH_RESULT, message)
        .at(result, text!("this must be `{void}`", "esto debe ser `{void}`"))
        .with_fix(write_instead(result, void))
}

pub(crate) fn entry_with_parameters(name: &Name, words: &Words) -> Diagnostic {
    let (text, void) = (&name.text, words.void);
    let message = text!(
        "the program cannot start at this `{text}`",
        "el programa no puede empezar en este `{text}`"
    );
    Diagnostic::warning(codes::ENTRY_WITH_PARAMETERS, message)
        .at(name.span, text!("it has parameters", "tiene parámetros"))
        .with_help(text!("write `{void} {text}()`", "escribe `{void} {text}()`"))
}

pub(crate) fn imported_entry(name: &Name) -> Diagnostic {
    let text = &name.text;
    let message = text!(
        "the `{text}` of an imported file is ignored",
        "el `{text}` de un archivo importado se ignora"
    );
    Diagnostic::warning(codes::IMPORTED_ENTRY, message).at(
        name.span,
        text!(
            "it runs only if you run this file itself",
            "solo se ejecuta si ejecutas este archivo"
        ),
    )
}
