//! Rows of text, lined up in columns.

/// The width of each column. A cell longer than `widest` widens nothing, and overflows instead.
pub fn widths<Row: AsRef<[String]>>(rows: &[Row], widest: usize) -> Vec<usize> {
    let width = |column: usize| {
        let lengths = rows.iter().map(|row| row.as_ref()[column].chars().count());
        lengths.filter(|&length| length <= widest).max().unwrap_or(0)
    };
    (0..rows.first().map_or(0, |row| row.as_ref().len())).map(width).collect()
}

/// A line for each row, with two spaces between its cells.
pub fn aligned<Row: AsRef<[String]>>(rows: &[Row], widths: &[usize]) -> String {
    let mut text = String::new();
    for row in rows {
        for (cell, width) in row.as_ref().iter().zip(widths) {
            text += &format!("{cell:width$}  ");
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
    }
    text
}
