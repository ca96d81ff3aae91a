//! Removes block parameters that can only ever be one value.
//!
//! The translator passes every live variable to every block that paths meet at. Cranelift removes
//! such a parameter only if its one value is not itself a parameter, which leaves an outer loop's
//! counter looking as if the inner loop changed it.

use std::collections::HashMap;

use cranelift_codegen::dominator_tree::DominatorTree;
use cranelift_codegen::flowgraph::ControlFlowGraph;
use cranelift_codegen::ir::{Block, Function, Value};

/// Each round gets through one more level of nested loops. Stopping early is only less thorough.
const MOST_ROUNDS: usize = 8;

pub(super) fn remove_redundant(
    function: &mut Function,
    cfg: &ControlFlowGraph,
    domtree: &DominatorTree,
) {
    let mut incoming = Vec::new();
    for &block in domtree.cfg_rpo().skip(1) {
        let parameters = function.dfg.block_params(block).iter().copied();
        incoming.extend(parameters.zip(arguments(function, cfg, block)));
    }

    let mut same_as: HashMap<Value, Value> = HashMap::new();
    for _ in 0..MOST_ROUNDS {
        let before = incoming.len();
        incoming.retain(|(parameter, values)| {
            let mut others = values
                .iter()
                .map(|&value| resolve(&same_as, value))
                .filter(|value| value != parameter);
            let only = others.next().filter(|&first| others.all(|other| other == first));
            same_as.extend(only.map(|only| (*parameter, only)));
            only.is_none()
        });
        if incoming.len() == before {
            break;
        }
    }

    let dfg = &mut function.dfg;
    for &block in domtree.cfg_rpo() {
        for (position, parameter) in dfg.block_params(block).to_vec().into_iter().enumerate().rev()
        {
            if !same_as.contains_key(&parameter) {
                continue;
            }
            for predecessor in cfg.pred_iter(block) {
                super::edit_jumps(dfg, predecessor.inst, block, |call, lists| {
                    call.remove(position, lists)
                });
            }
            dfg.remove_block_param(parameter);
            dfg.change_to_alias(parameter, resolve(&same_as, parameter));
        }
    }
}

/// For each parameter of `block`, all the values that it is given.
fn arguments(function: &Function, cfg: &ControlFlowGraph, block: Block) -> Vec<Vec<Value>> {
    let dfg = &function.dfg;
    let mut given = vec![Vec::new(); dfg.num_block_params(block)];
    for predecessor in cfg.pred_iter(block) {
        let calls =
            dfg.insts[predecessor.inst].branch_destination(&dfg.jump_tables, &dfg.exception_tables);
        for call in calls.iter().filter(|call| call.block(&dfg.value_lists) == block) {
            for (values, argument) in given.iter_mut().zip(call.args(&dfg.value_lists)) {
                values.extend(argument.as_value().map(|value| dfg.resolve_aliases(value)));
            }
        }
    }
    given
}

fn resolve(same_as: &HashMap<Value, Value>, mut value: Value) -> Value {
    while let Some(&other) = same_as.get(&value) {
        value = other;
    }
    value
}
