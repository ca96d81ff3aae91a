//! Expressions. Parsing one never fails: a missing operand is reported and becomes an error node.

use chumsky::pratt::{infix, left, postfix, prefix, right};
use chumsky::prelude::*;
use chumsky::primitive::select;
use draco_diagnostics::{Diagnostic, Span};
use draco_syntax::literal;
use draco_syntax::parsing::{
    Extra, Input, Piece, Problem, Wanted, ahead, enclosed, missing, name, of_kind, span_of, token,
};
use draco_syntax::token::{Kind, Token};
use draco_syntax::tree::{BinaryOp, Expr, ExprKind, Literal, Name, StepOp, UnaryOp};

use crate::lookahead::{has_more, starts_conversion};
use crate::problems::grammar as problems;

pub(super) type Expression<'a> = Boxed<'a, 'a, Input<'a>, Expr, Extra<'a>>;

/// What may follow an operand and bind more tightly than any operator.
enum Suffix {
    Index(Expr),
    Member(Name),
    Step(StepOp),
}

pub(super) fn expression<'a>() -> Expression<'a> {
    use BinaryOp::*;
    recursive(|expression| {
        let colon = token(":").ignored().or(missing(Wanted::Exactly(":")).ignored());
        let then = token("?").ignore_then(expression.clone()).then_ignore(colon);
        let comparisons = &[
            ("==", Equal),
            ("<>", NotEqual),
            ("<", Less),
            ("<=", LessOrEqual),
            (">", Greater),
            (">=", GreaterOrEqual),
        ];
        let products = &[("*", Multiply), ("/", Divide), ("%", Remainder)];
        operand(expression.clone()).pratt((
            postfix(10, suffix(expression), |operand, suffix, extra| {
                with_suffix(operand, suffix, span_of(extra.slice()))
            }),
            prefix(9, step(), |(operator, sign), operand: Expr, extra| {
                extra.emit(Problem::Told(problems::prefix_step(sign, operand.span, false)));
                with_suffix(operand, Suffix::Step(operator), span_of(extra.slice()))
            }),
            infix(right(8), sign(&[("^", Power)]), |a, sign, b, _| binary(a, sign, b)),
            prefix(7, token("-"), |sign, operand, _| unary(UnaryOp::Negate, sign, operand)),
            infix(left(6), sign(products), |a, sign, b, _| binary(a, sign, b)),
            infix(left(5), sign(&[("+", Add), ("-", Subtract)]), |a, sign, b, _| {
                binary(a, sign, b)
            }),
            infix(left(4), sign(comparisons), |a, sign, b, _| binary(a, sign, b)),
            prefix(3, token("!"), |sign, operand, _| unary(UnaryOp::Not, sign, operand)),
            infix(left(2), sign(&[("&&", And)]), |a, sign, b, _| binary(a, sign, b)),
            infix(left(1), sign(&[("||", Or)]), |a, sign, b, _| binary(a, sign, b)),
            infix(right(0), then, |condition, then, otherwise, _| {
                conditional(condition, then, otherwise)
            }),
        ))
    })
    .boxed()
}

/// What may be stored in a variable: an expression, or a list of values in braces.
pub(super) fn value<'a>(expression: Expression<'a>) -> Expression<'a> {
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

/// Any number of items with commas between them, up to a closing bracket.
pub(super) fn list<'a, O: 'a>(item: impl Piece<'a, O>) -> impl Piece<'a, Vec<O>> {
    ahead(|rest| !has_more(rest)).map(|()| Vec::new()).or(one_or_more(item))
}

pub(super) fn one_or_more<'a, O: 'a>(item: impl Piece<'a, O>) -> impl Piece<'a, Vec<O>> {
    let more = token(",").ignore_then(item.clone()).repeated();
    item.map(|first| vec![first]).foldl(more, |mut items, item| {
        items.push(item);
        items
    })
}

/// An expression in brackets, which is an error node if they hold anything else.
pub(super) fn bracketed<'a>(
    [open, close]: [&'static str; 2],
    expression: impl Piece<'a, Expr>,
) -> impl Piece<'a, Expr> {
    enclosed(open, expression, Wanted::Exactly(close))
        .map(|inside| inside.unwrap_or_else(|skipped| error(skipped.span)))
}

pub(super) fn error(span: Span) -> Expr {
    Expr { kind: ExprKind::Error, span }
}

/// One of some signs, as what it means and as its token.
pub(super) fn sign<'a, O: Copy + 'a>(
    meanings: &'static [(&'static str, O)],
) -> impl Piece<'a, (O, Token<'a>)> + Copy {
    select(move |token: Token<'a>, _| {
        meanings.iter().find(|(text, _)| token.is(text)).map(|&(_, meaning)| (meaning, token))
    })
}

