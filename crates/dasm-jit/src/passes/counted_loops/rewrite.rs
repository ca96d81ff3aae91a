//! Writes the copies of a loop, and the guard.

use std::collections::HashMap;

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::flowgraph::ControlFlowGraph;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{
    Block, BlockArg, DataFlowGraph, Function, Inst, InstBuilder, InstructionData, Opcode, Value,
};

use super::plan::{Bound, Limit, Plan, Step};
use crate::passes::{block_of, copy_instruction, edit_jumps};

/// The copy takes about 2 to this power turns at most, and then the stop flag is looked at.
const TURNS_LOG2: i64 = 16;

/// Puts a copy for each of its `turns` before the loop, which is left with only its way out.
pub(super) fn unroll(function: &mut Function, cfg: &ControlFlowGraph, plan: &Plan, turns: usize) {
    let first = (0..turns).fold(plan.header, |next, _| copy_blocks(function, plan, next));
    for before in cfg.pred_iter(plan.header).filter(|before| !plan.body.contains(&before.block)) {
        edit_jumps(&mut function.dfg, before.inst, plan.header, |call, lists| {
            call.set_block(first, lists)
        });
    }
    let test = function.layout.last_inst(plan.header).expect("the header ends in its test");
    take_side(&mut function.dfg, test, 1 - plan.decided[&test]);
}

fn take_side(dfg: &mut DataFlowGraph, branch: Inst, side: usize) {
    if let InstructionData::Brif { blocks: sides, .. } = dfg.insts[branch] {
        dfg.insts[branch] =
            InstructionData::Jump { opcode: Opcode::Jump, destination: sides[side] };
    }
}

pub(super) fn hoist_checks(function: &mut Function, cfg: &ControlFlowGraph, plan: &Plan) {
    let [guard, latch] = [(); 2].map(|()| block_like(function, plan.header));
    let first = copy_blocks(function, plan, latch);
    for before in cfg.pred_iter(plan.header) {
        edit_jumps(&mut function.dfg, before.inst, plan.header, |call, lists| {
            call.set_block(guard, lists)
        });
    }

    let state_at = |function: &Function, block| -> Vec<BlockArg> {
        function.dfg.block_params(block).iter().map(|&value| value.into()).collect()
    };
    let counter_at =
        |function: &Function, block| function.dfg.block_params(block)[plan.counter.position];
    let (state, start) = (state_at(function, guard), counter_at(function, guard));
    let at_start = HashMap::from([(counter_at(function, plan.header), start)]);
    let cursor = FuncCursor::new(function).at_bottom(guard);
    let mut guard = Guard { cursor, plan, state, at_start };
    let limit = guard.limit(start);
    guard.cursor.ins().jump(first, &guard.state);

    let (state, counter) = (state_at(function, latch), counter_at(function, latch));
    let mut cursor = FuncCursor::new(function).at_bottom(latch);
    let comparison = if plan.counter.step.is_up() {
        IntCC::SignedLessThanOrEqual
    } else {
        IntCC::SignedGreaterThanOrEqual
    };
    let is_within = cursor.ins().icmp(comparison, counter, limit);
    cursor.ins().brif(is_within, first, &state, plan.header, &state);
}

/// An empty block with the parameters of `model`.
fn block_like(function: &mut Function, model: Block) -> Block {
    let block = function.dfg.make_block();
    for parameter in function.dfg.block_params(model).to_vec() {
        let width = function.dfg.value_type(parameter);
        function.dfg.append_block_param(block, width);
    }
    function.layout.append_block(block);
    if function.layout.is_cold(model) {
        function.layout.set_cold(block);
    }
    block
}

/// Gives the copy of the header. What went back to the header goes to `latch`.
fn copy_blocks(function: &mut Function, plan: &Plan, latch: Block) -> Block {
    let blocks: HashMap<_, _> =
        plan.copied.iter().map(|&it| (it, block_like(function, it))).collect();
    let mut values = HashMap::new();
    for block in &plan.copied {
        let [old, new] = [*block, blocks[block]].map(|it| function.dfg.block_params(it));
        values.extend(old.iter().copied().zip(new.iter().copied()));
        for instruction in function.layout.block_insts(*block).collect::<Vec<_>>() {
            // With no call in the loop, the stop flag is read only for a branch that is decided.
            if function.dfg.insts[instruction].opcode() == Opcode::AtomicLoad
                && plan.body.contains(block)
            {
                let zero = FuncCursor::new(function).at_bottom(blocks[block]).ins().iconst(I64, 0);
                values.insert(function.dfg.first_result(instruction), zero);
                continue;
            }
            let copy = copy_instruction(function, instruction, &mut values);
            function.layout.append_inst(copy, blocks[block]);
            function.srclocs[copy] = function.srclocs[instruction];

            let dfg = &mut function.dfg;
            if let Some(&side) = plan.decided.get(&instruction) {
                take_side(dfg, copy, side);
            }
            for call in dfg.insts[copy]
                .branch_destination_mut(&mut dfg.jump_tables, &mut dfg.exception_tables)
            {
                let target = call.block(&dfg.value_lists);
                let copied = if target == plan.header { Some(&latch) } else { blocks.get(&target) };
                call.set_block(*copied.unwrap_or(&target), &mut dfg.value_lists);
            }
        }
    }
    blocks[&plan.header]
}

