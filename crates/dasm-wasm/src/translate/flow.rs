//! Blocks, the jumps between them, and what each instruction needs.

use std::collections::HashMap;
use std::ops::Range;

use dasm_flow::{BlockId, Place};
use dasm_syntax::instruction::{Callee, Instruction, Pc};

use super::value::{Binding, Frame, Value};
use super::{Label, Style, Translator};
use crate::code::{Op, Slot};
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
            self.emit([Op::Origin(start)]);
            for (scope, end) in structure.opening(block) {
                let label = match scope {
                    Scope::Loop(_) => self.open_loop(block..end, depth),
                    Scope::Block(_) => self.open(Op::Block),
                };
                region.labels.insert(scope, label);
                open.push((scope, end));
            }
            let follows_block =
                self.body.code.iter().rfind(|it| !matches!(it, Op::Origin(_))) == Some(&Op::End);
            if self.facts.states[block].is_some() {
                let mut frame = self.frame_at(block, depth);
                self.block(block, &mut frame, &region);
            }
            while let Some((scope, _)) = open.pop_if(|&mut (_, end)| end == block + 1) {
                region.labels.remove(&scope);
                if matches!(scope, Scope::Loop(_)) {
                    self.close_loop();
                    continue;
                }
                if self.style == Style::Fast {
                    self.select_sides(
                        self.program.blocks[block].predecessors.len() == 1 && follows_block,
                    );
                }
                self.close();
            }
        }
    }

    fn block(&mut self, block: BlockId, frame: &mut Frame, region: &Region) {
        let program = self.program;
        let target = |label| program.blocks.at(program.module.target(label));
        for pc in program.blocks[block].code.clone() {
            self.emit([Op::Origin(pc)]);
            let instruction = program.module.code()[pc];
            match instruction {
                Instruction::Br(_)
                | Instruction::BrIf(_)
                | Instruction::Call(Callee::Function(_)) => {
                    self.end_expression();
                }
                _ => _ = self.continue_expression(frame, pc),
            }
            if let Some(variable) = program.appends.shared_at(pc) {
                self.forget_spare(variable);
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
                    self.add_offsets(frame);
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
                let value = self.held(value, frame.depth, Slot::Staged(frame.staged.len()));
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
            if !matches!(self.binding(frame.depth, slot, block), Some(Binding::Same(_))) {
                self.copy(frame.cell(slot), expected.cell(slot));
            }
        }
    }

    fn jump(&mut self, frame: &Frame, from: BlockId, to: BlockId, region: &Region) {
        let scope = if to <= from { Scope::Loop(to) } else { Scope::Block(to) };
        let Some(&label) = region.labels.get(&scope) else {
            return self.exit(frame, self.start_of(to));
        };
        if self.body.loops.last().is_some_and(|innermost| label < innermost.label) {
            self.pay_for_loop();
        } else if to > from {
            self.body.conditions.push((label, self.body.loops.len()));
        }
        self.hand_on(frame, to);
        if to <= from {
            self.turn_again(label, to, frame.depth)
        } else {
            self.branch(Op::Br, label)
        }
    }

    /// Pops the `i32` that says whether to jump.
    fn jump_if(&mut self, frame: &Frame, from: BlockId, to: BlockId, region: &Region) {
        let inner = region.labels.get(&Scope::Block(to)).filter(|&&label| {
            to > from && self.body.loops.last().is_none_or(|innermost| label > innermost.label)
        });
        if let Some(&label) = inner {
            // The cells get their own values, which does no harm if control goes on here instead.
            self.hand_on(frame, to);
            self.body.conditions.push((label, self.body.loops.len()));
            return self.branch(Op::BrIf, label);
        }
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
