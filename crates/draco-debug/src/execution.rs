//! A page and the DASM that it runs, as one machine with one clock.

use std::sync::Arc;

use dasm_syntax::instruction::Pc;
use dasm_vm::{Halt, Pause};
use draco_diagnostics::{Diagnostic, FileId, Sources, Span};
use draco_pipeline::relay::{Ending, Relay};
use draco_pipeline::{Status, engine};

use crate::command::Reason;
use crate::console::{Console, EventQueue, InputLog, Progress};
use crate::debug_info::DebugInfo;
use crate::loaded_code::LoadedCode;
use crate::page_info::PageInfo;

/// What one slice of a run works with.
pub(crate) struct Slice<'a> {
    pub(crate) relay: Relay<'a>,
    pub(crate) queue: &'a EventQueue,
    pub(crate) code: &'a mut LoadedCode,
    pub(crate) input: &'a InputLog,
    /// The instructions that the slice may still run.
    pub(crate) fuel: u64,
    /// Whether it should end although there is fuel.
    pub(crate) should_yield: &'a dyn Fn() -> bool,
}

impl Slice<'_> {
    pub(crate) fn is_spent(&self) -> bool {
        self.fuel == 0 || (self.should_yield)()
    }

    pub(crate) fn sources(&self) -> &Sources {
        &self.relay.loader.store.sources
    }
}

/// `M` is the DASM machine, or a snapshot of it.
#[derive(Debug)]
pub(crate) struct Execution<M = dasm_vm::Probe> {
    pub(crate) progress: Progress,
    pub(crate) page: Option<PageRun>,
    /// A main program's stays after its end, for its globals to be seen.
    pub(crate) dasm: Option<(DasmRun, M)>,
}

pub(crate) type Checkpoint = Execution<dasm_vm::Snapshot>;

#[derive(Debug, Clone)]
pub(crate) struct PageRun {
    pub(crate) probe: dracoscript::Probe,
    pub(crate) info: Arc<PageInfo>,
    /// The argument of the `RunMultDasm` in progress, which the interpreter is already past.
    pub(crate) calling: Option<(Arc<str>, Span)>,
}

impl PageRun {
    /// The statement that runs next, or that waits for its DASM.
    pub(crate) fn statement(&self) -> Option<Span> {
        self.info.statement(self.probe.next() - usize::from(self.calling.is_some()))
    }
}

#[derive(Debug, Clone)]
pub(crate) struct DasmRun {
    /// Its key in the [`LoadedCode`].
    pub(crate) file: FileId,
    pub(crate) info: Arc<DebugInfo>,
    /// The clock at its start, which tells it from other runs of the same file.
    pub(crate) started: u64,
}

impl DasmRun {
    pub(crate) fn machine(&self, relay: &Relay<'_>) -> dasm_vm::Probe {
        let setup = engine::setup(relay.loader.options, relay.stop.clone());
        dasm_vm::Probe::new(Arc::clone(&self.info.module), &setup, self.info.compiled.is_none())
    }
}

/// The size of a step.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Granularity {
    Line,
    Instruction,
}

/// Why a run cannot advance.
pub(crate) enum Obstacle {
    NeedsInput,
    Finished,
    Failed(Ending),
}

impl Obstacle {
    /// Leaves the errors of a failure in `errors`.
    pub(crate) fn reason(self, errors: &mut Vec<Diagnostic>) -> Reason {
        match self {
            Self::NeedsInput => Reason::NeedsInput,
            Self::Finished => Reason::Ended(Status::Done),
            Self::Failed(ending) => {
                *errors = ending.errors;
                Reason::Ended(ending.status)
            }
        }
    }
}

/// Whether instructions run for the first time, or again on the way back to some moment.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    Live,
    Replay,
}

/// Which interpreter has paused, and why.
enum Paused {
    Dasm(Pause),
    Page(dracoscript::Pause),
}

/// The most instructions between two looks at whether the slice should end.
const POLL_INTERVAL: u64 = 1 << 22;

