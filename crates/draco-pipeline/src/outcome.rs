//! What came of a check, a compilation or a run.

use std::path::PathBuf;

use dasm_vm::Halt;
use draco_canvas::Picture;
use draco_diagnostics::{Diagnostic, Locale, Report, Sources};

/// How the work ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// Without an error, though perhaps with warnings.
    Done,
    /// The source has errors, so nothing ran.
    SourceErrors,
    /// A file that the caller named cannot be read, or is in no known language.
    Unreadable,
    /// The program did something illegal while it ran.
    RuntimeError,
    /// A limit, the stop flag or the host cut the run short.
    Halted(Halt),
}

/// The exit status of the command, and of a run in a browser.
#[doc(hidden)]
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Exit {
    Done = 0,
    SourceErrors = 1,
    /// Wrong usage, or a file that cannot be read or written.
    Usage = 2,
    RuntimeError = 3,
    Limit = 4,
    /// What shells report for a process that Ctrl-C ended.
    Interrupted = 130,
}

impl Exit {
    /// Some program did not pass `draco test`.
    pub const FAILED_TESTS: Self = Self::SourceErrors;
    /// An editor left `draco lsp` without asking it to shut down.
    pub const NO_SHUTDOWN: Self = Self::SourceErrors;
}

impl From<Status> for Exit {
    fn from(status: Status) -> Self {
        match status {
            Status::Done => Self::Done,
            Status::SourceErrors => Self::SourceErrors,
            Status::Unreadable => Self::Usage,
            Status::Halted(Halt::Interrupted) => Self::Interrupted,
            Status::Halted(_) => Self::Limit,
            Status::RuntimeError => Self::RuntimeError,
        }
    }
}

/// The status and the diagnostics of some work, and what it drew.
#[derive(Debug, Clone)]
pub struct Outcome {
    pub(crate) status: Status,
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) sources: Sources,
    pub(crate) inputs: Vec<PathBuf>,
    pub(crate) picture: Picture,
}

impl Outcome {
    /// How the work ended.
    pub fn status(&self) -> Status {
        self.status
    }

    /// Those found before a run, in source order; then those of the run, as they happened.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The texts that the diagnostics' spans refer to.
    pub fn sources(&self) -> &Sources {
        &self.sources
    }

    /// The diagnostics, ready to render for a terminal, as JSON or as HTML.
    pub fn report(&self, locale: Locale) -> Report<'_> {
        Report::new(&self.sources, &self.diagnostics, locale)
    }

    /// The canonical path of every file that was read, or that a page names for running.
    pub fn inputs(&self) -> &[PathBuf] {
        &self.inputs
    }

    /// What a run drew, even if it then failed. Other work draws nothing.
    pub fn picture(&self) -> &Picture {
        &self.picture
    }
}
