//! Runs a program, and collects its steps.

use std::sync::Arc;

use draco_debug::stepper::{State, Stepper};
use draco_debug::{Debugger, Reason};
use draco_diagnostics::{Diagnostic, Sources, Text};
use draco_pipeline::inspect::FrontEnd;
use draco_pipeline::{Files, Halt, Language, Options, Program, Progress, Status};

use crate::steps::{Declared, Recorder, Step};
use crate::table::Table;
use crate::{column, problems, wording};

/// The steps that a table has room for, unless told otherwise.
pub const DEFAULT_ROWS: usize = 1000;

/// The most steps that a table can have.
pub const MAX_ROWS: usize = 100_000;

/// The most values of variables that it can hold, since one step may set any number.
const MAX_CHANGES: usize = 500_000;

/// How many steps are taken between two looks at that limit.
const BATCH: usize = 16;

/// Whether programs in a language have a desk check.
pub fn is_traceable(language: Language) -> bool {
    !matches!(language.front_end(), FrontEnd::Script)
}

/// One run of a program, and its table so far. It never blocks.
#[derive(Debug)]
pub struct Tracer {
    stepper: Stepper,
    recorder: Recorder,
    /// The name of the main file.
    file: String,
    variables: Arc<[(Declared, String)]>,
    rows: Vec<Arc<Step>>,
    max_rows: usize,
    changes: usize,
    /// The moment of the first step that found no room, and why.
    cut: Option<(u64, Text)>,
    status: Option<Status>,
}

impl Tracer {
    /// The run heeds the stop flag of `options`, but not its timeout.
    pub fn new(
        program: &Program,
        files: &dyn Files,
        options: &Options,
        max_rows: usize,
    ) -> Result<Self, Diagnostic> {
        let (file, language) = (program.main.place.name.clone(), program.main.language);
        let prepare =
            |checked, start: State<'_>| Recorder::new(checked, program.main.file, start, options);
        let (stepper, recorder) = Stepper::new(program, files, options, prepare)
            .map_err(|error| error.unwrap_or_else(|| problems::untraceable(&file, language)))?;
        let variables = recorder.variables(stepper.state().sources);
        let titles = column::titles(&variables);
        let variables = variables.into_iter().zip(titles).collect();
        let (rows, max_rows) = (Vec::new(), max_rows.min(MAX_ROWS));
        let (changes, cut, status) = Default::default();
        Ok(Self { stepper, recorder, file, variables, rows, max_rows, changes, cut, status })
    }

    /// Runs for `fuel` instructions at the most. It ends with the run, or once the table is full.
    pub fn resume(&mut self, files: &dyn Files, fuel: u64) -> Progress {
        let end = self.stepper.state().clock.saturating_add(fuel);
        while self.cut.is_none() && self.status.is_none() {
            let Some(fuel) = end.checked_sub(self.stepper.state().clock).filter(|&it| it > 0)
            else {
                return Progress::Working;
            };
            // One step more than there is room for shows that the program goes on.
            self.recorder.enough = BATCH.min(self.max_rows + 1 - self.rows.len());
            let reason = self.stepper.resume(files, fuel, &mut self.recorder);
            self.collect(reason);
            if reason == Some(Reason::NeedsInput) && self.cut.is_none() {
                return Progress::NeedsInput;
            }
        }
        Progress::Ended
    }

    /// Adds a line to the program's input; `None` ends it.
    pub fn give_input(&mut self, line: Option<String>) {
        self.stepper.give_input(line);
    }

    /// Ends a run that waits for input.
    pub fn halt(&mut self, files: &dyn Files, halt: Halt) {
        let reason = self.stepper.halt(files, halt);
        self.collect(reason);
        self.status = Some(Status::Halted(halt));
    }

    /// The table up to where a debugger of the same program stands, whose input this takes.
    /// `None` if the fuel is spent before it gets there.
    pub fn follow(&mut self, debugger: &Debugger, files: &dyn Files, fuel: u64) -> Option<Table> {
        let moment = self.stepper.follow(debugger);
        let progress =
            self.resume(files, fuel.min(moment.saturating_sub(self.stepper.state().clock)));
        self.collect(None);
        (progress != Progress::Working || self.stepper.state().clock >= moment)
            .then(|| self.table_at(moment))
    }

    /// All that has run so far.
    pub fn table(&self) -> Table {
        self.table_at(u64::MAX)
    }

    /// The rows that [`table`](Self::table) would have.
    pub fn steps(&self) -> impl ExactSizeIterator<Item = &Step> {
        self.rows.iter().map(|step| &**step)
    }

    /// How the run has ended. One that goes on, or was cut for lack of rows, counts as done.
    pub fn status(&self) -> Status {
        self.status.unwrap_or(Status::Done)
    }

    /// The errors that ended the run, if any did.
    pub fn errors(&self) -> &[Diagnostic] {
        if self.cut.is_some() { &[] } else { self.stepper.errors() }
    }

    pub fn take_warnings(&mut self) -> Vec<Diagnostic> {
        std::mem::take(&mut self.recorder.warnings)
    }

    /// The texts that the spans of errors and warnings refer to.
    pub fn sources(&self) -> &Sources {
        self.stepper.state().sources
    }

    /// Makes rows of the steps that are over. `reason` is what the stepper has just said.
    fn collect(&mut self, reason: Option<Reason>) {
        if let (Some(Reason::Ended(_)), Some(error)) = (reason, self.stepper.errors().first()) {
            self.recorder.fail(error, self.stepper.state());
        }
        for step in self.recorder.take_steps() {
            let rows = self.rows.len();
            self.changes += step.changes.len();
            // The row of an error is the last in any case, so it always finds room.
            if self.cut.is_some() {
                return;
            } else if rows >= self.max_rows && step.error.is_none() {
                self.cut = Some((step.moment, wording::cut(rows)));
            } else if self.changes > MAX_CHANGES {
                self.cut = Some((step.moment, wording::too_many_changes(rows, MAX_CHANGES)));
            } else {
                self.rows.push(Arc::new(step));
            }
        }
        if let (Some(Reason::Ended(status)), None) = (reason, &self.cut) {
            self.status = Some(status);
        }
    }

    fn table_at(&self, moment: u64) -> Table {
        let rows = &self.rows[..self.rows.partition_point(|step| step.moment <= moment)];
        let mut is_set = vec![false; self.variables.len()];
        rows.iter().flat_map(|step| &step.changes).for_each(|it| is_set[it.variable] = true);
        let is_chosen = |&it: &usize| is_set[it] || self.recorder.has_existed(it, moment);
        let words = self.stepper.state().words();
        Table {
            file: self.file.clone(),
            variables: Arc::clone(&self.variables),
            chosen: (0..self.variables.len()).filter(is_chosen).collect(),
            is_picked: false,
            rows: rows.to_vec(),
            is_by_line: false,
            truths: [words.true_, words.false_],
            cut: self.cut.clone().filter(|&(since, _)| since <= moment).map(|(_, why)| why),
        }
    }
}
