//! A verified module, with all that is known of it but ranges.

use std::collections::HashSet;
use std::sync::Arc;

use dasm_syntax::Module;
use dasm_syntax::instruction::{Area, Callee, FunctionId, Instruction, Operation, Pc, Slot};
use dasm_syntax::verify::{Heights, Unverified, Verified, verify};
use draco_diagnostics::{Text, text};

use crate::{Appends, BlockId, Blocks, CallGraph, Kinds, Variable, kinds, liveness};

/// An analysis gives up after about this many steps, a fraction of a second.
pub(crate) const MAX_WORK: usize = 50_000_000;

/// Why nothing is known of a module.
#[derive(Debug, Clone, Copy)]
pub enum Unanalysable {
    Unverified(Unverified),
    TooLarge,
}

impl Unanalysable {
    pub fn reason(self) -> Text {
        match self {
            Self::Unverified(Unverified::Flat) => {
                text!("the program uses flat addressing", "el programa usa direccionamiento plano")
            }
            Self::Unverified(Unverified::PresetHeap) => text!(
                "the program's heap cell 0 does not start as 0",
                "la celda 0 del heap del programa no empieza en 0"
            ),
            Self::Unverified(_) => text!(
                "the height of the program's operand stack cannot be verified",
                "no se puede verificar la altura de la pila de operandos del programa"
            ),
            Self::TooLarge => text!(
                "the program is too large to translate",
                "el programa es demasiado grande para traducirlo"
            ),
        }
    }
}

/// A verified module, cut into blocks.
///
/// The *state* at the start of a block is its live variables, its operands and its staged
/// arguments, in that order.
#[derive(Debug)]
pub struct Program {
    pub module: Arc<Module>,
    verified: Verified,
    pub blocks: Blocks,
    pub calls: CallGraph,
    pub frame_sizes: Vec<usize>,
    /// The named heap cells that some function sets, and not only the top-level code.
    pub set_by_functions: HashSet<u32>,
    /// For each block, the variables that may still be read at its start, in order.
    pub live: Vec<Vec<Variable>>,
    pub kinds: Option<Kinds>,
    pub appends: Appends,
}

impl Program {
    pub fn new(module: Arc<Module>) -> Result<Self, Unanalysable> {
        let verified = verify(&module).map_err(Unanalysable::Unverified)?;
        let blocks = Blocks::new(&module, &verified);
        let calls = CallGraph::new(&module, &blocks);
        let frame_sizes =
            module.functions().iter().map(|function| module.frame_size(function)).collect();
        let in_functions = module.code()[module.functions()[0].code.end..].iter();
        let sets = in_functions.filter(|instruction| !matches!(instruction, Instruction::Get(..)));
        let set_by_functions = sets.filter_map(|set| set.cell_in(Area::Global)).collect();
        let (live, kinds, appends) = (Vec::new(), None, Appends::default());
        let mut program = Self {
            module,
            verified,
            blocks,
            calls,
            frame_sizes,
            set_by_functions,
            live,
            kinds,
            appends,
        };

        // Each state is copied, so high stacks in many blocks cost as live variables do.
        let heights = program.blocks.all.iter().map(|block| program.heights(block.code.start));
        let stacked: u64 = heights.map(|at| u64::from(at.operands) + u64::from(at.staged)).sum();
        let work_left = (MAX_WORK as u64).checked_sub(4 * stacked);
        let live = work_left.and_then(|left| liveness::live_variables(&program, left as usize));
        program.live = live.ok_or(Unanalysable::TooLarge)?;
        program.kinds = kinds::infer(&program);
        program.appends = Appends::new(&program);
        Ok(program)
    }

    /// The variables, the operands and the staged arguments of a `state` at `block`.
    pub fn split<'a, T: Copy>(
        &'a self,
        block: BlockId,
        state: &'a [T],
    ) -> (impl Iterator<Item = (Variable, T)>, &'a [T], &'a [T]) {
        let live = &self.live[block];
        let height = self.heights(self.blocks[block].code.start).operands as usize;
        let (operands, staged) = state[live.len()..].split_at(height);
        (live.iter().copied().zip(state.iter().copied()), operands, staged)
    }

    pub fn code_of(&self, function: FunctionId) -> std::ops::Range<Pc> {
        self.module.functions()[function.index()].code.clone()
    }

    pub fn first_block(&self, function: FunctionId) -> BlockId {
        self.blocks.at(self.code_of(function).start)
    }

    /// The block that holds just the function's `End`.
    pub fn last_block(&self, function: FunctionId) -> BlockId {
        self.blocks.at(self.code_of(function).end - 1)
    }

    /// Whether the call at `pc` is followed by nothing but handing on its result.
    pub fn is_tail_call(&self, pc: Pc) -> bool {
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

    pub fn heights(&self, pc: Pc) -> Heights {
        self.verified.heights[pc].unwrap_or_default()
    }

    /// The most cells that the state of a call to `function` has, dead variables included.
    pub fn state_size(&self, function: FunctionId) -> usize {
        let heights = self.verified.heights[self.code_of(function)].iter().flatten();
        let stacks = heights.map(|at| at.operands as usize + at.staged as usize).max();
        1 + self.frame_sizes[function.index()] + stacks.unwrap_or(0)
    }

    /// How many operands the operation, built-in or drawing call at `pc` pops, and whether it
    /// pushes a result.
    pub fn effect(&self, pc: Pc) -> (usize, bool) {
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
pub enum Place {
    Variable(Variable),
    Staged,
    Global(u32),
    Computed,
}

impl Place {
    pub fn of(area: Area, slot: Slot) -> Self {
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
