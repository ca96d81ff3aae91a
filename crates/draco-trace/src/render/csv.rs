//! For a spreadsheet.

use super::marked_text;
use crate::sheet::Sheet;

impl Sheet {
    /// The headings and the rows, and then any score. The notes are left out.
    pub fn to_csv(&self) -> String {
        let mut records = vec![self.headings.iter().map(|it| it.title.clone()).collect()];
        records.extend(self.rows.iter().map(|row| row.cells.iter().map(marked_text).collect()));
        records.extend(self.summary.iter().map(|summary| vec![summary.clone()]));

        let mut writer = csv::Writer::from_writer(Vec::new());
        for mut record in records {
            record.resize(self.headings.len(), String::new());
            writer.write_record(record.into_iter().map(defused)).expect("memory takes any record");
        }
        let bytes = writer.into_inner().expect("memory takes any record");
        String::from_utf8(bytes).expect("only text was written")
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
