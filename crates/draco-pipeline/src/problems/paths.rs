//! What can be wrong with a path in an import or in `RunMultDasm`.

use std::path::Path;

use draco_diagnostics::{Code, Diagnostic, Span, Text, shortened, text};
use draco_language::definition::MISSING_IMPORT;

use super::files::{cannot_read, did_you_mean, io_reason, is_empty, no_such_file};
use crate::codes;
use crate::language::Language;
use crate::locate::Miss;

/// [`Diagnostic::error`] or [`Diagnostic::warning`].
pub(crate) type Level = fn(Code, Text) -> Diagnostic;

/// A computed path can be of any length. A message quotes this many characters of it.
const LONGEST_PATH_SHOWN: usize = 300;

pub(super) fn brief(path: &str) -> String {
    shortened(path, LONGEST_PATH_SHOWN)
}

pub(crate) fn named_at(problem: Diagnostic, span: Span) -> Diagnostic {
    problem.at(span, text!("it is asked for here", "se pide aquí"))
}

pub(crate) fn miss(written: &str, miss: Miss, span: Span, level: Level) -> Diagnostic {
    let name = brief(written);
    let problem = match miss {
        Miss::Absent(similar) => {
            level(MISSING_IMPORT, no_such_file(&name)).with_help(match similar {
                Some(similar) => did_you_mean(&brief(&similar)),
                None if Path::new(written).has_root() || written.contains(':') => text!(
                    "a full path holds on one computer only; write it from the folder of this file",
                    "una ruta completa solo vale en una computadora; escríbela desde la carpeta de este archivo"
                ),
                None => text!(
                    "a relative path starts at the folder of the file in which it is written",
                    "una ruta relativa parte de la carpeta del archivo en el que está escrita"
                ),
            })
        }
        Miss::Outside => level(
            codes::OUTSIDE_PROJECT,
            text!("`{name}` is outside the project", "`{name}` está fuera del proyecto"),
        )
        .with_help(text!(
            "move it into the project's folder, or choose a folder that holds it with `--root`",
            "muévelo a la carpeta del proyecto, o elige con `--root` una carpeta que lo contenga"
        )),
        Miss::Unreadable(error) => {
            level(codes::UNREADABLE_FILE, cannot_read(&name, &io_reason(&error)))
        }
    };
    named_at(problem, span)
}

pub(crate) fn letter_case(right: &str, span: Span) -> Diagnostic {
    let message =
        text!("the file is really called `{right}`", "el archivo en realidad se llama `{right}`");
    Diagnostic::tolerated(codes::PATH_CASE, message)
        .at(span, text!("the letter case differs", "difiere en mayúsculas y minúsculas"))
        .with_help(text!(
            "write it in the same capital and small letters as the file's name",
            "escríbelo con las mismas mayúsculas y minúsculas que el nombre del archivo"
        ))
}

pub(crate) fn empty_import(name: &str, span: Span) -> Diagnostic {
    named_at(Diagnostic::warning(codes::EMPTY_FILE, is_empty(name)), span)
}

pub(crate) fn foreign_import(written: &str, language: Language, span: Span) -> Diagnostic {
    let name = brief(written);
    let message = text!(
        "`{name}` is not a {language} file, so it cannot be imported",
        "`{name}` no es un archivo de {language}, así que no se puede importar"
    );
    named_at(Diagnostic::error(codes::WRONG_LANGUAGE, message), span)
}

pub(crate) fn page_as_dasm(written: &str, span: Span, level: Level) -> Diagnostic {
    let name = brief(written);
    let message = text!(
        "`{name}` is a page, and `RunMultDasm` runs only DASM",
        "`{name}` es una página, y `RunMultDasm` solo ejecuta DASM"
    );
    named_at(level(codes::WRONG_LANGUAGE, message), span)
}

pub(crate) fn too_much_imported(span: Span, limit: usize) -> Diagnostic {
    let megabytes = limit >> 20;
    let message = text!(
        "the program's files come to the limit of {megabytes} MB (MAX_PROGRAM_BYTES)",
        "los archivos del programa llegan al límite de {megabytes} MB (MAX_PROGRAM_BYTES)"
    );
    Diagnostic::error(codes::TOO_MANY_IMPORTS, message)
        .at(span, text!("there is no room for this one", "este ya no cabe"))
}

pub(crate) fn too_many_imports(span: Span, limit: usize) -> Diagnostic {
    let message = text!(
        "the program has more than the limit of {limit} imports",
        "el programa supera el límite de {limit} importaciones"
    );
    Diagnostic::error(codes::TOO_MANY_IMPORTS, message)
        .at(span, text!("this is one too many", "esta ya sobra"))
}
