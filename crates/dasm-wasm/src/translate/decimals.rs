//! The range checks of an expression's decimals, made all at once.
//!
//! If the sum of the squares of some results is small enough, so is each of them. Nothing can notice
//! that the checks wait: should any check fail meanwhile, the interpreter is given the whole
//! expression to do again, and finds the first fault.

use dasm_syntax::instruction::Pc;

use super::Translator;
use super::value::{Frame, Value};
use crate::code::Plain::*;
use crate::code::{Op, Role, Type};

/// The square of anything larger might overflow.
const LARGEST_DEFERRED: f64 = 1e150;

/// An expression that has changed nothing yet.
pub(super) struct Expression {
    pc: Pc,
    /// It has no operands, so none of its locals is written before the expression ends.
    frame: Frame,
    /// The least of the bounds that have yet to be checked.
    bound: Option<f64>,
}

impl Translator<'_> {
    /// Called before each instruction.
    pub(super) fn look_for_expression(&mut self, frame: &Frame, pc: Pc) {
        if self.body.expression.is_none() && frame.operands.is_empty() {
            self.body.expression = Some(Expression { pc, frame: frame.clone(), bound: None });
        }
    }

    /// Checks soon that a float is no further from 0 than `most`. Says whether that can wait.
    pub(super) fn defer_check(&mut self, value: Value, most: f64) -> bool {
        let Some(Expression { bound, .. }) = &mut self.body.expression else { return false };
        let earlier = bound.replace(bound.unwrap_or(LARGEST_DEFERRED).min(most));
        let sum = self.local(Role::Scratch(0), Type::F64);
        self.apply(&[value, value], Type::F64, F64Mul);
        self.emit(earlier.iter().flat_map(|_| [Op::Get(sum), F64Add.into()]));
        self.emit([Op::Set(sum)]);
        true
    }

    /// Leaves a failed check at `pc` to the interpreter, with any that wait.
    pub(super) fn fail(&mut self, frame: &Frame, pc: Pc) {
        match self.body.expression.as_ref().filter(|it| it.bound.is_some()) {
            Some(expression) => self.exit(&expression.frame.clone(), expression.pc),
            None => self.exit(frame, pc),
        }
    }

    /// Makes the checks that wait, before anything is changed or control goes elsewhere.
    pub(super) fn end_expression(&mut self) {
        if let Some(Expression { pc, frame, bound: Some(bound) }) = self.body.expression.take() {
            // Half, so that no rounding can matter.
            let (sum, most) = (self.local(Role::Scratch(0), Type::F64), bound * bound / 2.0);
            self.emit([Op::Get(sum), Op::F64(most), F64Le.into(), I32Eqz.into()]);
            self.exit_if(&frame, pc);
        }
    }
}
