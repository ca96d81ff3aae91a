//! Takes out of a loop the loads of headers and the products that do not depend on its turn.
//!
//! Cranelift leaves in the loop whatever involves a constant. Peeling covers only inner loops, and
//! only what their first turn is sure to do.

use std::collections::HashMap;

use cranelift_codegen::Context;
use cranelift_codegen::ir::{Block, Function, Inst, InstructionData, Opcode, Value};

use super::{block_of, copy_instruction};

/// How deep the formula for a load's pointer may be.
const DEEPEST_FORMULA: usize = 8;

pub(super) fn hoist(context: &mut Context) {
    context.compute_loop_analysis();
    let Context { func: function, domtree, loop_analysis: loops, .. } = context;
    function.dfg.resolve_all_aliases();
    for &block in domtree.cfg_rpo() {
        let Some(own) = loops.innermost_loop(block).filter(|_| !function.layout.is_cold(block))
        else {
            continue;
        };
        let before = domtree.idom(loops.loop_header(own)).expect("the entry is in no loop");
        let is_inside = |block| loops.is_in_loop(block, own);
        let mut copies = HashMap::new();
        for instruction in function.layout.block_insts(block).collect::<Vec<_>>() {
            let is_costly =
                matches!(function.dfg.insts[instruction].opcode(), Opcode::Load | Opcode::Imul);
            if is_costly && is_invariant(function, instruction, &is_inside, 0) {
                let value = function.dfg.first_result(instruction);
                let copy = compute_in(before, function, value, &is_inside, &mut copies);
                function.dfg.clear_results(instruction);
                function.dfg.change_to_alias(value, copy);
                function.layout.remove_inst(instruction);
            }
        }
    }
}

fn is_invariant(
    function: &Function,
    instruction: Inst,
    is_inside: &impl Fn(Block) -> bool,
    depth: usize,
) -> bool {
    use Opcode::{Iadd, Iconst, Imul, Ishl, Isub, Smax};
    let dfg = &function.dfg;
    let may_move = match dfg.insts[instruction] {
        InstructionData::Load { flags, .. } => dfg.mem_flags[flags].can_move(),
        other => matches!(other.opcode(), Iconst | Iadd | Isub | Imul | Ishl | Smax),
    };
    let is_ready = |&operand: &Value| {
        !is_inside(block_of(function, operand))
            || dfg
                .value_def(operand)
                .inst()
                .is_some_and(|it| is_invariant(function, it, is_inside, depth + 1))
    };
    may_move && depth < DEEPEST_FORMULA && dfg.inst_args(instruction).iter().all(is_ready)
}

/// Computes an invariant `value` at the end of `block`.
fn compute_in(
    block: Block,
    function: &mut Function,
    value: Value,
    is_inside: &impl Fn(Block) -> bool,
    copies: &mut HashMap<Value, Value>,
) -> Value {
    let value = function.dfg.resolve_aliases(value);
    if !copies.contains_key(&value) && is_inside(block_of(function, value)) {
        let instruction = function.dfg.value_def(value).unwrap_inst();
        for operand in function.dfg.inst_args(instruction).to_vec() {
            let copy = compute_in(block, function, operand, is_inside, copies);
            copies.insert(operand, copy);
        }
        let copy = copy_instruction(function, instruction, copies);
        let last = function.layout.last_inst(block).expect("a block ends in a branch");
        function.layout.insert_inst(copy, last);
    }
    copies.get(&value).copied().unwrap_or(value)
}
