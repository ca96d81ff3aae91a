//! The desk check of one run, in no locale yet.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use draco_diagnostics::{Diagnostic, Locale, Text, closest};

use crate::column::Column;
use crate::sheet::{Cell, Kind, Place, Sheet, SheetRow};
use crate::steps::{Change, Declared, Step};
use crate::{problems, wording};

/// The most variables that get a column without being picked.
const MAX_COLUMNS: usize = 100;

/// The most cells that those variables take, so a very long table has fewer of them.
const MAX_CELLS: usize = 1_000_000;

/// A row for a whole line quotes no further statement once it has so many bytes.
const LONGEST_QUOTE: usize = 60;

#[derive(Debug, Clone)]
pub struct Table {
    /// The name of the main file.
    pub(crate) file: String,
    /// All those of the program, each with its title.
    pub(crate) variables: Arc<[(Declared, String)]>,
    /// Those that deserve a column.
    pub(crate) chosen: Vec<usize>,
    pub(crate) is_picked: bool,
    pub(crate) rows: Vec<Arc<Step>>,
    pub(crate) is_by_line: bool,
    /// The language's words for true and false.
    pub(crate) truths: [&'static str; 2],
    /// Why the run was not followed to its end.
    pub(crate) cut: Option<Text>,
}

impl Table {
    /// A row for each line that ran, in the order of the source. Each cell keeps its last value.
    #[must_use]
    pub fn by_line(&self) -> Self {
        let mut lines = BTreeMap::<_, Step>::new();
        for step in &self.rows {
            let key = (*step.file == *self.file, Arc::clone(&step.file), step.line);
            overwrite(lines.entry(key).or_default(), step);
        }
        Self { rows: lines.into_values().map(Arc::new).collect(), is_by_line: true, ..self.clone() }
    }

    /// With columns for these variables alone, in this order. Each is a name or a column's title.
    pub fn pick(&self, names: &[&str]) -> Result<Self, Diagnostic> {
        let (mut chosen, mut seen) = (Vec::new(), HashSet::new());
        for &name in names {
            let all = self.variables.iter().enumerate();
            let meant = all.filter(|(_, (it, title))| it.name == name || title == name);
            let meant: Vec<_> = meant.map(|(variable, _)| variable).collect();
            if meant.is_empty() {
                let titles = || self.variables.iter().map(|(_, title)| title.as_str());
                let names = self.variables.iter().map(|(it, _)| it.name.as_str());
                let meant = closest(name, names.chain(titles()));
                return Err(problems::unknown_variable(name, meant, &wording::listed(titles())));
            }
            chosen.extend(meant.into_iter().filter(|&variable| seen.insert(variable)));
        }
        Ok(Self { chosen, is_picked: true, ..self.clone() })
    }

    pub fn title(&self, locale: Locale) -> String {
        wording::title(&self.file).get(locale).to_owned()
    }

    pub fn sheet(&self, locale: Locale) -> Sheet {
        self.filled_in(locale, |_| true)
    }

    /// The table for a student to fill in.
    pub fn blank(&self, locale: Locale) -> Sheet {
        self.filled_in(locale, |kind| !kind.is_question())
    }

    fn filled_in(&self, locale: Locale, is_filled: fn(Kind) -> bool) -> Sheet {
        let columns = self.columns();
        let row = |index| {
            let cell = |column: &Column| match is_filled(column.kind) {
                true => Cell::plain(&self.text(index, column, locale)),
                false => Cell::default(),
            };
            SheetRow { cells: columns.iter().map(cell).collect(), ..self.empty_row(index) }
        };
        Sheet {
            headings: columns.iter().map(|column| column.heading(locale)).collect(),
            rows: (0..self.rows.len()).map(row).collect(),
            notes: self.notes().iter().map(|note| note.get(locale).to_owned()).collect(),
            ..Sheet::default()
        }
    }

    /// A column that would be empty is left out, unless it is a variable's.
    pub(crate) fn columns(&self) -> Vec<Column> {
        let is_shown = |column: &Column| match column.kind {
            Kind::Step => !self.is_by_line,
            Kind::Line | Kind::Statement => true,
            Kind::Depth => self.rows.iter().any(|step| step.depth > 0),
            _ => {
                self.rows.iter().any(|it| column.text(0, it, &self.file, Locale::English).is_some())
            }
        };
        let of_kind = |kind| match kind {
            Kind::Variable => self.shown().iter().map(|&it| self.column_of(it)).collect(),
            _ => Vec::from_iter(Some(Column::fixed(kind)).filter(is_shown)),
        };
        Kind::ALL.into_iter().flat_map(of_kind).collect()
    }

    pub(crate) fn column_of(&self, variable: usize) -> Column {
        Column::of_variables(&self.variables[variable].1, vec![variable])
    }

    /// The variables that have a column.
    pub(crate) fn shown(&self) -> &[usize] {
        let room = MAX_COLUMNS.min(MAX_CELLS / self.rows.len().max(1));
        let most = if self.is_picked { usize::MAX } else { room };
        &self.chosen[..self.chosen.len().min(most)]
    }

    pub(crate) fn text(&self, row: usize, column: &Column, locale: Locale) -> String {
        column.text(row + 1, &self.rows[row], &self.file, locale).unwrap_or_default()
    }

    pub(crate) fn empty_row(&self, row: usize) -> SheetRow {
        let Step { file, line, depth, .. } = &*self.rows[row];
        let place = Some(Place { file: file.to_string(), line: *line });
        SheetRow { depth: *depth, step: Some(row + 1), place, ..SheetRow::default() }
    }

    pub(crate) fn notes(&self) -> Vec<Text> {
        let (shown, all) = (self.shown().len(), self.chosen.len());
        let limit = if shown < MAX_COLUMNS { "MAX_CELLS" } else { "MAX_COLUMNS" };
        let crowded = (shown < all).then(|| wording::too_many_variables(shown, all, limit));
        self.cut.iter().cloned().chain(crowded).collect()
    }
}

/// Adds a step to the row of its line.
fn overwrite(row: &mut Step, step: &Step) {
    (row.file, row.line) = (Arc::clone(&step.file), step.line);
    let (is_new, separator) = match (&row.effect, &step.effect) {
        (Some(known), Some(new)) => (known.pc < new.pc, " "),
        _ => (!row.statement.contains(&step.statement), "; "),
    };
    if row.statement.len() < LONGEST_QUOTE && is_new {
        row.statement += if row.statement.is_empty() { "" } else { separator };
        row.statement += &step.statement;
    }
    if let Some(mut effect) = step.effect.clone() {
        if let Some(known) = &row.effect {
            effect.pc = effect.pc.max(known.pc);
            effect.written = effect.written.or_else(|| known.written.clone());
        }
        row.effect = Some(effect);
    }
    for change in &step.changes {
        let whole = Change { path: String::new(), value: change.whole.clone(), ..change.clone() };
        match row.changes.binary_search_by_key(&change.variable, |it| it.variable) {
            Ok(at) => row.changes[at] = whole,
            Err(at) => row.changes.insert(at, whole),
        }
    }
    for (cell, new) in [
        (&mut row.call, &step.call),
        (&mut row.condition, &step.condition),
        (&mut row.returned, &step.returned),
        (&mut row.input, &step.input),
        (&mut row.output, &step.output),
    ] {
        if new.is_some() {
            cell.clone_from(new);
        }
    }
    row.error.clone_from(&step.error);
}
