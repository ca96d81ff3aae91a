//! From free jumps to WebAssembly's nested scopes, with the blocks left in their order.
//!
//! A jump back goes to the start of a `loop`, and a jump forwards to the end of a `block`. One that
//! would land in the middle of a loop has no such scope, and is left to the interpreter.

use std::ops::Range;

use dasm_flow::{BlockId, Program};
use dasm_syntax::instruction::Instruction;

/// Where a branch to a scope goes on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Scope {
    Loop(BlockId),
    Block(BlockId),
}

pub(crate) struct Structure {
    first: BlockId,
    /// For each block, the scopes that open before it, innermost first, each with where it ends.
    opening: Vec<Vec<(Scope, BlockId)>>,
}

impl Structure {
    /// For `blocks`, from which a jump may go as far as `last`.
    pub(crate) fn of(program: &Program, blocks: Range<BlockId>, last: BlockId) -> Self {
        let first = blocks.start;
        let jumps = || {
            let jumps = blocks.clone().filter_map(|from| Some((from, jump_of(program, from)?)));
            jumps.filter(|(_, to)| (first..=last).contains(to))
        };
        // Positions count from the first block. Loops that overlap are lengthened until they nest.
        let count = blocks.len();
        let mut loop_ends = vec![0; count + 1];
        for (from, to) in jumps().filter(|(from, to)| to <= from) {
            loop_ends[to - first] = from + 1 - first;
        }
        let mut outermost: Vec<Range<usize>> = Vec::new();
        for header in (0..count).rev() {
            while let Some(inner) = outermost.pop_if(|inner| inner.start < loop_ends[header]) {
                loop_ends[header] = loop_ends[header].max(inner.end);
            }
            outermost.extend((loop_ends[header] > 0).then_some(header..loop_ends[header]));
        }

        // For each position, the start of the innermost loop that it is in the middle of.
        let (mut inside, mut open) = (vec![0; count + 1], Vec::new());
        let mut closing = vec![Vec::new(); count + 1];
        for at in 0..=count {
            while let Some(header) = open.pop_if(|&mut header| loop_ends[header] == at) {
                closing[at].push((Scope::Loop(first + header), header));
            }
            inside[at] = open.last().copied().unwrap_or(0);
            open.extend((loop_ends[at] > 0).then_some(at));
        }
        for (from, to) in
            jumps().filter(|&(from, to)| from < to && inside[to - first] <= from - first)
        {
            let (scopes, scope) = (&mut closing[to - first], Scope::Block(to));
            if scopes.last().is_none_or(|&(last, _)| last != scope) {
                scopes.push((scope, from - first));
            }
        }

        // A block starts at its first jump, or as much sooner as it takes to hold whole what it overlaps.
        let (mut opening, mut closed) = (vec![Vec::new(); count], Vec::<Range<usize>>::new());
        for (end, scopes) in closing.into_iter().enumerate() {
            for (scope, mut start) in scopes {
                while let Some(inner) = closed.pop_if(|inner| inner.end > start) {
                    start = start.min(inner.start);
                }
                closed.push(start..end);
                opening[start].push((scope, first + end));
            }
        }
        Self { first, opening }
    }

    /// The scopes that open before `block`, outermost first, each with the block before which it ends.
    pub(crate) fn opening(&self, block: BlockId) -> impl Iterator<Item = (Scope, BlockId)> {
        self.opening[block - self.first].iter().rev().copied()
    }
}

/// Where a block that can be reached jumps to, if it does.
fn jump_of(program: &Program, block: BlockId) -> Option<BlockId> {
    let block = Some(&program.blocks[block]).filter(|block| block.is_reachable)?;
    match program.module.code()[block.code.end - 1] {
        Instruction::Br(label) | Instruction::BrIf(label) => {
            Some(program.blocks.at(program.module.target(label)))
        }
        _ => None,
    }
}
