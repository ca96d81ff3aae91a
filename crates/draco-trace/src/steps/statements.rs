//! Follows a compiled program an instruction at a time, and passes what it sees to the builder of steps.

use dasm_syntax::instruction::{Instruction, Pc};
use draco_debug::stepper::State;
use draco_diagnostics::{Diagnostic, Sources, Span};
use draco_pipeline::Options;
use draco_sema::Checked;

use super::Declared;
use super::builder::{StepBuilder, operand};
use super::tracepoints::Tracepoints;
use super::variables::Variables;

#[derive(Debug)]
pub(super) struct Statements {
    tracepoints: Tracepoints,
    pub(super) builder: StepBuilder,
    /// The start of the main file.
    main: Span,
    /// The instruction that is running, if it is a traced one that jumps.
    jump: Option<Pc>,
}

impl Statements {
    /// It comes with the instructions that it must see.
    pub(super) fn new(
        checked: Checked,
        start: State<'_>,
        options: &Options,
    ) -> Option<(Self, Vec<Pc>)> {
        let (variables, main) =
            (Variables::of(&checked), Span::new(checked.program.files[0], 0..0));
        let options = dpp_codegen::Options { no_newline: options.omits_line_ends };
        let tracepoints =
            Tracepoints::of(start.module, checked, &variables, start.sources, &options)?;
        let (traced, builder) = (tracepoints.traced(), StepBuilder::new(variables));
        Some((Self { tracepoints, builder, main, jump: None }, traced))
    }

    /// Makes a last step of the error that ended the run.
    pub(super) fn fail(&mut self, error: &Diagnostic, now: State<'_>) {
        self.builder.fail(error.clone(), self.main, now);
    }

    /// All those of the program, in order of declaration.
    pub(super) fn variables(&self, sources: &Sources) -> Vec<Declared> {
        self.builder.variables.declared(sources)
    }

    /// Whether a variable is a global, or belongs to a function that had been called by `moment`.
    pub(super) fn has_existed(&self, variable: usize, moment: u64) -> bool {
        let StepBuilder { variables, entered, .. } = &self.builder;
        let owner = variables.symbols[variable].owner();
        owner.is_none_or(|owner| entered.get(&owner).is_some_and(|&first| first <= moment))
    }

    /// The next instruction, if it is traced.
    fn next(&self, now: State<'_>) -> Option<(Pc, Instruction)> {
        let pc = now.machine.pc();
        self.tracepoints.is_traced(pc).then(|| (pc, now.module.code()[pc]))
    }

    pub(super) fn depart(&mut self, now: State<'_>) {
        self.jump = self.next(now).and_then(|(pc, instruction)| {
            self.builder.before_instruction(instruction, now);
            match instruction {
                Instruction::Br(_) => Some(pc),
                Instruction::BrIf(_) => operand(0, now).is_zero().then_some(pc),
                _ => None,
            }
        });
    }

    pub(super) fn arrive(&mut self, now: State<'_>) {
        let Some((pc, instruction)) = self.next(now) else { return };
        self.tracepoints.before(pc, self.jump).for_each(|point| self.builder.pass(point, now));
        if instruction == Instruction::End {
            self.builder.leave(now);
        }
    }
}
