//! Statements, and the types and variables that they declare.

use chumsky::prelude::*;
use draco_diagnostics::Span;
use draco_syntax::grammar::declarations::{
    Variables, as_statement, declaration, no_dimensions, not_omitted, plain, simple_type, variable,
};
use draco_syntax::grammar::expressions::one_or_more;
use draco_syntax::grammar::{Kinds, Parts, Rule, assignment, located};
use draco_syntax::parsing::{
    Piece, Wanted, ahead, enclosed, expect, missing, name, semicolon, skipped, span_of, token,
    wanted,
};
use draco_syntax::token::{Token, has_damage};
use draco_syntax::tree::{
    Assign, Block, Branch, Count, Expr, ExprKind, For, ForEach, Name, Skipped, Stmt, StmtKind,
    Type, TypeKind,
};

use crate::dialect::{DIALECT, starts_choice};

pub(super) fn kinds<'a>(parts: &Parts<'a>) -> Kinds<'a> {
    let compound = choice((
        short_conditional(parts),
        parts.while_loop(token("mientras")),
        parts.do_while("hacer", "mientras"),
        for_loop(parts),
        for_each(parts),
        parts.switch(),
    ));
    let simple = choice((
        as_statement(variables(parts)),
        action(parts),
        token("romper").map(|_| StmtKind::Break),
        parts.return_("retornar"),
    ));
    Kinds { compound: compound.boxed(), simple: simple.boxed() }
}

pub(super) fn variables<'a>(parts: &Parts<'a>) -> Variables<'a> {
    declaration(&DIALECT, ty(), one_or_more(variable(no_dimensions(), parts.expression.clone())))
}

pub(super) fn ty<'a>() -> Rule<'a, Type> {
    recursive(|ty| {
        let list = token("Arreglo").then(expect("<")).ignore_then(ty).then_ignore(expect(">"));
        let own = choice((
            list.map(|item| TypeKind::List(Box::new(item))),
            token("Objeto").map(|_| TypeKind::AnyObject),
            token("Archivo").map(|_| TypeKind::File),
        ));
        own.map_with(|kind, extra| plain(kind, span_of(extra.slice()))).or(simple_type(&DIALECT))
    })
    .boxed()
}

/// An assignment or a call.
fn action<'a>(parts: &Parts<'a>) -> Rule<'a, StmtKind> {
    assignment(parts, parts.expression.clone()).or(wanted(Wanted::Statement)).boxed()
}

/// What stands in the square brackets of a header, or its names if it cannot be trusted.
fn header<'a, O: 'a>(parts: &Parts<'a>, inside: impl Piece<'a, O>) -> Rule<'a, Result<O, Skipped>> {
    let whole = enclosed("[", inside, Wanted::Exactly("]")).map_with(|inside, extra| {
        let tokens: &[Token<'_>] = extra.slice();
        if has_damage(tokens) { Err(skipped(tokens)) } else { inside }
    });
    whole.or(parts.no_brackets(1).map(Err)).boxed()
}

/// `si[condition, x = 1, x = 2];`.
fn short_conditional<'a>(parts: &Parts<'a>) -> Rule<'a, StmtKind> {
    let branch = expect(",").ignore_then(located(action(parts)));
    let branch = branch.map(|only| Block { span: only.span, statements: vec![only] });
    let inside = group((parts.expression.clone(), branch.clone(), branch));
    ahead(starts_choice)
        .ignore_then(any())
        .ignore_then(header(parts, inside))
        .then_ignore(semicolon().or(missing(Wanted::Exactly(";")).ignored()))
        .map(|inside| match inside {
            Ok((condition, body, otherwise)) => StmtKind::If {
                branches: vec![Branch { condition, body }],
                otherwise: Some(otherwise),
            },
            Err(skipped) => StmtKind::Error(skipped),
        })
        .boxed()
}

/// `para[i = 0, i < 3, i = i + 1]`, and `para[i = 1, 10, 2]`.
fn for_loop<'a>(parts: &Parts<'a>) -> Rule<'a, StmtKind> {
    let counter = variable(no_dimensions(), parts.expression.clone()).map(|one| vec![one]);
    let start = as_statement(declaration(&DIALECT, ty(), counter)).or(action(parts));
    let inside = group((
        located(start.boxed()),
        expect(",").ignore_then(parts.expression.clone()),
        expect(",").ignore_then(located(action(parts))),
    ));
    let no_body = ahead(|rest| rest[0].is(";") && !rest[1].is("{")).ignore_then(any());
    let no_body = no_body.map(|end: Token<'_>| Block { statements: Vec::new(), span: end.span });
    token("para")
        .ignore_then(header(parts, inside))
        .then(no_body.or(parts.body()))
        .map_with(|(header, body), extra| match header {
            Ok((start, middle, step)) => {
                counting_loop(start, middle, step, body, span_of(extra.slice()))
            }
            Err(header) => Parts::broken_loop(header, body),
        })
        .boxed()
}

/// Where the `step` is only a value, the `middle` is a limit rather than a condition.
fn counting_loop(start: Stmt, middle: Expr, step: Stmt, body: Block, span: Span) -> StmtKind {
    match (first_value(&start.kind), step) {
        (Some((variable, value)), Stmt { kind: StmtKind::Expr(step), .. }) => {
            let (variable, value) = (variable.clone(), value.clone());
            let count = Count { variable, start: value, limit: middle, step, body };
            let count = StmtKind::Count(Box::new(count));
            let StmtKind::Variables(mut counter) = start.kind else { return count };
            counter.variables[0].value = None;
            let counter = Stmt { kind: StmtKind::Variables(counter), span: start.span };
            StmtKind::Block(Block { statements: vec![counter, Stmt { kind: count, span }], span })
        }
        (_, step) => {
            let (start, condition, step) = (Some(start), Some(middle), Some(step));
            StmtKind::For(Box::new(For { start, condition, step, body }))
        }
    }
}

/// The variable that the start of a loop sets, and its value.
fn first_value(start: &StmtKind) -> Option<(&Name, &Expr)> {
    match start {
        StmtKind::Assign(assign) => match &**assign {
            Assign { target: Expr { kind: ExprKind::Name(name), .. }, value, .. } => {
                Some((name, value))
            }
            _ => None,
        },
        StmtKind::Variables(counter) => {
            Some((&counter.variables[0].name, counter.variables[0].value.as_ref()?))
        }
        _ => None,
    }
}

fn for_each<'a>(parts: &Parts<'a>) -> Rule<'a, StmtKind> {
    let inside =
        group((not_omitted(ty()), name(), expect(",").ignore_then(parts.expression.clone())));
    token("paraCada")
        .ignore_then(header(parts, inside))
        .then(parts.body())
        .map(|(header, body)| match header {
            Ok((ty, variable, sequence)) => {
                StmtKind::ForEach(Box::new(ForEach { ty: Some(ty), variable, sequence, body }))
            }
            Err(header) => Parts::broken_loop(header, body),
        })
        .boxed()
}
