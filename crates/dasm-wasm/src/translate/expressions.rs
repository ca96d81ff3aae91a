//! Runs of instructions that change nothing but locals, and share one way out.
//!
//! Should any check in such an *expression* fail, the interpreter is given the whole of it to do
//! again, and finds the first fault. So nothing can notice in what order the checks are made, and
//! those of decimals are [made together](dasm_flow::deferred).

use dasm_flow::Range;
use dasm_flow::deferred::{Check, Deferred, MOST_DEFERRED, Number, SAFE};
use dasm_syntax::instruction::{Operation, Pc};

use super::value::{Form, Frame, Value};
use super::{Label, Translator};
use crate::code::Plain::*;
use crate::code::{Op, Role, Type};

/// What stands for [`SAFE`] among checks that only ask for a finite number. Its square is finite.
const SAFELY_FINITE: f64 = 1e150;

pub(super) struct Expression {
    pc: Pc,
    frame: Frame,
    /// Where its code starts.
    position: usize,
    done: Label,
    fail: Label,
    deferred: Deferred<Value, ()>,
}

impl Number for Value {
    type Identity = (usize, Option<f64>);

    fn identity(self) -> Self::Identity {
        (self.birth, self.form.as_constant())
    }

    fn range(self) -> Range {
        self.range
    }

    fn is_among_first(self, count: usize) -> bool {
        self.birth <= count
    }
}

impl Translator<'_> {
    /// Gives where a check at `pc` goes when it fails.
    pub(super) fn continue_expression(&mut self, frame: &Frame, pc: Pc) -> Label {
        if let Some(expression) = &self.body.expression {
            return expression.fail;
        }
        let position = self.body.code.len();
        let (done, fail) = (self.open(Op::Block), self.open(Op::Block));
        let (frame, deferred) = (frame.clone(), Deferred::default());
        self.body.expression = Some(Expression { pc, frame, position, done, fail, deferred });
        fail
    }

    /// Called before memory is changed, or control goes elsewhere.
    pub(super) fn end_expression(&mut self) {
        self.make_deferred_checks();
        let Some(Expression { pc, mut frame, position, done, fail, .. }) =
            self.body.expression.take()
        else {
            return;
        };
        self.otherwise(position, done, fail, |this| {
            this.save_overwritten(&mut frame, position);
            this.exit(&frame, pc);
        });
    }

    /// Copies, at `position`, the cells of `frame` whose locals are written before a check is made.
    fn save_overwritten(&mut self, frame: &mut Frame, position: usize) {
        let code = &self.body.code[position..];
        let last_check = code.iter().rposition(|op| matches!(op, Op::BrIf(_))).unwrap_or(0);
        let written: Vec<_> = code[..last_check].iter().filter_map(|op| op.written()).collect();
        let cells =
            frame.variables.values_mut().chain(&mut frame.operands).chain(&mut frame.staged);
        let overwritten =
            cells.filter(|it| it.form.local().is_some_and(|it| written.contains(&it)));
        let later = self.body.code.split_off(position);
        for (value, number) in overwritten.zip(0..) {
            let of = value.form.value_type();
            let saved = Value::local(self.local(Role::Saved(number), of), of, value.range);
            self.copy(*value, saved);
            *value = saved;
        }
        self.emit(later);
    }

    /// Checks soon that a float is no further from 0 than `most`.
    pub(super) fn defer_check(&mut self, value: Value, most: f64) {
        let waiting = self.deferred().checks.len();
        let local = self.local(Role::Scratch(waiting as u8), Type::F64);
        let operand = Value { form: Form::Local(local, Type::F64), ..value };
        self.copy(value, operand);
        let values_before = self.body.values;
        self.deferred().checks.push(Check { at: (), operand, most, values_before });
        if waiting + 1 == MOST_DEFERRED {
            self.make_deferred_checks();
        }
    }

    /// Notes what the size of a float `result` will tell about those of its operands.
    pub(super) fn relate(&mut self, operation: Operation, a: Value, b: Value, result: Value) {
        self.deferred().relate(operation, a, b, result.identity());
    }

    fn deferred(&mut self) -> &mut Deferred<Value, ()> {
        &mut self.body.expression.as_mut().expect("arithmetic is in an expression").deferred
    }

    pub(super) fn make_deferred_checks(&mut self) {
        let Some(Expression { deferred, fail, .. }) = &mut self.body.expression else { return };
        let (waiting, fail) = (std::mem::take(deferred), *fail);
        let most = match waiting.checks[..] {
            [] => return,
            [Check { most, .. }] => most,
            _ if waiting.checks.iter().all(|check| check.most > SAFELY_FINITE) => SAFELY_FINITE,
            _ => SAFE,
        };
        if let [witness] = waiting.witnesses()[..] {
            self.push_as(witness, Type::F64);
            self.emit((witness.range.low < 0.0).then_some(F64Abs));
            self.emit([Op::F64(most)]);
        } else {
            for (position, witness) in waiting.witnesses().into_iter().enumerate() {
                self.apply(&[witness, witness], Type::F64, F64Mul);
                self.emit((position > 0).then_some(F64Add));
            }
            self.emit([Op::F64(most * most)]);
        }
        self.emit([F64Le, I32Eqz]);
        self.branch(Op::BrIf, fail);
    }
}
