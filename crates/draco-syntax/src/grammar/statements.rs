//! Blocks and the statements that hold no others.

use chumsky::prelude::*;

use super::Rule;
use super::expressions::{Expression, sign, step};
use crate::dialect::{Dialect, Terminator};
use crate::lookahead::has_more;
use crate::parsing::{
    Piece, Problem, Wanted, ahead, enclosed, nested, peek, semicolon, skip_statement, skipped,
    span_of, token, wanted,
};
use crate::problems::statements as problems;
use crate::token::{Kind, has_damage};
use crate::tree::{Assign, BinaryOp, Block, Expr, ExprKind, Skipped, Stmt, StmtKind};

/// The rules of which statements and items are made.
#[derive(Clone)]
pub struct Parts<'a> {
    pub dialect: &'static Dialect,
    pub source: &'a str,
    pub expression: Expression<'a>,
    /// Fails only where its block ends: whatever else it meets becomes an error node.
    pub statement: Rule<'a, Stmt>,
    pub block: Rule<'a, Block>,
}

/// The statements of one language, apart from blocks and the conditional.
pub struct Kinds<'a> {
    /// Those that see to their own end. Once its first word is read none of them may fail, so
    /// that no block is ever parsed twice.
    pub compound: Rule<'a, StmtKind>,
    /// Those that a terminator follows.
    pub simple: Rule<'a, StmtKind>,
}

impl<'a> Parts<'a> {
    pub fn new(
        dialect: &'static Dialect,
        source: &'a str,
        expression: Expression<'a>,
        kinds: fn(&Self) -> Kinds<'a>,
    ) -> Self {
        let around = |statement: Rule<'a, Stmt>| {
            let (expression, block) = (expression.clone(), block(statement.clone()));
            Self { dialect, source, expression, statement, block }
        };
        let statement = recursive(|statement| {
            let parts = around(statement.boxed());
            parts.any_statement(kinds(&parts))
        });
        around(statement.boxed())
    }

    fn any_statement(&self, Kinds { compound, simple }: Kinds<'a>) -> Rule<'a, Stmt> {
        // Where brackets were repaired, what a statement seems to say is not worth checking.
        let simple = simple.map_with(|kind, extra| match extra.slice() {
            tokens if has_damage(tokens) => StmtKind::Error(skipped(tokens)),
            _ => kind,
        });
        // A broken statement may have been a conditional, so its other branches go too.
        let unparsed = self.skip_unparsed().then_ignore(self.else_chain());
        let kind = choice((
            compound,
            self.conditional(),
            self.stray_else(),
            self.block.clone().map(StmtKind::Block),
            spare_semicolon().map(StmtKind::Block),
            self.nested_item().map(StmtKind::Error),
            simple.then_ignore(self.terminator()),
            wanted(Wanted::Statement),
        ))
        .recover_with(via_parser(unparsed.map(StmtKind::Error)))
        .boxed();
        ahead(has_more)
            .ignore_then(nested(kind))
            .map_with(|kind, extra| Stmt {
                kind: kind.unwrap_or_else(|| StmtKind::Error(skipped(extra.slice()))),
                span: span_of(extra.slice()),
            })
            .boxed()
    }

    pub fn terminator(&self) -> Rule<'a, ()> {
        match self.dialect.terminator {
            Terminator::Semicolon => semicolon().boxed(),
            Terminator::Line => ahead(|rest| rest[0].starts_line || !has_more(rest))
                .or(wanted(Wanted::LineEnd))
                .boxed(),
        }
    }

    /// Skips what could not be parsed. A block after it is still read, for the errors that it holds.
    pub fn skip_unparsed(&self) -> Rule<'a, Skipped> {
        skip_statement().then_ignore(self.block.clone().or_not()).boxed()
    }

    /// A function, a structure or an import in a block.
    pub fn nested_item(&self) -> Rule<'a, Skipped> {
        peek(self.dialect.nested_item)
            .then(self.skip_unparsed())
            .validate(|(item, header), extra, emitter| {
                let problem = problems::nested_item(item, extra.slice()[0].text, header.span);
                emitter.emit(Problem::Misplaced(problem));
                header
            })
            .boxed()
    }

    /// The `word` that leaves a function, and its value if it has one.
    pub fn return_(&self, word: &'static str) -> Rule<'a, StmtKind> {
        let dialect = self.dialect;
        // Where the terminator is missing, the next statement is not the value.
        let has_value = ahead(move |rest| {
            let is_statement = dialect.starts_label(rest)
                || (rest[0].kind == Kind::Keyword && !dialect.starts_expression(rest))
                || (rest[0].starts_line && dialect.terminator == Terminator::Line)
                || (rest[0].starts_line && (dialect.starts_declaration)(rest))
                || (rest[0].kind == Kind::Name && rest[1].is("="));
            has_more(rest) && !rest[0].is(";") && !is_statement
        });
        let is_next_statement = peek(|rest| Some(rest[0].starts_line))
            .map_with(|starts_line, extra| starts_line && extra.state().gives_no_value);
        let has_value = has_value.then(is_next_statement.filter(|is_next| !is_next));
        let value = has_value.ignore_then(self.expression.clone()).or_not();
        token(word).ignore_then(value).map(StmtKind::Return).boxed()
    }

    /// As a whole statement, `++i` surely means `i++`.
    pub fn prefix_step(&self) -> Rule<'a, StmtKind> {
        let language = self.dialect.name;
        let step = step().then(self.expression.clone());
        step.validate(move |((operator, sign), operand), _, emitter| {
            let is_place = matches!(
                operand.kind,
                ExprKind::Name(_) | ExprKind::Index { .. } | ExprKind::Member { .. }
            );
            if operand.kind != ExprKind::Error {
                let problem = problems::prefix_step(language, sign, operand.span, is_place);
                emitter.emit(Problem::Told(problem));
            }
            let span = sign.span.to(operand.span);
            let kind = ExprKind::Step { operator, operand: Box::new(operand) };
            StmtKind::Expr(Expr { kind, span })
        })
        .boxed()
    }
}

