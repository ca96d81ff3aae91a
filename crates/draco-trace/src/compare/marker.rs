//! Lays a student's rows over the steps, and gives each cell its verdict.

use draco_diagnostics::spelling::visible;
use draco_diagnostics::{Locale, shortened};

use super::align::Pair;
use super::key::{Key, Outcome};
use crate::column::Column;
use crate::sheet::{Cell, Kind, Score, Sheet, SheetRow, Verdict};
use crate::table::Table;
use crate::wording;

/// The most characters of a student's cell that are shown back.
const LONGEST_ANSWER: usize = 400;

/// A row that the student has written in.
pub(super) struct Answer<'a> {
    /// Its place in the grid.
    row: usize,
    /// One for each key, trimmed.
    pub(super) cells: Vec<&'a str>,
}

impl<'a> Answer<'a> {
    pub(super) fn new(row: usize, cells: &'a [String], keys: &[Key<'_>]) -> Self {
        let cell = |key: &Key<'_>| Some(cells.get(key.given?)?.trim());
        Self { row, cells: keys.iter().map(|key| cell(key).unwrap_or_default()).collect() }
    }
}

pub(super) struct Marker<'a> {
    pub(super) table: &'a Table,
    pub(super) keys: &'a [Key<'a>],
    pub(super) answers: &'a [Answer<'a>],
    pub(super) locale: Locale,
}

impl Marker<'_> {
    pub(super) fn sheet(&self, pairs: Vec<Pair>) -> Sheet {
        let guides = self.table.columns().into_iter().filter(|it| !it.kind.is_question());
        let guides = guides.filter(|it| self.keys.iter().all(|key| key.column.kind != it.kind));
        let guides: Vec<_> = guides.collect();
        let keyed = self.keys.iter().enumerate().map(|(index, key)| (key.column, Some(index)));
        let mut columns: Vec<_> = guides.iter().map(|guide| (guide, None)).chain(keyed).collect();
        columns.sort_by_key(|(column, _)| column.kind);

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
        let summary = Some(wording::score(score).get(self.locale).to_owned());
        let headings = columns.iter().map(|(column, _)| column.heading(self.locale)).collect();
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

/// A cell of the student's, as it is shown back.
pub(super) fn shown(answer: &str) -> String {
    visible(&shortened(answer, LONGEST_ANSWER))
}
