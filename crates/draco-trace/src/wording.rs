//! The words of a table: its headings and its notes.

use draco_diagnostics::{Text, text};

use crate::sheet::{Kind, Score};

/// The title of a column in English and in Spanish, and then what else students call it.
pub(crate) fn titles(kind: Kind) -> &'static [&'static str] {
    match kind {
        Kind::Step => &["Step", "Paso", "#", "no", "nº", "n°", "nro"],
        Kind::Line => &["Line", "Línea", "renglón", "lin", "ln"],
        Kind::Statement => {
            &["Statement", "Instrucción", "sentencia", "código", "code", "instruction"]
        }
        Kind::Depth => &["Depth", "Nivel", "profundidad", "level"],
        Kind::Call => &["Call", "Llamada"],
        Kind::Operands => {
            &["Operand stack", "Pila de operandos", "operands", "operandos", "stack", "pila"]
        }
        Kind::Written => &["Cell written", "Celda escrita", "cell", "celda", "memory", "memoria"],
        Kind::Variable => &["Variable", "Variable"],
        Kind::Condition => &["Condition", "Condición", "cond", "condiciones"],
        Kind::Returned => &["Returns", "Retorna", "returned", "return", "retorno", "devuelve"],
        Kind::Input => &["Input", "Entrada", "lectura", "teclado", "entradas"],
        Kind::Output => &["Output", "Salida", "escritura", "pantalla", "screen", "salidas"],
        Kind::Error => &["Error", "Error"],
    }
}

pub(crate) fn title(file: &str) -> Text {
    text!("Desk check of {file}", "Prueba de escritorio de {file}")
}

pub(crate) fn cut(steps: usize) -> Text {
    text!(
        "The run was cut after step {steps}: the program had not finished (--max-rows).",
        "La ejecución se cortó tras el paso {steps}: el programa no había terminado (--max-rows)."
    )
}

pub(crate) fn too_many_changes(steps: usize, limit: usize) -> Text {
    text!(
        "The run was cut after step {steps}: the table is full (MAX_CHANGES = {limit}).",
        "La ejecución se cortó tras el paso {steps}: la tabla está llena (MAX_CHANGES = {limit})."
    )
}

pub(crate) fn too_many_variables(shown: usize, all: usize, limit: &str) -> Text {
    text!(
        "Only the first {shown} of {all} variables are shown ({limit}); pick others with --vars.",
        "Solo se muestran las primeras {shown} de {all} variables ({limit}); elige otras con --vars."
    )
}

pub(crate) fn unknown_columns(titles: &str) -> Text {
    text!(
        "Not marked, since the desk check has no such column: {titles}.",
        "Sin calificar, porque la prueba de escritorio no tiene esa columna: {titles}."
    )
}

pub(crate) fn absent_columns(titles: &str) -> Text {
    text!(
        "Not marked, since your table has no such column: {titles}.",
        "Sin calificar, porque tu tabla no tiene esa columna: {titles}."
    )
}

pub(crate) fn unmatched_columns(titles: &str) -> Text {
    text!(
        "Columns that count as missing, until you rename or remove those of yours that were not recognised: {titles}.",
        "Columnas que cuentan como fallos, hasta que renombres o quites las tuyas que no se reconocieron: {titles}."
    )
}

pub(crate) fn absent_variables(titles: &str) -> Text {
    text!(
        "Variables that your table leaves out, whose values count as missing: {titles}.",
        "Variables que le faltan a tu tabla, cuyos valores cuentan como fallos: {titles}."
    )
}

pub(crate) fn legend() -> Text {
    text!(
        "A mistake reads: ✗ what you wrote → what was expected. ∅ is an empty cell.",
        "Cada fallo se lee: ✗ lo que escribiste → lo que se esperaba. ∅ es una celda vacía."
    )
}

pub(crate) fn missing_rows(steps: &str) -> Text {
    text!("Steps that your table lacks: {steps}.", "Pasos que le faltan a tu tabla: {steps}.")
}

pub(crate) fn missing_lines(lines: &str) -> Text {
    text!("Lines that your table lacks: {lines}.", "Líneas que le faltan a tu tabla: {lines}.")
}

pub(crate) fn extra_rows(rows: &str) -> Text {
    text!(
        "Rows of your table that match no step: {rows}.",
        "Filas de tu tabla que no corresponden a ningún paso: {rows}."
    )
}

pub(crate) fn score(score: Score) -> Text {
    let (Score { right, total }, percent) = (score, score.percent());
    text!(
        "Cells right: {right} of {total} ({percent}%)",
        "Celdas correctas: {right} de {total} ({percent}%)"
    )
}

/// The first few of some items, with commas between them.
pub(crate) fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<_> = items.by_ref().take(12).map(|item| item.to_string()).collect();
    shown.extend(items.next().map(|_| "…".to_owned()));
    shown.join(", ")
}
