//! The wording of the command line's own diagnostics.

use std::io::{self, ErrorKind};
use std::path::Path;
use std::{error, fmt};

use draco_diagnostics::{Diagnostic, Locale, Text, text};
use draco_driver::{Colour, io_reason};

use crate::codes;

/// A reason why a command cannot do its job. It ends the process with the status of wrong usage.
#[derive(Debug)]
pub(crate) struct Refusal(pub(crate) Diagnostic);

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.message().get(Locale::English))
    }
}

impl error::Error for Refusal {}

pub(crate) fn system_failure(error: &anyhow::Error) -> Refusal {
    let message = text!(
        "the system could not provide what Draco needs: {error:#}",
        "el sistema no pudo dar lo que Draco necesita: {error:#}"
    );
    Refusal(Diagnostic::error(codes::SYSTEM, message))
}

pub(crate) fn bad_epoch(value: &str) -> Refusal {
    let message = text!(
        "SOURCE_DATE_EPOCH is `{value}`, which is not a date",
        "SOURCE_DATE_EPOCH vale `{value}`, que no es una fecha"
    );
    Refusal(Diagnostic::error(codes::BAD_EPOCH, message).with_help(text!(
        "set it to the seconds since 1970, or unset it",
        "dale como valor los segundos desde 1970, o quítala"
    )))
}

pub(crate) fn not_compiled(page: &Path) -> Refusal {
    let page = page.display();
    let message = text!(
        "`{page}` is a DracoScript page, and pages are not compiled",
        "`{page}` es una página de DracoScript, y las páginas no se compilan"
    );
    let help = text!("run it: `draco run {page}`", "ejecútala: `draco run {page}`");
    Refusal(Diagnostic::error(codes::NOT_COMPILED, message).with_help(help))
}

pub(crate) fn no_ide(reason: Text) -> Refusal {
    Refusal(Diagnostic::error(codes::NO_IDE, reason))
}

pub(crate) fn ide_address(address: &str) -> Text {
    text!("The IDE is at {address}\n", "El IDE está en {address}\n")
}

pub(crate) fn how_to_close_ide() -> Text {
    text!(
        "To close it, choose Exit in the page or press Ctrl-C here.",
        "Para cerrarlo, elige Salir en la página o pulsa Ctrl-C aquí."
    )
}

pub(crate) fn unwritable(path: &Path, error: &io::Error) -> Refusal {
    let path = path.display();
    let reason = match error.kind() {
        ErrorKind::NotFound => text!("its folder does not exist", "su carpeta no existe"),
        _ => io_reason(error),
    };
    let message =
        text!("cannot write `{path}`: {reason}", "no se puede escribir `{path}`: {reason}", reason);
    Refusal(Diagnostic::error(codes::UNWRITABLE, message))
}

pub(crate) fn unwritable_standard_output(error: &io::Error) -> Refusal {
    let reason = io_reason(error);
    let message = text!(
        "cannot write to standard output: {reason}",
        "no se puede escribir en la salida estándar: {reason}",
        reason
    );
    Refusal(Diagnostic::error(codes::UNWRITABLE, message))
}

pub(crate) fn unreadable_input_file(path: &Path, error: &io::Error) -> Refusal {
    let (path, reason) = (path.display(), io_reason(error));
    let message = text!(
        "cannot read the input `{path}`: {reason}",
        "no se puede leer la entrada `{path}`: {reason}",
        reason
    );
    Refusal(Diagnostic::error(codes::UNREADABLE_INPUT, message))
}

pub(crate) fn unreadable_input(error: &io::Error) -> Refusal {
    let reason = io_reason(error);
    let message = text!(
        "cannot read standard input: {reason}",
        "no se puede leer la entrada estándar: {reason}",
        reason
    );
    Refusal(Diagnostic::error(codes::UNREADABLE_INPUT, message))
}

pub(crate) fn output_over_source(path: &Path) -> Refusal {
    let path = path.display();
    let message = text!(
        "writing `{path}` would destroy a source file",
        "escribir `{path}` destruiría un archivo fuente"
    );
    Refusal(Diagnostic::error(codes::OUTPUT_OVER_SOURCE, message).with_help(another_name()))
}

pub(crate) fn same_output(path: &Path) -> Refusal {
    let path = path.display();
    let message = text!(
        "two outputs would both be written to `{path}`",
        "dos salidas se escribirían a la vez en `{path}`"
    );
    Refusal(Diagnostic::error(codes::SAME_OUTPUT, message).with_help(another_name()))
}

fn another_name() -> Text {
    text!("choose another name for the output", "elige otro nombre para la salida")
}

pub(crate) fn invisible_drawing(background: Colour) -> Diagnostic {
    let other = if background == Colour::WHITE { "#000000" } else { "#FFFFFF" };
    let message = text!(
        "the picture looks empty: all that was drawn has the background's colour, {background}",
        "la imagen parece vacía: todo lo dibujado tiene el color del fondo, {background}"
    );
    Diagnostic::warning(codes::INVISIBLE_DRAWING, message).with_help(text!(
        "choose another background, as in `--background \"{other}\"`",
        "elige otro fondo, por ejemplo con `--background \"{other}\"`"
    ))
}

pub(crate) fn unsaved_drawing(program: &Path) -> Text {
    let name = Path::new(program.file_name().unwrap_or_default()).with_extension("png");
    let name = name.display();
    text!(
        "note: the program drew a picture; to save it, add `--png {name}`\n",
        "nota: el programa hizo un dibujo; para guardarlo, añade `--png {name}`\n"
    )
}
