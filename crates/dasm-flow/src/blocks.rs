//! Basic blocks: runs of instructions that are entered only at the top.

use std::ops::Range;

use dasm_syntax::Module;
use dasm_syntax::instruction::{Callee, FunctionId, Instruction, Pc};
use dasm_syntax::verify::{Verified, jump_targets};

pub type BlockId = usize;

#[derive(Debug)]
pub struct Block {
    pub code: Range<Pc>,
    pub function: FunctionId,
    /// The function that its last instruction calls, if it does.
    pub calls: Option<FunctionId>,
    /// The reachable blocks that lead here, in order, once for each way in which they do.
    pub predecessors: Vec<BlockId>,
    pub is_reachable: bool,
    /// The first block of the loop that this one is in, if that loop has no other inside it.
    pub inner_loop: Option<BlockId>,
}

/// Every block of a module, in order. A call ends its block, and `End` has one to itself.
#[derive(Debug)]
pub struct Blocks {
    pub all: Vec<Block>,
    block_at: Vec<u32>,
}

impl Blocks {
    pub(crate) fn new(module: &Module, verified: &Verified) -> Self {
        let (code, is_target) = (module.code(), jump_targets(module));
        let mut blocks = Self { all: Vec::new(), block_at: Vec::with_capacity(code.len()) };
        for (function, index) in module.functions().iter().zip(0..) {
            let mut start = function.code.start;
            for pc in function.code.clone() {
                blocks.block_at.push(blocks.all.len() as u32);
                let calls = match code[pc] {
                    Instruction::Call(Callee::Function(callee)) => Some(callee),
                    _ => None,
                };
                let leaves = matches!(
                    code[pc],
                    Instruction::Br(_) | Instruction::BrIf(_) | Instruction::End
                );
                if leaves
                    || calls.is_some()
                    || is_target[pc + 1]
                    || code[pc + 1] == Instruction::End
                {
                    blocks.all.push(Block {
                        code: start..pc + 1,
                        function: FunctionId(index),
                        calls,
                        predecessors: Vec::new(),
                        is_reachable: verified.heights[start].is_some(),
                        inner_loop: None,
                    });
                    start = pc + 1;
                }
            }
        }

        for block in 0..blocks.all.len() {
            let (jump, falls_through) = match code[blocks.all[block].code.end - 1] {
                _ if !blocks.all[block].is_reachable => continue,
                Instruction::Br(label) => (Some(label), false),
                Instruction::BrIf(label) => (Some(label), true),
                last => (None, last != Instruction::End),
            };
            let jump = jump.map(|label| blocks.at(module.target(label)));
            for successor in jump.into_iter().chain(falls_through.then_some(block + 1)) {
                blocks.all[successor].predecessors.push(block);
            }
        }
        blocks.find_inner_loops();
        blocks
    }

    fn find_inner_loops(&mut self) {
        let mut next_header = self.all.len();
        for header in (0..self.all.len()).rev() {
            let Some(&last) = self.all[header].predecessors.last().filter(|&&last| last >= header)
            else {
                continue;
            };
            if last < next_header {
                self.all[header..=last]
                    .iter_mut()
                    .for_each(|block| block.inner_loop = Some(header));
            }
            next_header = header;
        }
    }

    pub fn at(&self, pc: Pc) -> BlockId {
        self.block_at[pc] as usize
    }

    /// The instructions of the loop that starts at `header`: up to the last jump back to it.
    pub fn loop_code(&self, header: BlockId) -> Range<Pc> {
        let last = self.all[header].predecessors.last().map_or(header, |&last| last.max(header));
        self.all[header].code.start..self.all[last].code.end
    }
}

impl std::ops::Index<BlockId> for Blocks {
    type Output = Block;

    fn index(&self, block: BlockId) -> &Block {
        &self.all[block]
    }
}
