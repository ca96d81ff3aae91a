//! Which variables may still be read at the start of each block.
//!
//! A function's parameters are simply the variables that are live at its start, and it has a result
//! if `$ret` is live at its end.

use std::collections::BTreeMap;

use dasm_syntax::instruction::{Instruction, Slot};

use crate::blocks::BlockId;
use crate::{Place, Program};

/// `$ret`, or a cell of the frame. The number is its position in a state that is handed over.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(pub usize);

impl Variable {
    pub const RET: Self = Self(0);

    pub(crate) fn local(cell: u32) -> Self {
        Self(cell as usize + 1)
    }

    /// The position of the staged argument that it starts as; `None` for `$ret`.
    pub fn argument(self) -> Option<usize> {
        self.0.checked_sub(1)
    }
}

/// Walks backwards from each read until it meets a write. `None` if that is too much work.
pub(crate) fn live_variables(
    program: &Program,
    mut work_left: usize,
) -> Option<Vec<Vec<Variable>>> {
    let blocks = &program.blocks;
    // For each variable, the blocks that read it before they write it, and those that write it.
    let mut accesses: BTreeMap<Variable, (Vec<BlockId>, Vec<BlockId>)> = BTreeMap::new();
    for (id, block) in blocks.all.iter().enumerate().filter(|(_, block)| block.is_reachable) {
        for &instruction in &program.module.code()[block.code.clone()] {
            let (place, is_read) = match instruction {
                Instruction::Get(area, slot) if slot != Slot::Calc => (Place::of(area, slot), true),
                Instruction::Set(area, slot) | Instruction::Tee(area, slot) => {
                    (Place::of(area, slot), false)
                }
                _ => continue,
            };
            if let Place::Variable(variable) = place {
                let (readers, writers) = accesses.entry(variable).or_default();
                if writers.last() != Some(&id) {
                    if is_read { readers } else { writers }.push(id);
                }
            }
        }
    }

    let mut live: Vec<Vec<Variable>> = vec![Vec::new(); blocks.all.len()];
    for (variable, (mut pending, writers)) in accesses {
        let passes = |block: &BlockId| writers.binary_search(block).is_err();
        while let Some(id) = pending.pop() {
            work_left = work_left.checked_sub(4)?;
            if live[id].last() == Some(&variable) {
                continue;
            }
            live[id].push(variable);
            // `$ret` alone goes into a call and comes back out of it.
            let is_ret = variable == Variable::RET;
            let before = blocks[id].predecessors.iter().map(|&before| match blocks[before].calls {
                Some(callee) if is_ret => program.last_block(callee),
                _ => before,
            });
            pending.extend(before.filter(passes));
            if is_ret && id == program.first_block(blocks[id].function) {
                pending.extend(
                    program.calls.callers[blocks[id].function.index()]
                        .iter()
                        .copied()
                        .filter(passes),
                );
            }
        }
    }
    Some(live)
}
