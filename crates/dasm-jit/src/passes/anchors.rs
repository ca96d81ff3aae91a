//! Keeps a movable load from moving down.
//!
//! Cranelift takes such a load out of loops, but also puts it off until its first use; and by then
//! the array whose header it reads may have been collected. An *anchor* is a use on the spot: a
//! store that lasts only until Cranelift's optimiser has run.

use cranelift_codegen::ir::{
    AliasRegionData, Function, InstBuilder, InstructionData, MemFlagsData, Value,
};
use cranelift_frontend::FunctionBuilder;

const ANCHORS: u32 = u32::MAX;

pub(crate) fn add(builder: &mut FunctionBuilder<'_>, value: Value) {
    let region = AliasRegionData { user_id: ANCHORS, description: "anchors".into() };
    let region = builder.func.dfg.alias_regions.insert(region);
    builder.ins().store(MemFlagsData::trusted().with_alias_region(Some(region)), value, value, 0);
}

pub(super) fn remove(function: &mut Function) {
    let Function { stencil, .. } = function;
    let (dfg, layout) = (&stencil.dfg, &mut stencil.layout);
    let is_anchor = |&instruction: &_| match dfg.insts[instruction] {
        InstructionData::Store { flags, .. } => dfg.mem_flags[flags]
            .alias_region()
            .is_some_and(|it| dfg.alias_regions[it].user_id == ANCHORS),
        _ => false,
    };
    let all = layout.blocks().flat_map(|block| layout.block_insts(block));
    for anchor in all.filter(is_anchor).collect::<Vec<_>>() {
        layout.remove_inst(anchor);
    }
}
