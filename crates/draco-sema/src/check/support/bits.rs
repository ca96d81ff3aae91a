//! Booleans that are written as digits.

use super::Draft;
use crate::check::checker::Checker;
use crate::rules::Operation;
use crate::shorthand::{Code, Operand};
use crate::typed::{Expr, Stmt};
use crate::types::Type;

impl Checker<'_> {
    /// Any text but `1` and `0` is read as a word, and fails as one.
    pub(super) fn parse_bit(&self, draft: &Draft) -> Vec<Stmt> {
        let [text] = draft.parameters();
        let case = |(digit, value): (&str, f64)| {
            let trimmed = text.through(Operation::Trim, [], Type::TEXT);
            let is_digit = trimmed.through(Operation::TextEqual, [digit.at(text.span)], Type::BOOL);
            is_digit.then([Expr::number(value, Type::BOOL, text.span).returned()])
        };
        let mut body = Vec::from([("1", 1.0), ("0", 0.0)].map(case));
        body.push(self.parsed(text.expr(), Type::BOOL).returned());
        body
    }
}
