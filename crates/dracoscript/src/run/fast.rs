//! The inner loop: instructions on numbers and booleans that cannot fail.
//!
//! A cell that holds anything but a number is a NaN, and a NaN spoils any result that it enters. So
//! the one test that a result is finite also rules out other types, overflow and division by zero.
//! Whatever fails that test is left untouched for the general interpreter.

use super::operators::{power, remainder};
use super::registers::Cell;
use crate::bytecode::{Instruction, Operation, Register, Test};

/// Runs from `next` until the code ends, the fuel is spent or an instruction needs more care.
/// Returns where it stopped and the fuel that is left.
#[inline(never)]
pub(super) fn run(
    code: &[Instruction],
    cells: &mut [Cell],
    mut next: usize,
    mut fuel: u64,
) -> (usize, u64) {
    while fuel > 0
        && let Some(instruction) = code.get(next)
        && let Some(following) = attempt(instruction, cells, next + 1)
    {
        next = following;
        fuel -= 1;
    }
    (next, fuel)
}

/// Carries out one instruction, if it can, and says which comes next.
#[inline(always)]
fn attempt(instruction: &Instruction, cells: &mut [Cell], onward: usize) -> Option<usize> {
    let number = |register: Register| cells[register.index()].number();
    let compute = |Operation { to, left, right }, operator: fn(f64, f64) -> f64| {
        (to, operator(number(left), number(right)))
    };
    let branch = |Test { left, right, target }, holds: fn(&f64, &f64) -> bool| {
        let (left, right) = (number(left), number(right));
        if holds(&left, &right) {
            Some(target as usize)
        } else {
            (!left.is_nan() && !right.is_nan()).then_some(onward)
        }
    };
    let (to, result) = match *instruction {
        Instruction::Move { to, from } => {
            cells[to.index()] = Some(cells[from.index()]).filter(|cell| cell.is_whole_value())?;
            return Some(onward);
        }
        Instruction::Negate { to, from } => (to, -number(from)),
        Instruction::Offset { to, from, by } => (to, number(from) + f64::from(by)),
        Instruction::Add(operation) => compute(operation, |a, b| a + b),
        Instruction::Subtract(operation) => compute(operation, |a, b| a - b),
        Instruction::Multiply(operation) => compute(operation, |a, b| a * b),
        Instruction::Divide(operation) => compute(operation, |a, b| a / b),
        Instruction::Remainder(operation) => compute(operation, remainder),
        Instruction::Power(operation) => compute(operation, power),
        Instruction::Jump(target) => return Some(target as usize),
        Instruction::JumpIf { condition, is, target } => {
            let taken = cells[condition.index()].boolean()? == is;
            return Some(if taken { target as usize } else { onward });
        }
        Instruction::JumpIfEqual(test) => return branch(test, f64::eq),
        Instruction::JumpIfNotEqual(test) => {
            return branch(test, |a, b| a.partial_cmp(b).is_some_and(|order| order.is_ne()));
        }
        Instruction::JumpIfLess(test) => return branch(test, f64::lt),
        Instruction::JumpIfLessOrEqual(test) => return branch(test, f64::le),
        Instruction::JumpIfGreater(test) => return branch(test, f64::gt),
        Instruction::JumpIfGreaterOrEqual(test) => return branch(test, f64::ge),
        Instruction::Print(_) | Instruction::RunDasm(_) | Instruction::Draw(_) => return None,
    };
    cells[to.index()] = Cell::finite(result)?;
    Some(onward)
}
