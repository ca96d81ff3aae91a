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

/// Going through this many cells takes about as long as an instruction does.
const CELLS_PER_FUEL: usize = 8;

/// Where an instruction sends the run.
enum Flow {
    Next,
    /// To the next, after going through so many cells.
    Worked(usize),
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
            fuel = self.run_fast_path(fuel, countdowns);
            let Some(left) = fuel.checked_sub(1) else { return Some(Pause::OutOfFuel) };
            fuel = left;
            match self.step(host) {
                Ok(Flow::Next) => self.pc += 1,
                Ok(Flow::Worked(cells)) => {
                    self.pc += 1;
                    fuel = fuel.saturating_sub((cells / CELLS_PER_FUEL) as u64);
                }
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
                let value = match (area, self.address(slot, 0)?) {
                    (_, None) => self.stacks.ret,
                    (Area::Local, Some(address)) => *self.stacks.local(address)?,
                    (Area::Global, Some(address)) => {
                        self.runtime.heap.read(self.pc, self.runtime.heap.address(address)?)
                    }
                };
                self.stacks.replace(usize::from(slot == Slot::Calc), Some(value))?;
            }
            Instruction::Set(area, slot) => self.store(area, slot, false)?,
            Instruction::Tee(area, slot) => self.store(area, slot, true)?,
            Instruction::Call(Callee::Function(function)) => {
                self.runtime.stop.check()?;
                stacks.enter(self.pc, self.frame_sizes[function.index()], stacks.height)?;
                return Ok(Flow::Enter(module.functions()[function.index()].code.start));
            }
            Instruction::Call(Callee::Builtin(builtin)) => return self.call_builtin(builtin, host),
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
            match (area, self.address(slot, 1)?) {
                (_, None) => self.stacks.ret = value,
                (Area::Local, Some(address)) => *self.stacks.local(address)? = value.normalised(),
                (Area::Global, Some(address)) => {
                    self.runtime.heap.store(self.pc, address, value)?
                }
            }
            pops += usize::from(slot == Slot::Calc);
        }
        Ok(self.stacks.replace(pops, keeps_value.then_some(value))?)
    }

    /// The address that a get, set or tee means; `None` for `$ret`. A computed one lies `depth`
    /// operands down.
    fn address(&self, slot: Slot, depth: usize) -> Result<Option<Cell>, Fault> {
        Ok(match slot {
            Slot::Ret => None,
            Slot::Cell(cell) => Some(Cell::number(cell.into())),
            Slot::Wild(number) => Some(Cell::float(number)),
            Slot::Calc => Some(self.stacks.top(depth + 1)?[0]),
        })
    }

    fn call_builtin(&mut self, builtin: Builtin, host: &mut dyn Host) -> Result<Flow, Trap> {
        let top = self.stacks.peek().map_or(0.0, |[top]| top.to_f64());
        let count = builtin.pops(top).ok_or(Fault::BadOperand(top))?;
        let result = loop {
            match self.runtime.call(builtin, self.stacks.top(count)?, self.pc, host) {
                Err(Trap::NeedsCollection) => self.collect(Some(self.pc), None, |_| {})?,
                outcome => break outcome?,
            }
        };
        let work = self.runtime.work_of(builtin, self.stacks.top(count)?);
        self.stacks.replace(count, builtin.has_result().then_some(result))?;
        Ok(Flow::Worked(work))
    }
}
