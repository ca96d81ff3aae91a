//! The words of a verdict.

use std::io;
use std::path::{MAIN_SEPARATOR, Path};

use draco_diagnostics::{Diagnostic, Text, shortened, text};

use crate::results::Reason;

const MAX_ERROR_WIDTH: usize = 500;

/// Text with a sign in the place of each character that cannot be seen, or would steer a terminal.
pub(crate) fn visible(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        let is_invisible = character.is_control()
            || (character.is_whitespace() && character != ' ')
            || matches!(character, '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}')
            || matches!(character, '\u{AD}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}');
        match character {
            '\0'..='\x1F' => shown.extend(char::from_u32(u32::from('␀') + u32::from(character))),
            _ if is_invisible => shown.extend(character.escape_unicode()),
            _ => shown.push(character),
        }
    }
    shown
}

/// A path as text that is alike on every system, and safe for a terminal.
pub(crate) fn shown(path: &Path) -> String {
    visible(&path.to_string_lossy().replace(MAIN_SEPARATOR, "/"))
}

/// A line of an error, cut short if it quotes a monstrous name.
pub(crate) fn clipped(line: &str) -> String {
    shortened(line, MAX_ERROR_WIDTH)
}

/// `errors` are the first of `count`.
pub(crate) fn ended_badly(reason: Reason, count: usize, errors: &[Diagnostic]) -> Text {
    match errors.first() {
        Some(first) if reason != Reason::SourceErrors => {
            Text::build(|locale| visible(&clipped(first.message().get(locale))))
        }
        _ if count == 1 => text!("the program has 1 error", "el programa tiene 1 error"),
        _ => text!("the program has {count} errors", "el programa tiene {count} errores"),
    }
}

pub(crate) fn stay_inside() -> Text {
    text!(
        "a program can use only the files of the folder being tested",
        "un programa solo puede usar los archivos de la carpeta que se prueba"
    )
}

/// `similar` is a program of the student's that may have been meant.
pub(crate) fn missing(answer: &str, similar: Option<String>) -> Text {
    match similar {
        Some(similar) => text!(
            "there is no program called `{answer}`; is it `{similar}`?",
            "no hay ningún programa llamado `{answer}`; ¿será `{similar}`?"
        ),
        None => text!(
            "there is no program called `{answer}`",
            "no hay ningún programa llamado `{answer}`"
        ),
    }
}

pub(crate) fn stray() -> Text {
    text!("it is not a program for any of the answers", "no es un programa para ninguna respuesta")
}

pub(crate) fn no_program() -> Text {
    text!("no program beside it has this name", "ningún programa a su lado tiene este nombre")
}

pub(crate) fn no_answer() -> Text {
    text!("it has no answer to be compared with", "no tiene respuesta con la que compararse")
}

pub(crate) fn library() -> Text {
    text!("it has nothing to run", "no tiene nada que ejecutar")
}

pub(crate) fn wrote(files: &[String]) -> Text {
    let files = files.join(", ");
    text!("wrote {files}", "se escribió {files}")
}

pub(crate) fn unreadable(path: &Path, error: &io::Error) -> Text {
    draco_pipeline::unreadable(&shown(path), error).message().clone()
}

pub(crate) fn not_a_picture(path: &Path) -> Text {
    let path = shown(path);
    text!(
        "`{path}` is not a PNG picture, or is larger than any canvas",
        "`{path}` no es una imagen PNG, o es más grande que cualquier lienzo"
    )
}

pub(crate) fn link_leads_out(path: &Path) -> Text {
    let path = shown(path);
    text!(
        "`{path}` is a link to a file outside its folder",
        "`{path}` es un enlace a un archivo que está fuera de su carpeta"
    )
}

pub(crate) fn is_a_link(path: &Path) -> Text {
    let path = shown(path);
    text!(
        "`{path}` is a link, and nothing is written through one",
        "`{path}` es un enlace, y no se escribe nada a través de uno"
    )
}
