//! The symbol table for a terminal, as JSON and as HTML.

use std::array;

use draco_diagnostics::{Locale, Position, Sources, Text, columns, html};
use serde::Serialize;

use super::Symbol;

const COLUMNS: usize = 9;

/// A longer cell pushes its own row out of line, rather than widening every row.
const WIDEST_COLUMN: usize = 40;

#[derive(Serialize)]
pub(super) struct Row<'a> {
    name: &'a str,
    #[serde(rename = "type")]
    type_name: &'a str,
    role: &'a str,
    #[serde(skip)]
    role_title: &'a Text,
    scope: &'a str,
    position: Option<usize>,
    size: usize,
    file: &'a str,
    line: usize,
    column: usize,
}

impl<'a> Row<'a> {
    pub(super) fn new(symbol: &'a Symbol, sources: &'a Sources) -> Self {
        let Position { line, column } = sources.position(symbol.span);
        Self {
            name: &symbol.name,
            type_name: &symbol.type_name,
            role: symbol.role,
            role_title: &symbol.role_title,
            scope: &symbol.scope,
            position: symbol.position,
            size: symbol.size,
            file: sources[symbol.span.file()].name(),
            line,
            column,
        }
    }

    fn cells(&self, locale: Locale) -> [String; COLUMNS] {
        [
            self.name.to_owned(),
            if self.type_name.is_empty() { "-" } else { self.type_name }.to_owned(),
            self.role_title.get(locale).to_owned(),
            self.scope.to_owned(),
            self.position.map_or_else(|| "-".to_owned(), |cell| cell.to_string()),
            self.size.to_string(),
            self.line.to_string(),
            self.column.to_string(),
            self.file.replace(char::is_control, "\u{FFFD}"),
        ]
    }
}

fn headings(locale: Locale) -> [&'static str; COLUMNS] {
    locale.pick(
        ["Name", "Type", "Role", "Scope", "Position", "Size", "Line", "Column", "File"],
        ["Nombre", "Tipo", "Rol", "Ámbito", "Posición", "Tamaño", "Línea", "Columna", "Archivo"],
    )
}

pub(super) fn terminal(rows: &[Row<'_>], locale: Locale) -> String {
    let mut table = vec![headings(locale).map(str::to_owned)];
    table.extend(rows.iter().map(|row| row.cells(locale)));
    let widths = columns::widths(&table, WIDEST_COLUMN);
    table.insert(1, array::from_fn(|column| "─".repeat(widths[column])));
    columns::aligned(&table, &widths)
}

pub(super) fn json(symbols: &[Row<'_>], generated_at: &str) -> String {
    #[derive(Serialize)]
    struct Document<'a> {
        generated_at: &'a str,
        symbols: &'a [Row<'a>],
    }
    let json = serde_json::to_string_pretty(&Document { generated_at, symbols });
    json.expect("strings and numbers always serialise") + "\n"
}

pub(super) fn html(rows: &[Row<'_>], locale: Locale, generated_at: &str) -> String {
    let title = locale.pick("Symbol table", "Tabla de símbolos");
    let rows: Vec<_> = rows.iter().map(|row| row.cells(locale).to_vec()).collect();
    html::table_page(locale, title, generated_at, &headings(locale), &rows)
}
