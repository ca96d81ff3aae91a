//! Expressions: picks the check for each kind, and checks the simplest kinds.

use draco_diagnostics::Span;
use draco_syntax::tree::{self, ExprKind as Tree, Literal};

use super::checker::Checker;
use crate::problems::{self, types::Site};
use crate::typed::{Expr, ExprKind};
use crate::types::Type;

impl<'a> Checker<'a> {
    /// An expression that must be of type `wanted`, or convert to it.
    pub(super) fn expect(&mut self, expr: &'a tree::Expr, wanted: Type, site: Site<'_>) -> Expr {
        if expr.kind == Tree::Input {
            return self.input(wanted, expr.span);
        }
        let value = self.value(expr);
        self.coerce(value, wanted, site)
    }

    /// An expression that must give a value.
    pub(super) fn value(&mut self, expr: &'a tree::Expr) -> Expr {
        let value = self.expression(expr);
        if value.ty == Type::VOID { self.no_value(expr) } else { value }
    }

    pub(super) fn values(&mut self, exprs: &'a [tree::Expr]) -> Vec<Expr> {
        let mut values = Vec::with_capacity(exprs.len());
        for expr in exprs {
            values.push(self.value(expr));
        }
        values
    }

    fn no_value(&mut self, expr: &tree::Expr) -> Expr {
        if let Tree::Call { callee, .. } | Tree::MethodCall { method: callee, .. } = &expr.kind {
            self.report(problems::calls::no_value(expr.span, &callee.text));
        }
        Expr::error(expr.span)
    }

    /// Looks for errors inside a value whose destination has an error already.
    pub(super) fn discard(&mut self, expr: &'a tree::Expr) {
        match &expr.kind {
            Tree::Array(elements) => elements.iter().for_each(|element| self.discard(element)),
            _ => drop(self.expression(expr)),
        }
    }

    /// Each arm only passes the work on, which keeps this frame small in deep recursion.
    pub(super) fn expression(&mut self, expr: &'a tree::Expr) -> Expr {
        let span = expr.span;
        match &expr.kind {
            Tree::Literal(literal) => self.literal(literal, span),
            Tree::Name(name) if self.is_null(name) => self.literal(&Literal::Null, span),
            Tree::Name(name) => self.variable_or_constant(name, span),
            Tree::Array(_) => self.unexpected_list(expr),
            Tree::List(items) => self.list_literal(items, span),
            Tree::Interpolation(parts) => self.interpolation(parts, span),
            Tree::Input => self.input(Type::TEXT, span),
            Tree::Reference(variable) => self.stray_reference(variable, span),
            Tree::Copy(list) => self.copy(list, span),
            Tree::ElementWise(operation) => self.element_wise(operation, span),
            Tree::Unary { operator, operand } => self.unary(*operator, operand, span),
            Tree::Binary { operator, operator_span, left, right } => {
                self.binary(*operator, *operator_span, [left, right], span)
            }
            Tree::Step { operator, operand } => self.step(*operator, operand, span),
            Tree::Conditional { condition, then, otherwise } => {
                self.conditional([condition, then, otherwise], span)
            }
            Tree::Call { callee, arguments } => self.call(callee, arguments, span),
            Tree::MethodCall { object, method, arguments } => {
                self.method_call(object, method, arguments, span)
            }
            Tree::Slice { list, from, to } => {
                self.slice(list, [from.as_deref(), to.as_deref()], span)
            }
            Tree::Index { array, index } => self.index(array, index, span),
            Tree::Member { object, member } => self.member(object, member, span),
            Tree::Error => {
                self.warning_facts.has_gaps = true;
                Expr::error(span)
            }
        }
    }

    fn literal(&mut self, literal: &Literal, span: Span) -> Expr {
        let ranges = &self.rules.ranges;
        let (number, ty, fits) = match *literal {
            Literal::Text(ref text) => {
                return Expr::new(ExprKind::Text(text.clone()), Type::TEXT, span);
            }
            Literal::Int(int) => (int as f64, Type::INT, ranges.int.contains(&int)),
            // Adding 0 turns -0 into 0.
            Literal::Float(float) => (float + 0.0, Type::FLOAT, ranges.float.contains(&float)),
            Literal::Char(char) => {
                (u32::from(char).into(), Type::CHAR, ranges.char.contains(&char.into()))
            }
            Literal::Bool(bool) => (bool.into(), Type::BOOL, true),
            Literal::Null => (0.0, Type::NULL, true),
        };
        if !fits {
            self.report(problems::types::literal_out_of_range(span, ty, number, self.rules));
            return Expr::error(span);
        }
        Expr::number(number, ty, span)
    }

    fn interpolation(&mut self, parts: &'a [tree::Expr], span: Span) -> Expr {
        let parts = self.values_to_show(parts);
        self.joined(parts, span)
    }

    fn stray_reference(&mut self, variable: &'a tree::Expr, span: Span) -> Expr {
        self.report(problems::objects::unexpected_reference(span, &self.rules.words));
        self.discard(variable);
        Expr::error(span)
    }

    fn unexpected_list(&mut self, list: &'a tree::Expr) -> Expr {
        self.report(problems::arrays::unexpected_list(list.span));
        self.discard(list);
        Expr::error(list.span)
    }

    fn conditional(
        &mut self,
        [condition, then, otherwise]: [&'a tree::Expr; 3],
        span: Span,
    ) -> Expr {
        let (condition, then, otherwise) =
            (self.condition(condition), self.value(then), self.value(otherwise));
        self.either(condition, then, otherwise, span)
    }

    pub(super) fn either(
        &mut self,
        condition: Expr,
        then: Expr,
        otherwise: Expr,
        span: Span,
    ) -> Expr {
        if then.ty.is_error() || otherwise.ty.is_error() {
            return Expr::error(span);
        }
        let ty = if self.goes_into(&otherwise, then.ty) {
            then.ty
        } else if self.goes_into(&then, otherwise.ty) {
            otherwise.ty
        } else {
            let (then, otherwise) = (self.found(&then), self.found(&otherwise));
            self.report(problems::types::unlike_results(then, otherwise, &self.rules.words));
            return Expr::error(span);
        };
        let kind = ExprKind::Conditional {
            condition: Box::new(condition),
            then: Box::new(self.convert(then, ty, false)),
            otherwise: Box::new(self.convert(otherwise, ty, false)),
        };
        Expr::new(kind, ty, span)
    }
}
