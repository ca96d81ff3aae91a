//! Finds a loop's counter, and the branches whose outcome follows from it.

use std::collections::{HashMap, HashSet};

use cranelift_codegen::Context;
use cranelift_codegen::ir::condcodes::{CondCode, IntCC};
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{Block, Function, Inst, InstructionData, Opcode, Value, ValueDef};

use crate::passes::block_of;

/// The most instructions that are copied, and how deep an index's formula may be.
const MOST_COPIED: usize = 1000;
const DEEPEST_FORMULA: usize = 6;

pub(super) struct Plan {
    pub(super) header: Block,
    pub(super) body: HashSet<Block>,
    pub(super) counter: Counter,
    pub(super) bounds: Vec<Bound>,
    /// The branches that the copy does without, each with the side that stays in the loop.
    pub(super) decided: HashMap<Inst, usize>,
    /// The blocks to copy, each after those that dominate it: the body, and those ways out of it
    /// that use its values.
    pub(super) copied: Vec<Block>,
}

#[derive(Clone, Copy)]
pub(super) struct Counter {
    /// Which of the header's parameters it is.
    pub(super) position: usize,
    pub(super) step: Step,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Up,
    Down,
    /// By a value that the loop does not change. The guard must see that it is positive.
    UpBy(Value),
}

/// A branch stays in the loop if `moving` compares so with `limit`.
pub(super) struct Bound {
    pub(super) moving: Value,
    pub(super) comparison: IntCC,
    pub(super) limit: Limit,
    /// Whether `moving` rises from turn to turn. It moves by just as much as the counter does.
    pub(super) rises: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Limit {
    Value(Value),
    Constant(i64),
}

impl Plan {
    pub(super) fn new(context: &Context, header: Block) -> Option<Self> {
        let Context { func: function, cfg, domtree, loop_analysis: loops, .. } = context;
        let own = loops.is_loop_header(header)?;
        let blocks: Vec<_> =
            domtree.cfg_rpo().copied().filter(|&it| loops.is_in_loop(it, own)).collect();
        let calls = |&block: &Block| {
            function.layout.block_insts(block).any(|it| function.dfg.insts[it].opcode().is_call())
        };
        if blocks.iter().any(calls) {
            return None;
        }
        let body = Body { function, blocks: blocks.iter().copied().collect(), header };
        // A cycle with two ways in is no loop to Cranelift, and may turn for ever inside this one.
        let order: HashMap<_, _> = blocks.iter().zip(0..).collect();
        let turns_within = |block: &Block| {
            let mut before = cfg.pred_iter(*block);
            before.any(|it| order.get(&it.block).is_none_or(|&at| at >= order[block]))
        };
        if blocks[1..].iter().any(turns_within) {
            return None;
        }
        let latches: Vec<_> = cfg
            .pred_iter(header)
            .filter(|it| body.blocks.contains(&it.block))
            .map(|it| it.inst)
            .collect();
        let exits: Vec<_> = blocks.iter().filter_map(|&block| body.exit(block)).collect();

        let with_counter = |position| {
            let counter = Counter { position, step: body.step(position, &latches)? };
            let (mut bounds, mut decided) = (Vec::new(), HashMap::new());
            for &Exit { branch, condition, stays } in &exits {
                let found = body.bounds(counter, condition, stays);
                if found.is_some() || body.is_poll(condition) {
                    bounds.extend(found.into_iter().flatten());
                    decided.insert(branch, stays);
                }
            }
            Some((counter, bounds, decided))
        };
        let candidates = (0..function.dfg.num_block_params(header)).filter_map(with_counter);
        let (counter, bounds, decided) = candidates.max_by_key(|(.., decided)| decided.len())?;
        if decided.len() < 2 {
            return None;
        }

        let (mut reached, mut size) = (HashSet::from([header]), 0);
        let mut pending = vec![header];
        while let Some(block) = pending.pop() {
            size += function.layout.block_insts(block).count();
            if size > MOST_COPIED || block != header && loops.is_loop_header(block).is_some() {
                return None;
            }
            let branch = function.layout.last_inst(block)?;
            let targets = body.targets(branch).into_iter().enumerate();
            let taken =
                targets.filter(|(side, _)| decided.get(&branch).is_none_or(|it| it == side));
            let inside = taken.map(|(_, it)| it).filter(|&it| domtree.block_dominates(header, it));
            pending.extend(inside.filter(|&it| reached.insert(it)));
        }
        let copied = domtree.cfg_rpo().copied().filter(|it| reached.contains(it)).collect();
        Some(Self { header, body: body.blocks, counter, bounds, decided, copied })
    }
}

struct Body<'a> {
    function: &'a Function,
    blocks: HashSet<Block>,
    header: Block,
}

/// A branch of which only the side `stays` is in the loop.
struct Exit {
    branch: Inst,
    condition: Value,
    stays: usize,
}

