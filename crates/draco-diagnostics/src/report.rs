//! One list of diagnostics, rendered in several ways.

mod terminal;

use serde::Serialize;

use crate::{Diagnostic, Locale, Sources, html};

/// A terminal shows at most this many diagnostics. JSON and HTML hold them all.
pub const MAX_DIAGNOSTICS_SHOWN: usize = 100;

/// Diagnostics together with what is needed to show them.
#[derive(Debug, Clone, Copy)]
pub struct Report<'a> {
    sources: &'a Sources,
    diagnostics: &'a [Diagnostic],
    locale: Locale,
}

#[derive(Serialize)]
struct Document<'a> {
    generated_at: &'a str,
    diagnostics: Vec<Row<'a>>,
}

#[derive(Serialize)]
struct Row<'a> {
    severity: &'static str,
    kind: &'static str,
    code: &'static str,
    message: &'a str,
    file: Option<&'a str>,
    line: Option<usize>,
    column: Option<usize>,
    help: Option<&'a str>,
}

impl<'a> Report<'a> {
    /// A report of `diagnostics`, whose spans refer to `sources`.
    pub fn new(sources: &'a Sources, diagnostics: &'a [Diagnostic], locale: Locale) -> Self {
        Self { sources, diagnostics, locale }
    }

    /// Text with source excerpts, coloured with ANSI escapes if `colour` is set.
    ///
    /// A tolerated form is shown once for each file, with a count of its other uses. Of a very long
    /// list, only the first are shown and the rest are counted.
    pub fn to_terminal(&self, colour: bool) -> String {
        terminal::render(self, colour)
    }

    /// The document that `draco check --json` prints. `generated_at` is its date, as it is to be shown.
    pub fn to_json(&self, generated_at: &str) -> String {
        let diagnostics = self.diagnostics.iter().map(|diagnostic| self.row(diagnostic)).collect();
        let json = serde_json::to_string_pretty(&Document { generated_at, diagnostics });
        json.expect("strings and numbers always serialise") + "\n"
    }

    /// A page with a table of the diagnostics.
    pub fn to_html(&self, generated_at: &str) -> String {
        let locale = self.locale;
        let title = locale.pick("Error report", "Reporte de errores");
        let columns = locale.pick(
            ["Severity", "Type", "Description", "Line", "Column", "File", "Code"],
            ["Gravedad", "Tipo", "Descripción", "Línea", "Columna", "Archivo", "Código"],
        );
        let cells = |diagnostic: &'a Diagnostic| {
            let row = self.row(diagnostic);
            let number = |number: Option<usize>| number.map(|n| n.to_string()).unwrap_or_default();
            let help = row.help.map(|help| format!("\n{}: {help}", locale.pick("help", "ayuda")));
            vec![
                diagnostic.severity().title().get(locale).to_owned(),
                diagnostic.kind().title().get(locale).to_owned(),
                row.message.to_owned() + &help.unwrap_or_default(),
                number(row.line),
                number(row.column),
                row.file.unwrap_or_default().to_owned(),
                row.code.to_owned(),
            ]
        };
        let rows: Vec<_> = self.diagnostics.iter().map(cells).collect();
        html::table_page(locale, title, generated_at, &columns, &rows)
    }

    fn row(&self, diagnostic: &'a Diagnostic) -> Row<'a> {
        let position = diagnostic.span().map(|span| self.sources.position(span));
        Row {
            severity: diagnostic.severity().key(),
            kind: diagnostic.kind().key(),
            code: diagnostic.code().id(),
            message: diagnostic.message().get(self.locale),
            file: diagnostic.span().map(|span| self.sources[span.file()].name()),
            line: position.map(|position| position.line),
            column: position.map(|position| position.column),
            help: diagnostic.help().map(|help| help.get(self.locale)),
        }
    }
}
