//! Removes branches that an earlier branch has already decided.
//!
//! Cranelift gives equal computations one value, but still tests that value each time it is asked
//! to. With the first turn of a loop peeled off, this pass is what takes the checks that do not
//! depend on the turn out of the loop.

use std::collections::HashMap;

use cranelift_codegen::Context;
use cranelift_codegen::ir::{Block, InstBuilder, InstructionData, Value};

/// Only this many earlier branches on one value are looked at, which keeps the pass linear.
const LOOK_BACK: usize = 8;

pub(crate) fn remove_decided_branches(context: &mut Context) {
    context.flowgraph();
    let Context { func, cfg, domtree, .. } = context;
    // For each condition, the blocks that are entered only when it has a certain outcome.
    let mut decided: HashMap<Value, Vec<(Block, usize)>> = HashMap::new();
    for &block in domtree.cfg_rpo() {
        let Some(branch) = func.layout.last_inst(block) else { continue };
        let InstructionData::Brif { arg, blocks: sides, .. } = func.dfg.insts[branch] else {
            continue;
        };
        let earlier = decided.entry(func.dfg.resolve_aliases(arg)).or_default();
        let dominates = |&&(entered, _): &&(Block, usize)| domtree.block_dominates(entered, block);
        if let Some(&(_, side)) = earlier.iter().rev().take(LOOK_BACK).find(dominates) {
            let lists = &func.dfg.value_lists;
            let (target, arguments): (_, Vec<_>) =
                (sides[side].block(lists), sides[side].args(lists).collect());
            func.replace(branch).jump(target, &arguments);
            continue;
        }
        let targets = sides.map(|side| side.block(&func.dfg.value_lists));
        for (side, &target) in targets.iter().enumerate() {
            if targets[0] != targets[1] && cfg.pred_iter(target).count() == 1 {
                earlier.push((target, side));
            }
        }
    }
    cfg.clear();
    domtree.clear();
}
