//! Expressions.

use chumsky::pratt::{self, left};
use chumsky::prelude::*;
use draco_syntax::grammar::Rule;
use draco_syntax::grammar::expressions::{
    Expression, Folding, arguments, conditional, error, infix, member_or_method, name_or_call,
    operand, prefix, signs, suffixes,
};
use draco_syntax::parsing::{Problem, Wanted, ahead, enclosed, expect, of_kind, token};
use draco_syntax::token::{Kind, Token};
use draco_syntax::tree::{BinaryOp, Expr, ExprKind, Name, UnaryOp};

use crate::dialect::{DIALECT, starts_choice};
use crate::problems;

pub(super) fn expression<'a>() -> Expression<'a> {
    recursive(|expression| {
        let expression: Expression<'a> = expression.boxed();
        let arguments = arguments(&DIALECT, argument(expression.clone()));
        let own = name_or_call(of_kind(Kind::Name).map(Name::from), arguments.clone())
            .or(choice_of_values(expression.clone()));
        operand(&DIALECT, own, expression).pratt((
            suffixes(8, &["."], member_or_method(arguments)),
            prefix(7, "-", UnaryOp::Negate),
            pratt::prefix(7, token("+"), |_, operand, _| operand),
            pratt::infix(
                left(6),
                token("%"),
                |a: Expr, sign: Token<'_>, b: Expr, extra: &mut Folding<'a, '_>| {
                    extra.emit(Problem::Told(problems::remainder(a.span, sign.span, b.span)));
                    error(a.span.to(b.span))
                },
            ),
            infix(left(6), signs::PRODUCTS),
            infix(left(5), signs::SUMS),
            infix(left(4), signs::COMPARISONS),
            prefix(3, "!", UnaryOp::Not),
            infix(left(2), &[("&&", BinaryOp::And)]),
            infix(left(1), &[("||", BinaryOp::Or)]),
        ))
    })
    .boxed()
}

/// A value, or with `~` a variable that is passed by reference.
fn argument(expression: Expression<'_>) -> Expression<'_> {
    let argument = token("~").or_not().then(expression).map(|(sign, value)| match sign {
        Some(sign) => {
            Expr { span: sign.span.to(value.span), kind: ExprKind::Reference(Box::new(value)) }
        }
        None => value,
    });
    argument.boxed()
}

/// `si[condition, a, b]`.
fn choice_of_values(expression: Expression<'_>) -> Rule<'_, ExprKind> {
    let value = expect(",").ignore_then(expression.clone());
    let inside = enclosed("[", group((expression, value.clone(), value)), Wanted::Exactly("]"));
    let choice = inside.map(|inside| match inside {
        Ok((condition, then, otherwise)) => conditional(condition, then, otherwise),
        Err(_) => ExprKind::Error,
    });
    ahead(starts_choice).ignore_then(any()).ignore_then(choice).boxed()
}