struct Guard<'a> {
    cursor: FuncCursor<'a>,
    plan: &'a Plan,
    /// The header's parameters, as the guard is given them.
    state: Vec<BlockArg>,
    /// What some values of the loop will be on the next turn.
    at_start: HashMap<Value, Value>,
}

impl Guard<'_> {
    /// The last value of the counter for which every bound holds. If one does not even at `start`,
    /// the run goes to the checked turn.
    ///
    /// Counters and what is compared with them stay far from the ends of 64 bits.
    fn limit(&mut self, start: Value) -> Value {
        let mut distance = match self.plan.counter.step {
            Step::UpBy(step) => {
                let step = self.on_next_turn(step);
                let less_one = self.cursor.ins().iadd_imm_s(step, -1);
                let is_modest = self.cursor.ins().icmp_imm_s(
                    IntCC::UnsignedLessThan,
                    less_one,
                    i64::from(i32::MAX),
                );
                self.require(is_modest);
                self.cursor.ins().ishl_imm_u(step, TURNS_LOG2)
            }
            Step::By(step) => self.cursor.ins().iconst(I64, step.abs() << TURNS_LOG2),
        };
        for bound in &self.plan.bounds {
            if let Some(room) = self.room(bound) {
                distance = self.cursor.ins().umin(distance, room);
            }
        }
        if self.plan.counter.step.is_up() {
            self.cursor.ins().iadd(start, distance)
        } else {
            self.cursor.ins().isub(start, distance)
        }
    }

    /// How far the counter can move with `bound` still holding; `None` if there is no end to that.
    fn room(&mut self, bound: &Bound) -> Option<Value> {
        use IntCC::*;
        let moving = self.on_next_turn(bound.moving);
        let limit = match bound.limit {
            Limit::Value(limit) => self.on_next_turn(limit),
            Limit::Constant(limit) => self.cursor.ins().iconst(I64, limit),
        };
        let holds = self.cursor.ins().icmp(bound.comparison, moving, limit);
        self.require(holds);

        let (low, high) = if bound.rises { (moving, limit) } else { (limit, moving) };
        let gap = self.cursor.ins().isub(high, low);
        Some(match (bound.comparison, bound.rises) {
            (SignedLessThanOrEqual | UnsignedLessThanOrEqual, true)
            | (SignedGreaterThanOrEqual | UnsignedGreaterThanOrEqual, false) => gap,
            (SignedLessThan | UnsignedLessThan, true)
            | (SignedGreaterThan | UnsignedGreaterThan, false)
            | (NotEqual, _) => self.cursor.ins().iadd_imm_s(gap, -1),
            // Without a sign, a number wraps round at 0.
            (UnsignedLessThan | UnsignedLessThanOrEqual, false) => moving,
            (UnsignedGreaterThan | UnsignedGreaterThanOrEqual, true) => {
                self.cursor.ins().bnot(moving)
            }
            (Equal, _) => unreachable!("the plan makes two bounds of an equality"),
            _ => return None,
        })
    }

    fn require(&mut self, condition: Value) {
        let next = self.cursor.func.dfg.make_block();
        self.cursor.func.layout.append_block(next);
        self.cursor.ins().brif(condition, next, &[], self.plan.header, &self.state);
        self.cursor.goto_bottom(next);
    }

    /// Computes here a value that in the loop depends on nothing but the counter.
    fn on_next_turn(&mut self, value: Value) -> Value {
        if !self.at_start.contains_key(&value)
            && self.plan.body.contains(&block_of(self.cursor.func, value))
        {
            let instruction = self.cursor.func.dfg.value_def(value).unwrap_inst();
            for operand in self.cursor.func.dfg.inst_args(instruction).to_vec() {
                self.on_next_turn(operand);
            }
            let copy = copy_instruction(self.cursor.func, instruction, &mut self.at_start);
            self.cursor.insert_inst(copy);
        }
        self.at_start.get(&value).copied().unwrap_or(value)
    }
}
