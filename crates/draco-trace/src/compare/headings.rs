//! Finds the headings of a student's table, and the column that each means.

use std::iter;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::mojibake;
use crate::column::Column;
use crate::sheet::Kind;
use crate::table::Table;
use crate::wording;

/// How many rows with text may come above the headings.
pub(super) const MAX_TITLE_ROWS: usize = 30;

/// The most columns of a student's table that are looked at.
const MAX_HEADINGS: usize = 256;

/// The ways in which two titles may be the same, the strictest first.
const SPELLINGS: [fn(&str) -> String; 3] = [str::to_owned, folded, mojibake::skeleton];

pub(super) struct Headings {
    /// Their row of the grid.
    pub(super) row: usize,
    /// Each with its column of the grid, in that order.
    pub(super) known: Vec<(usize, Column)>,
    pub(super) unknown: Vec<String>,
}

impl Headings {
    /// The first of the rows that name the most columns.
    pub(super) fn find(table: &Table, grid: &[Vec<String>]) -> Option<Self> {
        let columns = candidates(table);
        let rows = (0..grid.len()).filter(|&row| grid[row].iter().any(|it| !it.trim().is_empty()));
        let read =
            rows.take(MAX_TITLE_ROWS + 1).map(|row| Self::read(table, &columns, row, &grid[row]));
        read.filter(|it| !it.known.is_empty()).min_by_key(|it| std::cmp::Reverse(it.known.len()))
    }

    pub(super) fn has(&self, kind: Kind) -> bool {
        self.known.iter().any(|(_, column)| column.kind == kind)
    }

    /// Exact titles are matched first, so that a variable may be called `salida`.
    fn read(table: &Table, columns: &[Candidate], row: usize, cells: &[String]) -> Self {
        let cells: Vec<_> = cells.iter().take(MAX_HEADINGS).map(|cell| title_in(cell)).collect();
        let mut meanings: Vec<Option<Column>> = vec![None; cells.len()];
        let mut is_taken = vec![false; columns.len()];
        for (pass, spelling) in SPELLINGS.iter().enumerate() {
            for (meaning, cell) in meanings.iter_mut().zip(&cells).filter(|(it, _)| it.is_none()) {
                let spelt = spelling(cell);
                let fits = |&at: &usize| !is_taken[at] && columns[at].titles[pass].contains(&spelt);
                if let Some(at) = (0..columns.len()).find(fits) {
                    is_taken[at] = true;
                    *meaning = Some(columns[at].column.clone());
                }
            }
        }
        let (mut known, mut unknown) = (Vec::new(), Vec::new());
        for (given, (meaning, cell)) in meanings.into_iter().zip(cells).enumerate() {
            match meaning.or_else(|| improvised(table, &cell)) {
                Some(column) => known.push((given, column)),
                None if cell.is_empty() => {}
                None => unknown.push(cell),
            }
        }
        Self { row, known, unknown }
    }

    /// The letter, as a spreadsheet shows it, of each column that has values but no heading.
    pub(super) fn untitled(&self, grid: &[Vec<String>]) -> Vec<String> {
        let is_empty =
            |cells: &[String], at: usize| cells.get(at).is_none_or(|it| it.trim().is_empty());
        let (titles, rows) = (&grid[self.row], &grid[self.row + 1..]);
        let rows: Vec<_> = rows.iter().filter(|row| !row.is_empty()).collect();
        let bare = (0..titles.len().min(MAX_HEADINGS)).filter(|&at| is_empty(titles, at));
        let letter = |at: usize| char::from(b'A' + (at % 26) as u8);
        let name = |at: usize| {
            (at / 26).checked_sub(1).map(letter).into_iter().chain([letter(at)]).collect()
        };
        bare.filter(|&at| rows.iter().any(|row| !is_empty(row, at))).map(name).collect()
    }
}

/// Each trip through a spreadsheet may have mangled it once more.
fn title_in(cell: &str) -> String {
    let trips = iter::successors(Some(cell.to_owned()), |text| mojibake::repaired(text));
    let title = trips.take(4).last().unwrap_or_default();
    mojibake::without_mark(&title).trim_start_matches('\u{FEFF}').trim().to_owned()
}

struct Candidate {
    column: Column,
    /// In each of the [`SPELLINGS`].
    titles: [Vec<String>; 3],
}

/// In the order of the table, which decides between two columns that answer to one title.
fn candidates(table: &Table) -> Vec<Candidate> {
    let candidate = |column, titles: &[&str], others: &[&str]| {
        let all = [titles, others].concat();
        let spelt =
            |pass: usize, titles: &[&str]| titles.iter().map(|it| SPELLINGS[pass](it)).collect();
        Candidate { column, titles: [spelt(0, titles), spelt(1, &all), spelt(2, &all)] }
    };
    let mut candidates = Vec::new();
    for kind in Kind::ALL {
        if kind == Kind::Variable {
            let of = |&it: &usize| candidate(table.column_of(it), &[&table.variables[it].1], &[]);
            candidates.extend(table.shown().iter().map(of));
        } else {
            let (titles, others) = wording::titles(kind).split_at(2);
            candidates.push(candidate(Column::fixed(kind), titles, others));
        }
    }
    candidates
}

/// A column that the table does not have: one for all the variables of a name, or for a part of a
/// variable, as in `a[2]` and `p.x`.
fn improvised(table: &Table, title: &str) -> Option<Column> {
    let (name, path) = title.split_at(title.find(['[', '.']).unwrap_or(title.len()));
    let name = folded(name);
    let is_meant = |&it: &usize| folded(&table.variables[it].0.name) == name;
    let variables: Vec<_> = table.shown().iter().copied().filter(is_meant).collect();
    let path = path.split_whitespace().collect();
    (!variables.is_empty()).then(|| Column { path, ..Column::of_variables(title, variables) })
}

/// Without capitals, accents, or the stop or colon that ends a label.
pub(super) fn folded(text: &str) -> String {
    let text = text.trim().trim_end_matches(['.', ':']).to_lowercase();
    text.nfd().filter(|&character| !is_combining_mark(character)).collect()
}
