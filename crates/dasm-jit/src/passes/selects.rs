//! Turns a branch that only chooses between integers into a conditional move.
//!
//! `a < b ? a : b` on real data is a branch that the processor guesses wrong half the time, and one
//! wrong guess costs more than working out both sides. So is `si (c) { n++; }`, whose check is then
//! made on either side, and fails only on its own.

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::dominator_tree::DominatorTree;
use cranelift_codegen::flowgraph::ControlFlowGraph;
use cranelift_codegen::ir::{
    Block, BlockArg, BlockCall, Function, Inst, InstBuilder, InstructionData, Opcode, Value,
};

/// The most instructions on one side, constants included, and the most values that are chosen.
const MOST_WORK: usize = 8;
const MOST_CHOICES: usize = 2;

pub(super) fn replace_short_branches(
    function: &mut Function,
    cfg: &ControlFlowGraph,
    domtree: &DominatorTree,
) {
    for &block in domtree.cfg_rpo() {
        let Some(branch) = function.layout.last_inst(block) else { continue };
        let InstructionData::Brif { arg: condition, blocks: sides, .. } =
            function.dfg.insts[branch]
        else {
            continue;
        };
        let [yes, no] = sides.map(|side| Side::follow(side, function, cfg));
        let choices: Vec<_> =
            yes.arguments.iter().zip(&no.arguments).filter(|(a, b)| a != b).collect();
        let are_integers =
            choices.iter().all(|&(&value, _)| function.dfg.value_type(value).is_int());
        if yes.end != no.end || choices.len() > MOST_CHOICES || !are_integers {
            continue;
        }

        for (side, index) in [(&yes, 0), (&no, 1)] {
            for &instruction in &side.work {
                move_before(function, instruction, branch, condition, index);
            }
        }
        let mut cursor = FuncCursor::new(function).at_inst(branch);
        let choose = |(&a, &b)| {
            BlockArg::from(if a == b { a } else { cursor.ins().select(condition, a, b) })
        };
        let arguments: Vec<_> = yes.arguments.iter().zip(&no.arguments).map(choose).collect();
        function.replace(branch).jump(yes.end, &arguments);
    }
}

/// Moves an instruction from one `side` of a branch on `condition` to just before that branch.
fn move_before(
    function: &mut Function,
    instruction: Inst,
    branch: Inst,
    condition: Value,
    side: usize,
) {
    let InstructionData::Brif { arg: passes, blocks: [_, failed], .. } =
        function.dfg.insts[instruction]
    else {
        function.layout.remove_inst(instruction);
        return function.layout.insert_inst(instruction, branch);
    };
    let block = function.layout.inst_block(branch).expect("the branch is in the function");
    let [passed, not_passed] = [(); 2].map(|()| function.dfg.make_block());
    function.layout.split_block(passed, branch);
    function.layout.append_block(not_passed);
    function.layout.set_cold(not_passed);
    let mut targets = [passed; 2];
    targets[side] = failed.block(&function.dfg.value_lists);

    let mut cursor = FuncCursor::new(function).at_bottom(block);
    cursor.ins().brif(passes, passed, &[], not_passed, &[]);
    cursor.goto_bottom(not_passed);
    cursor.ins().brif(condition, targets[0], &[], targets[1], &[]);
}

/// One side of a branch, followed for as long as it does only a little harmless work.
struct Side {
    /// With the branch of each check in it.
    work: Vec<Inst>,
    end: Block,
    arguments: Vec<Value>,
}

impl Side {
    fn follow(mut call: BlockCall, function: &Function, cfg: &ControlFlowGraph) -> Self {
        let (dfg, layout) = (&function.dfg, &function.layout);
        let mut work = Vec::new();
        loop {
            let block = call.block(&dfg.value_lists);
            let mut inside: Vec<_> = layout.block_insts(block).take(MOST_WORK + 2).collect();
            let last = inside.pop().map(|last| dfg.insts[last]);
            let is_short = work.len() + inside.len() <= MOST_WORK
                && inside.iter().all(|&at| is_quick(dfg.insts[at].opcode()));
            let is_private = cfg.pred_iter(block).count() == 1
                && dfg.num_block_params(block) == 0
                && !layout.is_cold(block);
            match last {
                Some(InstructionData::Jump { destination, .. }) if is_short && is_private => {
                    work.extend(inside);
                    call = destination;
                }
                Some(InstructionData::Brif { blocks: [passed, failed], .. })
                    if is_short && is_private && only_fails(failed, function, cfg) =>
                {
                    work.extend(inside.into_iter().chain(layout.last_inst(block)));
                    call = passed;
                }
                _ => {
                    let values =
                        call.args(&dfg.value_lists).filter_map(|argument| argument.as_value());
                    return Self {
                        work,
                        end: block,
                        arguments: values.map(|value| dfg.resolve_aliases(value)).collect(),
                    };
                }
            }
        }
    }
}

/// Whether `call` goes to a block of its own that ends the run.
fn only_fails(call: BlockCall, function: &Function, cfg: &ControlFlowGraph) -> bool {
    let block = call.block(&function.dfg.value_lists);
    let last = function.layout.last_inst(block).map(|last| function.dfg.insts[last].opcode());
    last == Some(Opcode::Trap)
        && function.layout.is_cold(block)
        && function.dfg.num_block_params(block) == 0
        && cfg.pred_iter(block).count() == 1
}

fn is_quick(opcode: Opcode) -> bool {
    use Opcode::{
        Band, Bor, Bxor, Iadd, Icmp, Iconst, Ineg, Ireduce, Ishl, Isub, Sextend, Uextend,
    };
    matches!(opcode, Iconst | Iadd | Isub | Ineg | Ishl | Band | Bor | Bxor | Icmp)
        || matches!(opcode, Ireduce | Sextend | Uextend)
}
