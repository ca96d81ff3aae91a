//! Expressions. Each pushes one value, unless it is a call that gives none.

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Instruction, Literal, Operation, Slot};
use draco_sema::typed::{Arithmetic, Expr, ExprKind};
use draco_sema::types::Type;

use crate::generator::Generator;

impl<'a> Generator<'a> {
    pub(crate) fn value(&mut self, expr: &'a Expr) {
        let Expr { kind, ty, span } = expr;
        match kind {
            ExprKind::Number(number) => self.push(*number),
            ExprKind::Text(text) => self.literal(text),
            ExprKind::Colour(rgb) => self.emit(Instruction::Push(Literal::Colour(*rgb))),
            ExprKind::Read(place) => self.read(place, *ty, *span),
            ExprKind::Address(place) => self.address(place, *span),
            ExprKind::Update(assignment) => self.update(assignment, Some(*ty)),
            ExprKind::Current => self.current(*ty),
            ExprKind::Widen(operand) => self.value(operand),
            ExprKind::Sequence(all) => self.sequence(all),
            ExprKind::Arithmetic(arithmetic, left, right) => {
                self.value(left);
                self.value(right);
                self.arithmetic(*arithmetic, left, right, expr);
            }
            ExprKind::Compare(comparison, left, right) => self.compare(*comparison, left, right),
            ExprKind::Not(operand) => self.not(operand),
            ExprKind::Logic(..) => self.choose(expr, |this| this.push(1), |this| this.push(0)),
            ExprKind::Conditional { condition, then, otherwise } => {
                self.choose(condition, |this| this.value(then), |this| this.value(otherwise));
            }
            ExprKind::Join(parts) => self.join(parts, *span),
            ExprKind::CodeSum(text) => self.code_sum(text),
            ExprKind::ParseColour(text) => {
                self.value(text);
                self.call_builtin(Builtin::Colour, *span);
            }
            ExprKind::Call(function, arguments) => {
                self.call(*function, arguments, *span);
                self.emit(Instruction::Get(Area::Local, Slot::Ret));
            }
            ExprKind::Builtin(operation, arguments) => self.builtin(*operation, arguments, expr),
            ExprKind::NewRecord(cells) => {
                self.push(*cells);
                self.call_builtin(Builtin::New, *span);
            }
            ExprKind::NewList(items) => self.new_list(items, expr),
            ExprKind::NewArray { sizes, each } => self.new_array(sizes, each.as_deref(), expr),
            ExprKind::Row { array, index } => {
                self.value(array);
                self.value(index);
                self.call_builtin(Builtin::Row, *span);
            }
            ExprKind::Fill { array, elements } => {
                self.value(array);
                self.values(elements);
                self.call_counted(Builtin::Fill, elements.len(), *span);
            }
            ExprKind::Copy { destination, source } => {
                self.value(destination);
                let destination = self.copy_aside(*ty);
                self.copy_from(source, *span);
                self.take_back(destination);
            }
            ExprKind::Clone(array) => {
                self.value(array);
                self.call_builtin(Builtin::Clone, *span);
            }
            // Such a program is never run, though its frames may be measured.
            ExprKind::Error => self.push(0),
        }
    }

    pub(crate) fn values(&mut self, exprs: &'a [Expr]) {
        for expr in exprs {
            self.value(expr);
        }
    }

    fn sequence(&mut self, all: &'a [Expr]) {
        if let Some((last, earlier)) = all.split_last() {
            earlier.iter().for_each(|expr| self.evaluate_and_drop(expr));
            self.value(last);
        }
    }

    fn not(&mut self, operand: &'a Expr) {
        if let ExprKind::Compare(comparison, left, right) = &operand.kind {
            return self.compare(comparison.opposite(), left, right);
        }
        self.value(operand);
        self.operate(Operation::Eqz);
    }

    /// The operation on the two values on top, and the check of its result.
    fn arithmetic(&mut self, arithmetic: Arithmetic, left: &Expr, right: &Expr, whole: &Expr) {
        let span = whole.span;
        match arithmetic {
            Arithmetic::Add => self.operate(Operation::Add),
            Arithmetic::Subtract => self.operate(Operation::Diff),
            Arithmetic::Multiply => self.operate(Operation::Mult),
            Arithmetic::Divide => self.emit_at(Instruction::Operate(Operation::Div), span),
            Arithmetic::Remainder => self.emit_at(Instruction::Operate(Operation::Mod), span),
            Arithmetic::Power if whole.ty == Type::FLOAT => self.call_builtin(Builtin::Power, span),
            Arithmetic::Power => return self.call_builtin(Builtin::IntPower, span),
            Arithmetic::BitAnd => return self.operate(Operation::And),
            Arithmetic::BitOr => return self.operate(Operation::Or),
        }
        match whole.ty {
            Type::FLOAT if !can_grow(arithmetic, left, right) => {}
            Type::CHAR => self.call_builtin(Builtin::Char, span),
            Type::INT if arithmetic == Arithmetic::Divide => {
                self.call_builtin(Builtin::ToInt, span)
            }
            ty => self.call_builtin(self.range_check(ty), span),
        }
    }
}

/// Whether a result can be further from 0 than both its operands, and so leave their range.
fn can_grow(arithmetic: Arithmetic, left: &Expr, right: &Expr) -> bool {
    match arithmetic {
        Arithmetic::Subtract => left.as_number() != Some(0.0),
        Arithmetic::Divide => {
            right.ty == Type::FLOAT && right.as_number().is_none_or(|divisor| divisor.abs() < 1.0)
        }
        Arithmetic::Remainder => false,
        _ => true,
    }
}
