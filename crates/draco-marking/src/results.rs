//! What came of each program.

use draco_diagnostics::{Locale, Text};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Verdict {
    pub status: Status,
    /// One line, which is empty for a plain pass.
    pub message: String,
    /// The errors of the program, or the differences in its output.
    pub detail: String,
    /// Where the difference picture was written.
    pub picture: Option<String>,
    pub seconds: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Status {
    Passed,
    Blessed,
    Skipped,
    Failed(Reason),
}

/// Reports show these names.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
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

impl Verdict {
    pub(crate) fn new(status: Status, message: &Text, locale: Locale) -> Self {
        let message = message.get(locale).to_owned();
        Self { status, message, detail: String::new(), picture: None, seconds: 0.0 }
    }

    pub fn failed(reason: Reason, message: &Text, locale: Locale) -> Self {
        Self::new(Status::Failed(reason), message, locale)
    }
}

/// Every program with its verdict. Those of one student are together.
pub struct Results {
    pub(crate) marks: Vec<Mark>,
    /// Whether `--expected` named a folder with no answers in it.
    pub lacks_answers: bool,
}

pub(crate) struct Mark {
    /// The program's path inside the folder.
    pub(crate) name: String,
    pub(crate) student: Option<String>,
    pub(crate) verdict: Verdict,
}

#[derive(Default, Serialize)]
pub struct Tally {
    pub passed: usize,
    pub failed: usize,
    pub blessed: usize,
    pub skipped: usize,
}

impl Results {
    pub fn tally(&self) -> Tally {
        Tally::of(&self.marks)
    }

    /// The marks of each student, and those that belong to none.
    pub(crate) fn groups(&self) -> impl Iterator<Item = (Option<&str>, &[Mark])> {
        let groups = self.marks.chunk_by(|a, b| a.student == b.student);
        groups.map(|marks| (marks[0].student.as_deref(), marks))
    }

    pub(crate) fn students(&self) -> impl Iterator<Item = (&str, Tally)> {
        self.groups().filter_map(|(student, marks)| Some((student?, Tally::of(marks))))
    }
}

impl Tally {
    pub(crate) fn of(marks: &[Mark]) -> Self {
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

    pub fn tested(&self) -> usize {
        self.passed + self.failed + self.blessed
    }
}
