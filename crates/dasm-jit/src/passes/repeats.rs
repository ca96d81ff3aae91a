//! Removes computations, and branches, that an earlier one has already made.
//!
//! Cranelift computes anew whatever involves a constant from another block, and tests a condition
//! each time it is asked to. With the first turn of a loop peeled off, this pass is what takes the
//! work and the checks that do not depend on the turn out of the loop.

use std::collections::HashMap;

use cranelift_codegen::dominator_tree::DominatorTree;
use cranelift_codegen::flowgraph::ControlFlowGraph;
use cranelift_codegen::ir::{
    Block, Function, Inst, InstBuilder, InstructionData, Opcode, Type, Value,
};

use super::offsets;

/// Only this many earlier twins are looked at, which keeps the pass linear.
const LOOK_BACK: usize = 8;

pub(super) fn remove(
    function: &mut Function,
    cfg: &ControlFlowGraph,
    domtree: &DominatorTree,
) -> Numbering {
    let mut pass = Pass {
        function,
        domtree,
        computed: HashMap::new(),
        numbering: Numbering::default(),
        decided: HashMap::new(),
    };
    for &block in domtree.cfg_rpo() {
        for instruction in pass.function.layout.block_insts(block).collect::<Vec<_>>() {
            match pass.function.dfg.insts[instruction] {
                InstructionData::Brif { .. } => pass.branch(block, instruction, cfg),
                _ if pass.is_pure(instruction) => pass.computation(block, instruction),
                _ => {}
            }
        }
    }
    pass.numbering
}

/// Which values are computed in the same way from the same values.
#[derive(Default)]
pub(super) struct Numbering {
    /// For each computed value, the first one that is computed in the same way.
    first_twins: HashMap<Value, Value>,
    births: HashMap<Value, Block>,
}

impl Numbering {
    pub(super) fn twin(&self, function: &Function, value: Value) -> Value {
        let value = function.dfg.resolve_aliases(value);
        self.first_twins.get(&value).copied().unwrap_or(value)
    }

    /// The last block that defines something from which a first twin is computed. Twins are equal
    /// only if the run does not pass that definition between them.
    pub(super) fn birth(&self, function: &Function, twin: Value) -> Block {
        let defined = || super::block_of(function, function.dfg.resolve_aliases(twin));
        self.births.get(&twin).copied().unwrap_or_else(defined)
    }
}

struct Pass<'a> {
    function: &'a mut Function,
    domtree: &'a DominatorTree,
    /// Where each computation has been made, by what it computes from which first twins.
    computed: HashMap<(InstructionData, Type), Vec<(Block, Value)>>,
    numbering: Numbering,
    /// For each condition, the blocks that are entered only by one side of a branch on it.
    decided: HashMap<Value, Vec<(Block, usize)>>,
}

impl Pass<'_> {
    fn computation(&mut self, block: Block, instruction: Inst) {
        let mut data = self.function.dfg.insts[instruction];
        let twins: Vec<_> = self
            .function
            .dfg
            .inst_args(instruction)
            .iter()
            .map(|&value| self.twin(value))
            .collect();
        let is_cheap = self.is_cheaper_than_a_register(instruction);
        let births = twins.iter().map(|&twin| self.numbering.birth(self.function, twin));
        let entry = self.function.layout.entry_block().expect("the function has blocks");
        let birth =
            births.fold(entry, |a, b| if self.domtree.block_dominates(a, b) { b } else { a });
        let dfg = &mut self.function.dfg;
        data.arguments_mut(&mut dfg.value_lists).copy_from_slice(&twins);
        let result = dfg.first_result(instruction);
        let earlier = self.computed.entry((data, dfg.value_type(result))).or_default();
        self.numbering.births.insert(result, birth);
        self.numbering
            .first_twins
            .insert(result, earlier.first().map_or(result, |&(_, first)| first));

        match latest_above(earlier, block, self.domtree) {
            Some(twin) if !is_cheap => {
                dfg.clear_results(instruction);
                dfg.change_to_alias(result, twin);
                self.function.layout.remove_inst(instruction);
            }
            _ => earlier.push((block, result)),
        }
    }

    fn branch(&mut self, block: Block, branch: Inst, cfg: &ControlFlowGraph) {
        let InstructionData::Brif { arg, blocks: sides, .. } = self.function.dfg.insts[branch]
        else {
            return;
        };
        let dfg = &self.function.dfg;
        let by_offsets = match dfg.value_def(arg).inst().map(|it| dfg.insts[it]) {
            Some(InstructionData::IntCompare { cond, args: [a, b], .. }) => {
                offsets::difference(dfg, a, b).and_then(|it| offsets::outcome(cond, it))
            }
            _ => None,
        };
        let earlier = self.decided.entry(self.twin(arg)).or_default();
        let lists = &self.function.dfg.value_lists;
        let targets = sides.map(|side| side.block(lists));
        let known = by_offsets.map(|holds| usize::from(!holds));
        if let Some(side) = known.or_else(|| latest_above(earlier, block, self.domtree)) {
            let arguments: Vec<_> = sides[side].args(lists).collect();
            self.function.replace(branch).jump(targets[side], &arguments);
        } else if targets[0] != targets[1] {
            let sides = targets.into_iter().zip(0..);
            earlier.extend(sides.filter(|&(target, _)| cfg.pred_iter(target).count() == 1));
        }
    }

    fn twin(&self, value: Value) -> Value {
        self.numbering.twin(self.function, value)
    }

    fn is_pure(&self, instruction: Inst) -> bool {
        let dfg = &self.function.dfg;
        match dfg.insts[instruction] {
            InstructionData::Load { flags, .. } => dfg.mem_flags[flags].can_move(),
            data => {
                let opcode = data.opcode();
                let has_effects = opcode.can_load()
                    || opcode.can_store()
                    || opcode.is_call()
                    || opcode.other_side_effects();
                !has_effects && dfg.inst_results(instruction).len() == 1
            }
        }
    }

    /// Constants and comparisons become part of what uses them, and a small sum is one step.
    fn is_cheaper_than_a_register(&self, instruction: Inst) -> bool {
        let dfg = &self.function.dfg;
        let is_small_constant =
            |&value: &Value| match dfg.value_def(value).inst().map(|at| dfg.insts[at]) {
                Some(InstructionData::UnaryImm { imm, .. }) => i32::try_from(imm.bits()).is_ok(),
                _ => false,
            };
        match dfg.insts[instruction].opcode() {
            Opcode::Iconst | Opcode::Icmp | Opcode::Fcmp | Opcode::Ireduce | Opcode::StackAddr => {
                true
            }
            Opcode::Iadd | Opcode::Isub | Opcode::Ishl => {
                dfg.inst_args(instruction).iter().any(is_small_constant)
            }
            _ => false,
        }
    }
}

/// The latest of `entries` that stands in a block by which every path to `block` passes.
fn latest_above<T: Copy>(
    entries: &[(Block, T)],
    block: Block,
    domtree: &DominatorTree,
) -> Option<T> {
    let mut latest = entries.iter().rev().take(LOOK_BACK);
    latest.find(|&&(above, _)| domtree.block_dominates(above, block)).map(|&(_, entry)| entry)
}
