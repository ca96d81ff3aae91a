//! Conditions, which become jumps wherever their value is not itself needed.

use dasm_syntax::instruction::Operation;
use draco_sema::typed::{Comparison, Expr, ExprKind, Logic};
use draco_sema::types::Type;

use crate::generator::{Generator, Label};

impl<'a> Generator<'a> {
    pub(crate) fn jump_unless(&mut self, condition: &'a Expr, target: Label) {
        self.jump_when(condition, false, target);
    }

    /// Jumps if the condition turns out to be `outcome`, and else goes on.
    pub(crate) fn jump_when(&mut self, condition: &'a Expr, outcome: bool, target: Label) {
        match &condition.kind {
            _ if self.frame.is_unreachable => {}
            ExprKind::Number(value) if (*value != 0.0) == outcome => self.jump(target),
            ExprKind::Number(_) => {}
            ExprKind::Not(operand) => self.jump_when(operand, !outcome, target),
            // Either side alone can decide `&&` as false, and `||` as true.
            ExprKind::Logic(logic, left, right) if (*logic == Logic::Or) == outcome => {
                self.jump_when(left, outcome, target);
                self.jump_when(right, outcome, target);
            }
            ExprKind::Logic(_, left, right) => {
                let words = self.program.words;
                let decided = self.label(if outcome { words.false_ } else { words.true_ });
                self.jump_when(left, !outcome, decided);
                self.jump_when(right, outcome, target);
                self.place_label(decided);
            }
            ExprKind::Widen(operand) if operand.ty == Type::BOOL => {
                self.jump_when(operand, outcome, target);
            }
            // The one conditional jump is taken on 0, so it needs the test for staying.
            ExprKind::Compare(comparison, left, right) => {
                let stay = if outcome { comparison.opposite() } else { *comparison };
                self.zero_unless(stay, left, right);
                self.jump_if_zero(target);
            }
            _ => {
                self.value(condition);
                if outcome {
                    self.operate(Operation::Eqz);
                }
                self.jump_if_zero(target);
            }
        }
    }

    /// Pushes 1 if the comparison holds, and else 0.
    pub(crate) fn compare(&mut self, comparison: Comparison, left: &'a Expr, right: &'a Expr) {
        self.zero_unless(comparison, left, right);
        if comparison == Comparison::NotEqual {
            self.operate(Operation::Eqz);
            self.operate(Operation::Eqz);
        }
    }

    /// Pushes 0 unless the comparison holds. If it does, pushes 1, or for `NotEqual` anything else.
    fn zero_unless(&mut self, comparison: Comparison, left: &'a Expr, right: &'a Expr) {
        let operation = match comparison {
            Comparison::Less => Operation::Lt,
            Comparison::LessOrEqual => Operation::Lte,
            Comparison::Greater => Operation::Gt,
            Comparison::GreaterOrEqual => Operation::Gte,
            Comparison::Equal | Comparison::NotEqual => Operation::Diff,
        };
        let is_zero = |side: &Expr| operation == Operation::Diff && side.as_number() == Some(0.0);
        if is_zero(right) {
            self.value(left);
        } else if is_zero(left) {
            self.value(right);
        } else {
            self.value(left);
            self.value(right);
            self.operate(operation);
        }
        if comparison == Comparison::Equal {
            self.operate(Operation::Eqz);
        }
    }

    /// Pushes one of two values, as the condition says.
    pub(crate) fn choose(
        &mut self,
        condition: &'a Expr,
        then: impl FnOnce(&mut Self),
        otherwise: impl FnOnce(&mut Self),
    ) {
        let words = self.program.words;
        let [second, end] = self.labels([[words.else_, ""], [words.end, words.if_]]);
        self.jump_unless(condition, second);
        if !self.frame.is_unreachable {
            then(self);
            self.jump(end);
        }
        self.place_label(second);
        if !self.frame.is_unreachable {
            otherwise(self);
        }
        self.place_label(end);
    }
}
