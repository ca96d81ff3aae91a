//! Divisions of whole numbers that keep a fraction where none is wanted, or drop one that is.

use draco_syntax::problems::warnings::{remainder_of_quotient, whole_quotient};

use super::Survey;
use crate::check::checker::Checker;
use crate::codes;
use crate::problems::suspicions::lost_fraction;
use crate::rules::{Action, Operation};
use crate::typed::Arithmetic::{Add, Divide, Multiply, Remainder, Subtract};
use crate::typed::{Expr, ExprKind};
use crate::types::Type;

impl Survey<'_, '_> {
    /// Meets each node before its operands.
    pub(super) fn judge_quotients(&mut self, node: &ExprKind) {
        match node {
            ExprKind::Builtin(Operation::Convert, operands) => self.truncate(&operands[0]),
            // `piso` is one of these.
            ExprKind::Call(id, operands) if self.functions[id.0 as usize].is_support => {
                operands.iter().for_each(|operand| self.truncate(operand));
            }
            ExprKind::Arithmetic(Remainder, left, right)
                if !self.truncated.contains(&left.span) =>
            {
                self.fractional_operand(left);
                self.fractional_operand(right);
            }
            // `9 / 5 * c`
            ExprKind::Arithmetic(Multiply, factor, _)
                if inexact_division(factor).is_some_and(|pair| pair.iter().all(is_literal)) =>
            {
                self.whole_quotient(factor);
            }
            _ => {}
        }
    }

    /// A value that is assigned or returned.
    pub(super) fn kept_quotient(&mut self, value: &Expr) {
        if let (Type::FLOAT, ExprKind::Widen(whole)) = (value.ty, &value.kind) {
            self.whole_quotient(whole);
        }
    }

    /// `entero(n / 10 % 10)` is the digit all the same, and so in a sum.
    fn truncate(&mut self, value: &Expr) {
        match &value.kind {
            ExprKind::Arithmetic(Remainder, left, _) => _ = self.truncated.insert(left.span),
            ExprKind::Arithmetic(Add, left, right) => {
                [left, right].iter().for_each(|it| self.truncate(it))
            }
            _ => {}
        }
    }

    fn fractional_operand(&mut self, operand: &Expr) {
        if operand.ty == Type::FLOAT && inexact_division(operand).is_some() {
            let (code, span) = (codes::REMAINDER_OF_QUOTIENT, operand.span);
            let fix = whole_quotient(span, self.without_fractions(operand));
            self.warnings.push(remainder_of_quotient(code, span, fix));
        }
    }

    /// The source of a chain of divisions, each as a call that gives the whole quotient.
    fn without_fractions(&self, value: &Expr) -> String {
        let Checker { sources, rules, .. } = self.checker;
        let (Type::FLOAT, ExprKind::Arithmetic(Divide, dividend, divisor)) =
            (value.ty, &value.kind)
        else {
            return sources.slice(value.span).to_owned();
        };
        let (dividend, divisor) = (self.without_fractions(dividend), sources.slice(divisor.span));
        match self.checker.builtins_of(None).find(|it| it.action == Action::Arithmetic(Divide)) {
            Some(function) => rules.words.call(function.name, &format!("{dividend}, {divisor}")),
            None => rules.words.call(rules.words.int, &format!("{dividend} / {divisor}")),
        }
    }

    fn whole_quotient(&mut self, value: &Expr) {
        let checker = self.checker;
        // A function that gives the whole quotient says what it means.
        if let Some([dividend, _]) = inexact_division(value)
            && value.ty == Type::INT
            && !checker.builtin_calls.contains_key(&value.span)
        {
            let dividend = (checker.sources.slice(dividend.span), dividend.span);
            self.warnings.push(lost_fraction(value.span, dividend, &checker.rules.words));
        }
    }
}

/// The operands of a division of whole numbers, unless it plainly leaves no remainder.
fn inexact_division(value: &Expr) -> Option<[&Expr; 2]> {
    let ExprKind::Arithmetic(Divide, dividend, divisor) = &value.kind else { return None };
    let is_next_to = |value: &Expr| matches!(&value.kind, ExprKind::Arithmetic(Add | Subtract, _, one) if one.as_number() == Some(1.0));
    let is_exact = match (&dividend.kind, divisor.as_number()) {
        (ExprKind::Number(dividend), Some(divisor)) => divisor == 0.0 || dividend % divisor == 0.0,
        // `(n - n % 10) / 10`
        (ExprKind::Arithmetic(Subtract, _, rest), _) => {
            matches!(rest.kind, ExprKind::Arithmetic(Remainder, ..))
        }
        // `n * (n + 1) / 2`
        (ExprKind::Arithmetic(Multiply, left, right), Some(2.0)) => {
            is_next_to(left) || is_next_to(right)
        }
        _ => false,
    };
    (!is_exact && is_whole(dividend) && is_whole(divisor)).then_some([dividend, divisor])
}

/// A whole number, or a chain of divisions of them, as `n / 10 / 10` is.
fn is_whole(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Arithmetic(Divide, dividend, divisor) => {
            divisor.ty != Type::FLOAT && is_whole(dividend)
        }
        _ => value.ty != Type::FLOAT,
    }
}

fn is_literal(value: &&Expr) -> bool {
    value.as_number().is_some()
}
