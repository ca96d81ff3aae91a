//! Marks a student's own table.

mod align;
mod headings;
mod key;
mod marker;
mod mojibake;
mod reading;
mod values;

use draco_diagnostics::{Diagnostic, Locale, Text};

use self::align::{Pair, align};
use self::headings::Headings;
use self::key::Key;
use self::marker::{Answer, Marker, shown};
pub use self::reading::MAX_ANSWER_BYTES;
use self::reading::MAX_ANSWER_CELLS;
use crate::column::Column;
use crate::sheet::{Cell, Kind, Sheet};
use crate::table::Table;
use crate::{problems, wording};

impl Table {
    /// Marks the contents of the CSV file called `name`.
    pub fn compare_file(
        &self,
        name: &str,
        bytes: &[u8],
        locale: Locale,
    ) -> Result<Sheet, Diagnostic> {
        let fit = |grid: &[Vec<String>]| Headings::find(self, grid).map_or(0, |it| it.known.len());
        self.compare(&reading::grid(name, bytes, fit)?, locale)
    }

    /// Marks a grid that has a row of headings, and the student's rows below it.
    pub fn compare(&self, grid: &[Vec<String>], locale: Locale) -> Result<Sheet, Diagnostic> {
        let columns = self.columns();
        let asks = |column: &Column| column.kind.is_question();
        let is_of_use = |headings: &Headings| {
            headings.known.iter().any(|(_, column)| asks(column)) || !columns.iter().any(asks)
        };
        let Some(headings) = Headings::find(self, grid).filter(is_of_use) else {
            let wanted = columns.iter().filter(|it| asks(it) || it.kind == Kind::Line);
            let titles = wanted.map(|column| column.heading(locale).title);
            return Err(problems::no_headings(&wording::listed(titles)));
        };
        let rows = grid.iter().filter(|row| !row.is_empty()).count();
        if rows * columns.len().max(headings.known.len()) > MAX_ANSWER_CELLS {
            return Err(problems::too_many_cells(MAX_ANSWER_CELLS));
        }
        let marked = headings.known.iter().filter(|(_, it)| asks(it) || it.kind == Kind::Line);
        let mut keys: Vec<_> =
            marked.map(|(at, column)| Key::new(self, column, Some(*at))).collect();
        // A column of the student's that means nothing to us may be meant for any that is absent.
        let unknown = headings.unknown.iter().map(|it| shown(it)).chain(headings.untitled(grid));
        let unknown: Vec<_> = unknown.collect();
        let is_absent =
            |it: &&Column| asks(it) && it.kind != Kind::Variable && !headings.has(it.kind);
        let is_owed =
            |it: &&Column| it.kind == Kind::Variable || is_absent(it) && !unknown.is_empty();
        let owed = columns.iter().filter(is_owed);
        let left_out: Vec<_> = owed.filter_map(|it| Key::left_out(self, it, &keys)).collect();
        let given = keys.len();
        keys.extend(left_out);
        let (given, left_out) = keys.split_at(given);

        let answers = answers(grid, headings.row, &keys)?;
        let mut pairs = align(self.rows.len(), answers.len(), |step, answer| {
            given.iter().zip(&answers[answer].cells).map(|(key, it)| key.likeness(step, it)).sum()
        });
        // Whatever follows the last step of a run that was cut may well be right.
        while self.cut.is_some() && pairs.pop_if(|pair| pair.step.is_none()).is_some() {}
        let mut sheet = Marker { table: self, keys: &keys, answers: &answers, locale }.sheet(pairs);

        let title = |column: &Column| column.heading(locale).title;
        let variables =
            left_out.iter().map(|key| key.column).filter(|it| it.kind == Kind::Variable);
        let absent = columns.iter().filter(is_absent).map(title);
        let mut notes = self.mistake_notes(&sheet);
        notes.extend(note(wording::absent_variables, variables.map(title)));
        let why =
            if unknown.is_empty() { wording::absent_columns } else { wording::unmatched_columns };
        notes.extend(note(why, absent));
        notes.extend(note(wording::unknown_columns, unknown.iter()));
        notes.extend(self.notes());
        sheet.notes = notes.iter().map(|note| note.get(locale).to_owned()).collect();
        Ok(sheet)
    }

    /// Marks cells that lie exactly over those of the [blank](Self::blank) table.
    pub fn mark(&self, grid: &[Vec<String>], locale: Locale) -> Sheet {
        let columns = self.columns();
        let asked = columns.iter().enumerate().filter(|(_, column)| column.kind.is_question());
        let keys: Vec<_> = asked.map(|(at, column)| Key::new(self, column, Some(at))).collect();
        let answer = |row| Answer::new(row, grid.get(row).map_or(&[], Vec::as_slice), &keys);
        let answers: Vec<_> = (0..self.rows.len()).map(answer).collect();
        let pairs = (0..answers.len()).map(|row| Pair { step: Some(row), answer: Some(row) });
        let marker = Marker { table: self, keys: &keys, answers: &answers, locale };
        let notes = self.notes().iter().map(|note| note.get(locale).to_owned()).collect();
        Sheet { notes, ..marker.sheet(pairs.collect()) }
    }

    fn mistake_notes(&self, sheet: &Sheet) -> Vec<Text> {
        let faulty = || sheet.rows.iter().filter(|row| row.cells.iter().any(Cell::is_mistake));
        let mut notes = Vec::from_iter(faulty().next().map(|_| wording::legend()));
        let missing = faulty().filter(|row| row.given.is_none());
        notes.extend(match self.is_by_line {
            true => {
                note(wording::missing_lines, missing.filter_map(|it| Some(it.place.as_ref()?.line)))
            }
            false => note(wording::missing_rows, missing.filter_map(|row| row.step)),
        });
        let extra = faulty().filter(|row| row.step.is_none());
        notes.extend(note(wording::extra_rows, extra.filter_map(|row| Some(row.given? + 1))));
        notes
    }
}

fn note(word: fn(&str) -> Text, items: impl Iterator<Item = impl ToString>) -> Option<Text> {
    Some(wording::listed(items)).filter(|list| !list.is_empty()).map(|list| word(&list))
}

/// The rows below the headings that have something to mark, and are not the headings again.
fn answers<'a>(
    grid: &'a [Vec<String>],
    headings: usize,
    keys: &[Key<'_>],
) -> Result<Vec<Answer<'a>>, Diagnostic> {
    let mut answers = Vec::new();
    for (row, cells) in grid.iter().enumerate().skip(headings + 1) {
        if let Some(stray) =
            cells.iter().skip(grid[headings].len()).find(|it| !it.trim().is_empty())
        {
            return Err(problems::long_row(row + 1, &shown(stray)));
        }
        let answer = Answer::new(row, cells, keys);
        let repeats_headings = cells.len() > 1 && *cells == grid[headings];
        if answer.cells.iter().any(|cell| !cell.is_empty()) && !repeats_headings {
            answers.push(answer);
        }
    }
    Ok(answers)
}
