//! A call's variables and stacks, part of the way through its translation.

use std::collections::BTreeMap;

use dasm_flow::{Variable, given_index};
use dasm_syntax::instruction::Instruction;

use super::value::{Form, Operand};

/// How many of the latest results are remembered.
const MEMORY: usize = 24;

#[derive(Default)]
pub(super) struct Frame {
    pub(super) variables: BTreeMap<Variable, Operand>,
    pub(super) operands: Vec<Operand>,
    pub(super) staged: Vec<Operand>,
    pub(super) known: Vec<Known>,
}

/// A result that every path to here has already worked out and checked. Cranelift would share the
/// arithmetic by itself, but not the check.
#[derive(Clone)]
pub(super) struct Known {
    instruction: Instruction,
    operands: Vec<Form>,
    result: Operand,
}

impl Frame {
    /// A frame from a state: the `live` variables, `height` operands, and the staged arguments.
    pub(super) fn unpack(live: &[Variable], height: usize, mut state: Vec<Operand>) -> Self {
        let staged = state.split_off(live.len() + height);
        let operands = state.split_off(live.len());
        Self {
            variables: live.iter().copied().zip(state).collect(),
            operands,
            staged,
            known: Vec::new(),
        }
    }

    pub(super) fn pack(&self, live: &[Variable]) -> Vec<Operand> {
        let variables = live.iter().map(|&variable| self.variable(variable));
        variables.chain(self.operands.iter().chain(&self.staged).copied()).collect()
    }

    /// A variable that is not there is dead, so that any value will do.
    pub(super) fn variable(&self, variable: Variable) -> Operand {
        self.variables.get(&variable).copied().unwrap_or(Operand::constant(0.0))
    }

    pub(super) fn pop(&mut self) -> Operand {
        self.operands.pop().expect("verified code pops only what it pushed")
    }

    /// Narrows the range of each variable that is `index`, which has passed its check.
    pub(super) fn note_index(&mut self, index: Operand) {
        for variable in self.variables.values_mut().filter(|it| it.form == index.form) {
            variable.range = given_index(variable.range);
        }
    }

    /// What is recalled counts as new again.
    pub(super) fn recall(
        &mut self,
        instruction: Instruction,
        operands: &[Operand],
    ) -> Option<Operand> {
        let forms = || operands.iter().map(|operand| operand.form);
        let same = |known: &Known| {
            known.instruction == instruction && forms().eq(known.operands.iter().copied())
        };
        let position = self.known.iter().rposition(same)?;
        self.known[position..].rotate_left(1);
        self.known.last().map(|known| known.result)
    }

    pub(super) fn remember(
        &mut self,
        instruction: Instruction,
        operands: &[Operand],
        result: Operand,
    ) {
        if self.known.len() == MEMORY {
            self.known.remove(0);
        }
        let operands = operands.iter().map(|operand| operand.form).collect();
        self.known.push(Known { instruction, operands, result });
    }
}
