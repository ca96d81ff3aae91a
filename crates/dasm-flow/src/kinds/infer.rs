//! Runs each block once on classes in place of values, and unifies whatever meets.

mod builtins;
mod numbering;

use std::collections::BTreeMap;

use dasm_syntax::builtin::Drawing;
use dasm_syntax::instruction::{Callee, FunctionId, Instruction, Pc};

use self::builtins::Deferred;
use super::Kinds;
use super::unify::{Cells, Classes, Shape, ValueClass, Values, traits};
use crate::{BlockId, Place, Program, Variable};

/// `None` if the program has no kinds.
pub(crate) fn infer(program: &Program) -> Option<Kinds> {
    let mut classes = Classes::default();
    let number = classes.new_values(ValueClass { traits: traits::NUMBER, ..Default::default() });
    let mut inference = Inference {
        program,
        classes,
        number,
        text: None,
        states: vec![None; program.blocks.all.len()],
        pending: Vec::new(),
        globals: BTreeMap::new(),
        pushed: vec![number; program.module.code().len()],
        accessed: vec![None; program.module.code().len()],
        deferred: Deferred::default(),
    };
    let start = program.live[0].iter().map(|_| inference.literal(0.0)).collect();
    inference.merge(0, start);
    while let Some(block) = inference.pending.pop() {
        inference.run(block)?;
    }
    inference.resolve_deferred()?;
    inference.classes.are_consistent().then(|| inference.into_kinds())
}

struct Inference<'a> {
    program: &'a Program,
    classes: Classes,
    /// The class of every computed number, and that of every text.
    number: Values,
    text: Option<Values>,
    states: Vec<Option<Vec<Values>>>,
    pending: Vec<BlockId>,
    globals: BTreeMap<u32, Values>,
    pushed: Vec<Values>,
    accessed: Vec<Option<Cells>>,
    deferred: Deferred,
}

struct Frame {
    variables: BTreeMap<Variable, Values>,
    operands: Vec<Values>,
    staged: Vec<Values>,
}

