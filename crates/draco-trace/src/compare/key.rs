//! The answers to one column of a student's table.

mod machine;

use draco_diagnostics::Locale;

use super::align::Likeness;
use super::values::{self, Truths};
use crate::column::Column;
use crate::sheet::Kind;
use crate::steps::Step;
use crate::table::Table;

pub(super) struct Key<'a> {
    pub(super) column: &'a Column,
    /// Its column of the student's grid, if that has one.
    pub(super) given: Option<usize>,
    truths: Truths,
    /// For each step, the right ways to fill in its cell. The first is the table's own.
    answers: Vec<Vec<String>>,
    /// For each step, the values that the variable may be said to have still, once it is over.
    standing: Vec<[Option<&'a str>; 2]>,
}

/// What a cell comes to, with what was expected of it.
pub(super) enum Outcome<'a> {
    /// It is empty, and may be.
    Silent,
    /// It says again what the variable holds.
    Repeated,
    Right,
    Wrong(&'a str),
    Missing(&'a str),
    Extra,
}

impl<'a> Key<'a> {
    pub(super) fn new(table: &'a Table, column: &'a Column, given: Option<usize>) -> Self {
        let answers = (0..table.rows.len()).map(|row| answers(table, column, row)).collect();
        Self { column, given, truths: table.truths, answers, standing: standing(table, column) }
    }

    /// For the steps that set a variable where the `given` columns have no room to say so.
    pub(super) fn left_out(table: &'a Table, column: &'a Column, given: &[Self]) -> Option<Self> {
        let mut key = Self::new(table, column, None);
        let is_its =
            |it: &&Self| column.variables.iter().any(|own| it.column.variables.contains(own));
        for other in given.iter().filter(is_its) {
            let steps = key.answers.iter_mut().zip(&other.answers);
            steps.filter(|(_, room)| !room.is_empty()).for_each(|(answers, _)| answers.clear());
        }
        let is_missed = |step| matches!(key.judge(step, ""), Outcome::Missing(_));
        (0..table.rows.len()).any(is_missed).then_some(key)
    }

    pub(super) fn judge(&self, step: usize, given: &str) -> Outcome<'_> {
        let answers = &self.answers[step];
        let Some(expected) = answers.first() else {
            return self.judge_between_steps(Some(step), given);
        };
        let agree = match self.column.kind {
            Kind::Operands => machine::is_same_stack,
            Kind::Written => machine::is_same_store,
            _ => values::agree,
        };
        if !given.is_empty() && answers.iter().any(|it| agree(it, given, self.truths)) {
            return Outcome::Right;
        }
        if !values::is_blank(given) {
            return Outcome::Wrong(expected);
        }
        let before = step.checked_sub(1).and_then(|before| self.standing[before][0]);
        let is_unchanged = before.is_some_and(|before| before == expected);
        let is_dull_stack = self.column.kind == Kind::Operands
            && (expected == "[]" || self.answers[..step].last() == Some(answers));
        let is_optional = is_unchanged || is_dull_stack || values::is_blank_text(expected);
        if is_optional { Outcome::Silent } else { Outcome::Missing(expected) }
    }

    /// A cell in which nothing new is expected, after this step.
    pub(super) fn judge_between_steps(&self, step: Option<usize>, given: &str) -> Outcome<'_> {
        if values::is_blank(given) || self.column.kind == Kind::Line {
            return Outcome::Silent;
        }
        let standing = step.map(|step| self.standing[step]).unwrap_or_default();
        match standing {
            _ if standing.iter().flatten().any(|it| values::agree(it, given, self.truths)) => {
                Outcome::Repeated
            }
            [Some(value), _] => Outcome::Wrong(value),
            [None, _] if given == "?" && self.column.kind == Kind::Variable => Outcome::Silent,
            [None, _] => Outcome::Extra,
        }
    }

    /// Even a wrong value speaks for a pairing, if it is in the column that the step sets.
    pub(super) fn likeness(&self, step: usize, given: &str) -> Likeness {
        let (points, flaws) = match (self.judge(step, given), self.column.kind) {
            (Outcome::Right, Kind::Line) => (5, 0),
            (Outcome::Missing(_), Kind::Line) | (Outcome::Silent, _) => (0, 0),
            (Outcome::Wrong(_), Kind::Line) => (0, 1),
            (Outcome::Right, _) => (4, 0),
            (Outcome::Repeated, _) => (1, 0),
            (Outcome::Wrong(_), _) => (u32::from(!self.answers[step].is_empty()), 1),
            (Outcome::Missing(_) | Outcome::Extra, _) => (0, 1),
        };
        Likeness { points, flaws }
    }
}

fn answers(table: &Table, column: &Column, row: usize) -> Vec<String> {
    let step = &*table.rows[row];
    if !column.path.is_empty() {
        return Vec::from_iter(part_set(column, step).map(str::to_owned));
    }
    let own = table.text(row, column, Locale::English);
    if own.is_empty() {
        return Vec::new();
    }
    let mut answers = vec![own];
    match (column.kind, &column.changes(step).collect::<Vec<_>>()[..]) {
        (Kind::Line, _) if *step.file != *table.file => answers.push(step.line.to_string()),
        (Kind::Call, _) => answers.extend(answers[0].split('(').next().map(str::to_owned)),
        (Kind::Variable, [only]) if only.path.is_empty() => {}
        (Kind::Variable, [only]) => answers.extend([only.value.clone(), only.whole.clone()]),
        (Kind::Variable, [.., last]) => answers.push(last.whole.clone()),
        _ => {}
    }
    answers
}

/// What a step stores in the part of a variable that a column is for.
fn part_set<'a>(column: &Column, step: &'a Step) -> Option<&'a str> {
    let stores = column
        .changes(step)
        .filter_map(|change| values::part(&change.value, column.path.strip_prefix(&change.path)?));
    stores.last()
}

/// After each step: what the variable holds in the call that is running, and the last value that
/// its column has shown. The two differ once a recursive call has returned.
fn standing<'a>(table: &'a Table, column: &Column) -> Vec<[Option<&'a str>; 2]> {
    let (mut by_depth, mut last) = (Vec::<(usize, &str)>::new(), None);
    let after = |step: &'a Step| {
        while by_depth.len() > 1 && by_depth.pop_if(|&mut (depth, _)| depth > step.depth).is_some()
        {
        }
        let set = match column.changes(step).last() {
            Some(change) if column.path.is_empty() => {
                Some((change, &*change.whole, &*change.value))
            }
            Some(change) => part_set(column, step).map(|value| (change, value, value)),
            None => None,
        };
        if let Some((change, whole, shown)) = set {
            let depth = if table.variables[change.variable].0.is_local { step.depth } else { 0 };
            by_depth.truncate(by_depth.partition_point(|&(earlier, _)| earlier < depth));
            by_depth.push((depth, whole));
            last = Some(shown);
        }
        [by_depth.last().map(|&(_, value)| value), last]
    };
    table.rows.iter().map(|step| &**step).map(after).collect()
}
