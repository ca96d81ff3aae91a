//! Tells the page what a program does, whether it is run or debugged.

use std::rc::Rc;

use draco_pipeline::{Diagnostic, Halt, Locale, Sources, Status};

use super::messages::{Ending, Event};
use super::screen::Display;
use super::transcript::Transcript;
use crate::project::Project;
use crate::wire;

pub(super) struct Reporter {
    pub(super) project: Project,
    pub(super) locale: Locale,
    pub(super) display: Rc<dyn Display>,
    /// How many the page has been told.
    warnings: usize,
}

impl Reporter {
    pub(super) fn new(project: Project, locale: Locale, display: Rc<dyn Display>) -> Self {
        Self { project, locale, display, warnings: 0 }
    }

    pub(super) fn write(&self, mut change: impl FnMut(&mut Transcript)) {
        self.display.change(&mut |screen| change(&mut screen.transcript));
    }

    pub(super) fn tell(&self, event: Event) {
        let mut event = Some(event);
        self.display.change(&mut |screen| screen.events.extend(event.take()));
    }

    pub(super) fn end(&self, status: Status, sources: &Sources, diagnostics: &[Diagnostic]) {
        self.tell(Event::Ended { ending: self.ending(status, sources, diagnostics) });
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

    pub(super) fn warn(&mut self, sources: &Sources, warnings: &[Diagnostic]) {
        if self.warnings < wire::MAX_PROBLEMS {
            self.warnings += warnings.len();
            let problems = wire::problems(&self.project, self.locale, sources, warnings);
            self.tell(Event::Warned { problems });
        }
    }
}
