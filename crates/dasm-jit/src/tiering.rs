//! Decides when a loop or a function has run enough to be worth compiling.
//!
//! Compiling an instruction costs about as much as interpreting it [`BREAK_EVEN`] times. Deferred
//! until the interpreter has spent what compiling would cost never loses more than half: a long
//! program that does little is not compiled at all, and a hot loop is within a millisecond.

use std::collections::HashSet;
use std::ops::Range;

use dasm_syntax::Module;
use dasm_syntax::instruction::{Callee, FunctionId, Instruction, Pc};

use crate::Compile;

const BREAK_EVEN: usize = 2000;

/// Analysing an instruction, which is done once for the whole program, costs this many times.
const ANALYSIS_COST: usize = 100;

/// A longer loop or function is left to the interpreter, and so is whatever calls it. Cranelift
/// would take seconds over it, during which nothing can stop the run.
const LONGEST_COMPILED: usize = 60_000;

#[derive(Debug)]
pub(crate) struct Tiering {
    /// For each instruction, how many more times the run may enter there before it is looked at.
    pub(crate) countdowns: Vec<u32>,
    when: Compile,
    /// The places that have been looked at, and are to be compiled once their countdown ends.
    accepted: HashSet<Pc>,
}

impl Tiering {
    pub(crate) fn new(module: &Module, when: Compile) -> Self {
        let first = if when == Compile::AtOnce { 0 } else { BREAK_EVEN as u32 };
        Self { countdowns: vec![first; module.code().len()], when, accepted: HashSet::new() }
    }

    /// Whether to compile the loop or function at `pc` now. If not, its countdown starts again.
    ///
    /// It has paid for its own instructions by now, but not for the functions that it would bring
    /// along, nor for the analysis.
    pub(crate) fn is_hot(
        &mut self,
        module: &Module,
        pc: Pc,
        is_ready: impl Fn(FunctionId) -> bool,
    ) -> bool {
        if self.accepted.contains(&pc) {
            return true;
        }
        let own = extent(module, pc);
        let callees = sizes_of_callees(module, own.clone(), is_ready);
        if callees.iter().any(|&size| size > LONGEST_COMPILED) || own.len() > LONGEST_COMPILED {
            self.countdowns[pc] = u32::MAX;
            return false;
        }
        self.accepted.insert(pc);
        if self.when == Compile::AtOnce {
            return true;
        }
        let cost = callees.iter().sum::<usize>() * BREAK_EVEN + module.code().len() * ANALYSIS_COST;
        self.countdowns[pc] = u32::try_from(cost / own.len()).unwrap_or(u32::MAX);
        false
    }
}

/// The instructions of the function or, failing that, the loop that starts at `pc`.
fn extent(module: &Module, pc: Pc) -> Range<Pc> {
    let function = module.functions()[module.function_at(pc).index()].code.clone();
    let jumps_back = |&at: &Pc| match module.code()[at] {
        Instruction::Br(label) | Instruction::BrIf(label) => module.target(label) == pc,
        _ => false,
    };
    if pc == function.start {
        function
    } else {
        pc..(pc..function.end).find(jumps_back).unwrap_or(pc) + 1
    }
}

/// The size of each function that `code` can reach and that is not compiled yet.
fn sizes_of_callees(
    module: &Module,
    code: Range<Pc>,
    is_ready: impl Fn(FunctionId) -> bool,
) -> Vec<usize> {
    let mut seen = HashSet::from([module.function_at(code.start)]);
    let (mut pending, mut sizes) = (vec![code], Vec::new());
    while let Some(code) = pending.pop() {
        for &instruction in &module.code()[code] {
            if let Instruction::Call(Callee::Function(callee)) = instruction
                && !is_ready(callee)
                && seen.insert(callee)
            {
                let code = module.functions()[callee.index()].code.clone();
                sizes.push(code.len());
                pending.push(code);
            }
        }
    }
    sizes
}
