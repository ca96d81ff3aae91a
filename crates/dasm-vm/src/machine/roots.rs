//! Starts a collection, from the cells outside the heap.

use std::sync::Arc;

use dasm_flow::{KindId, Kinds, Program, Unanalysable, Variable};
use dasm_syntax::instruction::Pc;

use super::Machine;
use super::stacks::Stacks;
use crate::heap::{Marker, Packing};
use crate::limits::Halt;

/// Analysing an instruction takes about as long as allocating and using this many cells.
const ANALYSIS_COST: u64 = 16;

impl Machine {
    /// What is known of the module. It is worked out when it is first needed.
    pub(super) fn program(&mut self) -> Result<Arc<Program>, Unanalysable> {
        let analyse = || Program::new(Arc::clone(&self.runtime.module)).map(Arc::new);
        self.program.get_or_insert_with(analyse).clone()
    }

    /// Frees what neither the calls in progress nor `more` keep. `running` is the instruction that
    /// the innermost call is at, unless another engine has taken that call over.
    ///
    /// With `packing`, which only a program that has kinds can be given, it also packs the heap.
    pub(super) fn collect(
        &mut self,
        running: Option<Pc>,
        packing: Option<Packing>,
        more: impl FnOnce(&mut Marker<'_>),
    ) -> Result<(), Halt> {
        let cost = self.runtime.module.code().len() as u64 * ANALYSIS_COST;
        let is_worth_knowing = self.program.is_some() || self.runtime.heap.has_handed_out(cost);
        // A debugger shows variables that the program will not read again.
        let program =
            (is_worth_knowing && !self.is_observed).then(|| self.program().ok()).flatten();
        let known = program.as_deref().and_then(|program| Some((program, program.kinds.as_ref()?)));

        let stacks = &self.stacks;
        self.runtime.heap.collect(known.map(|(_, kinds)| kinds), packing, |marker| {
            match known {
                Some((program, kinds)) => keep_by_kind(stacks, program, kinds, running, marker),
                None => {
                    let cells = stacks.roots().into_iter().flatten();
                    cells.for_each(|&cell| marker.keep(cell, KindId::NUMBER));
                }
            }
            more(marker);
        })
    }
}

fn keep_by_kind(
    stacks: &Stacks,
    program: &Program,
    kinds: &Kinds,
    running: Option<Pc>,
    marker: &mut Marker<'_>,
) {
    let value = |base: usize, variable: Variable| match variable.argument() {
        Some(cell) => stacks.locals.get(base + cell).copied().unwrap_or_default(),
        None => stacks.ret,
    };
    let mut operands = &stacks.operands[..stacks.height];
    for call in &stacks.calls {
        let (variables, waiting) = kinds.waiting_at(program, call.pc as Pc);
        variables.for_each(|(it, kind)| marker.keep(value(call.base as usize, it), kind));
        operands.iter().zip(waiting).for_each(|(&cell, &kind)| marker.keep(cell, kind));
        operands = &operands[program.heights(call.pc as Pc).operands as usize..];
    }
    let Some(pc) = running else { return };
    let frame = kinds.before(program, pc);
    frame.variables.into_iter().for_each(|(it, kind)| marker.keep(value(stacks.base, it), kind));
    let stacked = operands.iter().zip(frame.operands).chain(stacks.staged.iter().zip(frame.staged));
    stacked.for_each(|(&cell, kind)| marker.keep(cell, kind));
}
