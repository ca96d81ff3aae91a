//! The debugger's interface.

use std::mem;
use std::ops::Range;

use dasm_vm::Stop;
use draco_canvas::Picture;
use draco_diagnostics::{Diagnostic, Source, Sources, Text};
use draco_pipeline::{Files, Options, Outcome, Program, Timer};

use crate::command::{Command, Event, Pauser, Reason};
use crate::console::Tape;
use crate::control::Control;
use crate::memory;
use crate::scene::Scene;
use crate::surroundings::{Surroundings, launch};
use crate::view::{Area, Breakpoint, Cell, Document, Frame, Page, Scope, Variable};
use draco_pipeline::loader::Loader;
use draco_pipeline::relay::Ending;

/// One run of a program, under control. It is `Send`.
///
/// It always uses the interpreters. The limits of its [`Options`] apply, but the timeout counts
/// afresh for each command, and not while the program waits for input.
#[derive(Debug)]
pub struct Debugger {
    main: Document,
    control: Control,
    /// What [`begin`](Self::begin) was given, until the next slice takes it up.
    command: Option<Command>,
    surroundings: Surroundings,
    /// The flag that the timeout raises, while a command is running.
    deadline: Option<(Stop, Option<Timer>)>,
}

/// Running.
impl Debugger {
    /// A run that is paused before its first statement, or has ended if it cannot start.
    pub fn new(program: &Program, files: &dyn Files, options: &Options) -> Self {
        let mut surroundings = Surroundings::new(program, options);
        let main = Document::File(program.main.place.real.clone());
        let control = surroundings.slice(files, 0, &[], |world| {
            let (execution, obstacle) = launch(program, world);
            Control::new(execution, obstacle, world)
        });
        Self { main, control, command: None, surroundings, deadline: None }
    }

    /// Starts a command, in place of any in progress. Nothing runs until [`resume`](Self::resume).
    pub fn begin(&mut self, command: Command) {
        self.surroundings.pauser.lower();
        (self.command, self.deadline) = (Some(command), None);
    }

