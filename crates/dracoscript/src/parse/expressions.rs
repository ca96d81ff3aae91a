//! The grammar of expressions.

use chumsky::pratt::{Associativity, infix, left, postfix, prefix, right};
use chumsky::prelude::*;
use draco_diagnostics::Diagnostic;
use draco_syntax::grammar::expressions::{self as shared, sign, signs};
use draco_syntax::literal;
use draco_syntax::parsing::{
    Piece, Problem, Wanted, ahead, enclosed, name, of_kind, span_of, token, wanted,
};
use draco_syntax::token::{Kind, Token};

use crate::tree::{BinaryOp, Expr, ExprKind, Literal, Name, Step, StepOp, UnaryOp};

/// What single quotes hold.
#[derive(Clone, Copy)]
pub(super) enum SingleQuotes {
    Character,
    Path,
}

pub(super) fn expression<'a>(quotes: SingleQuotes) -> impl Piece<'a, Expr> {
    recursive(|expression| {
        let group =
            enclosed("(", expression.clone(), Wanted::Exactly(")")).map_with(|inner, read| Expr {
                kind: inner.map_or(ExprKind::Error, |it: Expr| it.kind),
                span: span_of(read.slice()),
            });
        let variable = of_kind(Kind::Name)
            .map(|name| Expr { span: name.span, kind: ExprKind::Name(Name::from(name)) });
        let atom =
            choice((constant(quotes), call(expression), variable, group, wanted(Wanted::Value)));

        let prefixes = sign(&[("+", UnaryOp::Plus), ("-", UnaryOp::Minus), ("!", UnaryOp::Not)]);
        let level = |associativity: Associativity, operators| {
            infix(associativity, sign(operators), |left, operator, right, _| {
                binary(left, operator, right)
            })
        };
        atom.boxed()
            .pratt((
                postfix(10, shared::step(), |operand, operator, _| step(operator, operand)),
                level(right(9), &[("^", BinaryOp::Power)]),
                prefix(8, shared::step(), |operator, operand, _| step(operator, operand)),
                prefix(8, prefixes, |operator, operand, _| unary(operator, operand)),
                level(left(7), signs::PRODUCTS),
                level(left(6), signs::SUMS),
                level(left(5), signs::ORDERS),
                level(left(4), signs::EQUALITIES),
                level(left(3), &[("&&", BinaryOp::And)]),
                level(left(2), &[("||", BinaryOp::Or)]),
            ))
            .boxed()
    })
}

/// A name and its arguments in parentheses.
pub(super) fn call<'a>(argument: impl Piece<'a, Expr>) -> impl Piece<'a, Expr> {
    let none = ahead(|rest| rest[0].kind == Kind::Close).map(|()| Vec::new());
    let arguments = none.or(argument.separated_by(token(",")).at_least(1).collect());
    ahead(|rest| rest[0].kind == Kind::Name && rest[1].is("("))
        .ignore_then(name())
        .then(enclosed("(", arguments, Wanted::CommaOr(")")))
        .map_with(|(callee, arguments), read| Expr {
            kind: arguments
                .map_or(ExprKind::Error, |arguments| ExprKind::Call { callee, arguments }),
            span: span_of(read.slice()),
        })
}

fn constant<'a>(quotes: SingleQuotes) -> impl Piece<'a, Expr> {
    let quoted = of_kind(Kind::DoubleQuoted).or(of_kind(Kind::SingleQuoted));
    choice((of_kind(Kind::Integer), of_kind(Kind::Decimal), quoted, token("true"), token("false")))
        .validate(move |token, _, emitter| {
            let kind = value_of(token, quotes).map_or_else(
                |fault| {
                    emitter.emit(Problem::Told(fault));
                    ExprKind::Error
                },
                ExprKind::Literal,
            );
            Expr { kind, span: token.span }
        })
}

fn value_of(token: Token<'_>, quotes: SingleQuotes) -> Result<Literal, Diagnostic> {
    match (token.kind, quotes) {
        (Kind::Keyword, _) => Ok(Literal::Boolean(token.is("true"))),
        (Kind::DoubleQuoted, _) => literal::text(token).map(Literal::Text),
        (Kind::SingleQuoted, SingleQuotes::Path) => Ok(Literal::Text(literal::path(token))),
        (Kind::SingleQuoted, _) => literal::character(token).map(Literal::Character),
        _ => literal::decimal(token).map(Literal::Number),
    }
}

fn binary(left: Expr, (operator, sign): (BinaryOp, Token<'_>), right: Expr) -> Expr {
    let span = left.span.to(right.span);
    let (left, right) = (Box::new(left), Box::new(right));
    Expr { kind: ExprKind::Binary { operator, operator_span: sign.span, left, right }, span }
}

fn unary((operator, sign): (UnaryOp, Token<'_>), operand: Expr) -> Expr {
    let (span, operator_span) = (sign.span.to(operand.span), sign.span);
    Expr { kind: ExprKind::Unary { operator, operator_span, operand: Box::new(operand) }, span }
}

fn step((operator, sign): (StepOp, Token<'_>), operand: Expr) -> Expr {
    let (span, operator_span) = (sign.span.to(operand.span), sign.span);
    Expr { kind: ExprKind::Step(Box::new(Step { operator, operator_span, operand })), span }
}
