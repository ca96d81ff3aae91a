//! Statements that choose or repeat. Once its first word is read none of them fails, so that no
//! block is ever parsed twice.

use chumsky::prelude::*;
use draco_syntax::limits::MAX_CHAIN;
use draco_syntax::parsing::{
    Extra, Input, Piece, Problem, Wanted, ahead, enclosed, here, missing, semicolon,
    skip_statement, skipped, span_of, token,
};
use draco_syntax::problems::syntax::too_many_branches;
use draco_syntax::token::{Token, has_damage};
use draco_syntax::tree::{Block, Branch, Case, Expr, For, Skipped, Stmt, StmtKind};

use super::expressions::{Expression, bracketed, error};
use crate::lookahead::{has_more, starts_label, starts_switch, text_at};
use crate::problems::grammar as problems;

type Rule<'a, O> = Boxed<'a, 'a, Input<'a>, O, Extra<'a>>;

/// The rules of which these statements are made.
pub(super) struct Parts<'a> {
    pub(super) source: &'a str,
    pub(super) expression: Expression<'a>,
    pub(super) simple: Rule<'a, StmtKind>,
    pub(super) statement: Rule<'a, Stmt>,
    pub(super) block: Rule<'a, Block>,
}

pub(super) fn control<'a>(parts: &Parts<'a>) -> Rule<'a, StmtKind> {
    let stray_else = parts.else_chain().to_slice().validate(|tokens: &[Token<'_>], _, emitter| {
        emitter.emit(Problem::Misplaced(problems::stray_else(tokens[0].span)));
        nothing(tokens)
    });
    let stray_label = parts.label().to_slice().validate(|tokens: &[Token<'_>], _, emitter| {
        emitter.emit(Problem::Misplaced(problems::stray_case(tokens[0])));
        nothing(tokens)
    });
    choice((
        parts.conditional(),
        token("mientras").ignore_then(parts.branch()).map(Box::new).map(StmtKind::While),
        parts.counted_loop(),
        parts.switch(),
        parts.do_loop(),
        ahead(|rest| rest[0].is("sino")).ignore_then(stray_else),
        stray_label,
    ))
    .boxed()
}

