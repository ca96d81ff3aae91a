//! Exit statuses.

use draco_driver::{Halt, Status};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Exit {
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
    pub(crate) const FAILED_TESTS: Self = Self::SourceErrors;
    /// An editor left `draco lsp` without asking it to shut down.
    pub(crate) const NO_SHUTDOWN: Self = Self::SourceErrors;
}

impl From<Status> for Exit {
    fn from(status: Status) -> Self {
        match status {
            Status::Done => Self::Done,
            Status::SourceErrors => Self::SourceErrors,
            Status::Unreadable => Self::Usage,
            Status::Halted(Halt::Interrupted) => Self::Interrupted,
            Status::Halted(_) => Self::Limit,
            _ => Self::RuntimeError,
        }
    }
}
