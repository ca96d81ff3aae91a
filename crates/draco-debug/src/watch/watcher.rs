//! Runs a program an instruction at a time, for a narrator to look on.

use std::mem;

use dasm_syntax::instruction::{Instruction, Pc};
use dasm_vm::Halt;
use draco_diagnostics::{Diagnostic, Sources, Span};
use draco_pipeline::{Files, Language, Options, Program, Status};
use draco_sema::rules::Words;

use super::cast::Cast;
use super::cues::Cues;
use super::narrator::{Narrator, Now, operand};
use super::step::{Declared, Step};
use crate::command::Event;
use crate::debugger::Debugger;
use crate::execution::{Execution, Mode, Obstacle, World};
use crate::surroundings::{Surroundings, launch};
use crate::values::Reader;
use draco_pipeline::front::{Code, Form, Unit, with_room};
use draco_pipeline::inspect::FrontEnd;

/// One run of a compiled program. Its clock agrees with that of a [`Debugger`].
///
/// It heeds the stop flag of its options, but keeps no time.
#[derive(Debug)]
pub struct Watcher {
    surroundings: Surroundings,
    run: Run,
    words: &'static Words,
    variables: Vec<Declared>,
}

/// Why a program cannot be watched.
#[derive(Debug)]
pub enum Unwatchable {
    /// The name of the file, and its language.
    NotCompiled(String, Language),
    /// It has no entry.
    Unrunnable(Diagnostic),
}

/// Why [`Watcher::resume`] has returned.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    Working,
    NeedsInput,
    Ended(Status),
}

#[derive(Debug)]
struct Run {
    execution: Execution,
    cues: Cues,
    narrator: Narrator,
    /// The start of the main file.
    main: Span,
    status: Option<Status>,
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

impl Watcher {
    pub fn new(
        program: &Program,
        files: &dyn Files,
        options: &Options,
    ) -> Result<Self, Unwatchable> {
        let main = &program.main;
        let refusal = || Unwatchable::NotCompiled(main.place.name.clone(), main.language);
        let FrontEnd::Compiled(compiler) = main.language.front_end() else { return Err(refusal()) };
        let mut surroundings = Surroundings::new(program, options);
        let run = surroundings.slice(files, 0, &[], |world| {
            let (execution, obstacle) = launch(program, world);
            if let Some(Obstacle::Failed(mut ending)) = obstacle {
                return Err(Unwatchable::Unrunnable(ending.errors.remove(0)));
            }
            Run::new(program, execution, world).ok_or_else(refusal)
        })?;
        let variables = run.narrator.cast.declared(&surroundings.store.sources);
        Ok(Self { surroundings, run, words: &compiler.rules.words, variables })
    }

    /// Runs for about `fuel` instructions, or until it has `enough` steps to give.
    pub fn resume(&mut self, files: &dyn Files, fuel: u64, enough: usize) -> Progress {
        let Self { surroundings, run, .. } = self;
        if let Some(status) = run.status {
            return Progress::Ended(status);
        }
        let stops = Vec::from_iter(surroundings.options.stop.clone());
        surroundings.slice(files, fuel, &stops, |world| {
            while !world.is_spent() && run.narrator.steps.len() < enough {
                if let Err(obstacle) = run.advance(world) {
                    return run.meet(obstacle, world);
                }
            }
            let halt = stops.iter().find_map(|stop| stop.check().err());
            halt.map_or(Progress::Working, |halt| run.halt(halt, world))
        })
    }

    /// Cuts the run short.
    pub fn halt(&mut self, files: &dyn Files, halt: Halt) {
        self.surroundings.slice(files, 0, &[], |world| self.run.halt(halt, world));
    }

    /// Adds a line to the program's input; `None` ends it.
    pub fn give_input(&mut self, line: Option<String>) {
        self.surroundings.tape.has_ended |= line.is_none();
        self.surroundings.tape.lines.extend(line);
    }

    /// Takes over the input that a debugger of the same program has been given. Gives the
    /// instructions that it has run.
    pub fn listen_to(&mut self, debugger: &Debugger) -> u64 {
        let (ours, (theirs, clock)) = (&mut self.surroundings.tape, debugger.tape_and_clock());
        ours.lines.extend(theirs.lines.iter().skip(ours.lines.len()).cloned());
        ours.has_ended = theirs.has_ended;
        clock
    }

    /// The instructions run so far.
    pub fn clock(&self) -> u64 {
        self.run.execution.progress.clock
    }

    pub fn take_steps(&mut self) -> Vec<Step> {
        mem::take(&mut self.run.narrator.steps)
    }

    pub fn take_warnings(&mut self) -> Vec<Diagnostic> {
        let early = self.surroundings.events.drain(..).filter_map(|event| match event {
            Event::Warned(warning) => Some(warning),
            _ => None,
        });
        early.chain(self.run.warnings.drain(..)).collect()
    }

