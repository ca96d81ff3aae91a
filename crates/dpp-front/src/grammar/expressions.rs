//! Expressions, and the lists of values that may be stored.

use chumsky::pratt::{left, right};
use chumsky::prelude::*;
use draco_syntax::grammar::expressions::{
    Expression, Suffix, arguments, bracketed, infix, list, misplaced_steps, name_or_call, operand,
    prefix, question_mark, signs, step, suffixes,
};
use draco_syntax::parsing::{Wanted, ahead, enclosed, name, of_kind, span_of, token};
use draco_syntax::token::Kind;
use draco_syntax::tree::{BinaryOp, Expr, ExprKind, Name, UnaryOp};

use crate::dialect::{DIALECT, starts_conversion};

pub(super) fn expression<'a>() -> Expression<'a> {
    recursive(|expression| {
        let expression: Expression<'a> = expression.boxed();
        let callee = of_kind(Kind::Name).or(ahead(starts_conversion).ignore_then(any()));
        let own = name_or_call(callee.map(Name::from), arguments(&DIALECT, expression.clone()));
        let suffix = choice((
            bracketed(["[", "]"], expression.clone()).map(Suffix::Index),
            token(".").ignore_then(name()).map(Suffix::Member),
            step().map(|(operator, _)| Suffix::Step(operator)),
        ));
        operand(&DIALECT, own, expression.clone()).pratt((
            suffixes(10, &["[", ".", "++", "--"], suffix.boxed()),
            misplaced_steps(9, &DIALECT),
            infix(right(8), &[("^", BinaryOp::Power)]),
            prefix(7, "-", UnaryOp::Negate),
            infix(left(6), signs::PRODUCTS),
            infix(left(5), signs::SUMS),
            infix(left(4), signs::COMPARISONS),
            prefix(3, "!", UnaryOp::Not),
            infix(left(2), &[("&&", BinaryOp::And)]),
            infix(left(1), &[("||", BinaryOp::Or)]),
            question_mark(expression),
        ))
    })
    .boxed()
}

/// What may be stored in a variable: an expression, or a list of values in braces.
pub(super) fn value(expression: Expression<'_>) -> Expression<'_> {
    recursive(|value| {
        let array =
            enclosed("{", list(value), Wanted::CommaOr("}")).map_with(|values, extra| Expr {
                kind: values.map_or(ExprKind::Error, ExprKind::Array),
                span: span_of(extra.slice()),
            });
        array.or(expression)
    })
    .boxed()
}
