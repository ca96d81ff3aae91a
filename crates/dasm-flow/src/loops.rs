//! What a loop changes as it turns, and how it counts its turns.

use std::collections::BTreeMap;
use std::ops::Range;

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Callee, Instruction, Operation, Pc};

use crate::{BlockId, Facts, Place, Program, RegionId, Variable};

/// What some code may do, with all that it calls. Parts of the heap share 64 bits, so two may be
/// taken for one.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Effects {
    regions: u64,
    named: u64,
    /// Whether it has a loop or a recursion in it.
    pub repeats: bool,
}

impl Effects {
    pub fn writes_region(self, region: RegionId) -> bool {
        self.regions & bit(region.index()) != 0
    }

    pub fn writes_named(self, cell: u32) -> bool {
        self.named & bit(cell as usize) != 0
    }

    /// For each function.
    pub fn of_functions(program: &Program) -> Vec<Self> {
        let none = vec![Self::default(); program.frame_sizes.len()];
        let mut all = none.clone();
        for (id, block) in program.blocks.all.iter().enumerate() {
            let function = block.function.index();
            all[function].add(Self::of_block(program, id, &none));
            all[function].repeats |= program.calls.may_recur[function];
        }
        let mut pending: Vec<_> = (0..all.len()).collect();
        while let Some(callee) = pending.pop() {
            for &call in &program.calls.callers[callee] {
                let caller = program.blocks[call].function.index();
                let (before, more) = (all[caller], all[callee]);
                all[caller].add(more);
                pending.extend((all[caller] != before).then_some(caller));
            }
        }
        all
    }

    fn of_block(program: &Program, id: BlockId, of_functions: &[Self]) -> Self {
        let block = &program.blocks[id];
        let mut effects = block.calls.map_or_else(Self::default, |it| of_functions[it.index()]);
        effects.repeats |= block.predecessors.last() >= Some(&id);
        for pc in block.code.clone() {
            let instruction = program.module.code()[pc];
            let only_looks = [Builtin::Member, Builtin::Element].map(Instruction::builtin);
            if matches!(instruction, Instruction::Get(..)) || only_looks.contains(&instruction) {
                continue;
            }
            match (set_by(instruction), &program.kinds) {
                (Some(Place::Global(cell)), _) => effects.named |= bit(cell as usize),
                (Some(Place::Computed), None) => effects.named = u64::MAX,
                (_, Some(kinds)) => {
                    effects.regions |= kinds.region_at(pc).map_or(0, |it| bit(it.index()));
                }
                (_, None) => {}
            }
        }
        effects
    }

    fn add(&mut self, other: Self) {
        self.regions |= other.regions;
        self.named |= other.named;
        self.repeats |= other.repeats;
    }
}

fn bit(index: usize) -> u64 {
    1 << (index % 64)
}

fn set_by(instruction: Instruction) -> Option<Place> {
    match instruction {
        Instruction::Set(area, slot) | Instruction::Tee(area, slot) => Some(Place::of(area, slot)),
        _ => None,
    }
}

/// Some blocks, to the first of which the others jump back.
#[derive(Debug)]
pub struct Loop {
    /// The variables that it sets, each with how many instructions do.
    sets: BTreeMap<Variable, usize>,
    /// Its own turning does not count as repeating.
    pub effects: Effects,
    pub counter: Option<Counter>,
}

/// A whole variable that the first block compares, to go on or leave, and only the last one steps.
#[derive(Debug, Clone, Copy)]
pub struct Counter {
    pub variable: Variable,
    /// The comparison. Its first operand has yet to be shown to be the variable.
    pub test: Pc,
    pub is_strict: bool,
    /// Whether it goes up towards its limit, and not down.
    pub rises: bool,
    /// How far it moves in every turn, if that is a constant.
    pub step: Option<f64>,
}

impl Loop {
    pub fn new(
        program: &Program,
        facts: &Facts,
        of_functions: &[Effects],
        blocks: Range<BlockId>,
    ) -> Self {
        let (mut sets, mut effects) = (BTreeMap::new(), Effects::default());
        for id in blocks.clone() {
            let (block, mut own) =
                (&program.blocks[id], Effects::of_block(program, id, of_functions));
            if id == blocks.start {
                own.repeats = block.calls.is_some_and(|it| of_functions[it.index()].repeats);
            }
            effects.add(own);
            let code = program.module.code()[block.code.clone()].iter();
            let places = code.filter_map(|&it| set_by(it));
            for place in places.chain(block.calls.map(|_| Place::Variable(Variable::RET))) {
                if let Place::Variable(variable) = place {
                    *sets.entry(variable).or_default() += 1;
                }
            }
        }
        let mut this = Self { sets, effects, counter: None };
        this.counter = this.find_counter(program, facts, blocks);
        this
    }

    pub fn sets(&self, variable: Variable) -> bool {
        self.sets.contains_key(&variable)
    }

    fn find_counter(
        &self,
        program: &Program,
        facts: &Facts,
        blocks: Range<BlockId>,
    ) -> Option<Counter> {
        use Instruction::{Br, BrIf, Call, Get, Operate, Push, Set};
        let (header, latch) = (&program.blocks[blocks.start], &program.blocks[blocks.end - 1]);
        let code = program.module.code();
        let target = |label| program.blocks.at(program.module.target(label));
        let [.., Operate(comparison), BrIf(exit)] = code[header.code.clone()] else { return None };
        let (stepping, (area, slot), back) = match code[latch.code.clone()] {
            [
                ref stepping @ ..,
                Call(Callee::Builtin(Builtin::Int | Builtin::Long)),
                Set(area, slot),
                Br(back),
            ]
            | [ref stepping @ .., Set(area, slot), Br(back)] => (stepping, (area, slot), back),
            _ => return None,
        };
        let [.., read, amount, Operate(operation)] = *stepping else { return None };
        let Place::Variable(variable) = Place::of(area, slot) else { return None };

        let state = facts.states[blocks.start].as_ref()?;
        let range_of = |wanted| {
            let (mut variables, ..) = program.split(blocks.start, state);
            variables.find(|&(it, _)| it == wanted).map(|(_, range)| range)
        };
        let amount = match amount {
            Push(literal) => crate::Range::point(literal.value()),
            Get(area, slot) => match Place::of(area, slot) {
                Place::Variable(it) if !self.sets(it) => range_of(it)?,
                _ => return None,
            },
            _ => return None,
        };
        let (rises, is_strict) = match (operation, comparison) {
            (Operation::Add, Operation::Lt | Operation::Lte) => (true, comparison == Operation::Lt),
            (Operation::Diff, Operation::Gt | Operation::Gte) => {
                (false, comparison == Operation::Gt)
            }
            _ => return None,
        };
        let turns_once = header.predecessors.iter().filter(|&&it| it >= blocks.start).count() == 1;
        let counts = read == Get(area, slot)
            && self.sets[&variable] == 1
            && range_of(variable)?.is_within(crate::Range::INT)
            && amount.is_whole
            && amount.low >= 0.0
            && target(back) == blocks.start
            && !blocks.contains(&target(exit));
        let step = amount.as_point().filter(|&step| step > 0.0 && turns_once);
        counts.then_some(Counter { variable, test: header.code.end - 2, is_strict, rises, step })
    }
}
