//! What can be known of a verified module before it runs.
//!
//! DASM has only floats. The analysis finds out which cells hold whole numbers and how large they
//! get, across calls too; so those can live in integer registers, and many checks are known to
//! pass. No check that guards memory is left out on its word.

mod blocks;
mod calls;
mod liveness;
mod propagate;
mod range;
mod transfer;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use dasm_syntax::Module;
use dasm_syntax::instruction::{Area, Callee, FunctionId, Instruction, Operation, Pc, Slot};
use dasm_syntax::verify::{Heights, Verified};

pub(crate) use self::blocks::{BlockId, Blocks};
pub(crate) use self::calls::CallGraph;
pub(crate) use self::liveness::Variable;
pub(crate) use self::range::Range;
pub(crate) use self::transfer::result_of;
use crate::fallback::Fallback;

/// The analysis gives up after about this many steps, a fraction of a second.
const MAX_WORK: usize = 50_000_000;

/// A verified module, cut into blocks.
pub(crate) struct Program {
    pub(crate) module: Arc<Module>,
    verified: Verified,
    pub(crate) blocks: Blocks,
    pub(crate) calls: CallGraph,
    pub(crate) frame_sizes: Vec<usize>,
    /// The named heap cells that some function sets, and not only the top-level code.
    pub(crate) set_by_functions: HashSet<u32>,
    /// The addresses at which the built-ins put their blocks of memory.
    pub(crate) addresses: std::ops::Range<usize>,
}

/// What holds at the start of each block.
pub(crate) struct Facts {
    /// The variables that may still be read, in order.
    pub(crate) live: Vec<Vec<Variable>>,
    /// The *state*: the range of each live variable, each operand and each staged argument, in that
    /// order. `None` if the block is never reached.
    pub(crate) states: Vec<Option<Vec<Range>>>,
    /// The range of each named heap cell that is ever set; `None` if a computed address may be one.
    pub(crate) globals: Option<HashMap<u32, Range>>,
}

impl Program {
    pub(crate) fn new(
        module: Arc<Module>,
        verified: Verified,
        addresses: std::ops::Range<usize>,
    ) -> Self {
        let blocks = Blocks::new(&module, &verified);
        let calls = CallGraph::new(&module, &blocks);
        let frame_sizes =
            module.functions().iter().map(|function| module.frame_size(function)).collect();
        let in_functions = module.code()[module.functions()[0].code.end..].iter();
        let sets = in_functions.filter(|instruction| !matches!(instruction, Instruction::Get(..)));
        let set_by_functions = sets.filter_map(|set| set.cell_in(Area::Global)).collect();
        Self { module, verified, blocks, calls, frame_sizes, set_by_functions, addresses }
    }

    pub(crate) fn analyse(&self) -> Result<Facts, Fallback> {
        let live = liveness::live_variables(self, MAX_WORK).ok_or(Fallback::TooLarge)?;
        propagate::ranges(self, live, MAX_WORK).ok_or(Fallback::TooLarge)
    }

    pub(crate) fn code_of(&self, function: FunctionId) -> std::ops::Range<Pc> {
        self.module.functions()[function.index()].code.clone()
    }

    pub(crate) fn first_block(&self, function: FunctionId) -> BlockId {
        self.blocks.at(self.code_of(function).start)
    }

    /// The block that holds just the function's `End`.
    pub(crate) fn last_block(&self, function: FunctionId) -> BlockId {
        self.blocks.at(self.code_of(function).end - 1)
    }

    /// Whether the call at `pc` is followed by nothing but handing on its result.
    pub(crate) fn is_tail_call(&self, pc: Pc) -> bool {
        let end = self.code_of(self.module.function_at(pc)).end - 1;
        let mut next = pc + 1;
        while next < end {
            next = match self.module.code()[next] {
                Instruction::Get(_, Slot::Ret) | Instruction::Set(_, Slot::Ret) => next + 1,
                Instruction::Br(label) if self.module.target(label) > next => {
                    self.module.target(label)
                }
                _ => return false,
            };
        }
        true
    }

    pub(crate) fn heights(&self, pc: Pc) -> Heights {
        self.verified.heights[pc].unwrap_or_default()
    }

    /// The most cells that the state of a call to `function` has, dead variables included.
    pub(crate) fn state_size(&self, function: FunctionId) -> usize {
        let heights = self.verified.heights[self.code_of(function)].iter().flatten();
        let stacks = heights.map(|at| at.operands as usize + at.staged as usize).max();
        1 + self.frame_sizes[function.index()] + stacks.unwrap_or(0)
    }

    /// How many operands the operation, built-in or drawing call at `pc` pops, and whether it
    /// pushes a result.
    pub(crate) fn effect(&self, pc: Pc) -> (usize, bool) {
        let pushes = match self.module.code()[pc] {
            Instruction::Operate(operation) => operation != Operation::Print,
            Instruction::Call(Callee::Builtin(builtin)) => builtin.has_result(),
            _ => false,
        };
        let pops = self.heights(pc).operands + u32::from(pushes) - self.heights(pc + 1).operands;
        (pops as usize, pushes)
    }
}

/// Where a get, set or tee of verified code goes.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Place {
    Variable(Variable),
    Staged,
    Global(u32),
    Computed,
}

impl Place {
    pub(crate) fn of(area: Area, slot: Slot) -> Self {
        match (area, slot) {
            (_, Slot::Ret) => Self::Variable(Variable::RET),
            (Area::Local, Slot::Cell(cell)) => Self::Variable(Variable::local(cell)),
            (Area::Local, Slot::Calc) => Self::Staged,
            (Area::Global, Slot::Cell(cell)) => Self::Global(cell),
            (Area::Global, Slot::Calc) => Self::Computed,
            (_, Slot::Wild(_)) => unreachable!("the verifier refuses wild cells"),
        }
    }
}
