//! Runs a compiled program or a DASM file forwards under the eye of an [`Observer`]. `draco-trace` is built on it.
#![allow(missing_docs)]

use dasm_syntax::Module;
use dasm_syntax::instruction::Pc;
use dasm_vm::{Halt, Probe};
use draco_diagnostics::{Diagnostic, Sources};
use draco_pipeline::front::{Code, with_room};
use draco_pipeline::{Files, Options, Program};
use draco_sema::Checked;
use draco_sema::rules::Words;

use crate::command::{Event, Reason};
use crate::compiled::checked;
use crate::debugger::Debugger;
use crate::execution::{Execution, Mode, Obstacle};
use crate::names::Names;
use crate::session::{Session, launch};
pub use crate::values::{Part, Reader, Storage};

/// One run, which keeps no history and no time. Its clock agrees with that of a [`Debugger`]
/// that has the same seed. Its own is 0, unless the options give one.
#[derive(Debug)]
pub struct Stepper {
    session: Session,
    execution: Execution,
    errors: Vec<Diagnostic>,
}

/// The run between two instructions.
#[derive(Clone, Copy)]
pub struct State<'a> {
    /// The instructions run so far.
    pub clock: u64,
    pub module: &'a Module,
    pub machine: &'a Probe,
    /// A DASM file has none.
    names: Option<&'a Names>,
    pub sources: &'a Sources,
    /// Whether the top-level code is over, so that it can only call the entry.
    pub is_past_top_level: bool,
}

/// Is shown the run at each instruction that was chosen, and perhaps at others.
pub trait Observer {
    /// Whether the run should go on from here.
    fn depart(&mut self, state: State<'_>) -> bool;
    fn event(&mut self, event: Event);
    fn arrive(&mut self, state: State<'_>);
}

impl Stepper {
    /// A run before its first instruction. `prepare` gets the typed tree, unless the program is
    /// DASM, and gives an observer and the instructions to stop at, in order.
    ///
    /// It fails with an error if the program has no entry, and with none if it is a page.
    pub fn new<O: Observer>(
        program: &Program,
        files: &dyn Files,
        options: &Options,
        prepare: impl FnOnce(Option<Checked>, State<'_>) -> Option<(O, Vec<Pc>)>,
    ) -> Result<(Self, O), Option<Diagnostic>> {
        if matches!(program.code, Code::Page(_)) {
            return Err(None);
        }
        let mut session = Session::new(program, &options.clone().repeatable());
        let (execution, mut observer) = session.slice(files, 0, &[], |slice| {
            let (mut execution, obstacle) = launch(program, slice);
            if let Some(Obstacle::Failed(ending)) = obstacle {
                return Err(ending.errors.into_iter().next());
            }
            let loader = &mut slice.relay.loader;
            let prepared = with_room(|| {
                let checked = match program.main.language.is_compiled() {
                    true => Some(checked(loader, &program.main)?),
                    false => None,
                };
                let start = State::of(&execution, &loader.store.sources)?;
                (checked.is_some() == start.names.is_some()).then(|| prepare(checked, start))?
            });
            let ((observer, marks), (_, machine)) =
                prepared.zip(execution.dasm.as_mut()).ok_or(None)?;
            machine.set_marks(&marks);
            Ok((execution, observer))
        })?;
        session.events.drain(..).for_each(|event| observer.event(event));
        let stepper = Self { session, execution, errors: Vec::new() };
        observer.arrive(stepper.state());
        Ok((stepper, observer))
    }

    /// Runs for about `fuel` instructions, heeding the stop flag of the options. It gives a reason
    /// only if the run has ended or needs input.
    pub fn resume(
        &mut self,
        files: &dyn Files,
        fuel: u64,
        observer: &mut impl Observer,
    ) -> Option<Reason> {
        let Self { session, execution, .. } = self;
        let stops = Vec::from_iter(session.context.options.stop.clone());
        let result = session.slice(files, fuel, &stops, |slice| {
            while !slice.is_spent() && observer.depart(state(execution, slice.sources())) {
                let result = execution.advance(slice, u64::MAX, Mode::Live);
                slice.queue.take_events().into_iter().for_each(|event| observer.event(event));
                result?;
                observer.arrive(state(execution, slice.sources()));
            }
            let halt = stops.iter().find_map(|stop| stop.check().err());
            halt.map_or(Ok(()), |halt| execution.halt(halt, slice))
        });
        result.err().map(|obstacle| obstacle.reason(&mut self.errors))
    }

    /// Cuts the run short.
    pub fn halt(&mut self, files: &dyn Files, halt: Halt) -> Option<Reason> {
        let result = self.session.slice(files, 0, &[], |slice| self.execution.halt(halt, slice));
        result.err().map(|obstacle| obstacle.reason(&mut self.errors))
    }

    /// Adds a line to the program's input; `None` ends it.
    pub fn give_input(&mut self, line: Option<String>) {
        self.session.input.has_ended |= line.is_none();
        self.session.input.lines.extend(line);
    }

    /// Copies the input that a debugger of the same program has been given, and gives its clock.
    pub fn follow(&mut self, debugger: &Debugger) -> u64 {
        let (ours, theirs) = (&mut self.session.input, &debugger.session.input);
        ours.lines.extend(theirs.lines.iter().skip(ours.lines.len()).cloned());
        ours.has_ended = theirs.has_ended;
        debugger.control.execution.progress.clock
    }

    pub fn state(&self) -> State<'_> {
        state(&self.execution, &self.session.context.store.sources)
    }

    /// The errors that ended the run, if any did.
    pub fn errors(&self) -> &[Diagnostic] {
        &self.errors
    }
}

impl<'a> State<'a> {
    /// Those of the program's language. DASM goes by the English ones.
    pub fn words(self) -> &'static Words {
        self.names.map_or(&Words::ENGLISH, |names| &names.rules.words)
    }

    /// The variables of a program whose observer was prepared with a typed tree.
    pub fn reader(self) -> Reader<'a> {
        let names = self.names.expect("only a compiled program has its variables read");
        Reader { names, machine: self.machine, previous: None }
    }

    fn of(execution: &'a Execution, sources: &'a Sources) -> Option<Self> {
        let (run, machine) = execution.dasm.as_ref()?;
        Some(Self {
            clock: execution.progress.clock,
            module: &run.info.module,
            machine,
            names: run.info.compiled.as_ref().map(|compiled| &compiled.names),
            sources,
            is_past_top_level: run.info.dasm_position(machine.frame(0).0).is_none(),
        })
    }
}

fn state<'a>(execution: &'a Execution, sources: &'a Sources) -> State<'a> {
    State::of(execution, sources).expect("a run that has started keeps its machine")
}
