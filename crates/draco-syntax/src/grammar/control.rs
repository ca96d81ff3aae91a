//! Statements that choose or repeat. Once its first word is read none of them fails.

use chumsky::prelude::*;

use super::expressions::{Expression, bracketed, colon, error};
use super::{Parts, Rule, located};
use crate::dialect::{Dialect, Switch};
use crate::limits::MAX_CHAIN;
use crate::lookahead::has_more;
use crate::parsing::{
    Piece, Problem, Wanted, ahead, behind, enclosed, here, missing, semicolon, skip_statement,
    skipped, span_of, token, wanted,
};
use crate::problems::syntax::too_many_branches;
use crate::problems::{add_braces, statements as problems};
use crate::token::{Token, has_damage};
use crate::tree::{Block, Branch, Case, Expr, For, Skipped, Stmt, StmtKind};

impl<'a> Parts<'a> {
    pub(super) fn conditional(&self) -> Rule<'a, StmtKind> {
        let chain = token(self.dialect.if_).ignore_then(self.branch()).then(self.else_chain());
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

    /// Every else-if, and the last else.
    pub(super) fn else_chain(&self) -> Rule<'a, (Vec<Branch>, Option<Block>)> {
        let else_ = token(self.dialect.else_);
        let else_if = else_.then(token(self.dialect.if_)).ignore_then(self.branch());
        else_if.repeated().collect().then(else_.ignore_then(self.body()).or_not()).boxed()
    }

    pub(super) fn stray_else(&self) -> Rule<'a, StmtKind> {
        let dialect = self.dialect;
        ahead(|rest| rest[0].is(dialect.else_))
            .ignore_then(self.else_chain().to_slice())
            .validate(|tokens: &[Token<'_>], _, emitter| {
                emitter.emit(Problem::Misplaced(problems::stray_else(tokens[0], dialect.if_)));
                nothing(tokens)
            })
            .boxed()
    }

    pub fn while_loop<O: 'a>(&self, words: impl Piece<'a, O>) -> Rule<'a, StmtKind> {
        words.ignore_then(self.branch()).map(Box::new).map(StmtKind::While).boxed()
    }

    pub fn do_while(&self, do_: &'static str, while_: &'static str) -> Rule<'a, StmtKind> {
        let tail = token(while_).ignore_then(self.condition());
        let end = choice((is_ended(), semicolon(), missing(Wanted::Exactly(";")).ignored()));
        let tail = tail.then_ignore(end);
        token(do_)
            .ignore_then(self.body())
            .then(tail.or(missing(Wanted::AfterBlock(while_)).map(error)))
            .map(|(body, condition)| StmtKind::DoWhile(Box::new(Branch { condition, body })))
            .boxed()
    }

    /// `word (start; condition; step) body`, where the start and the step are each an `action`.
    pub fn for_loop(&self, word: &'static str, action: Rule<'a, StmtKind>) -> Rule<'a, StmtKind> {
        let is_present = ahead(|rest| has_more(rest) && !rest[0].is(";"));
        let action = is_present.ignore_then(located(action)).or_not();
        let condition = is_present.ignore_then(self.expression.clone()).or_not();
        let parts = group((action.clone(), semicolon(), condition, semicolon(), action));
        let header = enclosed("(", parts, Wanted::Exactly(")")).map_with(|parts, extra| {
            let tokens: &[Token<'_>] = extra.slice();
            // Without both of its `;` there is no telling which part is which.
            let is_whole = tokens.iter().filter(|token| token.is(";")).count() == 2;
            parts.ok().filter(|_| is_whole && !has_damage(tokens)).ok_or_else(|| skipped(tokens))
        });
        token(word)
            .ignore_then(header.or(self.no_brackets(3).map(Err)))
            .then(self.body())
            .map(|(header, body)| match header {
                Ok((start, (), condition, (), step)) => {
                    StmtKind::For(Box::new(For { start, condition, step, body }))
                }
                Err(header) => Self::broken_loop(header, body),
            })
            .boxed()
    }

    /// A loop of whose header only the names are known.
    pub fn broken_loop(header: Skipped, body: Block) -> StmtKind {
        let span = header.span;
        let whole = span.to(body.span);
        let turns = StmtKind::While(Box::new(Branch { condition: error(span), body }));
        let names = Stmt { kind: StmtKind::Error(header), span };
        let statements = vec![names, Stmt { kind: turns, span: whole }];
        StmtKind::Block(Block { statements, span: whole })
    }

    /// The statement that chooses among cases, or a label that has strayed from one.
    pub fn switch(&self) -> Rule<'a, StmtKind> {
        let Some(switch) = &self.dialect.switch else { return wanted(Wanted::Statement).boxed() };
        let statement =
            ahead(|rest| !(switch.starts_label)(rest)).ignore_then(self.statement.clone());
        let label = self.label(switch).map_with(|value, extra| (value, span_of(extra.slice())));
        let case = label.then(statement.repeated().collect()).map_with(
            |((value, span), statements), extra| {
                let whole = span_of(extra.slice());
                let body = Block { statements, span: span.after().to(whole.after()) };
                Case { value, body, span }
            },
        );
        let cases = enclosed("{", case.repeated().collect(), Wanted::Exactly(switch.case));
        let whole = ahead(switch.starts)
            .ignore_then(any())
            .ignore_then(self.condition())
            // A repair of brackets may have closed the header too soon.
            .then_ignore(ahead(is_rest_of_header).then(skip_statement()).or_not())
            .then(cases.map(Result::ok).or(missing(Wanted::Exactly("{")).map(|_| None)))
            .map_with(|(subject, cases), extra| match cases {
                Some(cases) => StmtKind::Switch { subject: Box::new(subject), cases },
                None => {
                    extra.state().has_skipped = true;
                    nothing(extra.slice())
                }
            });
        let stray = self.label(switch).to_slice().validate(|tokens: &[Token<'_>], _, emitter| {
            emitter.emit(Problem::Misplaced(problems::stray_case(tokens[0], switch.word)));
            nothing(tokens)
        });
        whole.or(stray).boxed()
    }

    /// The label of a case, with its value unless it is the default.
    fn label(&self, switch: &Switch) -> Rule<'a, Option<Expr>> {
        let value = token(switch.case).ignore_then(self.expression.clone()).map(Some);
        ahead(switch.starts_label)
            .ignore_then(value.or(any().map(|_| None)))
            .then_ignore(colon())
            .boxed()
    }

    fn branch(&self) -> Rule<'a, Branch> {
        self.condition()
            .then(self.body())
            .map(|(condition, body)| Branch { condition, body })
            .boxed()
    }

    /// The one expression of a header, with its brackets.
    pub fn condition(&self) -> Expression<'a> {
        let missing = self.no_brackets(1).map(|skipped| error(skipped.span));
        bracketed(self.dialect.brackets, self.expression.clone()).or(missing).boxed()
    }

    /// Reports a header that lacks its opening bracket, and skips it. `;` divides it into `parts`.
    pub fn no_brackets(&self, parts: usize) -> Rule<'a, Skipped> {
        let header = ahead(|rest| !rest[0].is("{")).ignore_then(skip_statement());
        let headers = header.repeated().at_most(parts).to_slice();
        missing(Wanted::Exactly(self.dialect.brackets[0]))
            .then(headers)
            .map(|(span, tokens): (_, &[Token<'_>])| match tokens {
                [] => Skipped { names: Vec::new(), span },
                _ => skipped(tokens),
            })
            .boxed()
    }

    /// The block after a header, or the best that can be made of what stands there instead.
    pub fn body(&self) -> Rule<'a, Block> {
        let (source, &Dialect { lexicon, else_, needs_braces, .. }) = (self.source, self.dialect);
        let cut_off = ahead(|rest| rest[0].is(";") && rest[1].is("{"))
            .ignore_then(any())
            .validate(|semicolon: Token<'_>, _, emitter| {
                emitter.emit(Problem::Told(problems::semicolon_before_body(semicolon.span)));
            })
            .ignore_then(self.block.clone());
        let is_statement = ahead(move |rest| {
            let is_word = rest[0].is_word() || matches!(rest[0].text, "++" | "--");
            is_word && !(needs_braces && rest[0].damaged)
        });
        let bare =
            is_statement.ignore_then(group((here(), self.statement.clone(), any().rewind())));
        let bare = bare.validate(move |(header_end, statement, next), extra, emitter| {
            if needs_braces && !matches!(statement.kind, StmtKind::Error(_)) {
                let body = extra.slice();
                let follower = Some(next).filter(|next: &Token<'_>| !next.is(else_));
                let braces = add_braces(source, lexicon.line_comment, header_end, body, follower);
                emitter
                    .emit(Problem::Misplaced(problems::body_without_braces(span_of(body), braces)));
            }
            Block { span: statement.span, statements: vec![statement] }
        });
        let broken = missing(Wanted::Exactly("{"))
            .then_ignore(skip_statement().or_not())
            .then(self.block.clone().or_not())
            .map(|(span, block)| block.unwrap_or(Block { statements: Vec::new(), span }));
        let skipped =
            is_ended().ignore_then(here()).map(|span| Block { statements: Vec::new(), span });
        choice((self.block.clone(), skipped, cut_off, bare, broken)).boxed()
    }
}

fn is_rest_of_header(rest: &[Token<'_>]) -> bool {
    rest[0].damaged && !rest[0].is("{")
}

/// Succeeds if skipping a broken header has taken the rest of its statement too.
fn is_ended<'a>() -> impl Piece<'a, ()> + Copy {
    behind(|last| last.is(";"))
}

/// The error node for a statement that declares nothing.
fn nothing(tokens: &[Token<'_>]) -> StmtKind {
    StmtKind::Error(Skipped { names: Vec::new(), span: span_of(tokens) })
}
