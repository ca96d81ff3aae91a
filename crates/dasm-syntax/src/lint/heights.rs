//! Follows the height of the operand stack as the verifier does, but to find mistakes.
//!
//! The verifier proves, and gives up at the first doubt. This goes on after a mistake, reads flat
//! code too, and lets a function pop what its caller has pushed, since all calls share the stack.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};
use std::iter::successors;

use draco_diagnostics::{Diagnostic, Sources};

use super::{MAX_WARNINGS, problems};
use crate::builtin::Builtin;
use crate::effect::{Effects, Irregularity};
use crate::instruction::{Callee, FunctionId, Instruction, Pc};
use crate::module::Module;

/// What a function that nobody calls is taken to find on the stack. Heights stop at twice this.
const PLENTY: i64 = 1 << 40;

#[derive(Debug, Clone, Copy)]
pub(super) struct Surplus {
    pub(super) count: i64,
    /// Whether the values are staged arguments, and not operands.
    pub(super) is_staged: bool,
}

/// The stacks before an instruction.
#[derive(Debug, Clone, Copy, Default)]
struct Level {
    /// Counted from the start of the call, so it may be negative.
    operands: i64,
    staged: u32,
    /// The last instruction at which the height was guessed, to get past a mistake. Two levels
    /// are compared only if they rest on the same guess, so that one mistake gives one warning.
    guess: Option<Pc>,
}

#[derive(Debug, Clone, Copy)]
struct Arrival {
    level: Level,
    /// The instruction before it; none at the start of a function.
    from: Option<Pc>,
    is_followed: bool,
}

#[derive(Debug, Clone, Default)]
struct Summary {
    /// From 1, in the order in which functions are reached.
    rank: usize,
    /// The first call to it, and how many operands the stack holds there.
    call: Option<Pc>,
    supply: i64,
    /// How many of its caller's operands it takes.
    takes: i64,
    /// The calls that wait to learn how it ends.
    waiting: Vec<Pc>,
}

/// Warns of where a parsed module does not keep its operand stack in order.
pub fn heights(module: &Module, sources: &Sources) -> Vec<Diagnostic> {
    let functions = module.functions().len();
    let mut walk = Walk {
        module,
        sources,
        effects: Effects::new(module),
        arrivals: vec![None; module.code().len()],
        summaries: vec![Summary::default(); functions],
        reached: 0,
        pending: BinaryHeap::new(),
        is_unbounded: false,
        uneven: HashSet::new(),
        warnings: Vec::new(),
    };
    for function in 0..functions {
        walk.enter(FunctionId(function as u32), None, if function == 0 { 0 } else { PLENTY });
        while let Some((_, Reverse(pc))) = walk.pending.pop() {
            walk.step(pc);
            if walk.warnings.len() >= MAX_WARNINGS {
                return walk.warnings;
            }
        }
    }
    walk.warnings
}

struct Walk<'a> {
    module: &'a Module,
    sources: &'a Sources,
    effects: Effects<'a>,
    arrivals: Vec<Option<Arrival>>,
    summaries: Vec<Summary>,
    reached: usize,
    /// The function reached last goes first, and from the top down. So a callee is known before
    /// its call goes on, and both arms of a branch before what follows them.
    pending: BinaryHeap<(usize, Reverse<Pc>)>,
    /// Whether the stack may be higher than is known, so that no operand is surely missing.
    is_unbounded: bool,
    /// The labels that have been reported. Each may be, once as paths meet and once as a loop's start.
    uneven: HashSet<(Pc, bool)>,
    warnings: Vec<Diagnostic>,
}

