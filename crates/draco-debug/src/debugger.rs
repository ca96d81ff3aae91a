//! The debugger's interface.

use std::mem;

use dasm_vm::Stop;
use draco_canvas::Picture;
use draco_diagnostics::{Diagnostic, Source, Sources};
use draco_pipeline::relay::Ending;
use draco_pipeline::{Files, Options, Outcome, Program, Timer};

use crate::command::{Command, Event, Pauser, Reason};
use crate::control::Control;
use crate::session::{Session, launch};
use crate::view::{Breakpoint, Document};

/// One run of a program, under control. It is `Send`.
///
/// It always uses the interpreters. The limits of its [`Options`] apply, but the timeout counts
/// afresh for each command, and not while the program waits for input.
#[derive(Debug)]
pub struct Debugger {
    pub(crate) control: Control,
    /// What [`begin`](Self::begin) was given, until the next slice takes it up.
    command: Option<Command>,
    pub(crate) session: Session,
    /// The flag that the timeout raises, while a command is running.
    deadline: Option<(Stop, Option<Timer>)>,
}

/// Running.
impl Debugger {
    /// A run that is paused before its first statement, or has ended if it cannot start.
    pub fn new(program: &Program, files: &dyn Files, options: &Options) -> Self {
        let mut session = Session::new(program, options);
        let control = session.slice(files, 0, &[], |slice| {
            let (execution, obstacle) = launch(program, slice);
            Control::new(execution, obstacle, slice)
        });
        Self { control, command: None, session, deadline: None }
    }

    /// Starts a command, in place of any in progress. Nothing runs until [`resume`](Self::resume).
    pub fn begin(&mut self, command: Command) {
        self.session.pauser.lower();
        (self.command, self.deadline) = (Some(command), None);
    }

    /// Works on the command for about `fuel` instructions, or less if much is printed. `None` means
    /// that there is more to do. Without a command, it repeats the last reason.
    pub fn resume(&mut self, files: &dyn Files, fuel: u64) -> Option<Reason> {
        let Self { control, command, session, deadline, .. } = self;
        if let Some(command) = command.take() {
            session.slice(files, 0, &[], |slice| control.begin(command, slice));
        }
        let mut stops = Vec::new();
        if control.is_going_forwards() {
            let options = &session.context.options;
            let (timeout, _) = deadline.get_or_insert_with(|| {
                let stop = Stop::new();
                (stop.clone(), Timer::of(options, &stop))
            });
            stops.extend(options.stop.iter().chain([&*timeout]).cloned());
        }
        let pauser = session.pauser.clone();
        session.slice(files, fuel, &stops, |slice| {
            control.work(slice);
            match stops.iter().try_for_each(Stop::check) {
                _ if control.reason.is_some() => {}
                Err(halt) => control.halt(halt, slice),
                Ok(()) if pauser.is_raised() => control.pause(slice),
                Ok(()) => {}
            }
        });
        deadline.take_if(|_| control.reason.is_some());
        control.reason
    }

    /// Why the program is not running; `None` in the middle of a command.
    pub fn reason(&self) -> Option<Reason> {
        self.control.reason.filter(|_| self.command.is_none())
    }

    /// A handle that pauses the command in progress.
    pub fn pauser(&self) -> Pauser {
        self.session.pauser.clone()
    }

    /// Adds a line, without its line end, to the program's input.
    pub fn give_input(&mut self, line: impl Into<String>) {
        self.session.input.lines.push(line.into());
    }

    /// Says that there will be no more input.
    pub fn end_input(&mut self) {
        self.session.input.has_ended = true;
    }

    /// What has happened since the last call. Call it after each `resume`.
    pub fn take_events(&mut self) -> Vec<Event> {
        mem::take(&mut self.session.events)
    }

    /// What has been drawn. It only grows, except at an [`Event::Rewound`].
    pub fn picture(&self) -> &Picture {
        &self.session.context.record.picture
    }

    /// The errors that ended the run, if any did.
    pub fn errors(&self) -> &[Diagnostic] {
        &self.control.errors
    }

    /// The texts that the spans of errors and warnings refer to.
    pub fn sources(&self) -> &Sources {
        &self.session.context.store.sources
    }

    /// Ends the session with what the run has come to. One that has not ended counts as done.
    pub fn finish(self, _files: &dyn Files) -> Outcome {
        self.session.context.finish(match self.control.reason {
            Some(Reason::Ended(status)) => Ending { status, errors: self.control.errors },
            _ => Ending::DONE,
        })
    }
}

/// Documents and breakpoints.
impl Debugger {
    /// The file that the program was compiled from.
    pub fn main(&self) -> Document {
        Document::File(self.session.context.main.real.clone())
    }

    /// The documents that are loaded, each with its name and text.
    pub fn documents(&self) -> Vec<(Document, &Source)> {
        let documents = self.session.code.documents.iter();
        documents.map(|(document, file)| (document.clone(), &self.sources()[*file])).collect()
    }

    /// The name and text of a document, if it is loaded.
    pub fn text(&self, document: &Document) -> Option<&Source> {
        Some(&self.sources()[self.session.code.file(document)?])
    }

    /// Replaces the breakpoints of a document, at any time, even in the middle of a command.
    pub fn set_breakpoints(&mut self, document: &Document, lines: &[usize]) -> Vec<Breakpoint> {
        self.session.code.set_breakpoints(document, lines);
        self.breakpoints(document)
    }

    /// The breakpoints of a document, in the order in which they were given.
    pub fn breakpoints(&self, document: &Document) -> Vec<Breakpoint> {
        self.session.code.breakpoints(document)
    }
}
