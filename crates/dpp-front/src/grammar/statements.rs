//! Statements, and the types and variables that they declare.

use chumsky::prelude::*;
use draco_syntax::grammar::declarations::{
    Variables, as_statement, declaration, dimensions, simple_type, variable,
};
use draco_syntax::grammar::expressions::{error, one_or_more};
use draco_syntax::grammar::{Kinds, Parts, Rule, assignment};
use draco_syntax::lookahead::text_at;
use draco_syntax::parsing::{Problem, ahead, span_of, token};
use draco_syntax::tree::{Branch, StmtKind, Type};

use super::expressions::value;
use crate::problems::grammar as problems;

pub(super) fn kinds<'a>(parts: &Parts<'a>) -> Kinds<'a> {
    // What may also stand in the header of a `para`.
    let action = choice((
        as_statement(variables(parts)),
        parts.prefix_step(),
        assignment(parts, value(parts.expression.clone())),
    ))
    .boxed();
    let compound = choice((
        parts.while_loop(token("mientras")),
        parts.for_loop("para", action.clone()),
        parts.switch(),
        do_loop(parts),
    ));
    let simple = choice((
        action,
        token("detener").map(|_| StmtKind::Break),
        token("continuar").map(|_| StmtKind::Continue),
        parts.return_("retornar"),
    ));
    Kinds { compound: compound.boxed(), simple: simple.boxed() }
}

pub(super) fn variables<'a>(parts: &Parts<'a>) -> Variables<'a> {
    let expression = &parts.expression;
    let variable = variable(dimensions(expression.clone()), value(expression.clone()));
    declaration(parts.dialect, ty(parts), one_or_more(variable))
}

pub(super) fn ty<'a>(parts: &Parts<'a>) -> Rule<'a, Type> {
    simple_type(parts.dialect)
        .then(dimensions(parts.expression.clone()))
        .map_with(|(ty, dimensions), extra| Type { dimensions, span: span_of(extra.slice()), ..ty })
        .boxed()
}

/// The `do` loop of Java and C. For the checker's sake it is read as a `mientras`.
fn do_loop<'a>(parts: &Parts<'a>) -> Rule<'a, StmtKind> {
    let source = parts.source;
    let tail = token("mientras").ignore_then(parts.condition()).then_ignore(token(";").or_not());
    ahead(|rest| rest[0].is("do") && text_at(rest, 1) == "{")
        .ignore_then(any())
        .ignore_then(parts.block.clone())
        .then(tail.or_not())
        .validate(move |(body, condition), extra, emitter| {
            emitter.emit(Problem::Told(problems::do_loop(source, extra.slice())));
            extra.state().has_skipped = true;
            let condition = condition.unwrap_or(error(body.span.after()));
            StmtKind::While(Box::new(Branch { condition, body }))
        })
        .boxed()
}
