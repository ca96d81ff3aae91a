//! Finds a loop's counter, and the branches whose outcome follows from it.

use std::collections::{HashMap, HashSet};

use cranelift_codegen::Context;
use cranelift_codegen::ir::condcodes::{CondCode, IntCC};
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{Block, Function, Inst, InstructionData, Opcode, Value, ValueDef};

use crate::passes::{block_of, offsets};

/// The most instructions in the copy of a loop, and in all the copies of one that is unrolled.
const MOST_COPIED: usize = 700;
const MOST_UNROLLED: usize = 250;

/// The most turns that are unrolled, after the peeled one.
const MOST_TURNS: usize = 8;

/// How deep the formula for an index may be.
const DEEPEST_FORMULA: usize = 8;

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
    By(i64),
    /// By a value that the loop does not change. The guard must see that it is positive.
    UpBy(Value),
}

impl Step {
    pub(super) fn is_up(self) -> bool {
        !matches!(self, Self::By(..0))
    }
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
    pub(super) fn for_hoisting(context: &Context, header: Block) -> Option<Self> {
        let body = Body::new(context, header)?;
        let plans = body.counters().map(|counter| body.plan(counter, &body.exits()));
        let plan = plans.max_by_key(|plan| plan.decided.len()).filter(|it| it.decided.len() > 1)?;
        plan.with_blocks_to_copy(context, MOST_COPIED)
    }

    /// With the number of turns, if the test in the header shows that they are few.
    pub(super) fn for_unrolling(context: &Context, header: Block) -> Option<(Self, usize)> {
        let body = Body::new(context, header)?;
        let test = body.exit(header)?;
        let polls = body.exits().into_iter().filter(|exit| body.is_poll(exit.condition));
        let exits: Vec<_> = polls.chain([test]).collect();
        body.counters().find_map(|counter| {
            let plan = body.plan(counter, &exits);
            let [bound] = &plan.bounds[..] else { return None };
            let turns = body.turns(context, counter, bound)?;
            Some((plan.with_blocks_to_copy(context, MOST_UNROLLED / turns.max(1))?, turns))
        })
    }

    /// `None` if they have more than `most` instructions.
    fn with_blocks_to_copy(self, context: &Context, most: usize) -> Option<Self> {
        let Context { func: function, domtree, loop_analysis: loops, .. } = context;
        let (mut reached, mut size) = (HashSet::from([self.header]), 0);
        let mut pending = vec![self.header];
        while let Some(block) = pending.pop() {
            if !function.layout.is_cold(block) {
                size += function.layout.block_insts(block).count();
            }
            if size > most || block != self.header && loops.is_loop_header(block).is_some() {
                return None;
            }
            let branch = function.layout.last_inst(block)?;
            let sides = targets(function, branch).into_iter().enumerate();
            let taken =
                sides.filter(|(side, _)| self.decided.get(&branch).is_none_or(|it| it == side));
            let inside =
                taken.map(|(_, it)| it).filter(|&it| domtree.block_dominates(self.header, it));
            pending.extend(inside.filter(|&it| reached.insert(it)));
        }
        let copied = domtree.cfg_rpo().copied().filter(|it| reached.contains(it)).collect();
        Some(Self { copied, ..self })
    }
}

fn targets(function: &Function, branch: Inst) -> Vec<Block> {
    let dfg = &function.dfg;
    let calls = dfg.insts[branch].branch_destination(&dfg.jump_tables, &dfg.exception_tables);
    calls.iter().map(|call| call.block(&dfg.value_lists)).collect()
}

/// An inner loop that makes no calls.
struct Body<'a> {
    function: &'a Function,
    header: Block,
    in_order: Vec<Block>,
    blocks: HashSet<Block>,
    /// The branches back to the header.
    latches: Vec<Inst>,
}

/// A branch of which only the side `stays` is in the loop.
struct Exit {
    branch: Inst,
    condition: Value,
    stays: usize,
}

