//! Blocks and the statements that hold no others.

use chumsky::prelude::*;
use draco_syntax::parsing::{
    Piece, Problem, Wanted, ahead, enclosed, nested, semicolon, skip_statement, skipped, span_of,
    token, wanted,
};
use draco_syntax::token::{Kind, has_damage};
use draco_syntax::tree::{Assign, BinaryOp, Block, Expr, ExprKind, Skipped, Stmt, StmtKind};

use super::control::{Parts, control};
use super::declarations::declaration;
use super::expressions::{Expression, sign, step, value};
use crate::lookahead::{
    has_more, starts_declaration, starts_expression, starts_label, starts_nested_item,
};
use crate::problems::grammar as problems;

/// Fails only where its block ends: whatever else it meets becomes an error node.
pub(super) fn statement<'a>(source: &'a str, expression: Expression<'a>) -> impl Piece<'a, Stmt> {
    recursive(|statement| {
        let block = block(statement.clone());
        let simple = simple(expression.clone());
        let parts = Parts {
            source,
            expression: expression.clone(),
            simple: simple.clone().boxed(),
            statement: statement.boxed(),
            block: block.clone().boxed(),
        };
        let kind = choice((
            control(&parts),
            block.clone().map(StmtKind::Block),
            spare_semicolon().map(StmtKind::Block),
            nested_item(block.clone()).map(StmtKind::Error),
            unless_damaged(simple.or(jump(expression))).then_ignore(semicolon()),
            wanted(Wanted::Statement),
        ))
        .recover_with(via_parser(parts.wreckage().map(StmtKind::Error)))
        .boxed();
        ahead(has_more).ignore_then(nested(kind)).map_with(|kind, extra| Stmt {
            kind: kind.unwrap_or_else(|| StmtKind::Error(skipped(extra.slice()))),
            span: span_of(extra.slice()),
        })
    })
    .boxed()
}

pub(super) fn block<'a>(statement: impl Piece<'a, Stmt>) -> impl Piece<'a, Block> {
    enclosed("{", statement.repeated().collect(), Wanted::Statement)
        .map_with(|statements: Result<_, _>, extra| Block {
            statements: statements.unwrap_or_default(),
            span: span_of(extra.slice()),
        })
        .boxed()
}

/// Skips what could not be parsed. A block after it is still read, for the errors that it holds.
pub(super) fn wreckage<'a>(block: impl Piece<'a, Block>) -> impl Piece<'a, Skipped> {
    skip_statement().then_ignore(block.or_not())
}

/// A function, a structure or an import where only the top level of a file may have one.
pub(super) fn nested_item<'a>(block: impl Piece<'a, Block>) -> impl Piece<'a, Skipped> {
    ahead(starts_nested_item).ignore_then(wreckage(block)).validate(|header, extra, emitter| {
        emitter.emit(Problem::Misplaced(problems::nested_item(extra.slice()[0], header.span)));
        header
    })
}

/// A `;` on its own, which does as much as an empty block.
pub(super) fn spare_semicolon<'a>() -> impl Piece<'a, Block> {
    token(";").validate(|semicolon, _, emitter| {
        emitter.emit(Problem::Misplaced(problems::spare_semicolon(semicolon.span)));
        Block { statements: Vec::new(), span: semicolon.span }
    })
}

/// Where brackets were repaired, what a statement seems to say is not worth checking.
fn unless_damaged<'a>(statement: impl Piece<'a, StmtKind>) -> impl Piece<'a, StmtKind> {
    statement.map_with(|kind, extra| match extra.slice() {
        tokens if has_damage(tokens) => StmtKind::Error(skipped(tokens)),
        _ => kind,
    })
}

/// What may also stand in the header of a `para`, and so has no `;` of its own.
fn simple<'a>(expression: Expression<'a>) -> impl Piece<'a, StmtKind> {
    let operator = sign(&[
        ("=", None),
        ("+=", Some(BinaryOp::Add)),
        ("-=", Some(BinaryOp::Subtract)),
        ("*=", Some(BinaryOp::Multiply)),
        ("/=", Some(BinaryOp::Divide)),
    ]);
    let assignment = ahead(|rest| starts_expression(rest) && !starts_declaration(rest))
        .ignore_then(expression.clone())
        .then(operator.then(value(expression.clone())).or_not())
        .map(|(target, assigned)| match assigned {
            None => StmtKind::Expr(target),
            Some(((operator, sign), value)) => {
                let operator_span = sign.span;
                StmtKind::Assign(Box::new(Assign { target, operator, operator_span, value }))
            }
        });
    // As a whole statement, `++i` surely means `i++`.
    let prefix_step =
        step().then(expression.clone()).validate(|((operator, sign), operand), _, emitter| {
            let is_place = matches!(
                operand.kind,
                ExprKind::Name(_) | ExprKind::Index { .. } | ExprKind::Member { .. }
            );
            if operand.kind != ExprKind::Error {
                emitter.emit(Problem::Told(problems::prefix_step(sign, operand.span, is_place)));
            }
            let span = sign.span.to(operand.span);
            StmtKind::Expr(Expr {
                kind: ExprKind::Step { operator, operand: Box::new(operand) },
                span,
            })
        });
    let variables = declaration(expression)
        .map(|variables| variables.map_or_else(StmtKind::Error, StmtKind::Variables));
    choice((variables, prefix_step, assignment)).boxed()
}

fn jump<'a>(expression: Expression<'a>) -> impl Piece<'a, StmtKind> {
    // After a `retornar` that lacks its `;`, the next statement is not its value.
    let has_value = ahead(|rest| {
        let is_statement = starts_label(rest)
            || (rest[0].kind == Kind::Keyword && !starts_expression(rest))
            || (rest[0].starts_line && starts_declaration(rest))
            || (rest[0].kind == Kind::Name && rest[1].is("="));
        has_more(rest) && !rest[0].is(";") && !is_statement
    });
    choice((
        token("detener").map(|_| StmtKind::Break),
        token("continuar").map(|_| StmtKind::Continue),
        token("retornar")
            .ignore_then(has_value.ignore_then(expression).or_not())
            .map(StmtKind::Return),
    ))
}
