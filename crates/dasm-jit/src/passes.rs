//! Cranelift's optimiser, together with a few things that it leaves undone.

pub(crate) mod anchors;
mod counted_loops;
mod fallthrough;
mod invariants;
mod loads;
mod offsets;
mod parameters;
mod repeats;
mod selects;

use std::collections::HashMap;

use cranelift_codegen::ir::{
    Block, BlockCall, DataFlowGraph, Function, Inst, Value, ValueDef, ValueListPool,
};
use cranelift_codegen::isa::TargetIsa;
use cranelift_codegen::{CodegenResult, Context};

/// Each round gets one step further along a chain such as a record, its array and an element.
const LOAD_ROUNDS: usize = 3;

/// How many loops inside one another can be unrolled.
const UNROLLED_LEVELS: usize = 2;

pub(crate) fn optimise(context: &mut Context, isa: &dyn TargetIsa) -> CodegenResult<()> {
    context.flowgraph();
    parameters::remove_redundant(&mut context.func, &context.cfg, &context.domtree);
    context.optimize(isa, &mut Default::default())?;
    anchors::remove(&mut context.func);
    unshare_branches(&mut context.func);
    context.flowgraph();
    remove_known_work(context, isa)?;
    selects::replace_short_branches(&mut context.func, &context.cfg, &context.domtree);
    tidy(context, isa)?;
    for _ in 0..UNROLLED_LEVELS {
        if counted_loops::unroll(context) {
            tidy(context, isa)?;
            remove_known_work(context, isa)?;
        }
    }
    invariants::hoist(context);
    repeats::remove(&mut context.func, &context.cfg, &context.domtree);
    tidy(context, isa)?;
    counted_loops::hoist_checks(context);
    fallthrough::stay_in_loops(context);
    context.flowgraph();
    Ok(())
}

fn remove_known_work(context: &mut Context, isa: &dyn TargetIsa) -> CodegenResult<()> {
    for round in 0..=LOAD_ROUNDS {
        let numbering = repeats::remove(&mut context.func, &context.cfg, &context.domtree);
        context.flowgraph();
        context.eliminate_unreachable_code(isa)?;
        let Context { func, cfg, domtree, .. } = context;
        let has_removed =
            round < LOAD_ROUNDS && loads::remove_known(func, cfg, domtree, &numbering);
        parameters::remove_redundant(func, cfg, domtree);
        if !has_removed {
            break;
        }
    }
    Ok(())
}

/// Brings the graph up to date after branches have changed, and drops what they left useless.
fn tidy(context: &mut Context, isa: &dyn TargetIsa) -> CodegenResult<()> {
    context.flowgraph();
    context.eliminate_unreachable_code(isa)?;
    parameters::remove_redundant(&mut context.func, &context.cfg, &context.domtree);
    Ok(())
}

/// Cranelift's optimiser leaves branches that share their lists of arguments with discarded ones,
/// which it still visits. Lengthening such a list would leave those pointing at nothing.
fn unshare_branches(function: &mut Function) {
    let last = function.layout.blocks().filter_map(|block| function.layout.last_inst(block));
    for branch in last.collect::<Vec<_>>() {
        let dfg = &mut function.dfg;
        dfg.insts[branch] = dfg.insts[branch].deep_clone(&mut dfg.value_lists);
    }
}

/// Edits each of the ways in which `branch` goes to `target`.
fn edit_jumps(
    dfg: &mut DataFlowGraph,
    branch: Inst,
    target: Block,
    mut edit: impl FnMut(&mut BlockCall, &mut ValueListPool),
) {
    for call in
        dfg.insts[branch].branch_destination_mut(&mut dfg.jump_tables, &mut dfg.exception_tables)
    {
        if call.block(&dfg.value_lists) == target {
            edit(call, &mut dfg.value_lists);
        }
    }
}

/// The block in which `value` is defined.
fn block_of(function: &Function, value: Value) -> Block {
    match function.dfg.value_def(value) {
        ValueDef::Param(block, _) => block,
        definition => function.layout.inst_block(definition.unwrap_inst()).expect("it is in use"),
    }
}

/// A copy that uses the new `values` for the old, and adds its results to them.
fn copy_instruction(
    function: &mut Function,
    instruction: Inst,
    values: &mut HashMap<Value, Value>,
) -> Inst {
    let dfg = &mut function.dfg;
    let copy = dfg.clone_inst(instruction);
    dfg.map_inst_values(copy, |value| values.get(&value).copied().unwrap_or(value));
    let [old, new] = [instruction, copy].map(|it| dfg.inst_results(it).iter().copied());
    values.extend(old.zip(new));
    copy
}
