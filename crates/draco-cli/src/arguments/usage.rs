//! Wrong usage, in the user's language.

use std::error::Error;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use draco_diagnostics::{Diagnostic, Text, text};
use draco_driver::Language;

use crate::codes;
use crate::problems::Refusal;

/// `command` is the one that the arguments name, if any.
pub(crate) fn refusal(error: &clap::Error, command: Option<&str>) -> Refusal {
    let (message, help) = describe(error, command);
    let command = command.map(|name| format!("{name} ")).unwrap_or_default();
    let manual = text!(
        "`draco {command}--help` shows how to use it",
        "`draco {command}--help` muestra cómo se usa"
    );
    let problem = Diagnostic::error(codes::USAGE, message);
    Refusal(match help {
        Some(help) => problem.with_help(help).with_note(manual),
        None => problem.with_help(manual),
    })
}

fn describe(error: &clap::Error, command: Option<&str>) -> (Text, Option<Text>) {
    let context = |kind| match error.get(kind) {
        Some(ContextValue::String(text)) => Some(text.as_str()),
        // Suggestions come with the likeliest last.
        Some(ContextValue::Strings(texts)) => texts.last().map(String::as_str),
        _ => None,
    };
    let suggestion =
        |kind| context(kind).map(|it| text!("did you mean `{it}`?", "¿quisiste decir `{it}`?"));
    let argument = context(ContextKind::InvalidArg).unwrap_or_default();
    let option = without_value(argument);
    let value = context(ContextKind::InvalidValue).unwrap_or_default();

    match error.kind() {
        ErrorKind::InvalidSubcommand => {
            let word = context(ContextKind::InvalidSubcommand).unwrap_or_default();
            let help = match Language::of(word) {
                Some(_) => Some(text!(
                    "to run that file, write `draco run {word}`",
                    "para ejecutar ese archivo, escribe `draco run {word}`"
                )),
                None => suggestion(ContextKind::SuggestedSubcommand),
            };
            (text!("`{word}` is not a command", "`{word}` no es un comando"), help)
        }
        ErrorKind::UnknownArgument if argument.starts_with('-') => (
            text!("there is no option `{option}` here", "aquí no existe la opción `{option}`"),
            suggestion(ContextKind::SuggestedArg),
        ),
        ErrorKind::UnknownArgument => (
            text!("`{argument}` is one argument too many", "sobra el argumento `{argument}`"),
            match command {
                Some("test") => Some(text!(
                    "this command takes one folder; the answers go after `--expected`",
                    "este comando recibe una sola carpeta; las respuestas van después de `--expected`"
                )),
                Some("explain" | "completions" | "grammar" | "lsp") => None,
                _ => Some(text!(
                    "this command takes one file; put a name with spaces in quotes",
                    "este comando recibe un solo archivo; pon entre comillas los nombres con espacios"
                )),
            },
        ),
        ErrorKind::InvalidValue if option.starts_with('-') => (
            text!("`{option}` needs a value", "a `{option}` le falta su valor"),
            Some(text!("write `{argument}`", "escribe `{argument}`")),
        ),
        ErrorKind::MissingRequiredArgument | ErrorKind::InvalidValue => {
            let message = match command {
                Some("test") => {
                    text!("the name of the folder is missing", "falta el nombre de la carpeta")
                }
                Some("grammar") => {
                    text!("the name of the language is missing", "falta el nombre del lenguaje")
                }
                Some("completions") => {
                    text!("the name of the shell is missing", "falta el nombre del shell")
                }
                _ => text!("the name of the file is missing", "falta el nombre del archivo"),
            };
            (message, None)
        }
        ErrorKind::ValueValidation => (
            text!("`{option}` cannot be `{value}`", "`{option}` no puede ser `{value}`"),
            error.source().map(|expected| text!("write {expected}", "escribe {expected}")),
        ),
        ErrorKind::TooManyValues => {
            (text!("`{option}` takes no value", "`{option}` no lleva ningún valor"), None)
        }
        ErrorKind::ArgumentConflict => {
            let other = context(ContextKind::PriorArg).map(without_value).unwrap_or_default();
            let message = text!(
                "`{option}` and `{other}` cannot be used together",
                "`{option}` y `{other}` no se pueden usar a la vez"
            );
            (message, None)
        }
        _ => (text!("the arguments make no sense", "no se entienden los argumentos"), None),
    }
}

/// `--size` for `--size <WxH>`.
fn without_value(argument: &str) -> &str {
    argument.split(" <").next().unwrap_or_default()
}