impl Walk<'_> {
    fn enter(&mut self, function: FunctionId, call: Option<Pc>, supply: i64) {
        let summary = &mut self.summaries[function.index()];
        if summary.rank == 0 {
            self.reached += 1;
            (summary.rank, summary.call, summary.supply) = (self.reached, call, supply);
            self.reach(
                self.module.functions()[function.index()].code.start,
                None,
                Level::default(),
            );
        }
    }

    fn step(&mut self, pc: Pc) {
        let Some(arrival) = &mut self.arrivals[pc] else { return };
        arrival.is_followed = true;
        let (mut level, instruction) = (arrival.level, self.module.code()[pc]);
        let function = self.module.function_at(pc).index();
        let (mut pops, mut pushes) = self.effect(pc, &mut level);
        match instruction {
            Instruction::Call(Callee::Function(callee)) => {
                self.enter(callee, Some(pc), self.summaries[function].supply + level.operands);
                let end = self.module.functions()[callee.index()].code.end - 1;
                let summary = &mut self.summaries[callee.index()];
                let Some(exit) = self.arrivals[end].filter(|it| it.is_followed) else {
                    return summary.waiting.push(pc);
                };
                (pops, pushes) = (summary.takes, (summary.takes + exit.level.operands).max(0));
                level.guess = exit.level.guess.map(|_| pc).or(level.guess);
            }
            Instruction::End => {
                let waiting = std::mem::take(&mut self.summaries[function].waiting);
                return waiting.into_iter().for_each(|call| self.schedule(call));
            }
            _ => {}
        }
        let Summary { call, supply, takes, .. } = &mut self.summaries[function];
        let found = *supply + level.operands;
        if found < pops {
            level.guess = Some(pc);
            if !self.is_unbounded {
                self.warnings.extend(problems::too_few(
                    self.module,
                    self.sources,
                    pc,
                    [pops, found],
                    *call,
                ));
            }
        }
        level.operands -= pops.min(found);
        *takes = (*takes).max(-level.operands);
        level.operands = (level.operands + pushes).min(2 * PLENTY - *supply);
        if instruction != Instruction::builtin(Builtin::Fail) {
            self.module.successors(pc).for_each(|next| self.reach(next, Some(pc), level));
        }
    }

    /// How many operands the instruction pops and pushes, or else a guess.
    fn effect(&mut self, pc: Pc, level: &mut Level) -> (i64, i64) {
        let irregularity = match self.effects.at(pc, level.staged) {
            Ok(effect) => {
                level.staged = effect.staged;
                return (effect.pops as i64, effect.pushes as i64);
            }
            Err(irregularity) => irregularity,
        };
        level.guess = Some(pc);
        match irregularity {
            Irregularity::ImpossibleCell(number) => {
                self.warnings
                    .extend(self.module.span(pc).map(|it| problems::impossible_cell(it, number)));
                (0, matches!(self.module.code()[pc], Instruction::Get(..)).into())
            }
            Irregularity::PartlyStaged(drawing) => {
                let staged = std::mem::take(&mut level.staged);
                let span = self.module.span(pc);
                self.warnings.extend(span.map(|it| problems::partly_staged(it, drawing, staged)));
                (0, 0)
            }
            // It pops at least its count, and pushes at most a result.
            Irregularity::UnknownCount => (1, 1),
        }
    }

    fn reach(&mut self, pc: Pc, from: Option<Pc>, mut level: Level) {
        let Some(known) = self.arrivals[pc] else {
            self.arrivals[pc] = Some(Arrival { level, from, is_followed: false });
            return self.schedule(pc);
        };
        let is_uneven = level.guess == known.level.guess
            && (level.operands, level.staged) != (known.level.operands, known.level.staged);
        if let Some(from) =
            from.filter(|_| is_uneven && self.uneven.insert((pc, known.is_followed)))
        {
            self.report_uneven(pc, known, from, level);
        }
        if known.is_followed {
            self.is_unbounded |= level.operands > known.level.operands;
            return;
        }
        // The walk goes on with the higher, which lacks an operand only if both do.
        let mut from = from;
        if known.level.operands >= level.operands {
            (level, from) = (known.level, known.from);
        }
        level.guess = is_uneven.then_some(pc).or(level.guess);
        self.arrivals[pc] = Some(Arrival { level, from, is_followed: false });
    }

    fn report_uneven(&mut self, pc: Pc, known: Arrival, from: Pc, level: Level) {
        let is_staged = level.operands == known.level.operands;
        let count = match is_staged {
            true => i64::from(level.staged) - i64::from(known.level.staged),
            false => level.operands - known.level.operands,
        };
        let is_loop = successors(Some(from), |&at| self.arrivals[at]?.from).any(|at| at == pc);
        let surplus = Surplus { count, is_staged };
        self.warnings.extend(match known.from.filter(|_| !is_loop) {
            Some(other) if count > 0 => problems::uneven(self.module, pc, [from, other], surplus),
            Some(other) => problems::uneven(self.module, pc, [other, from], surplus),
            None => problems::leak(self.module, from, pc, surplus),
        });
    }

    fn schedule(&mut self, pc: Pc) {
        let rank = self.summaries[self.module.function_at(pc).index()].rank;
        self.pending.push((rank, Reverse(pc)));
    }
}
