//! Types and variables.

use chumsky::prelude::*;
use chumsky::primitive::select;
use draco_diagnostics::Span;

use super::Rule;
use super::expressions::{Expression, error};
use crate::dialect::Dialect;
use crate::lookahead::{has_more, is_name_at};
use crate::parsing::{Piece, Wanted, ahead, enclosed, name, skipped, span_of, token, wanted};
use crate::token::{Token, has_damage};
use crate::tree::{
    Declaration, Dimension, Parameter, Primitive, Skipped, StmtKind, Type, TypeKind, Variable,
    Visibility,
};

/// Variables, without the `;`. Where brackets were repaired, only their names can be trusted.
pub type Variables<'a> = Rule<'a, Result<Declaration, Skipped>>;

pub fn declaration<'a>(
    dialect: &'static Dialect,
    ty: Rule<'a, Type>,
    variables: impl Piece<'a, Vec<Variable>>,
) -> Variables<'a> {
    ahead(dialect.starts_declaration)
        .ignore_then(ty)
        .then(variables)
        .map_with(|(ty, variables), extra| match extra.slice() {
            tokens if has_damage(tokens) => Err(skipped(tokens)),
            tokens => {
                let visibility = Visibility::Public;
                Ok(Declaration { visibility, ty, variables, span: span_of(tokens) })
            }
        })
        .boxed()
}

pub fn as_statement(declaration: Variables<'_>) -> Rule<'_, StmtKind> {
    declaration.map(|variables| variables.map_or_else(StmtKind::Error, StmtKind::Variables)).boxed()
}

/// A name, its `dimensions`, and perhaps `=` and a `value`.
pub fn variable<'a>(
    dimensions: Rule<'a, Vec<Dimension>>,
    value: Expression<'a>,
) -> Rule<'a, Variable> {
    group((name(), dimensions, token("=").ignore_then(value).or_not()))
        .map_with(|(name, dimensions, value), extra| Variable {
            name,
            dimensions,
            value,
            span: span_of(extra.slice()),
        })
        .boxed()
}

/// A type, a name and its `dimensions`.
pub fn parameter<'a>(
    ty: Rule<'a, Type>,
    dimensions: Rule<'a, Vec<Dimension>>,
) -> Rule<'a, Parameter> {
    group((not_omitted(ty), name(), dimensions))
        .map_with(|(mut ty, name, outer), extra| {
            ty.dimensions.splice(..0, outer);
            Parameter { ty, name, by_reference: false, span: span_of(extra.slice()) }
        })
        .boxed()
}

/// The type of a parameter, which is not to be confused with the name of one that has no type.
pub fn not_omitted(ty: Rule<'_, Type>) -> Rule<'_, Type> {
    ahead(|rest| !is_lone_name(rest)).ignore_then(ty).or(wanted(Wanted::Type)).boxed()
}

/// Whether a parameter has a name and no type.
pub fn is_lone_name(rest: &[Token<'_>]) -> bool {
    is_name_at(rest, 0) && (rest[1].is(",") || !has_more(&rest[1..]))
}

/// A type of one word: a keyword, or the name of a structure.
pub fn simple_type<'a>(dialect: &'static Dialect) -> Rule<'a, Type> {
    let keyword = select(|token: Token<'a>, _| dialect.primitive(&token).map(TypeKind::Primitive));
    choice((keyword, name().map(TypeKind::Named), wanted(Wanted::Type)))
        .map_with(|kind, extra| plain(kind, span_of(extra.slice())))
        .boxed()
}

/// A type that is no array.
pub fn plain(kind: TypeKind, span: Span) -> Type {
    Type { kind, dimensions: Vec::new(), span }
}

/// The result of a function whose source gives none.
pub fn no_result(span: Span) -> Type {
    plain(TypeKind::Primitive(Primitive::Void), span)
}

/// Any number of `[size]` and `[]`.
pub fn dimensions(expression: Expression<'_>) -> Rule<'_, Vec<Dimension>> {
    let size = ahead(has_more).ignore_then(expression).or_not();
    let dimension = enclosed("[", size, Wanted::Exactly("]")).map_with(|size, extra| {
        let span = span_of(extra.slice());
        Dimension { size: size.unwrap_or(Some(error(span))), span }
    });
    dimension.repeated().collect().boxed()
}

/// In the place of [`dimensions`], for a language without them.
pub fn no_dimensions<'a>() -> Rule<'a, Vec<Dimension>> {
    empty().map(|()| Vec::new()).boxed()
}