impl<'a> Parts<'a> {
    /// Skips a broken statement. It may have been a `si`, so any `sino` after it goes too.
    pub(super) fn wreckage(&self) -> Rule<'a, Skipped> {
        skip_statement()
            .then_ignore(self.block.clone().or_not())
            .then_ignore(self.else_chain())
            .boxed()
    }

    fn conditional(&self) -> Rule<'a, StmtKind> {
        let chain = token("si").ignore_then(self.branch()).then(self.else_chain());
        chain
            .validate(|(first, (mut branches, otherwise)), _, emitter| {
                branches.insert(0, first);
                if let Some(excess) = branches.get(MAX_CHAIN) {
                    emitter.emit(Problem::Told(too_many_branches(excess.condition.span)));
                    branches.truncate(MAX_CHAIN);
                }
                StmtKind::If { branches, otherwise }
            })
            .boxed()
    }

    /// Every `sino si`, and the last `sino`.
    fn else_chain(&self) -> Rule<'a, (Vec<Branch>, Option<Block>)> {
        let else_if = token("sino").then(token("si")).ignore_then(self.branch());
        else_if.repeated().collect().then(token("sino").ignore_then(self.body()).or_not()).boxed()
    }

    fn counted_loop(&self) -> Rule<'a, StmtKind> {
        let is_present = ahead(|rest| has_more(rest) && !rest[0].is(";"));
        let action = is_present
            .ignore_then(self.simple.clone())
            .map_with(|kind, extra| Stmt { kind, span: span_of(extra.slice()) })
            .or_not();
        let condition = is_present.ignore_then(self.expression.clone()).or_not();
        let parts = group((action.clone(), semicolon(), condition, semicolon(), action));
        let header = enclosed("(", parts, Wanted::Exactly(")")).map_with(|parts, extra| {
            let tokens: &[Token<'_>] = extra.slice();
            // Without both of its `;` there is no telling which part is which.
            let is_whole = tokens.iter().filter(|token| token.is(";")).count() == 2;
            parts.ok().filter(|_| is_whole && !has_damage(tokens)).ok_or_else(|| skipped(tokens))
        });
        token("para")
            .ignore_then(header.or(no_parentheses(3).map(Err)))
            .then(self.body())
            .map(|(header, body)| match header {
                Ok((start, (), condition, (), step)) => For { start, condition, step, body },
                Err(header) => {
                    let span = header.span;
                    let start = Some(Stmt { kind: StmtKind::Error(header), span });
                    For { start, condition: Some(error(span)), step: None, body }
                }
            })
            .map(|counted| StmtKind::For(Box::new(counted)))
            .boxed()
    }

    fn switch(&self) -> Rule<'a, StmtKind> {
        let statement = ahead(|rest| !starts_label(rest)).ignore_then(self.statement.clone());
        let label = self.label().map_with(|value, extra| (value, span_of(extra.slice())));
        let case = label.then(statement.repeated().collect()).map_with(
            |((value, span), statements), extra| {
                let whole = span_of(extra.slice());
                Case {
                    value,
                    body: Block { statements, span: span.after().to(whole.after()) },
                    span,
                }
            },
        );
        let cases = enclosed("{", case.repeated().collect(), Wanted::Exactly("caso"));
        ahead(starts_switch)
            .ignore_then(any())
            .ignore_then(self.condition())
            .then(cases.or_not())
            .map_with(|(subject, cases), extra| match cases {
                Some(Ok(cases)) => StmtKind::Switch { subject: Box::new(subject), cases },
                _ => {
                    extra.state().has_skipped = true;
                    nothing(extra.slice())
                }
            })
            .boxed()
    }

    /// `caso value:`, or with no value `defecto:`.
    fn label(&self) -> Rule<'a, Option<Expr>> {
        let value = token("caso").ignore_then(self.expression.clone()).map(Some);
        let colon = token(":").ignored().or(missing(Wanted::Exactly(":")).ignored());
        ahead(starts_label).ignore_then(value.or(any().map(|_| None))).then_ignore(colon).boxed()
    }

    /// The `do` loop of Java and C. For the checker's sake it is read as a `mientras`.
    fn do_loop(&self) -> Rule<'a, StmtKind> {
        let source = self.source;
        let tail = token("mientras").ignore_then(self.condition()).then_ignore(token(";").or_not());
        ahead(|rest| rest[0].is("do") && text_at(rest, 1) == "{")
            .ignore_then(any())
            .ignore_then(self.block.clone())
            .then(tail.or_not())
            .validate(move |(body, condition), extra, emitter| {
                emitter.emit(Problem::Told(problems::do_loop(source, extra.slice())));
                extra.state().has_skipped = true;
                let condition = condition.unwrap_or(error(body.span.after()));
                StmtKind::While(Box::new(Branch { condition, body }))
            })
            .boxed()
    }

    fn branch(&self) -> Rule<'a, Branch> {
        self.condition()
            .then(self.body())
            .map(|(condition, body)| Branch { condition, body })
            .boxed()
    }

    fn condition(&self) -> Expression<'a> {
        let missing = no_parentheses(1).map(|skipped| error(skipped.span));
        bracketed(["(", ")"], self.expression.clone()).or(missing).boxed()
    }

    /// The block after a header, or the best that can be made of what stands there instead.
    fn body(&self) -> Rule<'a, Block> {
        let source = self.source;
        let cut_off = ahead(|rest| rest[0].is(";") && rest[1].is("{"))
            .ignore_then(any())
            .validate(|semicolon: Token<'_>, _, emitter| {
                emitter.emit(Problem::Told(problems::semicolon_before_body(semicolon.span)));
            })
            .ignore_then(self.block.clone());
        let is_statement = ahead(|rest| {
            !rest[0].damaged && (rest[0].is_word() || matches!(rest[0].text, "++" | "--"))
        });
        let bare =
            is_statement.ignore_then(group((here(), self.statement.clone(), any().rewind())));
        let bare = bare.validate(move |(header_end, statement, next), extra, emitter| {
            if !matches!(statement.kind, StmtKind::Error(_)) {
                let problem =
                    problems::body_without_braces(source, header_end, extra.slice(), next);
                emitter.emit(Problem::Misplaced(problem));
            }
            Block { span: statement.span, statements: vec![statement] }
        });
        let broken = missing(Wanted::Exactly("{"))
            .then_ignore(skip_statement().or_not())
            .then(self.block.clone().or_not())
            .map(|(span, block)| block.unwrap_or(Block { statements: Vec::new(), span }));
        choice((self.block.clone(), cut_off, bare, broken)).boxed()
    }
}

/// Reports a header that does not start with `(`, and skips it. `;` divides it into `parts`.
fn no_parentheses<'a>(parts: usize) -> impl Piece<'a, Skipped> {
    let header = ahead(|rest| !rest[0].is("{")).ignore_then(skip_statement());
    let headers = header.repeated().at_most(parts).to_slice();
    missing(Wanted::Exactly("(")).then(headers).map(
        |(span, tokens): (_, &[Token<'_>])| match tokens {
            [] => Skipped { names: Vec::new(), span },
            _ => skipped(tokens),
        },
    )
}

/// The error node for a statement that declares nothing.
fn nothing(tokens: &[Token<'_>]) -> StmtKind {
    StmtKind::Error(Skipped { names: Vec::new(), span: span_of(tokens) })
}
