//! Runs superinstructions, for as long as nothing unusual happens.
//!
//! A superinstruction does all of its work or none. At anything unusual (a fault, a full stack, a stop, a
//! hot loop) the run simply ends here, and the plain interpreter takes that instruction.

use dasm_syntax::instruction::{Operation, Pc};

use super::Machine;
use super::superinstructions::Superinstruction;
use crate::arithmetic::{decimal, operate};
use crate::builtins::{element, member};
use crate::cell::Cell;

/// The part of the machine's state that changes all the time, and is worth keeping in registers.
struct Registers {
    pc: Pc,
    height: usize,
    /// The fuel that would be left if the run had come here straight from instruction 0. Moving to
    /// the next instruction then needs no counting: only jumps do.
    fuel_plus_pc: u64,
}

impl Machine {
    /// Returns the fuel that is left.
    #[inline]
    pub(super) fn run_fast_path(&mut self, fuel: u64, countdowns: &mut [u32]) -> u64 {
        // Between two jumps no more instructions can run than there are.
        if fuel <= self.superinstructions.len() as u64 {
            return fuel;
        }
        let kept = fuel.saturating_sub(1 << 62);
        let fuel_plus_pc = fuel - kept + self.pc as u64;
        let mut at = Registers { pc: self.pc, height: self.stacks.height, fuel_plus_pc };
        while self.superinstruction(&mut at, countdowns).is_some() {}
        (self.pc, self.stacks.height) = (at.pc, at.height);
        kept + (at.fuel_plus_pc - at.pc as u64)
    }

