//! Runs the whole program on ranges in place of numbers, until no range grows any more.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Callee, FunctionId, Instruction, Operation, Pc};

use super::Facts;
use super::range::Range;
use super::transfer::{given_comparison, given_index, given_not_zero, given_square, result_of};
use crate::{BlockId, Place, Program, Region, RegionId, Variable};

/// A state grows this many times before it is widened by anything but a jump back. That leaves exact
/// the bounds that come from a few calls, or from the counter of an outer loop.
const EXACT_MERGES: u8 = 16;

/// The same for a part of the heap; and the work after which nothing is waited for.
const EXACT_STORES: u8 = 6;
const EXACT_WORK: usize = 100_000;

/// `None` if it is too much work.
pub(super) fn ranges(
    program: &Program,
    addresses: std::ops::Range<usize>,
    work_left: usize,
) -> Option<Facts> {
    let at_first = |region: &Region| if region.is_text { Range::CODE } else { Range::ZERO };
    let regions = program.kinds.iter().flat_map(|kinds| &kinds.regions).map(at_first).collect();
    let blocks = program.blocks.all.len();
    let mut solver = Solver {
        program,
        facts: Facts {
            addresses,
            states: vec![None; blocks],
            globals: Some(HashMap::new()),
            regions,
        },
        readers: HashMap::new(),
        pending: BTreeSet::new(),
        merges: vec![0; blocks],
        stores: HashMap::new(),
        is_hurried: false,
    };
    solver.merge(0, vec![Range::ZERO; program.live[0].len()], false);

    let mut work = 0;
    while let Some(block) = solver.pending.pop_first() {
        work += program.blocks[block].code.len()
            + 4 * solver.facts.states[block].as_ref().map_or(0, Vec::len);
        if work > work_left {
            return None;
        }
        solver.is_hurried = work > EXACT_WORK;
        solver.run(block);
    }
    Some(solver.facts)
}

struct Solver<'a> {
    program: &'a Program,
    facts: Facts,
    /// For each part of the heap, the blocks that read it.
    readers: HashMap<Stored, BTreeSet<BlockId>>,
    pending: BTreeSet<BlockId>,
    /// For each block, how many times its state has grown.
    merges: Vec<u8>,
    /// The same for each part of the heap.
    stores: HashMap<Stored, u8>,
    /// Whether so much work has been done that every range is widened at once.
    is_hurried: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Stored {
    Named(u32),
    Region(RegionId),
}

#[derive(Clone, Copy)]
struct Operand {
    range: Range,
    /// The variable that it was read from, and when that had last been set.
    source: Option<Source>,
    /// Some variables whose squares it is at least, as it is in a test of a distance.
    squares: [Option<Source>; 3],
}

type Source = (Variable, Pc);

impl Operand {
    fn squares_in(instruction: Instruction, operands: &[Self]) -> [Option<Source>; 3] {
        use Builtin::{Decimal, Finite, Int, Long};
        match (instruction, operands) {
            (Instruction::Operate(Operation::Mult), [a, b]) if a.source == b.source => {
                [a.source, None, None]
            }
            (Instruction::Operate(Operation::Add), [a, b])
                if a.range.low.min(b.range.low) >= 0.0 =>
            {
                let mut all = a.squares.into_iter().chain(b.squares).flatten();
                std::array::from_fn(|_| all.next())
            }
            (Instruction::Call(Callee::Builtin(Decimal | Finite | Int | Long)), [a]) => a.squares,
            _ => [None; 3],
        }
    }
}

impl From<Range> for Operand {
    fn from(range: Range) -> Self {
        Self { range, source: None, squares: [None; 3] }
    }
}

/// What the value on top of the operand stack says, by being 0 or not.
#[derive(Clone, Copy)]
enum Test {
    Value(Operand),
    Comparison(Operation, Operand, Operand),
}

/// A call's ranges, part of the way through a block.
#[derive(Clone)]
struct Frame {
    /// With the instruction that last set each.
    variables: BTreeMap<Variable, (Range, Pc)>,
    operands: Vec<Operand>,
    staged: Vec<Range>,
}

impl Frame {
    fn pop(&mut self) -> Operand {
        self.operands.pop().expect("verified code pops only what it pushed")
    }

    /// A variable that is not there is dead, so that any range will do.
    fn variable(&self, variable: Variable) -> (Range, Pc) {
        self.variables.get(&variable).copied().unwrap_or((Range::ZERO, Pc::MAX))
    }

    fn assume(&mut self, test: Test, outcome: bool) {
        match test {
            Test::Value(value) if outcome => self.narrow(value, given_not_zero(value.range)),
            Test::Value(_) => {}
            Test::Comparison(comparison, a, b) => {
                let [new_a, new_b] = given_comparison(comparison, outcome, a.range, b.range);
                self.narrow(a, new_a);
                self.narrow(b, new_b);
            }
        }
    }

