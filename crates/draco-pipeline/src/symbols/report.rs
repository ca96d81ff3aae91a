//! The symbol table for a terminal, as JSON and as HTML.

use std::array;

use draco_diagnostics::{Locale, columns, html};
use serde::Serialize;

use super::{Row, Symbols};

const COLUMNS: usize = 9;

/// A longer cell pushes its own row out of line, rather than widening every row.
const WIDEST_COLUMN: usize = 40;

impl Row {
    fn cells(&self, locale: Locale) -> [String; COLUMNS] {
        [
            self.name.to_owned(),
            if self.type_name.is_empty() { "-" } else { &self.type_name }.to_owned(),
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

impl Symbols {
    /// A table in aligned columns.
    pub fn to_terminal(&self, locale: Locale) -> String {
        let mut table = vec![headings(locale).map(str::to_owned)];
        table.extend(self.iter().map(|it| it.0.cells(locale)));
        let widths = columns::widths(&table, WIDEST_COLUMN);
        table.insert(1, array::from_fn(|column| "─".repeat(widths[column])));
        columns::aligned(&table, &widths)
    }

    /// The document that `draco symbols --json` prints.
    pub fn to_json(&self, generated_at: &str) -> String {
        #[derive(Serialize)]
        struct Document<'a> {
            generated_at: &'a str,
            symbols: Vec<&'a Row>,
        }
        let symbols = self.iter().map(|it| &it.0).collect();
        let json = serde_json::to_string_pretty(&Document { generated_at, symbols });
        json.expect("strings and numbers always serialise") + "\n"
    }

    /// A page with the table.
    pub fn to_html(&self, locale: Locale, generated_at: &str) -> String {
        let title = locale.pick("Symbol table", "Tabla de símbolos");
        let rows: Vec<_> = self.iter().map(|it| it.0.cells(locale).to_vec()).collect();
        html::table_page(locale, title, generated_at, &headings(locale), &rows)
    }
}