    #[inline(always)]
    fn superinstruction(&mut self, at: &mut Registers, countdowns: &mut [u32]) -> Option<()> {
        let (stacks, heap) = (&mut self.stacks, &mut self.runtime.heap);
        let (operands, height) = (&mut stacks.operands[..], at.height);
        let (first, second) = (height.wrapping_sub(2), height.wrapping_sub(1));

        /// Finishes a superinstruction of so many instructions: pops, and then pushes.
        macro_rules! done {
            ($instructions:expr, pop $pops:expr $(, push $value:expr)?) => {{
                at.height = height - $pops $(+ { *operands.get_mut(height - $pops)? = $value; 1 })?;
                at.pc += $instructions;
            }};
        }
        macro_rules! local {
            ($cell:expr) => {
                *stacks.locals.get_mut(stacks.base + $cell as usize)?
            };
        }
        macro_rules! int_operation {
            ($method:ident) => {{
                let result = operands.get(first)?.as_int()?.$method(operands.get(second)?.as_int()?)?;
                done!(2, pop 2, push Cell::int(result))
            }};
        }
        macro_rules! decimal_operation {
            ($operator:tt) => {{
                let result = operands.get(first)?.to_f64() $operator operands.get(second)?.to_f64();
                let result = decimal(Cell::float(result)).ok()?;
                done!(2, pop 2, push result)
            }};
        }
        macro_rules! element {
            ($rank:expr) => {{
                let taken = operands.get(height.checked_sub($rank as usize + 1)?..height)?;
                element(heap, *taken.first()?, &taken[1..]).ok()?
            }};
        }
        /// Leaves unless the run may go on to the start of a loop or a function.
        macro_rules! enter {
            ($target:expr) => {{
                self.runtime.stop.check().ok()?;
                if let Some(countdown) = countdowns.get_mut($target) {
                    *countdown = countdown.checked_sub(1)?;
                }
            }};
        }
        /// Goes to `target` after so many instructions, and leaves if fuel is then running low.
        macro_rules! go {
            ($instructions:expr, $target:expr) => {{
                let fuel = at.fuel_plus_pc - (at.pc + $instructions) as u64;
                (at.pc, at.fuel_plus_pc) = ($target, fuel + $target as u64);
                return (fuel > self.superinstructions.len() as u64).then_some(());
            }};
        }
        macro_rules! branch {
            ($instructions:expr, pop $pops:expr, $jumps:expr, $target:expr) => {{
                let target = $target as Pc;
                if $jumps {
                    if target < at.pc + $instructions {
                        enter!(target);
                    }
                    at.height = height - $pops;
                    go!($instructions, target)
                }
                done!($instructions, pop $pops)
            }};
        }
        macro_rules! compare {
            ($operation:ident, $target:expr) => {{
                let holds = operate(Operation::$operation, *operands.get(first)?, *operands.get(second)?);
                branch!(2, pop 2, holds.ok()?.to_bits() == 0, $target)
            }};
        }

        match *self.superinstructions.get(at.pc)? {
            Superinstruction::None => return None,
            Superinstruction::Push(value) => done!(1, pop 0, push value),
            Superinstruction::Local(cell) => done!(1, pop 0, push local!(cell)),
            Superinstruction::LocalLocal(cell, next) => {
                *operands.get_mut(height..)?.first_chunk_mut()? = [local!(cell), local!(next)];
                (at.pc, at.height) = (at.pc + 2, height + 2);
            }
            Superinstruction::LocalPush(cell, next) => {
                *operands.get_mut(height..)?.first_chunk_mut()? = [local!(cell), next];
                (at.pc, at.height) = (at.pc + 2, height + 2);
            }
            Superinstruction::SetLocal(cell) => {
                local!(cell) = *operands.get(second)?;
                done!(1, pop 1);
            }
            Superinstruction::Stage => {
                let value = *operands.get(second)?;
                stacks.stage(value).ok()?;
                done!(1, pop 1);
            }
            Superinstruction::Ret => done!(1, pop 0, push stacks.ret),
            Superinstruction::SetRet => {
                stacks.ret = *operands.get(second)?;
                done!(1, pop 1);
            }
            Superinstruction::Global(cell) => {
                done!(1, pop 0, push *heap.cells().get(cell as usize)?)
            }
            Superinstruction::GlobalInt(cell) => {
                let value = heap.cells().get(cell as usize)?.as_int()?;
                done!(2, pop 0, push Cell::int(value));
            }
            Superinstruction::SetGlobal(cell) => {
                *heap.cells_mut().get_mut(cell as usize)? = operands.get(second)?.normalised();
                done!(1, pop 1);
            }
            Superinstruction::Load => {
                let value = *heap.cells().get(operands.get(second)?.natural()?)?;
                done!(1, pop 1, push value);
            }
            Superinstruction::Store => {
                *heap.cells_mut().get_mut(operands.get(first)?.natural()?)? =
                    *operands.get(second)?;
                done!(1, pop 2);
            }
            Superinstruction::LoadPacked => {
                let value = heap.read(at.pc, operands.get(second)?.natural()?);
                done!(1, pop 1, push value);
            }
            Superinstruction::StorePacked => {
                heap.write(at.pc, operands.get(first)?.natural()?, *operands.get(second)?);
                done!(1, pop 2);
            }

            Superinstruction::Operate(operation) => {
                let (count, _) = operation.effect();
                let left = *operands.get(height.wrapping_sub(count))?;
                let result = operate(operation, left, *operands.get(second)?).ok()?;
                done!(1, pop count, push result);
            }
            Superinstruction::IntAdd => int_operation!(checked_add),
            Superinstruction::IntDiff => int_operation!(checked_sub),
            Superinstruction::IntMult => int_operation!(checked_mul),
            Superinstruction::IntMod => int_operation!(checked_rem),
            Superinstruction::DecimalAdd => decimal_operation!(+),
            Superinstruction::DecimalDiff => decimal_operation!(-),
            Superinstruction::DecimalMult => decimal_operation!(*),
            Superinstruction::Increment(cell, step) => {
                local!(cell) = Cell::int(local!(cell).as_int()?.checked_add(step)?);
                done!(5, pop 0);
            }
            Superinstruction::Int => {
                let value = operands.get(second)?.whole()?;
                done!(1, pop 1, push Cell::int(value));
            }
            Superinstruction::Decimal => {
                decimal(*operands.get(second)?).ok()?;
                done!(1, pop 0);
            }

            Superinstruction::Element(rank) => {
                let address = element!(rank);
                done!(2, pop (rank as usize + 1), push Cell::index(address));
            }
            Superinstruction::ElementLoad(rank) => {
                let value = heap.cells()[element!(rank)];
                done!(3, pop (rank as usize + 1), push value);
            }
            Superinstruction::ElementLoadInt(rank) => {
                let value = heap.cells()[element!(rank)].as_int()?;
                done!(4, pop (rank as usize + 1), push Cell::int(value));
            }
            Superinstruction::Member(offset) => {
                let address = member(heap, *operands.get(second)?, offset).ok()?;
                done!(2, pop 1, push Cell::index(address));
            }
            Superinstruction::MemberLoadInt(offset) => {
                let value =
                    heap.cells()[member(heap, *operands.get(second)?, offset).ok()?].as_int()?;
                done!(4, pop 1, push Cell::int(value));
            }

            Superinstruction::Br(target) => branch!(1, pop 0, true, target),
            Superinstruction::BrIf(target) => {
                branch!(1, pop 1, operands.get(second)?.is_zero(), target)
            }
            Superinstruction::EqzBrIf(target) => {
                branch!(2, pop 1, !operands.get(second)?.is_zero(), target)
            }
            Superinstruction::LtBrIf(target) => compare!(Lt, target),
            Superinstruction::GtBrIf(target) => compare!(Gt, target),
            Superinstruction::LteBrIf(target) => compare!(Lte, target),
            Superinstruction::GteBrIf(target) => compare!(Gte, target),
            Superinstruction::Call { start, frame_size } => {
                enter!(start as Pc);
                stacks.enter(at.pc, frame_size as usize, height).ok()?;
                go!(1, start as Pc)
            }
            Superinstruction::End => {
                let after_call = stacks.leave()? + 1;
                go!(1, after_call)
            }
        }
        Some(())
    }
}
