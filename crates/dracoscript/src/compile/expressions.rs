//! The code of expressions: for a value, or for a jump.

use std::sync::Arc;

use super::{CHECKED, Compiler, UNPATCHED};
use crate::bytecode::{Address, Instruction, Operation, Register, Test};
use crate::tree::{BinaryOp, Expr, ExprKind, Literal, Step, StepOp, UnaryOp};
use crate::value::Value;

impl Compiler<'_> {
    /// Some register that holds the value of `expr`.
    pub(super) fn operand(&mut self, expr: &Expr) -> Register {
        match &expr.kind {
            ExprKind::Literal(literal) => self.new_register(value_of(literal)),
            ExprKind::Name(name) if !self.variables_change => self.variable(name),
            _ => {
                let to = self.temporary();
                self.evaluate(expr, to);
                to
            }
        }
    }

    /// Puts the value of `expr` in `to`, which is written only after all else has been read.
    pub(super) fn evaluate(&mut self, expr: &Expr, to: Register) {
        let in_use = self.temporaries_in_use;
        match &expr.kind {
            ExprKind::Literal(literal) => self.load(value_of(literal), to, expr.span),
            ExprKind::Name(name) => {
                self.emit(Instruction::Move { to, from: self.variable(name) }, expr.span);
            }
            ExprKind::Unary { operator: UnaryOp::Not, .. } => self.truth(expr, to),
            ExprKind::Unary { operator, operator_span, operand } => {
                let from = self.operand(operand);
                let instruction = match operator {
                    UnaryOp::Minus => Instruction::Negate { to, from },
                    _ => Instruction::Offset { to, from, by: 0.0 },
                };
                self.emit_for(instruction, *operator_span, [operand.span; 2]);
            }
            ExprKind::Binary { operator, operator_span, left, right } => {
                match arithmetic(*operator) {
                    Some(instruction) => {
                        let operands = [left.span, right.span];
                        let (left, right) = (self.operand(left), self.operand(right));
                        self.emit_for(
                            instruction(Operation { to, left, right }),
                            *operator_span,
                            operands,
                        );
                    }
                    None => self.truth(expr, to),
                }
            }
            ExprKind::Step(step) => self.step(step, to),
            ExprKind::Call { .. } | ExprKind::Error => unreachable!("{CHECKED}"),
        }
        self.temporaries_in_use = in_use;
    }

    pub(super) fn step(&mut self, step: &Step, to: Register) {
        let by = if step.operator == StepOp::Increment { 1.0 } else { -1.0 };
        let (span, operands) = (step.operator_span, [step.operand.span; 2]);
        let variable = self.as_variable(&step.operand);
        let from = variable.unwrap_or_else(|| self.operand(&step.operand));
        let copies = variable.is_some_and(|variable| variable != to);
        if copies && !step.is_prefix() {
            self.emit(Instruction::Move { to, from }, span);
        }
        self.emit_for(Instruction::Offset { to: variable.unwrap_or(to), from, by }, span, operands);
        if copies && step.is_prefix() {
            self.emit(Instruction::Move { to, from }, span);
        }
    }

    /// A comparison or a logical operation whose result is wanted as a value.
    fn truth(&mut self, expr: &Expr, to: Register) {
        let mut when_false = Vec::new();
        self.jump_if(expr, false, &mut when_false);
        self.load(Value::Boolean(true), to, expr.span);
        let end = self.jump(self.statement);
        self.land(&when_false);
        self.load(Value::Boolean(false), to, expr.span);
        self.land(&[end]);
    }

    /// Adds to `jumps` those that are taken when `expr` `is` true or false.
    pub(super) fn jump_if(&mut self, expr: &Expr, is: bool, jumps: &mut Vec<Address>) {
        let in_use = self.temporaries_in_use;
        match &expr.kind {
            ExprKind::Unary { operator: UnaryOp::Not, operand, .. } => {
                self.jump_if(operand, !is, jumps)
            }
            ExprKind::Binary {
                operator: operator @ (BinaryOp::And | BinaryOp::Or),
                left,
                right,
                ..
            } => {
                // The value of the left side that decides the result by itself.
                let deciding = *operator == BinaryOp::Or;
                let mut skips = Vec::new();
                self.jump_if(left, deciding, if deciding == is { jumps } else { &mut skips });
                self.jump_if(right, is, jumps);
                self.land(&skips);
            }
            ExprKind::Binary { operator, operator_span, left, right }
                if let Some(instruction) = comparison(*operator, is) =>
            {
                let operands = [left.span, right.span];
                let (left, right) = (self.operand(left), self.operand(right));
                let test = instruction(Test { left, right, target: UNPATCHED });
                jumps.push(self.emit_for(test, *operator_span, operands));
            }
            _ => {
                let condition = self.operand(expr);
                jumps.push(
                    self.emit(Instruction::JumpIf { condition, is, target: UNPATCHED }, expr.span),
                );
            }
        }
        self.temporaries_in_use = in_use;
    }
}

fn value_of(literal: &Literal) -> Value {
    match literal {
        Literal::Number(number) => Value::Number(*number),
        Literal::Boolean(truth) => Value::Boolean(*truth),
        Literal::Character(character) => Value::Character(*character),
        Literal::Text(text) => Value::Text(Arc::new(text.clone())),
    }
}

fn arithmetic(operator: BinaryOp) -> Option<fn(Operation) -> Instruction> {
    Some(match operator {
        BinaryOp::Add => Instruction::Add,
        BinaryOp::Subtract => Instruction::Subtract,
        BinaryOp::Multiply => Instruction::Multiply,
        BinaryOp::Divide => Instruction::Divide,
        BinaryOp::Remainder => Instruction::Remainder,
        BinaryOp::Power => Instruction::Power,
        _ => return None,
    })
}

/// The jump that is taken when a comparison `is` true or false.
fn comparison(operator: BinaryOp, is: bool) -> Option<fn(Test) -> Instruction> {
    Some(match (operator, is) {
        (BinaryOp::Equal, true) | (BinaryOp::NotEqual, false) => Instruction::JumpIfEqual,
        (BinaryOp::NotEqual, true) | (BinaryOp::Equal, false) => Instruction::JumpIfNotEqual,
        (BinaryOp::Less, true) | (BinaryOp::GreaterOrEqual, false) => Instruction::JumpIfLess,
        (BinaryOp::LessOrEqual, true) | (BinaryOp::Greater, false) => {
            Instruction::JumpIfLessOrEqual
        }
        (BinaryOp::Greater, true) | (BinaryOp::LessOrEqual, false) => Instruction::JumpIfGreater,
        (BinaryOp::GreaterOrEqual, true) | (BinaryOp::Less, false) => {
            Instruction::JumpIfGreaterOrEqual
        }
        _ => return None,
    })
}
