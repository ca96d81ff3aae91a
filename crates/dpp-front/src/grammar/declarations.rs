//! Types, variables and parameters.

use chumsky::prelude::*;
use chumsky::primitive::select;
use draco_syntax::parsing::{
    Piece, Wanted, ahead, enclosed, name, skipped, span_of, token, wanted,
};
use draco_syntax::token::{Token, has_damage};
use draco_syntax::tree::{
    Declaration, Dimension, Parameter, Skipped, Type, TypeKind, Variable, Visibility,
};

use super::expressions::{Expression, error, one_or_more, value};
use crate::lexicon::primitive;
use crate::lookahead::{has_more, is_name_at, starts_declaration};

/// Variables, without the `;`. Where brackets were repaired, only their names can be trusted.
pub(super) fn declaration<'a>(
    expression: Expression<'a>,
) -> impl Piece<'a, Result<Declaration, Skipped>> {
    let variable = name()
        .then(dimensions(expression.clone()))
        .then(token("=").ignore_then(value(expression.clone())).or_not())
        .map_with(|((name, dimensions), value), extra| Variable {
            name,
            dimensions,
            value,
            span: span_of(extra.slice()),
        });
    ahead(starts_declaration)
        .ignore_then(ty(expression))
        .then(one_or_more(variable))
        .map_with(|(ty, variables), extra| match extra.slice() {
            tokens if has_damage(tokens) => Err(skipped(tokens)),
            tokens => Ok(Declaration {
                visibility: Visibility::Public,
                ty,
                variables,
                span: span_of(tokens),
            }),
        })
        .boxed()
}

pub(super) fn parameter<'a>(expression: Expression<'a>) -> impl Piece<'a, Parameter> {
    let is_typed = ahead(|rest| !(is_name_at(rest, 0) && matches!(rest[1].text, "," | ")")));
    let ty = is_typed.ignore_then(ty(expression.clone())).or(wanted(Wanted::Type));
    ty.then(name()).then(dimensions(expression)).map_with(|((mut ty, name), outer), extra| {
        ty.dimensions.splice(..0, outer);
        Parameter { ty, name, by_reference: false, span: span_of(extra.slice()) }
    })
}

pub(super) fn ty<'a>(expression: Expression<'a>) -> impl Piece<'a, Type> {
    let keyword = select(|token: Token<'a>, _| primitive(&token).map(TypeKind::Primitive));
    choice((keyword, name().map(TypeKind::Named), wanted(Wanted::Type)))
        .then(dimensions(expression))
        .map_with(|(kind, dimensions), extra| Type {
            kind,
            dimensions,
            span: span_of(extra.slice()),
        })
        .boxed()
}

fn dimensions<'a>(expression: Expression<'a>) -> impl Piece<'a, Vec<Dimension>> {
    let size = ahead(has_more).ignore_then(expression).or_not();
    let dimension = enclosed("[", size, Wanted::Exactly("]")).map_with(|size, extra| {
        let span = span_of(extra.slice());
        Dimension { size: size.unwrap_or(Some(error(span))), span }
    });
    dimension.repeated().collect().boxed()
}
