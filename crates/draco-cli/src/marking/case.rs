//! One program to test, and what came of it.

use std::ffi::OsString;

use draco_diagnostics::{Locale, Text};
use serde::{Deserialize, Serialize};

pub(super) struct Case {
    /// The program's path inside the folder.
    pub(super) name: String,
    pub(super) student: Option<String>,
    pub(super) step: Step,
}

pub(super) enum Step {
    Due(Job),
    Settled(Verdict),
}

/// What a worker is told. Its paths are `OsString`s because serde refuses a path that is not UTF-8.
#[derive(Serialize, Deserialize)]
pub(super) struct Job {
    /// Inside the folder being tested.
    pub(super) program: OsString,
    /// The `NAME` of `NAME.in`, `NAME.out` and `NAME.png`, inside the folder of the answers.
    pub(super) answer: OsString,
    /// The student's own folder, inside the one being tested, when the others' are closed to them.
    pub(super) home: Option<OsString>,
    pub(super) blesses: bool,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Verdict {
    pub(super) status: Status,
    /// One line, which is empty for a plain pass.
    pub(super) message: String,
    /// The errors of the program, or the differences in its output.
    pub(super) detail: String,
    /// Where the difference picture was written.
    pub(super) picture: Option<String>,
    pub(super) seconds: f64,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(super) enum Status {
    Passed,
    Blessed,
    Skipped,
    Failed(Reason),
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(super) enum Reason {
    WrongOutput,
    WrongPicture,
    SourceErrors,
    RuntimeError,
    Timeout,
    Limit,
    Missing,
    /// The program, its input or an answer cannot be read, or an answer cannot be written.
    FileError,
    Crashed,
}

impl Case {
    pub(super) fn job(&self) -> Option<&Job> {
        match &self.step {
            Step::Due(job) => Some(job),
            Step::Settled(_) => None,
        }
    }
}

impl Verdict {
    pub(super) fn new(status: Status, message: &Text, locale: Locale) -> Self {
        let message = message.get(locale).to_owned();
        Self { status, message, detail: String::new(), picture: None, seconds: 0.0 }
    }

    pub(super) fn failed(reason: Reason, message: &Text, locale: Locale) -> Self {
        Self::new(Status::Failed(reason), message, locale)
    }
}

/// Every case with its verdict. Those of one student are together.
pub(crate) struct Results {
    pub(super) marks: Vec<Mark>,
    /// Whether `--expected` named a folder with no answers in it.
    pub(crate) lacks_answers: bool,
}

pub(super) struct Mark {
    pub(super) name: String,
    pub(super) student: Option<String>,
    pub(super) verdict: Verdict,
}

#[derive(Default, Serialize)]
pub(crate) struct Tally {
    pub(super) passed: usize,
    pub(crate) failed: usize,
    pub(super) blessed: usize,
    pub(super) skipped: usize,
}

impl Results {
    pub(super) fn new(cases: Vec<Case>, lacks_answers: bool) -> Self {
        let mark = |Case { name, student, step }| match step {
            Step::Settled(verdict) => Mark { name, student, verdict },
            Step::Due(_) => unreachable!("every job has been run"),
        };
        Self { marks: cases.into_iter().map(mark).collect(), lacks_answers }
    }

    pub(crate) fn tally(&self) -> Tally {
        Tally::of(&self.marks)
    }

    /// The marks of each student, and those that belong to none.
    pub(super) fn groups(&self) -> impl Iterator<Item = (Option<&str>, &[Mark])> {
        let groups = self.marks.chunk_by(|a, b| a.student == b.student);
        groups.map(|marks| (marks[0].student.as_deref(), marks))
    }

    pub(super) fn students(&self) -> impl Iterator<Item = (&str, Tally)> {
        self.groups().filter_map(|(student, marks)| Some((student?, Tally::of(marks))))
    }
}

impl Tally {
    pub(super) fn of(marks: &[Mark]) -> Self {
        let mut tally = Self::default();
        for mark in marks {
            *match mark.verdict.status {
                Status::Passed => &mut tally.passed,
                Status::Blessed => &mut tally.blessed,
                Status::Skipped => &mut tally.skipped,
                Status::Failed(_) => &mut tally.failed,
            } += 1;
        }
        tally
    }

    pub(crate) fn tested(&self) -> usize {
        self.passed + self.failed + self.blessed
    }
}