impl Execution {
    /// Runs from 1 to `most` instructions. It returns at a mark, and on entering or leaving a DASM file.
    pub(crate) fn advance(
        &mut self,
        slice: &mut Slice<'_>,
        most: u64,
        mode: Mode,
    ) -> Result<(), Obstacle> {
        let given = most.min(slice.fuel).min(POLL_INTERVAL);
        let (mut fuel, should_yield) = (given, slice.should_yield);
        let mut console = Console {
            progress: &mut self.progress,
            input: slice.input,
            relay: &mut slice.relay,
            running: None,
            queue: (mode == Mode::Live).then_some(slice.queue),
        };
        let pause = match (&mut self.dasm, &mut self.page) {
            (Some((run, machine)), _) => {
                console.running = Some(&run.info.place);
                Paused::Dasm(machine.run(&mut console, &mut fuel, should_yield))
            }
            (None, Some(page)) => {
                Paused::Page(page.probe.run(&mut console, &mut fuel, should_yield))
            }
            (None, None) => return Err(Obstacle::Finished),
        };
        self.progress.clock += given - fuel;
        slice.fuel -= given - fuel;
        match pause {
            Paused::Dasm(pause) => self.after_dasm(pause, &mut slice.relay),
            Paused::Page(pause) => self.after_page(pause, slice),
        }
    }

    fn after_dasm(&mut self, pause: Pause, relay: &mut Relay<'_>) -> Result<(), Obstacle> {
        match (pause, &self.dasm, &mut self.page) {
            (Pause::NeedsInput, ..) => Err(Obstacle::NeedsInput),
            (Pause::Finished, _, None) => Err(Obstacle::Finished),
            (Pause::Finished, _, Some(page)) => {
                (self.dasm, page.calling) = (None, None);
                Ok(())
            }
            (Pause::Failed(failure), Some((run, _)), page) => {
                let ending = engine::ending(relay, &run.info.module, &failure);
                Err(Obstacle::Failed(match page.as_ref().and_then(|it| it.calling.as_ref()) {
                    Some((path, span)) => ending.by_page(path, *span),
                    None => ending,
                }))
            }
            _ => Ok(()),
        }
    }