    fn narrow(&mut self, operand: Operand, range: Range) {
        if let Some((variable, set_at)) = operand.source
            && self.variable(variable).1 == set_at
        {
            self.variables.insert(variable, (range, set_at));
        }
        for source @ (variable, _) in operand.squares.into_iter().flatten() {
            let side = given_square(self.variable(variable).0, range.high);
            self.narrow(Operand { source: Some(source), ..side.into() }, side);
        }
    }
}

impl Solver<'_> {
    fn run(&mut self, block: BlockId) {
        let program = self.program;
        let mut frame = self.unpack(block);
        // The test on top of the operand stack, and whether it has been negated.
        let mut top_test = None;
        for pc in program.blocks[block].code.clone() {
            let top = frame.operands.last().map(|&top| (Test::Value(top), false));
            let test = top_test.take().or(top);
            match program.module.code()[pc] {
                Instruction::Push(literal) => {
                    frame.operands.push(Range::point(literal.value()).into())
                }
                Instruction::Get(area, slot) => self.get(&mut frame, Place::of(area, slot), pc),
                Instruction::Set(area, slot) => _ = self.set(&mut frame, Place::of(area, slot), pc),
                Instruction::Tee(area, slot) => {
                    let value = self.set(&mut frame, Place::of(area, slot), pc);
                    frame.operands.push(value.into());
                }
                Instruction::Br(label) => {
                    return self.flow(
                        &frame,
                        block,
                        program.blocks.at(program.module.target(label)),
                    );
                }
                Instruction::BrIf(label) => {
                    frame.pop();
                    let mut jumping = frame.clone();
                    if let Some((test, is_negated)) = test {
                        jumping.assume(test, is_negated);
                        frame.assume(test, !is_negated);
                    }
                    self.flow(&jumping, block, program.blocks.at(program.module.target(label)));
                }
                Instruction::Call(Callee::Function(callee)) => {
                    return self.call(frame, callee, block);
                }
                Instruction::End => {
                    let function = program.blocks[block].function;
                    let callers = program.calls.callers[function.index()].iter();
                    return self
                        .pending
                        .extend(callers.filter(|&&caller| self.facts.states[caller].is_some()));
                }
                instruction => {
                    let (pops, pushes) = program.effect(pc);
                    let taken = frame.operands.split_off(frame.operands.len() - pops);
                    match instruction {
                        Instruction::Call(Callee::Drawing(_)) => frame.staged.clear(),
                        Instruction::Call(Callee::Builtin(Builtin::Fill)) => {
                            taken[1..pops - 1].iter().for_each(|value| self.store(pc, value.range));
                        }
                        Instruction::Call(Callee::Builtin(Builtin::Member | Builtin::Length)) => {
                            frame.assume(Test::Value(taken[0]), true);
                        }
                        Instruction::Call(Callee::Builtin(Builtin::Element)) => {
                            frame.assume(Test::Value(taken[0]), true);
                            for &index in &taken[1..pops - 1] {
                                frame.narrow(index, given_index(index.range));
                            }
                        }
                        Instruction::Operate(Operation::Eqz) => {
                            top_test = test.map(|(test, is_negated)| (test, !is_negated));
                        }
                        Instruction::Operate(
                            comparison @ (Operation::Lt
                            | Operation::Gt
                            | Operation::Lte
                            | Operation::Gte),
                        ) => {
                            top_test =
                                Some((Test::Comparison(comparison, taken[0], taken[1]), false))
                        }
                        _ => {}
                    }
                    if pushes {
                        let are_same = pops == 2
                            && taken[0].source.is_some()
                            && taken[0].source == taken[1].source;
                        let ranges: Vec<_> =
                            taken.iter().take(2).map(|operand| operand.range).collect();
                        let range =
                            result_of(instruction, &ranges, are_same, &self.facts.addresses);
                        let squares = Operand::squares_in(instruction, &taken);
                        frame.operands.push(Operand { squares, ..range.into() });
                    }
                }
            }
        }
        self.flow(&frame, block, block + 1);
    }

    fn get(&mut self, frame: &mut Frame, place: Place, pc: Pc) {
        let block = self.program.blocks.at(pc);
        let operand = match place {
            Place::Variable(variable) => {
                let (range, set_at) = frame.variable(variable);
                Operand { source: Some((variable, set_at)), ..range.into() }
            }
            Place::Global(cell) => {
                self.readers.entry(Stored::Named(cell)).or_default().insert(block);
                self.facts.global(cell).into()
            }
            Place::Computed | Place::Staged => {
                frame.pop();
                let range = self.region_at(pc).map_or(Range::ANY, |region| {
                    self.readers.entry(Stored::Region(region)).or_default().insert(block);
                    self.facts.regions[region.index()]
                });
                range.into()
            }
        };
        frame.operands.push(operand);
    }

    /// Pops a value into `place`, and returns it.
    fn set(&mut self, frame: &mut Frame, place: Place, pc: Pc) -> Range {
        let value = frame.pop().range;
        match place {
            Place::Variable(variable) => _ = frame.variables.insert(variable, (value, pc)),
            Place::Staged => frame.staged.push(value),
            Place::Global(cell) => {
                if let Some(range) = self.grown(Stored::Named(cell), self.facts.global(cell), value)
                {
                    self.facts
                        .globals
                        .iter_mut()
                        .for_each(|globals| _ = globals.insert(cell, range));
                }
            }
            Place::Computed if self.program.kinds.is_some() => {
                frame.pop();
                self.store(pc, value);
            }
            Place::Computed => {
                let may_be_named = frame.pop().range.low < self.facts.addresses.start as f64;
                if may_be_named && self.facts.globals.take().is_some() {
                    self.pending.extend(self.readers.values().flatten());
                }
            }
        }
        value
    }

    /// Adds `value` to the range of the region that the instruction at `pc` stores to.
    fn store(&mut self, pc: Pc, value: Range) {
        if let Some(region) = self.region_at(pc)
            && let old = self.facts.regions[region.index()]
            && let Some(range) = self.grown(Stored::Region(region), old, value)
        {
            self.facts.regions[region.index()] = range;
        }
    }

    /// The range of a part of the heap once `value` is stored there, if that is not `old`.
    fn grown(&mut self, part: Stored, old: Range, value: Range) -> Option<Range> {
        if value.is_within(old) {
            return None;
        }
        self.pending.extend(self.readers.get(&part).into_iter().flatten());
        let stores = self.stores.entry(part).or_default();
        *stores = stores.saturating_add(1);
        Some(if *stores > EXACT_STORES || self.is_hurried {
            old.widened(value)
        } else {
            old.union(value)
        })
    }

    fn region_at(&self, pc: Pc) -> Option<RegionId> {
        self.program.kinds.as_ref()?.region_at(pc)
    }

    fn call(&mut self, mut frame: Frame, callee: FunctionId, block: BlockId) {
        let (first, last) = (self.program.first_block(callee), self.program.last_block(callee));
        let staged = std::mem::take(&mut frame.staged);
        let parameters =
            self.program.live[first].iter().map(|&variable| match variable.argument() {
                Some(position) => staged.get(position).copied().unwrap_or(Range::ZERO),
                None => frame.variable(variable).0,
            });
        self.merge(first, parameters.collect(), false);

        // Until the callee is known to return, nothing follows the call.
        if self.facts.states[last].is_some() {
            let returned = self.unpack(last);
            frame.variables.extend(returned.variables);
            frame.operands.extend(returned.operands);
            self.flow(&frame, block, block + 1);
        }
    }

    fn unpack(&self, block: BlockId) -> Frame {
        let state = self.facts.states[block].as_deref().expect("a pending block has been reached");
        let (variables, operands, staged) = self.program.split(block, state);
        Frame {
            variables: variables.map(|(variable, range)| (variable, (range, Pc::MAX))).collect(),
            operands: operands.iter().map(|&range| range.into()).collect(),
            staged: staged.to_vec(),
        }
    }

    fn flow(&mut self, frame: &Frame, from: BlockId, block: BlockId) {
        let variables = self.program.live[block].iter().map(|&variable| frame.variable(variable).0);
        let operands = frame.operands.iter().map(|operand| operand.range);
        self.merge(
            block,
            variables.chain(operands).chain(frame.staged.iter().copied()).collect(),
            block <= from,
        );
    }

    fn merge(&mut self, id: BlockId, incoming: Vec<Range>, jumps_back: bool) {
        let Some(state) = &mut self.facts.states[id] else {
            self.facts.states[id] = Some(incoming);
            self.pending.insert(id);
            return;
        };
        // Every cycle passes the start of a loop, or the start or the end of a function.
        let block = &self.program.blocks[id];
        let may_cycle = block.predecessors.last() >= Some(&id)
            || id == self.program.first_block(block.function)
            || id == self.program.last_block(block.function);
        let merges = self.merges[id];
        let widens = jumps_back || may_cycle && (merges >= EXACT_MERGES || self.is_hurried);
        for (range, incoming) in state.iter_mut().zip(incoming) {
            if !incoming.is_within(*range) {
                *range = if widens { range.widened(incoming) } else { range.union(incoming) };
                self.merges[id] = merges.saturating_add(1);
                self.pending.insert(id);
            }
        }
    }
}