impl Body<'_> {
    fn targets(&self, branch: Inst) -> Vec<Block> {
        let dfg = &self.function.dfg;
        let calls = dfg.insts[branch].branch_destination(&dfg.jump_tables, &dfg.exception_tables);
        calls.iter().map(|call| call.block(&dfg.value_lists)).collect()
    }

    fn exit(&self, block: Block) -> Option<Exit> {
        let branch = self.function.layout.last_inst(block)?;
        let InstructionData::Brif { arg: condition, .. } = self.function.dfg.insts[branch] else {
            return None;
        };
        let leaves = self.targets(branch).iter().position(|it| !self.blocks.contains(it))?;
        Some(Exit { branch, condition, stays: 1 - leaves })
    }

    /// How every turn changes a parameter of the header, if it is a counter.
    fn step(&self, position: usize, latches: &[Inst]) -> Option<Step> {
        let dfg = &self.function.dfg;
        let counter = dfg.block_params(self.header)[position];
        let calls = latches.iter().flat_map(|&latch| {
            dfg.insts[latch].branch_destination(&dfg.jump_tables, &dfg.exception_tables)
        });
        let calls = calls.filter(|call| call.block(&dfg.value_lists) == self.header);
        let mut steps = calls.map(|call| {
            let next = call.args(&dfg.value_lists).nth(position)?.as_value()?;
            let (step, sign) = match self.definition(next)? {
                (Opcode::Iadd, &[a, step] | &[step, a]) if a == counter => (step, 1),
                (Opcode::Isub, &[a, step]) if a == counter => (step, -1),
                _ => return None,
            };
            match self.constant(step).map(|step| i32::try_from(step).map(|it| it.signum() * sign)) {
                Some(Ok(1)) => Some(Step::Up),
                Some(Ok(-1)) => Some(Step::Down),
                None if sign == 1 && self.slope(step, counter, 0)? == 0 => Some(Step::UpBy(step)),
                _ => None,
            }
        });
        let first = steps.next()?.filter(|_| dfg.value_type(counter) == I64);
        first.filter(|_| steps.all(|step| step == first))
    }

    /// What must hold for a branch on `condition` to take the side `stays`, if that follows from
    /// the counter.
    fn bounds(&self, counter: Counter, condition: Value, stays: usize) -> Option<Vec<Bound>> {
        let dfg = &self.function.dfg;
        let InstructionData::IntCompare { cond, args: [a, b], .. } =
            dfg.insts[dfg.value_def(condition).inst()?]
        else {
            return None;
        };
        let comparison = if stays == 0 { cond } else { cond.complement() };
        let parameter = dfg.block_params(self.header)[counter.position];
        let slope =
            |value| self.slope(value, parameter, 0).filter(|_| dfg.value_type(value) == I64);
        let bound = |moving, comparison, limit| {
            let slope = slope(moving).filter(|slope| slope.abs() == 1)?;
            let rises = (slope == 1) == (counter.step != Step::Down);
            Some(Bound { moving, comparison, limit, rises })
        };
        match comparison {
            IntCC::Equal => {
                let (moving, _) =
                    [(a, b), (b, a)].into_iter().find(|&(it, low)| self.extends(low, it))?;
                Some(vec![
                    bound(
                        moving,
                        IntCC::SignedGreaterThanOrEqual,
                        Limit::Constant(i32::MIN.into()),
                    )?,
                    bound(moving, IntCC::SignedLessThanOrEqual, Limit::Constant(i32::MAX.into()))?,
                ])
            }
            _ if slope(b)? == 0 => Some(vec![bound(a, comparison, Limit::Value(b))?]),
            _ if slope(a)? == 0 => Some(vec![bound(b, comparison.swap_args(), Limit::Value(a))?]),
            _ => None,
        }
    }

    /// Whether `extended` is the low 32 bits of `value`, with their sign.
    fn extends(&self, extended: Value, value: Value) -> bool {
        matches!(self.definition(extended), Some((Opcode::Sextend, &[low]))
            if self.function.dfg.value_type(low) == I32
                && self.definition(low) == Some((Opcode::Ireduce, &[value])))
    }

    /// The stop flag is all that is loaded atomically.
    fn is_poll(&self, condition: Value) -> bool {
        match self.definition(condition) {
            Some((Opcode::AtomicLoad, _)) => true,
            Some((Opcode::Icmp, &[flag, zero])) => {
                self.constant(zero) == Some(0) && self.is_poll(flag)
            }
            _ => false,
        }
    }

    /// How much `value` grows when `counter` grows by 1, if nothing else in the loop changes it.
    fn slope(&self, value: Value, counter: Value, depth: usize) -> Option<i64> {
        let block = block_of(self.function, value);
        if value == counter || !self.blocks.contains(&block) {
            return Some((value == counter).into());
        }
        let (opcode, operands) = self.definition(value).filter(|_| depth < DEEPEST_FORMULA)?;
        let slope = |operand: usize| self.slope(operands[operand], counter, depth + 1);
        match opcode {
            Opcode::Iadd => Some(slope(0)? + slope(1)?),
            Opcode::Isub => Some(slope(0)? - slope(1)?),
            Opcode::Ineg => Some(-slope(0)?),
            Opcode::Iconst
            | Opcode::Imul
            | Opcode::Ishl
            | Opcode::Ireduce
            | Opcode::Sextend
            | Opcode::Uextend => {
                (0..operands.len()).all(|operand| slope(operand) == Some(0)).then_some(0)
            }
            _ => None,
        }
    }

    fn definition(&self, value: Value) -> Option<(Opcode, &[Value])> {
        let dfg = &self.function.dfg;
        let ValueDef::Result(instruction, _) = dfg.value_def(value) else { return None };
        Some((dfg.insts[instruction].opcode(), dfg.inst_args(instruction)))
    }

    fn constant(&self, value: Value) -> Option<i64> {
        match self.function.dfg.insts[self.function.dfg.value_def(value).inst()?] {
            InstructionData::UnaryImm { imm, .. } => Some(imm.bits()),
            _ => None,
        }
    }
}
