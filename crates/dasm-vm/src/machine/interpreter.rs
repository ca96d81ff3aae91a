//! What each instruction does. This file is the definition; everything faster must agree with it.
//!
//! An instruction looks at its operands first and pops them last, so one that cannot complete
//! leaves the machine as it found it.

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Callee, Instruction, Operation, Pc, Slot};

use super::{Machine, Pause};
use crate::arithmetic;
use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::host::Host;

/// Where an instruction sends the run.
enum Flow {
    Next,
    Jump(Pc),
    /// To the start of a loop or of a function: the places that can run often.
    Enter(Pc),
    Finish,
}

impl Machine {
    /// Runs until it must pause, or else returns `None` on entering a hot place.
    ///
    /// `countdowns` is empty, or says for each instruction how many more entries make it hot.
    pub(super) fn interpret(
        &mut self,
        host: &mut dyn Host,
        mut fuel: u64,
        countdowns: &mut [u32],
    ) -> Option<Pause> {
        loop {
            fuel = self.run_shortcuts(fuel, countdowns);
            let Some(left) = fuel.checked_sub(1) else { return Some(Pause::OutOfFuel) };
            fuel = left;
            match self.step(host) {
                Ok(Flow::Next) => self.pc += 1,
                Ok(Flow::Jump(target)) => self.pc = target,
                Ok(Flow::Enter(target)) => {
                    self.pc = target;
                    match countdowns.get_mut(target) {
                        Some(0) => return None,
                        Some(countdown) => *countdown -= 1,
                        None => {}
                    }
                }
                Ok(Flow::Finish) => return Some(Pause::Finished),
                Err(trap) => return Some(self.pause_for(trap, std::iter::once(self.pc))),
            }
        }
    }

    fn step(&mut self, host: &mut dyn Host) -> Result<Flow, Trap> {
        let (module, stacks) = (&self.runtime.module, &mut self.stacks);
        match module.code()[self.pc] {
            Instruction::Push(literal) => stacks.replace(0, Some(Cell::number(literal.value())))?,
            Instruction::Operate(Operation::Print) => {
                let [format, value] = stacks.peek()?;
                self.runtime.print(format, value, host)?;
                stacks.replace(2, None)?;
            }
            Instruction::Operate(operation) => {
                let (count, _) = operation.effect();
                let operands = stacks.top(count)?;
                let result = arithmetic::operate(operation, operands[0], operands[count - 1])?;
                stacks.replace(count, Some(result))?;
            }
            Instruction::Br(label) => return self.jump(module.target(label)),
            Instruction::BrIf(label) => {
                let [condition] = stacks.peek()?;
                let flow =
                    if condition.is_zero() { self.jump(module.target(label))? } else { Flow::Next };
                self.stacks.replace(1, None)?;
                return Ok(flow);
            }
            Instruction::Get(area, slot) => {
                let value = *self.cell(area, slot, 0)?;
                self.stacks.replace(usize::from(slot == Slot::Calc), Some(value))?;
            }
            Instruction::Set(area, slot) => self.store(area, slot, false)?,
            Instruction::Tee(area, slot) => self.store(area, slot, true)?,
            Instruction::Call(Callee::Function(function)) => {
                self.runtime.stop.check()?;
                stacks.enter(self.pc, self.frame_sizes[function.index()], stacks.height)?;
                return Ok(Flow::Enter(module.functions()[function.index()].code.start));
            }
            Instruction::Call(Callee::Builtin(builtin)) => self.call_builtin(builtin, host)?,
            Instruction::Call(Callee::Drawing(drawing)) if stacks.staged.is_empty() => {
                self.runtime.draw(drawing, stacks.top(drawing.arguments())?, host)?;
                stacks.replace(drawing.arguments(), None)?;
            }
            Instruction::Call(Callee::Drawing(drawing)) => {
                self.runtime.draw(drawing, &stacks.staged, host)?;
                stacks.staged.clear();
            }
            Instruction::End => {
                return Ok(stacks.leave().map_or(Flow::Finish, |call| Flow::Jump(call + 1)));
            }
        }
        Ok(Flow::Next)
    }

    fn jump(&self, target: Pc) -> Result<Flow, Trap> {
        if target > self.pc {
            return Ok(Flow::Jump(target));
        }
        self.runtime.stop.check()?;
        Ok(Flow::Enter(target))
    }

    fn store(&mut self, area: Area, slot: Slot, keeps_value: bool) -> Result<(), Trap> {
        let [value] = self.stacks.peek()?;
        let mut pops = 1;
        if (area, slot) == (Area::Local, Slot::Calc) && self.stacks.is_framed {
            self.stacks.stage(value)?;
        } else {
            // Native code counts on whole numbers in named heap cells being stored as integers.
            *self.cell(area, slot, 1)? = value.normalised();
            pops += usize::from(slot == Slot::Calc);
        }
        Ok(self.stacks.replace(pops, keeps_value.then_some(value))?)
    }

    /// The cell that a get, set or tee means. A computed address lies `depth` operands down.
    fn cell(&mut self, area: Area, slot: Slot, depth: usize) -> Result<&mut Cell, Trap> {
        let address = match slot {
            Slot::Ret => return Ok(&mut self.stacks.ret),
            Slot::Cell(cell) => Cell::number(cell.into()),
            Slot::Wild(number) => Cell::float(number),
            Slot::Calc => self.stacks.top(depth + 1)?[0],
        };
        match area {
            Area::Local => self.stacks.local(address),
            Area::Global => self.runtime.heap.cell(address),
        }
    }

    fn call_builtin(&mut self, builtin: Builtin, host: &mut dyn Host) -> Result<(), Trap> {
        let top = self.stacks.peek().map_or(0.0, |[top]| top.to_f64());
        let count = builtin.pops(top).ok_or(Fault::BadOperand(top))?;
        let operands = self.stacks.top(count)?;
        let result =
            self.runtime.call_collecting(builtin, operands, self.pc, host, &self.stacks.roots())?;
        Ok(self.stacks.replace(count, builtin.has_result().then_some(result))?)
    }
}