    /// Works on the command for about `fuel` instructions, or less if much is printed. `None` means
    /// that there is more to do. Without a command, it repeats the last reason.
    pub fn resume(&mut self, files: &dyn Files, fuel: u64) -> Option<Reason> {
        let Self { control, command, surroundings, deadline, .. } = self;
        if let Some(command) = command.take() {
            surroundings.slice(files, 0, &[], |world| control.begin(command, world));
        }
        let mut stops = Vec::new();
        if control.is_going_forwards() {
            let options = &surroundings.options;
            let (timeout, _) = deadline.get_or_insert_with(|| start_timer(options));
            stops.extend(options.stop.iter().chain([&*timeout]).cloned());
        }
        let pauser = surroundings.pauser.clone();
        surroundings.slice(files, fuel, &stops, |world| {
            control.work(world);
            match stops.iter().try_for_each(Stop::check) {
                _ if control.reason.is_some() => {}
                Err(halt) => control.halt(halt, world),
                Ok(()) if pauser.is_raised() => control.pause(world),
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
        self.surroundings.pauser.clone()
    }

    /// Adds a line, without its line end, to the program's input.
    pub fn give_input(&mut self, line: impl Into<String>) {
        self.surroundings.tape.lines.push(line.into());
    }

    /// Says that there will be no more input.
    pub fn end_input(&mut self) {
        self.surroundings.tape.has_ended = true;
    }

    /// What has happened since the last call. Call it after each `resume`.
    pub fn take_events(&mut self) -> Vec<Event> {
        mem::take(&mut self.surroundings.events)
    }

    /// What has been drawn. It only grows, except at an [`Event::Rewound`].
    pub fn picture(&self) -> &Picture {
        &self.surroundings.record.picture
    }

    /// The errors that ended the run, if any did.
    pub fn errors(&self) -> &[Diagnostic] {
        &self.control.errors
    }

    /// The texts that the spans of errors and warnings refer to.
    pub fn sources(&self) -> &Sources {
        &self.surroundings.store.sources
    }

    /// Ends the session with what the run has come to. One that has not ended counts as done.
    pub fn finish(self, files: &dyn Files) -> Outcome {
        let Self { control, surroundings: Surroundings { options, store, record, .. }, .. } = self;
        let result = match control.reason {
            Some(Reason::Ended(status)) => Err(Ending { status, errors: control.errors }),
            _ => Ok(()),
        };
        record.finish(Loader { files, options: &options, store }, result)
    }
}

/// Documents and breakpoints.
impl Debugger {
    /// The file that the program was compiled from.
    pub fn main(&self) -> Document {
        self.main.clone()
    }

    /// The documents that are loaded, each with its name and text.
    pub fn documents(&self) -> Vec<(Document, &Source)> {
        let documents = self.surroundings.atlas.documents().iter();
        documents.map(|(document, file)| (document.clone(), &self.sources()[*file])).collect()
    }

    /// The name and text of a document, if it is loaded.
    pub fn text(&self, document: &Document) -> Option<&Source> {
        Some(&self.sources()[self.surroundings.atlas.file(document)?])
    }

    /// Replaces the breakpoints of a document, at any time, even in the middle of a command.
    pub fn set_breakpoints(&mut self, document: &Document, lines: &[usize]) -> Vec<Breakpoint> {
        self.surroundings.atlas.set_breakpoints(document, lines);
        self.breakpoints(document)
    }

    /// The breakpoints of a document, in the order in which they were given.
    pub fn breakpoints(&self, document: &Document) -> Vec<Breakpoint> {
        self.surroundings.atlas.breakpoints(document)
    }
}

/// Looking inside.
impl Debugger {
    /// The call stack. Frame 0 is where the program is; there is none once it has ended well.
    pub fn frames(&self, range: Range<usize>) -> Page<Frame> {
        self.scene().frames(range)
    }

    /// The variables of a scope that are declared and in reach, or the parts of one of them: each
    /// index of `path` picks an item from the list before it, and unfolds it.
    pub fn variables(&self, scope: Scope, path: &[usize], range: Range<usize>) -> Page<Variable> {
        self.scene().variables(scope, path, range)
    }

    /// The value of a name, or of a path such as `a[i].sig.v`, as a frame sees it; or why it has none.
    pub fn evaluate(&self, frame: usize, path: &str) -> Result<Variable, Text> {
        self.scene().evaluate(frame, path)
    }

    /// The elements or members of what [`evaluate`](Self::evaluate) gives.
    pub fn unfold(
        &self,
        frame: usize,
        path: &str,
        range: Range<usize>,
    ) -> Result<Page<Variable>, Text> {
        self.scene().unfold(frame, path, range)
    }

    /// The cells of an area. `range` counts the cells in use, which in the heap are not addresses.
    pub fn cells(&self, area: Area, range: Range<usize>) -> Page<Cell> {
        memory::cells(self.scene(), area, range)
    }

    /// The addresses of the heap that are in use, in order.
    #[doc(hidden)]
    pub fn heap_stretches(&self) -> Vec<Range<usize>> {
        self.scene().dasm().map_or_else(Vec::new, |(_, machine)| machine.heap_in_use())
    }

    pub(crate) fn tape_and_clock(&self) -> (&Tape, u64) {
        (&self.surroundings.tape, self.control.execution.progress.clock)
    }

    fn scene(&self) -> Scene<'_> {
        let Control { execution, previous, .. } = &self.control;
        let (atlas, sources) = (&self.surroundings.atlas, self.sources());
        Scene { execution, previous: previous.as_deref(), atlas, sources }
    }
}

fn start_timer(options: &Options) -> (Stop, Option<Timer>) {
    let stop = Stop::new();
    let timer = Timer::of(options, &stop);
    (stop, timer)
}