    fn after_page(
        &mut self,
        pause: dracoscript::Pause,
        slice: &mut Slice<'_>,
    ) -> Result<(), Obstacle> {
        use dracoscript::Pause::{Failed, Finished, Halted, RunDasm};

        let relay = &mut slice.relay;
        match (pause, &mut self.page) {
            (Finished, _) => Err(Obstacle::Finished),
            (Failed(error), _) => Err(Obstacle::Failed(Ending::fault(vec![error]))),
            (Halted(halt, span), _) => Err(Obstacle::Failed(relay.halted_page(halt, span))),
            (RunDasm { path, span }, Some(page)) => {
                page.calling = Some((path.as_str().into(), span));
                let loaded = slice.code.load(relay, &path, span);
                let (file, info) = loaded.map_err(|it| Obstacle::Failed(Ending::fault(it)))?;
                self.start(DasmRun { file, info, started: self.progress.clock }, relay);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn start(&mut self, run: DasmRun, relay: &Relay<'_>) {
        let machine = run.machine(relay);
        self.dasm = Some((run, machine));
    }

    /// Cuts the run short. Like any other ending, that takes a tick, so there is a moment before it.
    pub(crate) fn halt(&mut self, halt: Halt, slice: &mut Slice<'_>) -> Result<(), Obstacle> {
        self.progress.clock += 1;
        match (&self.dasm, self.page.as_ref().and_then(PageRun::statement)) {
            (Some((_, machine)), _) => self.after_dasm(machine.halt(halt), &mut slice.relay),
            (None, Some(span)) => self.after_page(dracoscript::Pause::Halted(halt, span), slice),
            (None, None) => Err(Obstacle::Finished),
        }
    }

    /// Whether a step of this size may end here.
    pub(crate) fn is_at(&self, granularity: Granularity) -> bool {
        match (&self.dasm, &self.page) {
            (Some((run, machine)), _) => match granularity {
                Granularity::Line => run.info.lines().starts_at(machine.pc()),
                Granularity::Instruction => is_in_program(run, machine),
            },
            (None, Some(page)) => page.info.lines.starts_at(page.probe.next()),
            (None, None) => false,
        }
    }

    /// How many calls deep the run is. Those of the preamble do not count.
    pub(crate) fn depth(&self) -> usize {
        let Some((run, machine)) = &self.dasm else { return 0 };
        usize::from(self.page.is_some()) + machine.depth() - hidden_calls(run, machine)
    }

    /// The same for the innermost call that is shown.
    pub(crate) fn shown_depth(&self) -> usize {
        self.depth() - self.dasm.as_ref().map_or(0, |(run, machine)| support_calls(run, machine))
    }

    /// The breakpoints of the code that is running, and its next instruction.
    fn marks<'a>(&self, code: &'a LoadedCode) -> (&'a [usize], usize) {
        match (&self.dasm, &self.page) {
            (Some((run, machine)), _) => (code.marks(Some(run.file)), machine.pc()),
            (None, page) => (code.marks(None), page.as_ref().map_or(0, |it| it.probe.next())),
        }
    }

    pub(crate) fn is_at_breakpoint(&self, code: &LoadedCode) -> bool {
        let (marks, next) = self.marks(code);
        marks.binary_search(&next).is_ok()
    }

    /// Marks the breakpoints, and the instruction at which the run comes back to depth `floor`.
    pub(crate) fn set_marks(&mut self, code: &LoadedCode, floor: Option<usize>) {
        let (marks, _) = self.marks(code);
        let floor = floor.and_then(|floor| floor.checked_sub(usize::from(self.page.is_some())));
        match (&mut self.dasm, &mut self.page) {
            (Some((run, machine)), _) => {
                let mut marks: Vec<Pc> = marks.to_vec();
                if let Some(floor) = floor {
                    let (call, _) = machine.frame(floor + hidden_calls(run, machine));
                    marks.insert(marks.partition_point(|&mark| mark <= call), call + 1);
                }
                machine.set_marks(&marks);
            }
            (None, Some(page)) => page.probe.set_marks(marks),
            (None, None) => {}
        }
    }

    pub(crate) fn checkpoint_bytes(&self) -> usize {
        self.page.as_ref().map_or(0, |page| page.probe.snapshot_bytes())
            + self.dasm.as_ref().map_or(0, |(_, machine)| machine.snapshot_bytes())
    }

    pub(crate) fn checkpoint(&self) -> Checkpoint {
        let dasm = self.dasm.as_ref().map(|(run, machine)| (run.clone(), machine.snapshot()));
        Checkpoint { progress: self.progress.clone(), page: self.page.clone(), dasm }
    }

    pub(crate) fn restore(&mut self, checkpoint: &Checkpoint, relay: &Relay<'_>) {
        // The old heap goes first: there may be no room for two.
        self.dasm = None;
        let restored =
            |(run, snapshot): &(DasmRun, _)| (run.clone(), run.machine(relay).restored(snapshot));
        self.dasm = checkpoint.dasm.as_ref().map(restored);
        (self.progress, self.page) = (checkpoint.progress.clone(), checkpoint.page.clone());
    }
}

/// Whether the machine is in the program proper, or in a support function that this has called.
pub(crate) fn is_in_program(run: &DasmRun, machine: &dasm_vm::Probe) -> bool {
    let (outermost, _) = machine.frame(hidden_calls(run, machine));
    run.info.dasm_position(outermost).is_some() && !run.info.is_support(outermost)
}

/// How many of the outermost calls were made by the preamble.
pub(crate) fn hidden_calls(run: &DasmRun, machine: &dasm_vm::Probe) -> usize {
    let is_hidden = |&depth: &usize| run.info.dasm_position(machine.frame(depth).0).is_none();
    (0..machine.depth()).take_while(is_hidden).count()
}

/// How many of the innermost calls are to functions that the checker wrote. These call no others.
pub(crate) fn support_calls(run: &DasmRun, machine: &dasm_vm::Probe) -> usize {
    let is_support = |&depth: &usize| run.info.is_support(machine.frame(depth).0);
    let calls = hidden_calls(run, machine) + 1..=machine.depth();
    calls.rev().take_while(is_support).count()
}
