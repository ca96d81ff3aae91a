//! Whatever changes a variable: `=`, `+=` and its like, `++` and `--`.

use draco_diagnostics::Span;
use draco_syntax::tree::{self, StepOp};

use super::checker::Checker;
use crate::problems::types::{self as problems, Site};
use crate::typed::{Arithmetic, Assignment, Expr, ExprKind, Place, StmtKind};
use crate::types::Type;

impl<'a> Checker<'a> {
    pub(super) fn assignment(&mut self, assign: &'a tree::Assign, span: Span) -> StmtKind {
        let target = self.expression(&assign.target);
        let (ty, place_span) = (target.ty, target.span);
        let site = Site::Variable(self.sources.slice(place_span));
        let place = match target.kind {
            _ if ty.is_error() || self.refuse_change(&target) => None,
            ExprKind::Read(_) | ExprKind::Row { .. } if ty.is_array() => {
                return StmtKind::Evaluate(self.array_assignment(target, assign, span));
            }
            ExprKind::Read(place) => Some(place),
            _ => {
                self.report(problems::not_assignable(place_span));
                None
            }
        };
        let Some(place) = place else {
            self.discard(&assign.value);
            return StmtKind::Evaluate(Expr::error(span));
        };
        let Some(operator) = assign.operator else {
            self.warning_facts.assignments.insert(place_span.after(), assign.value.span);
            let value = self.expect(&assign.value, ty, site);
            return StmtKind::Assign(Box::new(Assignment { place, place_span, value }));
        };
        let current = Expr::new(ExprKind::Current, ty, place_span);
        let operand = self.value(&assign.value);
        let whole = place_span.to(operand.span);
        let value = self.apply_binary(operator, assign.operator_span, current, operand, whole);
        let value = self.coerce(value, ty, site);
        StmtKind::Evaluate(update(place, place_span, value, ty))
    }

    /// An array keeps its identity: assigning to it copies the elements.
    fn array_assignment(&mut self, target: Expr, assign: &'a tree::Assign, span: Span) -> Expr {
        let Some(operator) = assign.operator else {
            let (shape, name) = (self.shape_of(&target), self.sources.slice(target.span));
            let source = self.array_source(&assign.value, target.ty, &shape, name);
            return source.stored_in(target, &shape, span);
        };
        let operand = self.value(&assign.value);
        self.apply_binary(operator, assign.operator_span, target, operand, span)
    }

    pub(super) fn step(&mut self, operator: StepOp, operand: &'a tree::Expr, span: Span) -> Expr {
        let operand = self.value(operand);
        self.apply_step(operator, operand, span)
    }

    fn apply_step(&mut self, operator: StepOp, operand: Expr, span: Span) -> Expr {
        let (arithmetic, sign) = match operator {
            StepOp::Increment => (Arithmetic::Add, "++"),
            StepOp::Decrement => (Arithmetic::Subtract, "--"),
        };
        if self.refuse_change(&operand) {
            return Expr::error(span);
        }
        let ty = operand.ty;
        if !ty.primitive().is_some_and(|primitive| self.rules.steps.contains(&primitive)) {
            return self.invalid_operand(sign, &operand, span);
        }
        let stepped = |value: Expr| {
            let one = Expr::number(1.0, Type::INT, span);
            Expr::new(ExprKind::Arithmetic(arithmetic, Box::new(value), Box::new(one)), ty, span)
        };
        match operand.kind {
            ExprKind::Read(place) => {
                let value = stepped(Expr::new(ExprKind::Current, ty, operand.span));
                update(place, operand.span, value, ty)
            }
            _ => stepped(operand),
        }
    }
}

fn update(place: Place, place_span: Span, value: Expr, ty: Type) -> Expr {
    let span = value.span;
    Expr::new(ExprKind::Update(Box::new(Assignment { place, place_span, value })), ty, span)
}
