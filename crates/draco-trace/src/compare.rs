//! Marks a student's own table.

mod align;
mod headings;
mod key;
mod reading;
mod values;

use draco_diagnostics::{Diagnostic, Locale, Text};

use self::align::{Pair, align};
use self::headings::Headings;
use self::key::{Key, Outcome};
pub use self::reading::MAX_ANSWER_BYTES;
use crate::column::Column;
use crate::sheet::{Cell, Heading, Kind, Score, Sheet, SheetRow, Verdict, visible};
use crate::table::Table;
use crate::{problems, wording};

/// The most characters of a student's cell that are shown back.
const LONGEST_ANSWER: usize = 400;

/// A row that the student has written in.
struct Answer<'a> {
    /// Its place in the grid.
    row: usize,
    /// One for each key, trimmed.
    cells: Vec<&'a str>,
}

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
        let marked = headings.known.iter().filter(|(_, it)| asks(it) || it.kind == Kind::Line);
        let keys: Vec<_> = marked.map(|(given, column)| Key::new(self, column, *given)).collect();
        let answers = answers(grid, headings.row, &keys)?;
        let mut sheet = Marker { table: self, keys: &keys, answers: &answers, locale }.sheet();

        let is_absent = |column: &&Column| asks(column) && !headings.covers(column);
        let absent = columns.iter().filter(is_absent).map(|column| column.heading(locale).title);
        let mut notes = self.mistake_notes(&sheet);
        notes.extend(note(wording::absent_columns, absent));
        notes.extend(note(wording::unknown_columns, headings.unknown.iter().map(|it| shown(it))));
        notes.extend(self.notes());
        sheet.notes = notes.iter().map(|note| note.get(locale).to_owned()).collect();
        Ok(sheet)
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
        let cell = |key: &Key<'_>| cells.get(key.given).map_or("", |cell| cell.trim());
        let repeats_headings = cells.len() > 1 && *cells == grid[headings];
        if keys.iter().any(|key| !cell(key).is_empty()) && !repeats_headings {
            answers.push(Answer { row, cells: keys.iter().map(cell).collect() });
        }
    }
    Ok(answers)
}

fn shown(answer: &str) -> String {
    let kept: String = answer.chars().take(LONGEST_ANSWER).collect();
    visible(&kept) + if kept.len() < answer.len() { "…" } else { "" }
}

struct Marker<'a> {
    table: &'a Table,
    keys: &'a [Key<'a>],
    answers: &'a [Answer<'a>],
    locale: Locale,
}

impl Marker<'_> {
    fn sheet(&self) -> Sheet {
        let guides = self.table.columns().into_iter().filter(|it| !it.kind.is_question());
        let guides = guides.filter(|it| self.keys.iter().all(|key| key.column.kind != it.kind));
        let guides: Vec<_> = guides.collect();
        let keyed = self.keys.iter().enumerate().map(|(index, key)| (key.column, Some(index)));
        let mut columns: Vec<_> = guides.iter().map(|guide| (guide, None)).chain(keyed).collect();
        columns.sort_by_key(|(column, _)| column.kind);

        let mut pairs = align(self.table.rows.len(), self.answers.len(), |step, answer| {
            let answers = self.keys.iter().zip(&self.answers[answer].cells);
            answers.map(|(key, cell)| key.likeness(step, cell)).sum()
        });
        // Whatever follows the last step of a run that was cut may well be right.
        while self.table.cut.is_some() && pairs.pop_if(|pair| pair.step.is_none()).is_some() {}
        let mut last_step = None;
        let row = |pair: Pair| {
            last_step = pair.step.or(last_step);
            let cells =
                columns.iter().map(|&(column, key)| self.cell(pair, last_step, column, key));
            SheetRow {
                cells: cells.collect(),
                given: pair.answer.map(|answer| self.answers[answer].row),
                ..pair.step.map(|step| self.table.empty_row(step)).unwrap_or_default()
            }
        };
        let rows: Vec<_> = pairs.into_iter().map(row).collect();

        let verdicts = || rows.iter().flat_map(|row| &row.cells).filter_map(|cell| cell.verdict);
        let right = verdicts().filter(|&verdict| verdict == Verdict::Right).count();
        let score = Score { right, total: verdicts().count() };
        let heading = |&(column, key): &(&Column, Option<usize>)| Heading {
            given: key.map(|key| self.keys[key].given),
            ..column.heading(self.locale)
        };
        let summary = Some(wording::score(score).get(self.locale).to_owned());
        let headings = columns.iter().map(heading).collect();
        Sheet { headings, rows, notes: Vec::new(), score: Some(score), summary }
    }

    fn cell(
        &self,
        pair: Pair,
        last_step: Option<usize>,
        column: &Column,
        key: Option<usize>,
    ) -> Cell {
        let guide = || pair.step.map(|step| self.table.text(step, column, self.locale));
        let given = key.zip(pair.answer).map_or("", |(key, row)| self.answers[row].cells[key]);
        let Some(key) = key
            .map(|key| &self.keys[key])
            .filter(|_| column.kind != Kind::Line || !given.is_empty())
        else {
            return Cell::plain(&guide().unwrap_or_default());
        };
        let outcome = match pair.step {
            Some(step) => key.judge(step, given),
            None => key.judge_between_steps(last_step, given),
        };
        let (verdict, expected) = match outcome {
            // A line tells which step is meant. It earns nothing, as the blank table gives it away.
            Outcome::Right if column.kind == Kind::Line => (None, None),
            Outcome::Right => (Some(Verdict::Right), None),
            Outcome::Silent | Outcome::Repeated => (None, None),
            Outcome::Wrong(expected) => (Some(Verdict::Wrong), Some(visible(expected))),
            Outcome::Missing(expected) => (Some(Verdict::Missing), Some(visible(expected))),
            Outcome::Extra => (Some(Verdict::Extra), None),
        };
        Cell { text: shown(given), verdict, expected }
    }
}
