//! Files that cannot be read.

use std::io::{self, ErrorKind};

use draco_diagnostics::{Diagnostic, NotText, Span, Text, text};

use crate::codes;
use crate::file_names::BadName;
use crate::language::Language;

/// Why the system refused, worded to follow a file's name.
pub fn io_reason(error: &io::Error) -> Text {
    if let Some(BadName(reason)) = error.get_ref().and_then(|cause| cause.downcast_ref()) {
        return reason.clone();
    }
    match error.kind() {
        ErrorKind::NotFound => text!("it does not exist", "no existe"),
        ErrorKind::IsADirectory => {
            text!("it is a folder, not a file", "es una carpeta, no un archivo")
        }
        ErrorKind::NotADirectory => text!(
            "a file stands where a folder is needed",
            "hay un archivo donde hace falta una carpeta"
        ),
        ErrorKind::PermissionDenied => text!("you do not have permission", "no tienes permiso"),
        ErrorKind::ResourceBusy => text!(
            "another program has it open; close it there, and try again",
            "otro programa lo tiene abierto; ciérralo ahí y vuelve a intentarlo"
        ),
        ErrorKind::ReadOnlyFilesystem => {
            text!("the disk is read-only", "el disco es de solo lectura")
        }
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => {
            text!("the disk is full", "el disco está lleno")
        }
        ErrorKind::InvalidFilename | ErrorKind::InvalidInput => text!(
            "the name is too long, or has a character that is not allowed",
            "el nombre es demasiado largo, o tiene un carácter no permitido"
        ),
        ErrorKind::Unsupported => text!("it is not an ordinary file", "no es un archivo normal"),
        _ => text!("the system says: {error}", "el sistema dice: {error}"),
    }
}

pub(super) fn did_you_mean(similar: &str) -> Text {
    text!("did you mean `{similar}`?", "¿quisiste decir `{similar}`?")
}

pub(super) fn no_such_file(name: &str) -> Text {
    text!("the file `{name}` does not exist", "el archivo `{name}` no existe")
}

pub(super) fn cannot_read(name: &str, reason: &Text) -> Text {
    text!("cannot read `{name}`: {reason}", "no se puede leer `{name}`: {reason}", reason)
}

pub(super) fn is_empty(name: &str) -> Text {
    text!("the file `{name}` is empty", "el archivo `{name}` está vacío")
}

pub(crate) fn missing(name: &str, similar: Option<String>) -> Diagnostic {
    let help = match similar {
        Some(similar) => did_you_mean(&similar),
        None => text!(
            "check the name, and the folder that you are in",
            "revisa el nombre, y la carpeta en la que estás"
        ),
    };
    Diagnostic::error(codes::MISSING_FILE, no_such_file(name)).with_help(help)
}

/// A file or folder that the system will not give.
pub fn unreadable(name: &str, error: &io::Error) -> Diagnostic {
    Diagnostic::error(codes::UNREADABLE_FILE, cannot_read(name, &io_reason(error)))
}

pub(crate) fn not_text(name: &str, cause: NotText) -> Diagnostic {
    Diagnostic::error(codes::NOT_TEXT, cannot_read(name, &cause.reason()))
}

pub(crate) fn too_large(name: &str, limit: usize) -> Diagnostic {
    let megabytes = limit >> 20;
    let reason = text!(
        "it is larger than the limit of {megabytes} MB",
        "supera el límite de tamaño de {megabytes} MB"
    );
    Diagnostic::error(codes::FILE_TOO_LARGE, cannot_read(name, &reason))
}

pub(crate) fn empty(name: &str, start: Span) -> Diagnostic {
    Diagnostic::error(codes::EMPTY_FILE, is_empty(name))
        .at(start, text!("there is no program here", "aquí no hay ningún programa"))
        .with_help(text!(
            "if you have written one, save the file in your editor",
            "si ya escribiste uno, guarda el archivo en tu editor"
        ))
}

pub(crate) fn unknown_extension(name: &str) -> Diagnostic {
    let describe = |it: Language| format!(".{} ({it})", it.extensions().join(", ."));
    let known = Language::all().map(describe).collect::<Vec<_>>().join(", ");
    let message = text!(
        "the extension of `{name}` does not tell which language it is in",
        "la extensión de `{name}` no indica en qué lenguaje está"
    );
    Diagnostic::error(codes::UNKNOWN_EXTENSION, message)
        .with_help(text!(
            "rename the file, or name its language with `--language`",
            "cambia el nombre del archivo, o indica su lenguaje con `--language`"
        ))
        .with_note(text!("the extensions are {known}", "las extensiones son {known}"))
}

pub(crate) fn bad_root(name: &str, error: &io::Error) -> Diagnostic {
    let reason = io_reason(error);
    let message = text!(
        "`{name}` cannot be the project's folder: {reason}",
        "`{name}` no puede ser la carpeta del proyecto: {reason}",
        reason
    );
    Diagnostic::error(codes::BAD_ROOT, message)
}
