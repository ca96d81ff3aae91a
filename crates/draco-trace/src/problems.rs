//! The wording of this crate's diagnostics.

use draco_diagnostics::{Diagnostic, text};
use draco_pipeline::Language;

use crate::codes;

pub(crate) fn untraceable(file: &str, language: Language) -> Diagnostic {
    let message = text!(
        "`{file}` is {language}, which has no desk check",
        "`{file}` está en {language}, que no tiene prueba de escritorio"
    );
    let any = Language::any_compiled();
    Diagnostic::error(codes::UNTRACEABLE, message).with_help(text!(
        "trace DASM or a program in {any}, or step through this one with `draco debug`",
        "usa DASM o un programa en {any}, o sigue este paso a paso con `draco debug`",
        any
    ))
}

pub(crate) fn unknown_variable(name: &str, meant: Option<&str>, known: &str) -> Diagnostic {
    let message = text!(
        "the program has no variable called `{name}`",
        "el programa no tiene ninguna variable llamada `{name}`"
    );
    Diagnostic::error(codes::UNKNOWN_VARIABLE, message).with_help(match meant {
        Some(meant) => text!("did you mean `{meant}`?", "¿quisiste decir `{meant}`?"),
        None if known.is_empty() => text!("it has none at all", "no tiene ninguna"),
        None => text!("its variables are: {known}", "sus variables son: {known}"),
    })
}

pub(crate) fn no_headings(titles: &str) -> Diagnostic {
    let message = text!(
        "your table has no heading of a column that can be marked",
        "tu tabla no tiene el encabezado de ninguna columna que se pueda calificar"
    );
    Diagnostic::error(codes::NO_HEADINGS, message).with_help(text!(
        "start it with a row of headings, such as: {titles}",
        "empiézala con una fila de encabezados, como: {titles}"
    ))
}

pub(crate) fn long_row(row: usize, stray: &str) -> Diagnostic {
    let message = text!(
        "row {row} of your table has more cells than there are headings: `{stray}` is left over",
        "la fila {row} de tu tabla tiene más celdas que encabezados: sobra `{stray}`"
    );
    Diagnostic::error(codes::LONG_ROW, message).with_help(text!(
        "put a value that has a comma or a semicolon between double quotes, as in `\"2,5\"`",
        "si un valor lleva coma o punto y coma, escríbelo entre comillas dobles, como `\"2,5\"`"
    ))
}

pub(crate) fn not_text(file: &str) -> Diagnostic {
    let message = text!(
        "`{file}` is not a CSV file, or is damaged",
        "`{file}` no es un archivo CSV, o está dañado"
    );
    Diagnostic::error(codes::NOT_A_TABLE, message).with_help(text!(
        "in your spreadsheet, use \"Save as\" and choose CSV",
        "en tu hoja de cálculo, usa \"Guardar como\" y elige CSV"
    ))
}

pub(crate) fn too_large(file: &str, limit: usize) -> Diagnostic {
    let message = text!(
        "`{file}` is too large to be a desk check (MAX_ANSWER_BYTES = {limit})",
        "`{file}` es demasiado grande para ser una prueba de escritorio (MAX_ANSWER_BYTES = {limit})"
    );
    Diagnostic::error(codes::NOT_A_TABLE, message)
}

pub(crate) fn too_many_cells(limit: usize) -> Diagnostic {
    let message = text!(
        "your table has too many cells to be marked (MAX_ANSWER_CELLS = {limit})",
        "tu tabla tiene demasiadas celdas para calificarla (MAX_ANSWER_CELLS = {limit})"
    );
    Diagnostic::error(codes::NOT_A_TABLE, message)
}
