//! From the file that a spreadsheet saves to a grid of cells.

use draco_diagnostics::{Diagnostic, decode, unify_line_ends};

use super::headings::MAX_TITLE_ROWS;
use crate::problems;

/// The size of the largest table that is marked.
pub const MAX_ANSWER_BYTES: usize = 16 << 20;

/// The most cells that it may have, in its file or once it has all the columns of the marked table.
/// An empty cell takes one byte there, and a hundred here.
pub(super) const MAX_ANSWER_CELLS: usize = 1_000_000;

/// With one column any of them fits, and then a comma is best left to the decimals.
const SEPARATORS: [u8; 4] = *b";\t,|";

/// The fewest columns of a table that is handed out to be filled in.
const NARROWEST_BLANK: usize = 4;

/// The rows, numbered as a spreadsheet shows them. Unless the file names its separator, that is the
/// one with which the top of the grid has the best `fit`.
pub(super) fn grid(
    name: &str,
    bytes: &[u8],
    fit: impl Fn(&[Vec<String>]) -> usize,
) -> Result<Vec<Vec<String>>, Diagnostic> {
    if bytes.len() > MAX_ANSWER_BYTES {
        return Err(problems::too_large(name, MAX_ANSWER_BYTES));
    }
    let (text, _) = decode(bytes).map_err(|_| problems::not_text(name))?;
    let text = unify_line_ends(text);
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
    let is_boundary = |byte: &u8| SEPARATORS.contains(byte) || *byte == b'\n';
    // A spreadsheet may save every empty row down to the end of its sheet.
    let end = text.len() - text.bytes().rev().take_while(is_boundary).count();
    let text = &text[..text[end..].find('\n').map_or(text.len(), |rest| end + rest)];
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    let named = match *first.trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', it, ..] if it.is_ascii() => Some(it),
        _ => None,
    };
    if text.bytes().filter(|it| is_boundary(it) || named == Some(*it)).count() > MAX_ANSWER_CELLS {
        return Err(problems::too_many_cells(MAX_ANSWER_CELLS));
    }
    if let Some(separator) = named {
        return Ok(rows(rest, separator, usize::MAX));
    }
    let misfit = |&it: &u8| std::cmp::Reverse(fit(&rows(text, it, MAX_TITLE_ROWS + 1)));
    let separator = SEPARATORS.into_iter().min_by_key(misfit).unwrap_or(b',');
    Ok(unwrapped(rows(text, separator, usize::MAX), separator))
}

/// A spreadsheet that took the file for one column saves some of its lines, whole, in quotes.
fn unwrapped(mut grid: Vec<Vec<String>>, separator: u8) -> Vec<Vec<String>> {
    let width = grid.iter().map(Vec::len).max().unwrap_or_default();
    for row in grid.iter_mut().filter(|row| row.len() == 1 && width >= NARROWEST_BLANK) {
        if row[0].bytes().filter(|&byte| byte == separator).count() + 1 >= width
            && let [cells] = &rows(&row[0], separator, 2)[..]
            && cells.len() == width
        {
            row.clone_from(cells);
        }
    }
    grid
}

/// Stops after the `most` rows that have some text.
fn rows(text: &str, separator: u8, mut most: usize) -> Vec<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.delimiter(separator).has_headers(false).flexible(true);
    let mut rows = Vec::new();
    // Text that is in memory, in rows of any length, cannot fail to be read.
    for record in reader.from_reader(text.as_bytes()).into_records().map_while(Result::ok) {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let skipped = text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        rows.resize(rows.len() + skipped + 1, Vec::new());
        if record.iter().any(|cell| !cell.trim().is_empty()) {
            *rows.last_mut().expect("one was just added") =
                record.iter().map(str::to_owned).collect();
            most -= 1;
        }
        if most == 0 {
            break;
        }
    }
    rows
}