fn block(statement: Rule<'_, Stmt>) -> Rule<'_, Block> {
    enclosed("{", statement.repeated().collect(), Wanted::Statement)
        .map_with(|statements: Result<_, _>, extra| Block {
            statements: statements.unwrap_or_default(),
            span: span_of(extra.slice()),
        })
        .boxed()
}

/// An expression on its own, or the assignment of a `value` to it, by any sign that has a token.
pub fn assignment<'a>(parts: &Parts<'a>, value: Expression<'a>) -> Rule<'a, StmtKind> {
    let dialect = parts.dialect;
    let operator = sign(&[
        ("=", None),
        ("+=", Some(BinaryOp::Add)),
        ("-=", Some(BinaryOp::Subtract)),
        ("*=", Some(BinaryOp::Multiply)),
        ("/=", Some(BinaryOp::Divide)),
    ]);
    ahead(move |rest| dialect.starts_expression(rest) && !(dialect.starts_declaration)(rest))
        .ignore_then(parts.expression.clone())
        .then(operator.then(value).or_not())
        .map(|(target, assigned)| match assigned {
            None => StmtKind::Expr(target),
            Some(((operator, sign), value)) => {
                let operator_span = sign.span;
                StmtKind::Assign(Box::new(Assign { target, operator, operator_span, value }))
            }
        })
        .boxed()
}

/// A statement with its span, for one that is part of another's header.
pub fn located(kind: Rule<'_, StmtKind>) -> Rule<'_, Stmt> {
    kind.map_with(|kind, extra| Stmt { kind, span: span_of(extra.slice()) }).boxed()
}

/// A `;` on its own, which does as much as an empty block.
pub(super) fn spare_semicolon<'a>() -> impl Piece<'a, Block> {
    token(";").validate(|semicolon, _, emitter| {
        emitter.emit(Problem::Misplaced(problems::spare_semicolon(semicolon.span)));
        Block { statements: Vec::new(), span: semicolon.span }
    })
}
