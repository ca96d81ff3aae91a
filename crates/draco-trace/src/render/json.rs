//! For a script. No key changes with the locale.

use std::collections::HashSet;

use draco_diagnostics::Locale;
use serde::Serialize;

use crate::sheet::{Kind, Score, Sheet, Verdict};
use crate::steps::{Step, Store};
use crate::table::Table;

#[derive(Serialize)]
struct Report<'a> {
    generated_at: &'a str,
    file: &'a str,
    by_line: bool,
    truncated: bool,
    notes: &'a [String],
    variables: Vec<Variable<'a>>,
    rows: Vec<Row<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    comparison: Option<Comparison<'a>>,
}

#[derive(Serialize)]
struct Variable<'a> {
    column: &'a str,
    name: &'a str,
    r#type: &'a str,
    scope: &'a str,
    line: usize,
}

#[derive(Serialize)]
struct Row<'a> {
    step: usize,
    file: &'a str,
    line: usize,
    statement: &'a str,
    depth: usize,
    call: Option<&'a str>,
    changes: Vec<Change<'a>>,
    condition: Option<&'a str>,
    returned: Option<&'a str>,
    input: Option<&'a str>,
    output: Option<&'a str>,
    error: Option<Error<'a>>,
    #[serde(flatten)]
    effect: Option<Effect>,
}

#[derive(Serialize)]
struct Effect {
    operands: Vec<String>,
    height: usize,
    written: Option<Store>,
}

#[derive(Serialize)]
struct Change<'a> {
    column: &'a str,
    path: &'a str,
    value: &'a str,
}

#[derive(Serialize)]
struct Error<'a> {
    code: &'a str,
    message: &'a str,
}

#[derive(Serialize)]
struct Comparison<'a> {
    #[serde(flatten)]
    score: Score,
    percent: usize,
    passed: bool,
    mistakes: Vec<Mistake<'a>>,
}

#[derive(Serialize)]
struct Mistake<'a> {
    row: Option<usize>,
    step: Option<usize>,
    line: Option<usize>,
    kind: Kind,
    column: Option<&'a str>,
    verdict: Option<Verdict>,
    given: &'a str,
    expected: &'a str,
}

impl Table {
    /// The table, with the notes and any marks of a `sheet` that was made from it.
    pub fn to_json(&self, sheet: &Sheet, generated_at: &str, locale: Locale) -> String {
        let variable = |&variable: &usize| {
            let (it, column) = &self.variables[variable];
            let scope = it.owner.as_deref().unwrap_or("global");
            Variable { column, name: &it.name, r#type: &it.type_name, scope, line: it.line }
        };
        let shown = self.shown().iter().copied().collect();
        let rows =
            (1..).zip(&self.rows).map(|(number, step)| self.row(number, step, &shown, locale));
        let report = Report {
            generated_at,
            file: &self.file,
            by_line: self.is_by_line,
            truncated: self.cut.is_some(),
            notes: &sheet.notes,
            variables: self.shown().iter().map(variable).collect(),
            rows: rows.collect(),
            comparison: sheet.score.map(|score| comparison(sheet, score)),
        };
        serde_json::to_string_pretty(&report).expect("every key is a text") + "\n"
    }

    fn row<'a>(
        &'a self,
        number: usize,
        step: &'a Step,
        shown: &HashSet<usize>,
        locale: Locale,
    ) -> Row<'a> {
        let changes = step.changes.iter().filter(|it| shown.contains(&it.variable)).map(|it| {
            Change { column: &self.variables[it.variable].1, path: &it.path, value: &it.value }
        });
        let error = step.error.as_ref();
        Row {
            step: number,
            file: &step.file,
            line: step.line,
            statement: &step.statement,
            depth: step.depth,
            call: step.call.as_deref(),
            changes: changes.collect(),
            condition: step.condition.as_deref(),
            returned: step.returned.as_deref(),
            input: step.input.as_deref(),
            output: step.output.as_deref(),
            error: error
                .map(|it| Error { code: it.code().id(), message: it.message().get(locale) }),
            effect: step.effect.as_ref().map(|effect| Effect {
                operands: effect.operands().collect(),
                height: effect.height,
                written: effect.written.clone(),
            }),
        }
    }
}

fn comparison(sheet: &Sheet, score: Score) -> Comparison<'_> {
    let mut mistakes = Vec::new();
    for row in &sheet.rows {
        let cells = sheet.headings.iter().zip(&row.cells).filter(|(_, cell)| cell.is_mistake());
        mistakes.extend(cells.map(|(heading, cell)| Mistake {
            row: row.given.map(|given| given + 1),
            step: row.step,
            line: row.place.as_ref().map(|place| place.line),
            kind: heading.kind,
            column: (heading.kind == Kind::Variable).then_some(&heading.title),
            verdict: cell.verdict,
            given: &cell.text,
            expected: cell.expected.as_deref().unwrap_or_default(),
        }));
    }
    Comparison { score, percent: score.percent(), passed: score.is_perfect(), mistakes }
}
