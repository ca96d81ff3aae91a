//! For a spreadsheet.

use super::marked_text;
use crate::sheet::Sheet;

impl Sheet {
    /// The headings and the rows, and then any score. The notes are left out.
    pub fn to_csv(&self) -> String {
        let mut writer = csv::Writer::from_writer(Vec::new());
        for record in self.records() {
            writer.write_record(record).expect("memory takes any record");
        }
        let bytes = writer.into_inner().expect("memory takes any record");
        String::from_utf8(bytes).expect("only text was written")
    }

    /// The same as a file to open by double click. Excel splits UTF-8 at the separator of the
    /// user's region, and a `sep=` line makes it forget the encoding. UTF-16 it splits at tabs
    /// everywhere.
    pub fn to_spreadsheet(&self) -> Vec<u8> {
        self.to_tabbed().encode_utf16().flat_map(u16::to_le_bytes).collect()
    }

    /// The text of [`to_spreadsheet`](Self::to_spreadsheet), with its byte-order mark.
    pub fn to_tabbed(&self) -> String {
        // LibreOffice offers to split at all of these at once.
        let quoted = |cell: String| match cell.contains(['\t', ',', ';', '"', '\n', '\r']) {
            true => format!("\"{}\"", cell.replace('"', "\"\"")),
            false => cell,
        };
        let line = |record: Vec<_>| Vec::from_iter(record.into_iter().map(quoted)).join("\t");
        self.records().fold("\u{FEFF}".to_owned(), |text, record| text + &line(record) + "\r\n")
    }

    fn records(&self) -> impl Iterator<Item = Vec<String>> {
        let headings = self.headings.iter().map(|it| it.title.clone()).collect();
        let rows = self.rows.iter().map(|row| row.cells.iter().map(marked_text).collect());
        let score = self.summary.iter().map(|summary| vec![summary.clone()]);
        [headings].into_iter().chain(rows).chain(score).map(|mut record: Vec<_>| {
            record.resize(self.headings.len(), String::new());
            record.into_iter().map(defused).collect()
        })
    }
}

/// An apostrophe keeps a spreadsheet from running a text as a formula. One that is set up for
/// decimal commas starts a cell at every semicolon, whatever quotes are round it.
fn defused(text: String) -> String {
    let pieces = text.split(';').map(|it| format!("{}{it}", if is_formula(it) { "'" } else { "" }));
    Vec::from_iter(pieces).join(";")
}

fn is_formula(text: &str) -> bool {
    let is_negative_number = text.strip_prefix('-').is_some_and(|digits| {
        digits.starts_with(|it: char| it.is_ascii_digit()) && digits.parse::<f64>().is_ok()
    });
    text.trim_start().starts_with(['=', '+', '-', '@']) && !is_negative_number
}
