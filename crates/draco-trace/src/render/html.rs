//! For a browser, or for paper.

use std::fmt::Write;

use draco_diagnostics::Locale;
use draco_diagnostics::html::escape;

use super::mistake;
use crate::sheet::{Cell, Kind, Sheet, Verdict};

/// Statements are indented by their depth, up to this one.
const DEEPEST_INDENT: usize = 12;

impl Sheet {
    /// A whole page. The title and the date are plain text.
    pub fn to_html(&self, title: &str, generated_at: &str, locale: Locale) -> String {
        let (title, date, style) = (escape(title), escape(generated_at), include_str!("page.css"));
        let (language, dated) = locale.pick(("en", "Generated"), ("es", "Generado"));
        let mut page = format!(
            "<!DOCTYPE html>\n<html lang=\"{language}\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width\">\n\
             <title>{title}</title>\n<style>\n{style}</style>\n</head>\n<body>\n\
             <h1>{title}</h1>\n<p class=\"note\">{dated}: <time>{date}</time></p>\n"
        );
        for (class, text) in (self.summary.iter().map(|it| ("score", it)))
            .chain(self.notes.iter().map(|it| ("note", it)))
        {
            let _ = writeln!(page, "<p class=\"{class}\">{}</p>", escape(text));
        }
        page += "<table>\n<thead>\n<tr>";
        for heading in &self.headings {
            let (class, title) = (class(heading.kind), escape(&heading.title));
            let _ = write!(page, "<th scope=\"col\" class=\"{class}\">{title}</th>");
        }
        page += "</tr>\n</thead>\n<tbody>\n";
        for row in &self.rows {
            let _ = write!(page, "<tr style=\"--depth: {}\">", row.depth.min(DEEPEST_INDENT));
            for (heading, cell) in self.headings.iter().zip(&row.cells) {
                page += &element(heading.kind, cell);
            }
            page += "</tr>\n";
        }
        page + "</tbody>\n</table>\n</body>\n</html>\n"
    }
}

fn element(kind: Kind, cell: &Cell) -> String {
    let (mark, content) = match mistake(cell).map(|sides| sides.map(escape)) {
        Some([given, wanted]) => (" wrong", format!("✗ <del>{given}</del> → <ins>{wanted}</ins>")),
        None if cell.verdict == Some(Verdict::Right) => (" right", escape(&cell.text)),
        None => ("", escape(&cell.text)),
    };
    format!("<td class=\"{}{mark}\">{content}</td>", class(kind))
}

fn class(kind: Kind) -> &'static str {
    match kind {
        Kind::Step | Kind::Line | Kind::Depth => "number",
        Kind::Statement => "statement",
        Kind::Variable => "variable",
        Kind::Error => "error",
        Kind::Call | Kind::Condition | Kind::Returned | Kind::Input | Kind::Output => "event",
    }
}