    /// The errors that ended the run, if any did.
    pub fn errors(&self) -> &[Diagnostic] {
        &self.run.errors
    }

    pub fn sources(&self) -> &Sources {
        &self.surroundings.store.sources
    }

    /// The name of the main file.
    pub fn name(&self) -> &str {
        &self.surroundings.main.name
    }

    /// The language's words for true and false.
    pub fn truths(&self) -> [&'static str; 2] {
        [self.words.true_, self.words.false_]
    }

    /// All those of the program, in order of declaration.
    pub fn variables(&self) -> &[Declared] {
        &self.variables
    }

    /// Whether a variable is a global, or belongs to a function that had been called by `moment`.
    pub fn is_in_play(&self, variable: usize, moment: u64) -> bool {
        let Narrator { cast, entered, .. } = &self.run.narrator;
        let owner = cast.symbols[variable].owner();
        owner.is_none_or(|owner| entered.get(&owner).is_some_and(|&first| first <= moment))
    }
}

impl Run {
    fn new(program: &Program, mut execution: Execution, world: &mut World<'_>) -> Option<Self> {
        let (Code::Module(module), loader) = (&program.code, &mut world.relay.loader) else {
            return None;
        };
        let (cast, cues) = with_room(|| {
            let Form::Compiled(checked) = Unit::analyse(loader, &program.main).form else {
                return None;
            };
            let (cast, no_newline) = (Cast::of(&checked), loader.options.omits_line_ends);
            let options = dpp_codegen::Options { no_newline };
            Cues::of(module, checked, &cast, &loader.store.sources, &options).map(|it| (cast, it))
        })?;
        let (_, machine) =
            execution.dasm.as_mut().filter(|(run, _)| run.chart.compiled.is_some())?;
        machine.set_marks(&cues.watched());
        let (narrator, main) = (Narrator::new(cast), Span::new(program.main.file, 0..0));
        let (status, errors, warnings) = Default::default();
        let mut run = Self { execution, cues, narrator, main, status, errors, warnings };
        run.arrive(None, world);
        Some(run)
    }

    /// Runs to the next instruction that is watched.
    fn advance(&mut self, world: &mut World<'_>) -> Result<(), Obstacle> {
        let (now, pc, instruction) = look(&self.execution, world);
        let is_watched = self.cues.is_watched(pc);
        let jumps = match instruction {
            Instruction::Br(_) => true,
            Instruction::BrIf(_) => operand(0, now).is_zero(),
            _ => false,
        };
        if is_watched {
            self.narrator.foresee(instruction, now);
        }
        let result = self.execution.advance(world, u64::MAX, Mode::Live);
        for event in world.journal.take_events() {
            match event {
                Event::Printed(text) => self.narrator.hear_output(&text),
                Event::Read(line) => self.narrator.hear_input(&line),
                Event::Warned(warning) => self.warnings.push(warning),
                Event::Rewound { .. } => {}
            }
        }
        result.map(|()| self.arrive((jumps && is_watched).then_some(pc), world))
    }

    fn arrive(&mut self, jump: Option<Pc>, world: &World<'_>) {
        let (now, pc, instruction) = look(&self.execution, world);
        if self.cues.is_watched(pc) {
            self.cues.before(pc, jump).for_each(|cue| self.narrator.pass(cue, now));
            if instruction == Instruction::End {
                self.narrator.leave(now);
            }
        }
    }

    fn halt(&mut self, halt: Halt, world: &mut World<'_>) -> Progress {
        let halted = self.execution.halt(halt, world);
        self.meet(halted.err().unwrap_or(Obstacle::Finished), world)
    }

    fn meet(&mut self, obstacle: Obstacle, world: &World<'_>) -> Progress {
        let status = match obstacle {
            Obstacle::NeedsInput => return Progress::NeedsInput,
            Obstacle::Finished => Status::Done,
            Obstacle::Failed(ending) => {
                self.errors = ending.errors;
                ending.status
            }
        };
        if let Some(error) = self.errors.first() {
            self.narrator.fail(error.clone(), self.main, look(&self.execution, world).0);
        }
        self.status = Some(status);
        Progress::Ended(status)
    }
}

/// The run as it stands, and its next instruction.
fn look<'a>(execution: &'a Execution, world: &'a World<'_>) -> (Now<'a>, Pc, Instruction) {
    let (run, machine) = execution.dasm.as_ref().expect("a compiled program keeps its machine");
    let compiled = run.chart.compiled.as_ref().expect("a run starts only with its source");
    let now = Now {
        clock: execution.progress.clock,
        reader: Reader { names: &compiled.names, machine, previous: None },
        sources: &world.relay.loader.store.sources,
        is_past_top_level: run.chart.dasm_spot(machine.frame(0).0).is_none(),
    };
    (now, machine.pc(), run.chart.module.code()[machine.pc()])
}
