//! The grammar of expressions.

use chumsky::pratt::{Associativity, infix, left, postfix, prefix, right};
use chumsky::prelude::*;
use draco_diagnostics::{Diagnostic, Span};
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
    use BinaryOp::{
        Add, And, Divide, Equal, Greater, GreaterOrEqual, Less, LessOrEqual, Multiply, NotEqual,
        Or, Power, Remainder, Subtract,
    };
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

        let steps = || one_of(&[("++", StepOp::Increment), ("--", StepOp::Decrement)]);
        let signs = one_of(&[("+", UnaryOp::Plus), ("-", UnaryOp::Minus), ("!", UnaryOp::Not)]);
        let level = |associativity: Associativity, operators| {
            infix(associativity, one_of(operators), |left, operator, right, _| {
                binary(left, operator, right)
            })
        };
        atom.boxed()
            .pratt((
                postfix(10, steps(), |operand, operator, _| step(operator, operand)),
                level(right(9), &[("^", Power)]),
                prefix(8, steps(), |operator, operand, _| step(operator, operand)),
                prefix(8, signs, |operator, operand, _| unary(operator, operand)),
                level(left(7), &[("*", Multiply), ("/", Divide), ("%", Remainder)]),
                level(left(6), &[("+", Add), ("-", Subtract)]),
                level(
                    left(5),
                    &[("<", Less), ("<=", LessOrEqual), (">", Greater), (">=", GreaterOrEqual)],
                ),
                level(left(4), &[("==", Equal), ("!=", NotEqual)]),
                level(left(3), &[("&&", And)]),
                level(left(2), &[("||", Or)]),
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

/// Any of some operators, with its span.
fn one_of<'a, Operator: Copy>(
    table: &'static [(&'static str, Operator)],
) -> impl Piece<'a, (Operator, Span)> {
    let meaning = |token: &Token<'_>| table.iter().find(|(text, _)| token.is(text)).map(|it| it.1);
    ahead(move |rest| meaning(&rest[0]).is_some())
        .ignore_then(any())
        .map(move |token| (meaning(&token).expect("it was just looked at"), token.span))
}

fn binary(left: Expr, (operator, operator_span): (BinaryOp, Span), right: Expr) -> Expr {
    let span = left.span.to(right.span);
    let (left, right) = (Box::new(left), Box::new(right));
    Expr { kind: ExprKind::Binary { operator, operator_span, left, right }, span }
}

fn unary((operator, operator_span): (UnaryOp, Span), operand: Expr) -> Expr {
    let span = operator_span.to(operand.span);
    Expr { kind: ExprKind::Unary { operator, operator_span, operand: Box::new(operand) }, span }
}

fn step((operator, operator_span): (StepOp, Span), operand: Expr) -> Expr {
    let span = operator_span.to(operand.span);
    Expr { kind: ExprKind::Step(Box::new(Step { operator, operator_span, operand })), span }
}
