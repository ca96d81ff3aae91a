//! What the program's thread has to hand, whether it runs or debugs.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::mpsc::Receiver;

use draco_driver::{Diagnostic, Halt, Locale, Program, Sources, Status, Stop};

use super::messages::{Ending, Event, Order};
use super::screen::Screen;
use crate::project::Project;
use crate::project::sources::ProjectFiles;
use crate::wire;

pub(super) struct Work {
    pub(super) project: Arc<Project>,
    pub(super) locale: Locale,
    /// For the parameters of the program's entry.
    pub(super) arguments: Vec<String>,
    pub(super) screen: Arc<Screen>,
    pub(super) inbox: Receiver<Order>,
    /// Raised when the page says Stop, or goes away.
    pub(super) stop: Stop,
}

impl Work {
    /// The program as it is on the disk. If there is none, the page has been told why.
    pub(super) fn compile(&self, path: &str) -> Option<(Program, ProjectFiles)> {
        let files = ProjectFiles::new(&self.project, HashMap::new());
        let (program, outcome) = draco_driver::compile(&files, path, &files.options());
        if program.is_none() {
            self.end(outcome.status(), outcome.sources(), outcome.diagnostics());
        }
        Some((program?, files))
    }

    pub(super) fn end(&self, status: Status, sources: &Sources, diagnostics: &[Diagnostic]) {
        self.screen.tell(Event::Ended { ending: self.ending(status, sources, diagnostics) });
    }

    pub(super) fn ending(&self, status: Status, sources: &Sources, found: &[Diagnostic]) -> Ending {
        let status = match status {
            Status::Done => "done",
            Status::SourceErrors | Status::Unreadable => "refused",
            Status::Halted(Halt::Interrupted) => "stopped",
            _ => "failed",
        };
        // Being stopped is the user's doing, and no error of the program's.
        let found = if status == "stopped" { &[] } else { found };
        Ending { status, problems: wire::problems(&self.project, self.locale, sources, found) }
    }

    /// Passes on warnings, until `told` of them have been.
    pub(super) fn warn(&self, told: &mut usize, sources: &Sources, warnings: &[Diagnostic]) {
        if *told < wire::MAX_PROBLEMS {
            *told += warnings.len();
            let problems = wire::problems(&self.project, self.locale, sources, warnings);
            self.screen.tell(Event::Warned { problems });
        }
    }
}
