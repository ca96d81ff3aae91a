//! Expressions. Each gives an operand, which is a variable itself wherever that is safe.

use draco_sema::rules::Operation;
use draco_sema::typed::{Expr, ExprKind};
use draco_sema::types::Type;

use super::Lowering;
use crate::ir::{Op, Operand, Value};

impl<'a> Lowering<'a, '_> {
    /// The operand is good only until something is assigned; see [`Self::values`].
    pub(super) fn value(&mut self, expr: &'a Expr) -> Operand {
        let &Expr { ref kind, ty, span } = expr;
        match kind {
            ExprKind::Number(number) => Operand::number(*number, ty),
            ExprKind::Colour(rgb) => Operand::number((*rgb).into(), ty),
            ExprKind::Text(text) => self.literal(text),
            ExprKind::Read(place) => self.read(place, ty, span),
            ExprKind::Address(place) => {
                Operand { is_indirect: false, ..self.locate(place, ty, span) }
            }
            ExprKind::Update(assignment) => self.update(assignment, ty),
            ExprKind::Current => {
                let current = self.current;
                Operand { ty, ..current.expect("the checker puts it only in updates and cases") }
            }
            ExprKind::Widen(operand) => Operand { ty, ..self.value(operand) },
            ExprKind::Sequence(all) => {
                let (last, earlier) = all.split_last().expect("a sequence gives a value");
                earlier.iter().for_each(|expr| self.evaluate(expr));
                self.value(last)
            }
            ExprKind::Arithmetic(arithmetic, left, right) => {
                self.apply(Op::Arithmetic(*arithmetic), &[left, right], expr)
            }
            ExprKind::Compare(comparison, left, right) => {
                self.apply(Op::Compare(*comparison), &[left, right], expr)
            }
            ExprKind::Not(operand) => self.apply(Op::Not, &[operand], expr),
            ExprKind::Logic(..) => self.choose(expr, [None, None], expr),
            ExprKind::Conditional { condition, then, otherwise } => {
                self.choose(condition, [Some(then), Some(otherwise)], expr)
            }
            ExprKind::Join(parts) => self.join(parts, span),
            ExprKind::CodeSum(text) => self.apply(Op::CodeSum, &[text], expr),
            ExprKind::ParseColour(text) => self.apply(Op::ParseColour, &[text], expr),
            ExprKind::Call(function, arguments) => {
                self.apply(Op::Call(*function), &Vec::from_iter(arguments), expr)
            }
            ExprKind::Builtin(print @ (Operation::Print | Operation::PrintLine), arguments) => {
                self.print(&arguments[0], *print == Operation::PrintLine, span);
                self.temporary(ty)
            }
            ExprKind::Builtin(operation, arguments) => {
                self.apply(Op::Builtin(*operation), &Vec::from_iter(arguments), expr)
            }
            ExprKind::NewRecord(cells) => {
                self.compute(Op::NewRecord, &[Operand::immediate(*cells as usize)], ty, span)
            }
            ExprKind::NewList(items) => self.new_list(items, expr),
            ExprKind::NewArray { sizes, each } => self.new_array(sizes, each.as_deref(), expr),
            ExprKind::Row { array, index } => self.apply(Op::Row, &[array, index], expr),
            ExprKind::Fill { array, elements } => self.fill(array, elements, span),
            ExprKind::Copy { destination, source } => {
                let arrays = self.values(&[destination, source]);
                self.emit(Op::CopyElements, &arrays[1..], Some(arrays[0]), span);
                arrays[0]
            }
            ExprKind::Clone(array) => self.apply(Op::CloneArray, &[array], expr),
            ExprKind::Error => unreachable!("a program with errors is not lowered"),
        }
    }

    /// For what an expression does, and not for what it gives.
    pub(super) fn evaluate(&mut self, expr: &'a Expr) {
        match &expr.kind {
            ExprKind::Update(assignment) => _ = self.update(assignment, Type::VOID),
            ExprKind::Sequence(all) => all.iter().for_each(|expr| self.evaluate(expr)),
            _ => _ = self.value(expr),
        }
    }

    /// Evaluates from left to right. In `x + x++` or `total + f()` the first operand is copied to a
    /// temporary, since what follows may change it.
    pub(super) fn values(&mut self, exprs: &[&'a Expr]) -> Vec<Operand> {
        let before_last = |test: fn(&Expr) -> bool| {
            exprs.iter().skip(1).rposition(|expr| test(expr)).map_or(0, |index| index + 1)
        };
        let (locals_at_risk, others_at_risk) = (before_last(updates), before_last(changes_memory));
        let mut operands = Vec::with_capacity(exprs.len());
        for (index, expr) in exprs.iter().enumerate() {
            let operand = self.value(expr);
            let is_local = matches!(operand.value, Value::Local(_)) && !operand.is_indirect;
            let at_risk = if is_local { locals_at_risk } else { others_at_risk };
            operands.push(if index < at_risk {
                self.snapshot(operand, expr.span)
            } else {
                operand
            });
        }
        operands
    }

    pub(super) fn apply(&mut self, op: Op, operands: &[&'a Expr], whole: &Expr) -> Operand {
        let operands = self.values(operands);
        self.compute(op, &operands, whole.ty, whole.span)
    }

    /// One of two values, as the condition says. Without them, they are true and false.
    fn choose(
        &mut self,
        condition: &'a Expr,
        sides: [Option<&'a Expr>; 2],
        whole: &Expr,
    ) -> Operand {
        let (result, second, end) = (self.temporary(whole.ty), self.label(), self.label());
        let give = |this: &mut Self, side: Option<&'a Expr>, truth: f64| {
            let value = side.map_or(Operand::number(truth, Type::BOOL), |side| this.value(side));
            if whole.ty != Type::VOID {
                this.copy(value, result, side.unwrap_or(whole).span);
            }
        };
        self.jump_when(condition, false, second);
        give(self, sides[0], 1.0);
        self.jump(end, whole.span);
        self.place(second, whole.span);
        give(self, sides[1], 0.0);
        self.place(end, whole.span);
        result
    }
}

fn updates(expr: &Expr) -> bool {
    expr.contains(&|kind| matches!(kind, ExprKind::Update(_)))
}

pub(super) fn changes_memory(expr: &Expr) -> bool {
    use ExprKind::{Call, Copy, Fill, Update};
    expr.contains(&|kind| matches!(kind, Update(_) | Call(..) | Copy { .. } | Fill { .. }))
}