impl<'a> Body<'a> {
    fn new(context: &'a Context, header: Block) -> Option<Self> {
        let Context { func: function, cfg, domtree, loop_analysis: loops, .. } = context;
        let own = loops.is_loop_header(header)?;
        let in_order: Vec<_> =
            domtree.cfg_rpo().copied().filter(|&it| loops.is_in_loop(it, own)).collect();
        let calls = |&block: &Block| {
            function.layout.block_insts(block).any(|it| function.dfg.insts[it].opcode().is_call())
        };
        // A cycle with two ways in is no loop to Cranelift, and may turn for ever inside this one.
        let order: HashMap<_, _> = in_order.iter().zip(0..).collect();
        let turns_within = |block: &Block| {
            cfg.pred_iter(*block)
                .any(|it| order.get(&it.block).is_some_and(|&at| at >= order[block]))
        };
        if in_order.iter().any(calls) || in_order[1..].iter().any(turns_within) {
            return None;
        }
        let latches = cfg.pred_iter(header).filter(|it| order.contains_key(&it.block));
        let latches = latches.map(|it| it.inst).collect();
        Some(Self {
            function,
            header,
            blocks: in_order.iter().copied().collect(),
            in_order,
            latches,
        })
    }

    /// A plan that decides as many of `exits` as `counter` can, and has no blocks to copy yet.
    fn plan(&self, counter: Counter, exits: &[Exit]) -> Plan {
        let (mut bounds, mut decided) = (Vec::new(), HashMap::new());
        for &Exit { branch, condition, stays } in exits {
            let found = self.bounds(counter, condition, stays);
            if found.is_some() || self.is_poll(condition) {
                bounds.extend(found.into_iter().flatten());
                decided.insert(branch, stays);
            }
        }
        Plan {
            header: self.header,
            body: self.blocks.clone(),
            counter,
            bounds,
            decided,
            copied: Vec::new(),
        }
    }

    /// For how many turns `bound` holds, if they are few and the loop has one way in.
    fn turns(&self, context: &Context, counter: Counter, bound: &Bound) -> Option<usize> {
        let dfg = &self.function.dfg;
        let (Step::By(step), Limit::Value(limit)) = (counter.step, bound.limit) else {
            return None;
        };
        let ways_in =
            context.cfg.pred_iter(self.header).filter(|it| !self.blocks.contains(&it.block));
        let [start] = self.passed(counter.position, ways_in.map(|it| it.inst))?[..] else {
            return None;
        };
        let ahead = offsets::difference(
            dfg,
            bound.moving,
            dfg.block_params(self.header)[counter.position],
        )?;
        let at_start = offsets::difference(dfg, start, limit)? + ahead;
        let holds = |turn: usize| offsets::outcome(bound.comparison, at_start + step * turn as i64);
        (0..=MOST_TURNS).find(|&turn| holds(turn) == Some(false))
    }

    /// What `branches` pass to a parameter of the header.
    fn passed(&self, position: usize, branches: impl Iterator<Item = Inst>) -> Option<Vec<Value>> {
        let dfg = &self.function.dfg;
        let calls = branches.flat_map(|it| {
            dfg.insts[it].branch_destination(&dfg.jump_tables, &dfg.exception_tables)
        });
        let calls = calls.filter(|call| call.block(&dfg.value_lists) == self.header);
        calls.map(|call| call.args(&dfg.value_lists).nth(position)?.as_value()).collect()
    }

    fn counters(&self) -> impl Iterator<Item = Counter> {
        let positions = 0..self.function.dfg.num_block_params(self.header);
        positions.filter_map(|position| Some(Counter { position, step: self.step(position)? }))
    }

    fn exits(&self) -> Vec<Exit> {
        self.in_order.iter().filter_map(|&block| self.exit(block)).collect()
    }

    fn exit(&self, block: Block) -> Option<Exit> {
        let branch = self.function.layout.last_inst(block)?;
        let InstructionData::Brif { arg: condition, .. } = self.function.dfg.insts[branch] else {
            return None;
        };
        let leaves =
            targets(self.function, branch).iter().position(|it| !self.blocks.contains(it))?;
        Some(Exit { branch, condition, stays: 1 - leaves })
    }

    /// How every turn changes a parameter of the header, if it is a counter.
    fn step(&self, position: usize) -> Option<Step> {
        let dfg = &self.function.dfg;
        let counter = dfg.block_params(self.header)[position];
        let step = |next| match (offsets::difference(dfg, next, counter), self.definition(next)?) {
            (Some(0), _) => None,
            (Some(step), _) => Some(Step::By(step)),
            (None, (Opcode::Iadd, &[a, step] | &[step, a])) if a == counter => {
                (self.slope(step, counter, 0)? == 0).then_some(Step::UpBy(step))
            }
            _ => None,
        };
        let mut steps = self.passed(position, self.latches.iter().copied())?.into_iter().map(step);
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
            let rises = (slope == 1) == counter.step.is_up();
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
                offsets::constant(&self.function.dfg, zero) == Some(0) && self.is_poll(flag)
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
}
