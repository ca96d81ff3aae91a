//! The debugger's interface.

use std::mem;
use std::ops::Range;
use std::sync::Arc;

use dasm_vm::Stop;
use draco_canvas::Picture;
use draco_diagnostics::{Diagnostic, Source, Sources, Text};
use dracoscript::Interpreter;

use super::atlas::Atlas;
use super::chart::Chart;
use super::command::{Command, Event, Pauser, Reason};
use super::console::{Journal, Progress, Tape};
use super::control::Control;
use super::execution::{DasmRun, Execution, Obstacle, PageRun, World};
use super::memory;
use super::page_chart::PageChart;
use super::scene::Scene;
use super::view::{Area, Breakpoint, Cell, Document, Frame, Page, Scope, Variable};
use crate::files::Files;
use crate::front::Code;
use crate::loader::{Loader, Store};
use crate::locate::Place;
use crate::options::Options;
use crate::outcome::{Outcome, Status};
use crate::run::library::Library;
use crate::run::relay::{Ending, Record, Relay};
use crate::run::{Program, Timer, engine};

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

/// All that stays as it is when the run goes back, or is put right afterwards.
#[derive(Debug)]
struct Surroundings {
    options: Options,
    main: Place,
    store: Store,
    record: Record,
    atlas: Atlas,
    tape: Tape,
    events: Vec<Event>,
    pauser: Pauser,
}

/// Running.
impl Debugger {
    /// A run that is paused before its first statement, or has ended if it cannot start.
    pub fn new(program: &Program, files: &dyn Files, options: &Options) -> Self {
        let mut surroundings = Surroundings {
            options: options.clone(),
            main: program.main.place.clone(),
            store: program.store.clone(),
            record: Record::default(),
            atlas: Atlas::new(Library::new(program.main.place.clone())),
            tape: Tape::default(),
            events: Vec::new(),
            pauser: Pauser::default(),
        };
        let main = Document::File(program.main.place.real.clone());
        let control = surroundings.slice(files, 0, &[], |world| load(program, &main, world));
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
    pub fn heap_stretches(&self) -> Vec<Range<usize>> {
        self.scene().dasm().map_or_else(Vec::new, |(_, machine)| machine.heap_in_use())
    }

    fn scene(&self) -> Scene<'_> {
        let Control { execution, previous, .. } = &self.control;
        let (atlas, sources) = (&self.surroundings.atlas, self.sources());
        Scene { execution, previous: previous.as_deref(), atlas, sources }
    }
}

impl Surroundings {
    /// Lends itself to `work` as a world, which any of `stops` calls off.
    fn slice<T>(
        &mut self,
        files: &dyn Files,
        fuel: u64,
        stops: &[Stop],
        work: impl FnOnce(&mut World<'_>) -> T,
    ) -> T {
        let journal = Journal::default();
        let mut host = &journal;
        let loader = Loader { files, options: &self.options, store: mem::take(&mut self.store) };
        // The interpreters get a flag that stays down, since a replay must not meet an old stop.
        let mut relay = Relay::new(loader, &self.main, &mut host, Stop::new());
        relay.record = mem::take(&mut self.record);
        let is_called_off = &|| {
            self.pauser.is_raised()
                || journal.is_full()
                || stops.iter().any(|it| it.check().is_err())
        };
        let (atlas, tape) = (&mut self.atlas, &self.tape);
        let mut world = World { relay, journal: &journal, atlas, tape, fuel, is_called_off };
        let result = work(&mut world);
        (self.store, self.record) = (world.relay.loader.store, world.relay.record);
        self.events.extend(journal.into_events());
        result
    }
}

fn load(program: &Program, document: &Document, world: &mut World<'_>) -> Control {
    let (relay, main) = (&mut world.relay, &program.main);
    relay.warn_of(program.warnings.clone());
    let mut execution = Execution { progress: Progress::default(), page: None, dasm: None };
    let mut obstacle = None;
    match &program.code {
        Code::Module(module) => {
            let source = Some(main).filter(|main| main.language.is_compiled());
            let chart = Chart::new(&mut relay.loader, Arc::clone(module), main, source);
            let chart = world.atlas.add_chart(main.file, chart);
            match engine::require_entry(relay, module, main) {
                Ok(()) => execution.start(DasmRun { file: main.file, chart, started: 0 }, relay),
                Err(error) => {
                    let ending = Ending { status: Status::SourceErrors, errors: vec![error] };
                    obstacle = Some(Obstacle::Failed(ending));
                }
            }
        }
        Code::Page(script) => {
            let limits = relay.loader.options.limits;
            let probe = dracoscript::Probe::new(Interpreter::new(script, limits, Stop::new()));
            let chart = Arc::new(PageChart::new(&probe, &relay.loader.store.sources, main.file));
            world.atlas.add_page(Arc::clone(&chart), document.clone(), main.file);
            execution.page = Some(PageRun { probe, chart, calling: None });
        }
    }
    Control::new(execution, obstacle, world)
}

fn start_timer(options: &Options) -> (Stop, Option<Timer>) {
    let stop = Stop::new();
    let timer = options.timeout.and_then(|timeout| Timer::start_or_expire(timeout, &stop));
    (stop, timer)
}
