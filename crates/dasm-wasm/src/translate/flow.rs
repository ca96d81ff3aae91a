//! Blocks, the jumps between them, and what each instruction needs.

use std::collections::HashMap;
use std::ops::Range;

use dasm_flow::{BlockId, Place};
use dasm_syntax::instruction::{Callee, Instruction, Pc};

use super::value::{Frame, Value};
use super::{Label, Translator};
use crate::code::Plain::*;
use crate::code::{Op, Role, Slot, Type};
use crate::structure::{Scope, Structure};

/// Some blocks of one function, and the scopes that are open among them.
struct Region {
    /// The last block that control may go to. Any other outside is left to the interpreter.
    last: BlockId,
    labels: HashMap<Scope, Label>,
}

impl Translator<'_> {
    /// Writes `blocks`, for a call whose cells are in their locals. If control `returns`, it comes
    /// out at the end with the state of the block after them.
    pub(super) fn region(&mut self, blocks: Range<BlockId>, returns: bool, depth: u8) {
        let mut region =
            Region { last: blocks.end - usize::from(!returns), labels: HashMap::new() };
        let structure = Structure::of(self.program, blocks.clone(), region.last);
        let mut open = Vec::new();
        for block in blocks {
            let start = self.program.blocks[block].code.start;
            let mut frame = self.frame_at(block, depth);
            let is_reached = self.facts.states[block].is_some();
            self.emit([Op::Origin(start)]);
            for (scope, end) in structure.opening(block) {
                let is_loop = matches!(scope, Scope::Loop(_));
                region.labels.insert(scope, self.open(if is_loop { Op::Loop } else { Op::Block }));
                open.push((scope, end));
                if is_loop && is_reached {
                    self.burn_fuel(self.program.blocks.loop_code(block).len());
                    self.emit([Op::I32(0), I32LtS.into()]);
                    self.exit_if(&frame, start);
                }
            }
            if is_reached {
                self.block(block, &mut frame, &region);
            }
            while let Some((scope, _)) = open.pop_if(|&mut (_, end)| end == block + 1) {
                region.labels.remove(&scope);
                self.close();
            }
        }
    }

    /// Pushes the fuel that is left after so many instructions.
    pub(super) fn burn_fuel(&mut self, instructions: usize) {
        let fuel = self.local(Role::Fuel, Type::I32);
        self.emit([Op::Get(fuel), Op::I32(instructions as i32), I32Sub.into(), Op::Tee(fuel)]);
    }

    fn block(&mut self, block: BlockId, frame: &mut Frame, region: &Region) {
        let program = self.program;
        let target = |label| program.blocks.at(program.module.target(label));
        for pc in program.blocks[block].code.clone() {
            self.emit([Op::Origin(pc)]);
            let instruction = program.module.code()[pc];
            match instruction {
                Instruction::Push(_) | Instruction::Get(..) => self.look_for_expression(frame, pc),
                Instruction::Operate(_) | Instruction::Call(Callee::Builtin(_)) => {}
                _ => self.end_expression(),
            }
            match instruction {
                Instruction::Push(literal) => frame.operands.push(Value::constant(literal.value())),
                Instruction::Get(area, slot) => match Place::of(area, slot) {
                    Place::Variable(it) => frame.operands.push(frame.cell(Slot::Variable(it))),
                    place => self.load(frame, place, pc),
                },
                Instruction::Set(area, slot) => _ = self.set(frame, Place::of(area, slot), pc),
                Instruction::Tee(area, slot) => {
                    let value = self.set(frame, Place::of(area, slot), pc);
                    let value = self.moved(value, frame.depth, Slot::Operand(frame.operands.len()));
                    frame.operands.push(value);
                }
                Instruction::Br(label) => return self.jump(frame, block, target(label), region),
                Instruction::BrIf(label) => {
                    let condition = frame.pop();
                    self.push_is_zero(condition);
                    self.jump_if(frame, block, target(label), region);
                }
                Instruction::Call(Callee::Function(callee)) => {
                    if !self.call(frame, callee, pc) {
                        return;
                    }
                }
                Instruction::End => unreachable!("a region stops short of its function's end"),
                Instruction::Operate(_) | Instruction::Call(_) => self.operate(frame, pc),
            }
        }
        self.end_expression();
        if block < region.last {
            self.hand_on(frame, block + 1);
        } else {
            self.exit(frame, program.blocks[block].code.end);
        }
    }

    /// Pops a value into `place`, and gives it.
    fn set(&mut self, frame: &mut Frame, place: Place, pc: Pc) -> Value {
        match place {
            Place::Variable(variable) => {
                let value = frame.pop();
                self.set_variable(frame, variable, value);
                frame.cell(Slot::Variable(variable))
            }
            Place::Staged => {
                let value = frame.pop();
                let value = self.moved(value, frame.depth, Slot::Staged(frame.staged.len()));
                frame.staged.push(value);
                value
            }
            Place::Global(_) | Place::Computed => self.store(frame, place, pc),
        }
    }

    /// Moves the call's cells to where `block` expects them.
    fn hand_on(&mut self, frame: &Frame, block: BlockId) {
        let expected = self.frame_at(block, frame.depth);
        for (slot, _) in self.varying_state(block) {
            self.copy(frame.cell(slot), expected.cell(slot));
        }
    }

    fn jump(&mut self, frame: &Frame, from: BlockId, to: BlockId, region: &Region) {
        let scope = if to <= from { Scope::Loop(to) } else { Scope::Block(to) };
        match region.labels.get(&scope) {
            Some(&label) => {
                self.hand_on(frame, to);
                self.branch(Op::Br, label);
            }
            None => self.exit(frame, self.program.blocks[to].code.start),
        }
    }

    /// Pops the `i32` that says whether to jump.
    fn jump_if(&mut self, frame: &Frame, from: BlockId, to: BlockId, region: &Region) {
        let start = self.body.code.len();
        self.open(Op::If);
        self.jump(frame, from, to, region);
        self.close();
        if let [Op::If, Op::Br(depth), Op::End] = self.body.code[start..] {
            self.body.code.truncate(start);
            self.emit([Op::BrIf(depth - 1)]);
        }
    }
}
