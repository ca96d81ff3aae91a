//! For a browser, or for paper.

use std::fmt::Write;

use draco_diagnostics::Locale;
use draco_diagnostics::html::{escape, page_start};

use super::mistake;
use crate::sheet::{Cell, Kind, Sheet, Verdict};

/// Statements are indented by their depth, up to this one.
const DEEPEST_INDENT: usize = 12;

impl Sheet {
    /// A whole page. The title and the date are plain text.
    pub fn to_html(&self, title: &str, generated_at: &str, locale: Locale) -> String {
        let mut page = page_start(locale, title, generated_at, include_str!("page.css"));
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
        Kind::Call
        | Kind::Operands
        | Kind::Written
        | Kind::Condition
        | Kind::Returned
        | Kind::Input
        | Kind::Output => "event",
    }
}
