//! The pieces of expressions. Parsing one never fails: a missing operand is reported and becomes an
//! error node.

use chumsky::pratt::{self, Associativity, Operator, right};
use chumsky::prelude::*;
use chumsky::primitive::select;
use draco_diagnostics::{Diagnostic, Span};

use super::Rule;
use crate::dialect::Dialect;
use crate::literal;
use crate::lookahead::has_more;
use crate::parsing::{
    Extra, Input, Piece, Problem, Wanted, ahead, enclosed, missing, name, span_of, token,
};
use crate::problems::statements as problems;
use crate::token::{Kind, Token};
use crate::tree::{BinaryOp, Expr, ExprKind, Literal, Name, StepOp, UnaryOp};

pub type Expression<'a> = Rule<'a, Expr>;

/// One row of a table of precedence.
pub trait Level<'a>: Operator<'a, Input<'a>, Expr, Extra<'a>> + Clone + 'a {}

impl<'a, L: Operator<'a, Input<'a>, Expr, Extra<'a>> + Clone + 'a> Level<'a> for L {}

/// What may follow an operand and bind more tightly than any operator.
pub enum Suffix {
    Index(Expr),
    Slice(Option<Box<Expr>>, Option<Box<Expr>>),
    Member(Name),
    Method(Name, Vec<Expr>),
    Step(StepOp),
    Error,
}

/// An operand of the language's `own` kinds, or else a constant or an expression in parentheses.
pub fn operand<'a>(
    dialect: &'static Dialect,
    own: impl Piece<'a, ExprKind>,
    expression: Expression<'a>,
) -> Expression<'a> {
    let own = own.map_with(|kind, extra| Expr { kind, span: span_of(extra.slice()) });
    let constant = select(|token: Token<'a>, _| Some((constant(dialect, token)?, token.span)));
    let constant = constant.validate(|(value, span), _, emitter| {
        let value = value.map_err(|problem| emitter.emit(Problem::Told(problem)));
        Expr { kind: value.map_or(ExprKind::Error, ExprKind::Literal), span }
    });
    let parenthesised = bracketed(["(", ")"], expression)
        .map_with(|inside, extra| Expr { span: span_of(extra.slice()), ..inside });
    choice((own, constant, parenthesised, missing(Wanted::Value).map(error))).boxed()
}

fn constant(dialect: &Dialect, token: Token<'_>) -> Option<Result<Literal, Diagnostic>> {
    Some(match token.kind {
        Kind::Integer => literal::integer(token).map(Literal::Int),
        Kind::Decimal => literal::decimal(token).map(Literal::Float),
        Kind::DoubleQuoted => literal::text(token).map(Literal::Text),
        Kind::SingleQuoted => literal::character(token).map(Literal::Char),
        _ => Ok(dialect.constant(token.text)?.clone()),
    })
}

/// The arguments of a call with their brackets, or `None` if they could not be read.
pub fn arguments<'a>(dialect: &Dialect, argument: Expression<'a>) -> Rule<'a, Option<Vec<Expr>>> {
    let [open, close] = dialect.brackets;
    enclosed(open, list(argument), Wanted::CommaOr(close)).map(Result::ok).boxed()
}

/// A name, which is called if `arguments` follow it.
pub fn name_or_call<'a>(
    name: impl Piece<'a, Name>,
    arguments: Rule<'a, Option<Vec<Expr>>>,
) -> impl Piece<'a, ExprKind> {
    name.then(arguments.or_not()).map(|(name, arguments)| match arguments {
        None => ExprKind::Name(name),
        Some(Some(arguments)) => ExprKind::Call { callee: name, arguments },
        Some(None) => ExprKind::Error,
    })
}

/// `.name`, which is a method if `arguments` follow it.
pub fn member_or_method<'a>(arguments: Rule<'a, Option<Vec<Expr>>>) -> Rule<'a, Suffix> {
    let suffix = |(name, arguments)| match arguments {
        None => Suffix::Member(name),
        Some(Some(arguments)) => Suffix::Method(name, arguments),
        Some(None) => Suffix::Error,
    };
    token(".").ignore_then(name()).then(arguments.or_not()).map(suffix).boxed()
}

/// The level of the suffixes, each of which starts with one of the `signs`.
pub fn suffixes<'a>(
    power: u16,
    signs: &'static [&'static str],
    suffix: Rule<'a, Suffix>,
) -> impl Level<'a> {
    let suffix = ahead(|rest| signs.contains(&rest[0].text)).ignore_then(suffix);
    pratt::postfix(power, suffix, |operand, suffix, extra: &mut Folding<'a, '_>| {
        with_suffix(operand, suffix, span_of(extra.slice()))
    })
}

/// What chumsky hands to the function that applies an operator.
pub type Folding<'a, 'b> = chumsky::input::MapExtra<'a, 'b, Input<'a>, Extra<'a>>;

fn with_suffix(operand: Expr, suffix: Suffix, span: Span) -> Expr {
    let object = Box::new(operand);
    let kind = match suffix {
        Suffix::Index(index) => ExprKind::Index { array: object, index: Box::new(index) },
        Suffix::Slice(from, to) => ExprKind::Slice { list: object, from, to },
        Suffix::Member(member) => ExprKind::Member { object, member },
        Suffix::Method(method, arguments) => ExprKind::MethodCall { object, method, arguments },
        Suffix::Step(operator) => ExprKind::Step { operator, operand: object },
        Suffix::Error => ExprKind::Error,
    };
    Expr { kind, span }
}