pub(super) fn step<'a>() -> impl Piece<'a, (StepOp, Token<'a>)> + Copy {
    sign(&[("++", StepOp::Increment), ("--", StepOp::Decrement)])
}

fn operand<'a>(expression: impl Piece<'a, Expr>) -> Expression<'a> {
    let arguments = enclosed("(", list(expression.clone()), Wanted::CommaOr(")"));
    let callee = of_kind(Kind::Name).or(ahead(starts_conversion).ignore_then(any()));
    let name_or_call = callee.then(arguments.or_not()).map_with(|(name, arguments), extra| {
        let kind = match arguments {
            None => ExprKind::Name(name.into()),
            Some(Ok(arguments)) => ExprKind::Call { callee: name.into(), arguments },
            Some(Err(_)) => ExprKind::Error,
        };
        Expr { kind, span: span_of(extra.slice()) }
    });
    let constant = select(|token: Token<'a>, _| Some((constant(token)?, token.span)));
    let constant = constant.validate(|(value, span), _, emitter| {
        let value = value.map_err(|problem| emitter.emit(Problem::Told(problem)));
        Expr { kind: value.map_or(ExprKind::Error, ExprKind::Literal), span }
    });
    let parenthesised = bracketed(["(", ")"], expression)
        .map_with(|inside, extra| Expr { span: span_of(extra.slice()), ..inside });
    choice((name_or_call, constant, parenthesised, missing(Wanted::Value).map(error))).boxed()
}

fn constant(token: Token<'_>) -> Option<Result<Literal, Diagnostic>> {
    Some(match (token.kind, token.text) {
        (Kind::Integer, _) => literal::integer(token).map(Literal::Int),
        (Kind::Decimal, _) => literal::decimal(token).map(Literal::Float),
        (Kind::DoubleQuoted, _) => literal::text(token).map(Literal::Text),
        (Kind::SingleQuoted, _) => literal::character(token).map(Literal::Char),
        (_, "verdadero") => Ok(Literal::Bool(true)),
        (_, "falso") => Ok(Literal::Bool(false)),
        (_, "nulo") => Ok(Literal::Null),
        _ => return None,
    })
}

fn suffix<'a>(expression: impl Piece<'a, Expr>) -> impl Piece<'a, Suffix> {
    let suffix = choice((
        bracketed(["[", "]"], expression).map(Suffix::Index),
        token(".").ignore_then(name()).map(Suffix::Member),
        step().map(|(operator, _)| Suffix::Step(operator)),
    ));
    ahead(|rest| matches!(rest[0].text, "[" | "." | "++" | "--")).ignore_then(suffix.boxed())
}

fn with_suffix(operand: Expr, suffix: Suffix, span: Span) -> Expr {
    let operand = Box::new(operand);
    let kind = match suffix {
        Suffix::Index(index) => ExprKind::Index { array: operand, index: Box::new(index) },
        Suffix::Member(member) => ExprKind::Member { object: operand, member },
        Suffix::Step(operator) => ExprKind::Step { operator, operand },
    };
    Expr { kind, span }
}

fn unary(operator: UnaryOp, sign: Token<'_>, operand: Expr) -> Expr {
    let span = sign.span.to(operand.span);
    let kind = match (operator, &operand.kind) {
        // The lowest integer has no positive twin to negate.
        (UnaryOp::Negate, &ExprKind::Literal(Literal::Int(number @ 1..))) => {
            ExprKind::Literal(Literal::Int(-number))
        }
        _ => ExprKind::Unary { operator, operand: Box::new(operand) },
    };
    Expr { kind, span }
}

fn binary(left: Expr, (operator, sign): (BinaryOp, Token<'_>), right: Expr) -> Expr {
    let span = left.span.to(right.span);
    let (left, right) = (Box::new(left), Box::new(right));
    Expr { kind: ExprKind::Binary { operator, operator_span: sign.span, left, right }, span }
}

fn conditional(condition: Expr, then: Expr, otherwise: Expr) -> Expr {
    let span = condition.span.to(otherwise.span);
    let [condition, then, otherwise] = [condition, then, otherwise].map(Box::new);
    Expr { kind: ExprKind::Conditional { condition, then, otherwise }, span }
}
