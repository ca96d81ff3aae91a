//! Desk checks of a whole run, made without the debugger: filled in, or for the student to fill in.

use draco_pipeline::Progress;
use draco_trace::{DEFAULT_ROWS, Sheet, Table, Tracer};
use serde::Deserialize;

use super::Subject;
use crate::problems::{self, Refusal};
use crate::wire::{self, View};

/// The most instructions of a run. One that takes many for a single row would never fill its table.
const MAX_DESK_INSTRUCTIONS: u64 = 50_000_000;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Trial {
    #[serde(default)]
    input: Vec<String>,
    #[serde(default)]
    arguments: Vec<String>,
    #[serde(default)]
    by_line: bool,
}

#[derive(Deserialize)]
pub(super) struct Practice {
    #[serde(flatten)]
    trial: Trial,
    /// What the student has typed, laid over the blank table.
    answers: Vec<Vec<String>>,
    compare: bool,
}

pub(super) fn whole(subject: &Subject<'_>, trial: Trial) -> Result<View, Refusal> {
    tabulate(subject, trial, |table| table.sheet(subject.locale))
}

/// The student's own table. It tells nothing of the right values unless it is compared.
pub(super) fn practice(subject: &Subject<'_>, practice: Practice) -> Result<View, Refusal> {
    tabulate(subject, practice.trial, |table| {
        let mut sheet = match practice.compare {
            true => table.mark(&practice.answers, subject.locale),
            false => table.blank(subject.locale),
        };
        // Each answer goes back as it was typed, by which the page knows what was marked.
        for (row, answers) in sheet.rows.iter_mut().zip(practice.answers) {
            let cells = row.cells.iter_mut().zip(answers).zip(&sheet.headings);
            for ((cell, answer), _) in cells.filter(|(_, heading)| heading.kind.is_question()) {
                cell.text = answer;
            }
        }
        sheet
    })
}

fn tabulate(
    subject: &Subject<'_>,
    trial: Trial,
    lay_out: impl FnOnce(&Table) -> Sheet,
) -> Result<View, Refusal> {
    let options = subject.options.clone().with_arguments(trial.arguments);
    let (program, outcome) = draco_pipeline::compile(&subject.files, subject.path(), &options);
    let Some(program) = program else { return Ok(subject.view(None, &outcome)) };
    let mut tracer = match Tracer::new(&program, &subject.files, &options, DEFAULT_ROWS) {
        Ok(tracer) => tracer,
        Err(error) => {
            let Subject { saved, locale, .. } = *subject;
            return Ok(View::new(saved, locale, None, outcome.sources(), &[error]));
        }
    };
    trial.input.into_iter().for_each(|line| tracer.give_input(Some(line)));
    let progress = tracer.resume(&subject.files, MAX_DESK_INSTRUCTIONS);
    if progress == Progress::Working {
        return Err(problems::long_desk_check(MAX_DESK_INSTRUCTIONS));
    }
    let table = if trial.by_line { tracer.table().by_line() } else { tracer.table() };
    Ok(wire::desk_check(subject.saved, &lay_out(&table), progress == Progress::NeedsInput))
}
