//! Follows a compiled program an instruction at a time, and passes what it sees to the builder of steps.

use dasm_syntax::instruction::{Instruction, Pc};
use draco_debug::stepper::State;
use draco_diagnostics::Span;
use draco_pipeline::Options;
use draco_sema::Checked;

use super::builder::{StepBuilder, operand};
use super::tracepoints::Tracepoints;
use super::variables::Variables;

#[derive(Debug)]
pub(super) struct Statements {
    tracepoints: Tracepoints,
    pub(super) builder: StepBuilder,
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
        let (traced, builder) = (tracepoints.traced(), StepBuilder::new(variables, main));
        Some((Self { tracepoints, builder, jump: None }, traced))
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
