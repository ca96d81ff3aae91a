//! Keeps the blocks of a loop together.
//!
//! Cranelift puts the second target of a branch next. Where that is the way out of a loop, each turn
//! would jump over it; so the test is turned round.

use cranelift_codegen::Context;
use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::condcodes::CondCode;
use cranelift_codegen::ir::{InstBuilder, InstructionData, Opcode};

pub(super) fn stay_in_loops(context: &mut Context) {
    let Context { func: function, domtree, loop_analysis: loops, .. } = context;
    for &block in domtree.cfg_rpo() {
        let (Some(own), Some(branch)) =
            (loops.innermost_loop(block), function.layout.last_inst(block))
        else {
            continue;
        };
        let dfg = &function.dfg;
        if let InstructionData::Brif { arg, blocks: sides, .. } = dfg.insts[branch]
            && let [yes, no] = sides.map(|side| side.block(&dfg.value_lists))
            && yes != loops.loop_header(own)
            && !loops.is_in_loop(no, own)
            && !function.layout.is_cold(no)
            && let Some(InstructionData::IntCompare { cond, args: [a, b], .. }) =
                dfg.value_def(arg).inst().map(|it| dfg.insts[it])
        {
            let arg = FuncCursor::new(function).at_inst(branch).ins().icmp(cond.complement(), a, b);
            function.dfg.insts[branch] =
                InstructionData::Brif { opcode: Opcode::Brif, arg, blocks: [sides[1], sides[0]] };
        }
    }
}
