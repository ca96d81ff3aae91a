//! Expressions.

use chumsky::pratt::{self, left};
use chumsky::prelude::*;
use draco_syntax::grammar::Rule;
use draco_syntax::grammar::expressions::{
    Expression, Folding, Level, Suffix, arguments, binary, infix, list, member_or_method,
    misplaced_steps, name_or_call, operand, prefix, question_mark, sign, signs, step, suffixes,
};
use draco_syntax::interpolation::{MARK, PIECE};
use draco_syntax::literal;
use draco_syntax::lookahead::text_at;
use draco_syntax::parsing::{
    Piece, Problem, Wanted, ahead, behind, enclosed, name, of_kind, span_of, token,
};
use draco_syntax::token::{Kind, Token, has_damage};
use draco_syntax::tree::BinaryOp::{self, *};
use draco_syntax::tree::{Expr, ExprKind, Literal, Name, UnaryOp};

use crate::dialect::{DIALECT, starts_conversion};
use crate::problems;

pub(super) fn expression(source: &str) -> Expression<'_> {
    recursive(|expression| {
        let expression = expression.boxed();
        let arguments = arguments(&DIALECT, expression.clone());
        let own = choice((
            element_wise_call(arguments.clone()),
            name_or_call(callee(), arguments.clone()).boxed(),
            array(expression.clone()),
            interpolation(source, expression.clone()),
            token("''").map(|_| ExprKind::Literal(Literal::Char('\0'))).boxed(),
        ));
        let suffix = choice((
            index_or_slice(expression.clone()),
            member_or_method(arguments),
            step().map(|(operator, _)| Suffix::Step(operator)),
        ));
        operand(&DIALECT, own, expression.clone()).pratt((
            suffixes(11, &["[", ".", "++", "--"], suffix.boxed()),
            misplaced_steps(10, &DIALECT),
            copy(10),
            prefix(10, "-", UnaryOp::Negate),
            prefix(10, "!", UnaryOp::Not),
            infix(left(9), &[("^", Power)]),
            element_wise(9, &[("#^", Power)]),
            infix(left(8), signs::PRODUCTS),
            element_wise(8, &[("#*", Multiply), ("#/", Divide), ("#%", Remainder)]),
            infix(left(7), signs::SUMS),
            element_wise(7, &[("#+", Add), ("#-", Subtract)]),
            infix(left(6), &[("&", Join)]),
            infix(left(5), signs::ORDERS),
            infix(left(4), signs::EQUALITIES),
            infix(left(3), &[("&&", And)]),
            infix(left(2), &[("||", Or)]),
            question_mark(expression),
        ))
    })
    .boxed()
}

/// A name; or a type that is called, as `String` and `int.parse` are.
fn callee<'a>() -> impl Piece<'a, Name> {
    let conversion = ahead(starts_conversion).ignore_then(any());
    let conversion = conversion.then(token(".").ignore_then(name()).or_not()).map(
        |(ty, function): (Token<'_>, Option<Name>)| match function {
            None => ty.into(),
            Some(Name { text, span }) => {
                let function = if text == "Parse" { "parse" } else { &text };
                Name { text: format!("{}.{function}", ty.text), span: ty.span.to(span) }
            }
        },
    );
    of_kind(Kind::Name).map(Name::from).or(conversion)
}

/// `sin#(a)`.
fn element_wise_call<'a>(arguments: Rule<'a, Option<Vec<Expr>>>) -> Rule<'a, ExprKind> {
    ahead(|rest| text_at(rest, 1) == "#" && text_at(rest, 2) == "(")
        .ignore_then(name_or_call(name().then_ignore(any()), arguments))
        .map_with(|kind, extra| match kind {
            ExprKind::Error => kind,
            _ => ExprKind::ElementWise(Box::new(Expr { kind, span: span_of(extra.slice()) })),
        })
        .boxed()
}

fn element_wise<'a>(power: u16, signs: &'static [(&'static str, BinaryOp)]) -> impl Level<'a> {
    pratt::infix(left(power), sign(signs), |left, sign, right, _: &mut Folding<'a, '_>| {
        let each = binary(left, sign, right);
        Expr { span: each.span, kind: ExprKind::ElementWise(Box::new(each)) }
    })
}

fn copy<'a>(power: u16) -> impl Level<'a> {
    pratt::prefix(power, token("#"), |sign: Token<'a>, list: Expr, _: &mut Folding<'a, '_>| Expr {
        span: sign.span.to(list.span),
        kind: ExprKind::Copy(Box::new(list)),
    })
}

fn array(expression: Expression<'_>) -> Rule<'_, ExprKind> {
    let square = enclosed("[", list(expression.clone()), Wanted::CommaOr("]"));
    let braces = enclosed("{", list(expression), Wanted::CommaOr("}")).validate(
        |elements, extra, emitter| {
            let tokens: &[Token<'_>] = extra.slice();
            if elements.is_ok() && !has_damage(tokens) {
                let (open, close) = (tokens[0].span, tokens[tokens.len() - 1].span);
                emitter.emit(Problem::Told(problems::list_in_braces(open, close)));
            }
            elements
        },
    );
    // After a header that lacks its value, a `{` is the body.
    let braces = behind(Token::precedes_list).ignore_then(braces);
    square.or(braces).map(|elements| elements.map_or(ExprKind::Error, ExprKind::List)).boxed()
}

/// A string that holds values, as [`draco_syntax::interpolation`] leaves it.
fn interpolation<'a>(source: &'a str, expression: Expression<'a>) -> Rule<'a, ExprKind> {
    let piece = token(PIECE).validate(move |Token { span, .. }, _, emitter| {
        let text = literal::unescaped(&source[span.range()], span);
        let text = text.map_err(|problem| emitter.emit(Problem::Told(problem)));
        Expr { kind: text.map(Literal::Text).map_or(ExprKind::Error, ExprKind::Literal), span }
    });
    let parts = token(",").ignore_then(piece.or(expression)).repeated().collect();
    ahead(|rest| text_at(rest, 1) == MARK)
        .ignore_then(enclosed("(", token(MARK).ignore_then(parts), Wanted::Exactly(")")))
        .map(|parts| parts.map_or(ExprKind::Error, ExprKind::Interpolation))
        .boxed()
}

fn index_or_slice(expression: Expression<'_>) -> Rule<'_, Suffix> {
    let bound = |word: &'static str, next: &'static str| {
        let own = ahead(move |rest| rest[0].is(word) && rest[1].is(next)).then(any());
        own.map(|_| None).or(expression.clone().map(Box::new).map(Some))
    };
    let inside = bound("begin", ":").then(token(":").ignore_then(bound("end", "]")).or_not());
    enclosed("[", inside, Wanted::Exactly("]"))
        .map(|inside| match inside {
            Ok((from, Some(to))) => Suffix::Slice(from, to),
            Ok((Some(index), None)) => Suffix::Index(*index),
            _ => Suffix::Error,
        })
        .boxed()
}