impl Inference<'_> {
    fn run(&mut self, block: BlockId) -> Option<()> {
        let program = self.program;
        let mut frame = self.unpack(block);
        for pc in program.blocks[block].code.clone() {
            let target = |label| program.blocks.at(program.module.target(label));
            let pushed = match program.module.code()[pc] {
                Instruction::Push(literal) => Some(self.literal(literal.value())),
                Instruction::Get(area, slot) => Some(match Place::of(area, slot) {
                    Place::Variable(variable) => *frame.variables.get(&variable)?,
                    Place::Global(cell) => self.global(cell),
                    Place::Computed | Place::Staged => {
                        self.follow(frame.operands.pop()?, pc, false)
                    }
                }),
                instruction @ (Instruction::Set(area, slot) | Instruction::Tee(area, slot)) => {
                    let value = frame.operands.pop()?;
                    self.set(&mut frame, Place::of(area, slot), value, pc)?;
                    matches!(instruction, Instruction::Tee(..)).then_some(value)
                }
                Instruction::Br(label) => return self.flow(&frame, target(label)),
                Instruction::BrIf(label) => {
                    frame.operands.pop();
                    self.flow(&frame, target(label))?;
                    None
                }
                Instruction::Call(Callee::Function(callee)) => {
                    return self.call(frame, callee, block);
                }
                Instruction::End => return Some(()),
                instruction => {
                    let (pops, pushes) = program.effect(pc);
                    let mut taken = frame.operands.split_off(frame.operands.len() - pops);
                    let mut result = self.number;
                    match instruction {
                        Instruction::Call(Callee::Builtin(builtin)) => {
                            result = self.builtin(builtin, &taken, pc)?;
                        }
                        Instruction::Call(Callee::Drawing(drawing)) => {
                            taken.append(&mut frame.staged);
                            if drawing == Drawing::String {
                                self.require(*taken.last()?, 0, Shape::Characters);
                            }
                        }
                        _ => {}
                    }
                    pushes.then_some(result)
                }
            };
            if let Some(value) = pushed {
                frame.operands.push(value);
                self.pushed[pc] = value;
            }
        }
        self.flow(&frame, block + 1)
    }

    fn set(&mut self, frame: &mut Frame, place: Place, value: Values, pc: Pc) -> Option<()> {
        let held = match place {
            Place::Variable(variable) => {
                frame.variables.insert(variable, value);
                value
            }
            Place::Staged => {
                frame.staged.push(value);
                value
            }
            Place::Global(cell) => self.global(cell),
            Place::Computed => self.follow(frame.operands.pop()?, pc, true),
        };
        self.classes.unify(held, value);
        Some(())
    }

    fn literal(&mut self, value: f64) -> Values {
        let traits = match value {
            0.0 => traits::NULL,
            ..0.0 => traits::NULL | traits::NEGATIVE,
            _ => traits::NUMBER,
        };
        self.classes.new_values(ValueClass { traits, literal: Some(value), shape: None })
    }

    fn global(&mut self, cell: u32) -> Values {
        let zero = || ValueClass { traits: traits::NULL, ..ValueClass::default() };
        *self.globals.entry(cell).or_insert_with(|| self.classes.new_values(zero()))
    }

    /// What the cell at `address` holds, which the instruction at `pc` loads or stores.
    fn follow(&mut self, address: Values, pc: Pc, stores: bool) -> Values {
        let cells = self.member(address, 0, traits::FOLLOWED);
        self.accessed[pc] = Some(cells);
        let class = self.classes.cells(cells);
        class.is_stored_to |= stores;
        class.holds
    }

    /// The cells at `offset` of `record`.
    fn member(&mut self, record: Values, offset: usize, traits: u8) -> Cells {
        let cells = self.classes.new_cells();
        let members = [(offset, cells)].into();
        self.require(record, traits, Shape::Record { members, least_size: usize::MAX });
        cells
    }

    fn require(&mut self, values: Values, traits: u8, shape: Shape) {
        let required = self.classes.with_shape(traits, shape);
        self.classes.unify(values, required);
    }

    fn call(&mut self, mut frame: Frame, callee: FunctionId, block: BlockId) -> Option<()> {
        let program = self.program;
        let (first, last) = (program.first_block(callee), program.last_block(callee));
        let staged = std::mem::take(&mut frame.staged);
        let parameter = |variable: &Variable| match variable.argument() {
            Some(position) => {
                Some(staged.get(position).copied().unwrap_or_else(|| self.literal(0.0)))
            }
            None => frame.variables.get(variable).copied(),
        };
        let parameters = program.live[first].iter().map(parameter).collect::<Option<_>>()?;
        self.merge(first, parameters);
        if !program.blocks[last].is_reachable {
            return Some(());
        }

        if self.states[last].is_none() {
            let heights = program.heights(program.blocks[last].code.start);
            let count = program.live[last].len() + (heights.operands + heights.staged) as usize;
            let unknown = (0..count).map(|_| self.classes.new_values(ValueClass::default()));
            self.states[last] = Some(unknown.collect());
        }
        let returned = self.unpack(last);
        frame.variables.extend(returned.variables);
        frame.operands.extend(returned.operands);
        self.flow(&frame, block + 1)
    }

    fn unpack(&self, block: BlockId) -> Frame {
        let state = self.states[block].as_deref().expect("a pending block has been reached");
        let (variables, operands, staged) = self.program.split(block, state);
        Frame { variables: variables.collect(), operands: operands.into(), staged: staged.into() }
    }

    fn flow(&mut self, frame: &Frame, block: BlockId) -> Option<()> {
        let variables =
            self.program.live[block].iter().map(|live| frame.variables.get(live).copied());
        let stacks = frame.operands.iter().chain(&frame.staged).copied().map(Some);
        self.merge(block, variables.chain(stacks).collect::<Option<_>>()?);
        Some(())
    }

    fn merge(&mut self, block: BlockId, incoming: Vec<Values>) {
        match &self.states[block] {
            Some(state) => state.iter().zip(incoming).for_each(|(&a, b)| self.classes.unify(a, b)),
            None => {
                self.states[block] = Some(incoming);
                self.pending.push(block);
            }
        }
    }
}