/// A level of operators that stand between their operands.
pub fn infix<'a>(
    associativity: Associativity,
    signs: &'static [(&'static str, BinaryOp)],
) -> impl Level<'a> {
    pratt::infix(associativity, sign(signs), |left, sign, right, _: &mut Folding<'a, '_>| {
        binary(left, sign, right)
    })
}

pub fn binary(left: Expr, (operator, sign): (BinaryOp, Token<'_>), right: Expr) -> Expr {
    let span = left.span.to(right.span);
    let (left, right) = (Box::new(left), Box::new(right));
    Expr { kind: ExprKind::Binary { operator, operator_span: sign.span, left, right }, span }
}

/// The level of an operator that stands before its operand.
pub fn prefix<'a>(power: u16, sign: &'static str, operator: UnaryOp) -> impl Level<'a> {
    pratt::prefix(
        power,
        token(sign),
        move |sign: Token<'a>, operand: Expr, _: &mut Folding<'a, '_>| {
            let span = sign.span.to(operand.span);
            let kind = match (operator, &operand.kind) {
                // The lowest integer has no positive twin to negate.
                (UnaryOp::Negate, &ExprKind::Literal(Literal::Int(number @ 1..))) => {
                    ExprKind::Literal(Literal::Int(-number))
                }
                _ => ExprKind::Unary { operator, operand: Box::new(operand) },
            };
            Expr { kind, span }
        },
    )
}

/// The level of `++` and `--` before their operand, where no language has them.
pub fn misplaced_steps<'a>(power: u16, dialect: &'static Dialect) -> impl Level<'a> {
    pratt::prefix(power, step(), |(operator, sign), operand: Expr, extra: &mut Folding<'a, '_>| {
        extra.emit(Problem::Told(problems::prefix_step(dialect.name, sign, operand.span, false)));
        with_suffix(operand, Suffix::Step(operator), span_of(extra.slice()))
    })
}

/// The lowest level, that of `condition ? then : otherwise`.
pub fn question_mark<'a>(expression: Expression<'a>) -> impl Level<'a> {
    let then = token("?").ignore_then(expression).then_ignore(colon());
    pratt::infix(
        right(0),
        then,
        |condition: Expr, then, otherwise: Expr, _: &mut Folding<'a, '_>| Expr {
            span: condition.span.to(otherwise.span),
            kind: conditional(condition, then, otherwise),
        },
    )
}

pub fn conditional(condition: Expr, then: Expr, otherwise: Expr) -> ExprKind {
    let [condition, then, otherwise] = [condition, then, otherwise].map(Box::new);
    ExprKind::Conditional { condition, then, otherwise }
}

pub(super) fn colon<'a>() -> impl Piece<'a, ()> + Copy {
    token(":").ignored().or(missing(Wanted::Exactly(":")).ignored())
}

/// Any number of items with commas between them, up to a closing bracket.
pub fn list<'a, O: 'a>(item: impl Piece<'a, O>) -> impl Piece<'a, Vec<O>> {
    ahead(|rest| !has_more(rest)).map(|()| Vec::new()).or(one_or_more(item))
}

pub fn one_or_more<'a, O: 'a>(item: impl Piece<'a, O>) -> impl Piece<'a, Vec<O>> {
    let more = token(",").ignore_then(item.clone()).repeated();
    item.map(|first| vec![first]).foldl(more, |mut items, item| {
        items.push(item);
        items
    })
}

/// An expression in brackets, which is an error node if they hold anything else.
pub fn bracketed<'a>(
    [open, close]: [&'static str; 2],
    expression: Expression<'a>,
) -> Expression<'a> {
    enclosed(open, expression, Wanted::Exactly(close))
        .map(|inside| inside.unwrap_or_else(|skipped| error(skipped.span)))
        .boxed()
}

pub fn error(span: Span) -> Expr {
    Expr { kind: ExprKind::Error, span }
}

/// One of some signs, as what it means and as its token.
pub fn sign<'a, O: Copy + 'a>(
    meanings: &'static [(&'static str, O)],
) -> impl Piece<'a, (O, Token<'a>)> + Copy {
    select(move |token: Token<'a>, _| {
        meanings.iter().find(|(text, _)| token.is(text)).map(|&(_, meaning)| (meaning, token))
    })
}

pub fn step<'a>() -> impl Piece<'a, (StepOp, Token<'a>)> + Copy {
    sign(&[("++", StepOp::Increment), ("--", StepOp::Decrement)])
}

/// The signs that are the same in every language.
pub mod signs {
    use crate::tree::BinaryOp::{self, *};

    type Signs = &'static [(&'static str, BinaryOp)];

    pub const SUMS: Signs = &[("+", Add), ("-", Subtract)];
    /// A language without `%` has no token for it.
    pub const PRODUCTS: Signs = &[("*", Multiply), ("/", Divide), ("%", Remainder)];
    pub const EQUALITIES: Signs = COMPARISONS.split_at(3).0;
    pub const ORDERS: Signs = COMPARISONS.split_at(3).1;
    pub const COMPARISONS: Signs = &[
        ("==", Equal),
        ("!=", NotEqual),
        ("<>", NotEqual),
        ("<", Less),
        ("<=", LessOrEqual),
        (">", Greater),
        (">=", GreaterOrEqual),
    ];
}
