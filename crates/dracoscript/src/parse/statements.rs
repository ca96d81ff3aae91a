//! The grammar of statements.

use chumsky::prelude::*;
use draco_syntax::limits::MAX_CHAIN;
use draco_syntax::parsing::{
    Piece, Problem, Reader, Wanted, ahead, enclosed, here, name, nested, of_kind, semicolon,
    skip_statement, skipped, span_of, token, wanted,
};
use draco_syntax::problems::add_braces;
use draco_syntax::problems::syntax::too_many_branches;
use draco_syntax::token::{Kind, Token};

use super::expressions::{SingleQuotes, call, expression};
use super::words::{LEXICON, is_assignment_sign};
use crate::native::Native;
use crate::problems::syntax;
use crate::tree::{Block, Branch, Declarator, Expr, ExprKind, For, Skipped, Stmt, StmtKind};

pub(super) fn script<'a>(source: &'a str) -> impl Piece<'a, Vec<Stmt>> {
    let value = expression(SingleQuotes::Character).boxed();
    let call = any_call(value.clone()).boxed();
    let simple = simple(source, value.clone()).boxed();
    let statement = recursive(|statement| {
        let block = block(statement.clone()).boxed();
        let body = body(source, block.clone(), statement).boxed();
        let condition = header(value.clone()).map(|read| {
            read.unwrap_or_else(|lost| Expr { kind: ExprKind::Error, span: lost.span })
        });
        let branch =
            condition.then(body.clone()).map(|(condition, body)| Branch { condition, body });
        let branch = branch.boxed();
        let kind = choice((
            conditional(branch.clone(), body.clone()),
            token("while").ignore_then(branch).map(|branch| StmtKind::While(Box::new(branch))),
            counted_loop(call.clone().or(simple.clone()), value, body),
            token("smash").then(semicolon()).map(|_| StmtKind::Smash),
            block.map(StmtKind::Block),
            call.then_ignore(end_of_call()),
            simple.then_ignore(semicolon()),
        ));
        spanned(kind.recover_with(via_parser(skip_statement().map(StmtKind::Error)))).boxed()
    });
    statements(statement)
}

/// A spare `;` is no statement, and no mistake either.
fn statements<'a>(statement: impl Piece<'a, Stmt>) -> impl Piece<'a, Vec<Stmt>> {
    let spare = token(";").repeated();
    let more = ahead(|rest| !matches!(rest[0].kind, Kind::Close | Kind::End));
    spare.ignore_then(more.ignore_then(statement).then_ignore(spare).repeated().collect())
}

fn block<'a>(statement: impl Piece<'a, Stmt>) -> impl Piece<'a, Block> {
    enclosed("{", statements(statement), Wanted::Statement).map_with(|inside, read| Block {
        statements: inside.unwrap_or_else(|lost| vec![broken(lost)]),
        span: span_of(read.slice()),
    })
}

/// A block. Whatever stands in its place is reported, and read as well as can be.
fn body<'a>(
    source: &'a str,
    block: impl Piece<'a, Block>,
    statement: impl Piece<'a, Stmt>,
) -> impl Piece<'a, Block> {
    let cut_off = token(";")
        .validate(|sign, _, emitter| {
            emitter.emit(Problem::Told(syntax::semicolon_for_body(sign.span)))
        })
        .ignore_then(block.clone().or(no_block()));
    let bare = group((here(), nested(statement), any().rewind()));
    let bare = bare.validate(move |(header_end, statement, next), read, emitter| {
        let span = span_of(read.slice());
        if statement.as_ref().is_some_and(|it| !matches!(it.kind, StmtKind::Error(_))) {
            let fix =
                add_braces(source, LEXICON.line_comment, header_end, read.slice(), Some(next));
            emitter.emit(Problem::Misplaced(syntax::missing_braces(span, fix)));
        }
        Block { statements: Vec::from_iter(statement), span }
    });
    let bare = ahead(|rest| rest[0].is_word() && !rest[0].damaged).ignore_then(bare);
    let lost =
        skip_statement().or_not().then(block.clone().or(no_block())).map(|(lost, mut block)| {
            block.statements.extend(lost.map(broken));
            block
        });
    choice((block, cut_off, bare, wanted(Wanted::Exactly("{")))).recover_with(via_parser(lost))
}

fn no_block<'a>() -> impl Piece<'a, Block> {
    here().map(|span| Block { statements: Vec::new(), span })
}

/// The parentheses after `if`, `elif`, `while` or `for`. It never fails, so the body is still read.
fn header<'a, O: 'a>(inside: impl Piece<'a, O>) -> impl Piece<'a, Result<O, Skipped>> {
    let rest_of_line = ahead(|rest| {
        let next = rest[0];
        !next.is("{") && !next.starts_line && !matches!(next.kind, Kind::Close | Kind::End)
    });
    let lost = rest_of_line.then(skip_statement()).repeated().at_least(1).to_slice().map(skipped);
    let nothing = here().map(|span| Skipped { names: Vec::new(), span });
    enclosed("(", inside, Wanted::Exactly(")"))
        .or(wanted(Wanted::Exactly("(")))
        .recover_with(via_parser(lost.or(nothing).map(Err)))
}

/// `if`, `elif` and `if not`. A chain whose `if` is missing is reported, and read all the same.
fn conditional<'a>(
    branch: impl Piece<'a, Branch>,
    body: impl Piece<'a, Block>,
) -> impl Piece<'a, StmtKind> {
    let is_otherwise = |rest: &[Token<'_>]| rest[0].is("if") && rest[1].is("not");
    let first =
        ahead(move |rest| !is_otherwise(rest)).then(token("if")).ignore_then(branch.clone());
    let others = token("elif").ignore_then(branch).repeated().collect::<Vec<_>>();
    let otherwise = ahead(is_otherwise).then(any()).then(any()).ignore_then(body);
    ahead(|rest| rest[0].is("if") || rest[0].is("elif"))
        .ignore_then(first.or_not())
        .then(others)
        .then(otherwise.or_not())
        .validate(|((first, others), otherwise), read, emitter| {
            let tokens: &[Token<'_>] = read.slice();
            if first.is_none() {
                let opening = &tokens[..if others.is_empty() { 2 } else { 1 }];
                emitter.emit(Problem::Misplaced(syntax::branch_without_if(span_of(opening))));
            }
            let branches: Vec<_> = first.into_iter().chain(others).collect();
            if let Some(excess) = branches.get(MAX_CHAIN) {
                emitter.emit(Problem::Told(too_many_branches(excess.condition.span)));
            }
            StmtKind::If { branches, otherwise }
        })
}

fn counted_loop<'a>(
    clause: impl Piece<'a, StmtKind>,
    value: impl Piece<'a, Expr>,
    body: impl Piece<'a, Block>,
) -> impl Piece<'a, StmtKind> {
    let separator = token(";").or(wanted(Wanted::Exactly(";")));
    let clause = spanned(clause);
    let parts = unless(";", clause.clone())
        .then_ignore(separator)
        .then(unless(";", value))
        .then_ignore(separator)
        .then(unless(")", clause));
    token("for").ignore_then(header(parts)).then(body).map(|(parts, body)| {
        let ((start, condition), step) =
            parts.unwrap_or_else(|lost| ((Some(broken(lost)), None), None));
        StmtKind::For(Box::new(For { start, condition, step, body }))
    })
}

/// `part`, which is left out if `end` comes at once.
fn unless<'a, O: 'a>(end: &'static str, part: impl Piece<'a, O>) -> impl Piece<'a, Option<O>> {
    ahead(move |rest| rest[0].is(end)).map(|()| None).or(part.map(Some))
}

fn any_call<'a>(value: impl Piece<'a, Expr>) -> impl Piece<'a, StmtKind> {
    let runs_dasm = ahead(|rest| Native::named(rest[0].text) == Some(Native::RunDasm));
    runs_dasm.ignore_then(call(expression(SingleQuotes::Path))).or(call(value)).map(StmtKind::Expr)
}

/// A call may do without its `;` where nothing else follows on the line or in the block.
fn end_of_call<'a>() -> impl Piece<'a, ()> {
    let is_last = ahead(|rest| {
        let next = rest[0];
        !next.is(";") && (next.starts_line || next.is("}") || next.kind == Kind::End)
    });
    let tolerated = is_last.ignore_then(here()).validate(|span, _, emitter| {
        emitter.emit(Problem::Told(syntax::call_without_semicolon(span)));
    });
    tolerated.or(semicolon())
}

/// A declaration, an assignment or a step, without its `;`.
fn simple<'a>(source: &'a str, value: impl Piece<'a, Expr>) -> impl Piece<'a, StmtKind> {
    let assigned =
        ahead(|rest| is_assignment_sign(&rest[0])).then(any()).ignore_then(value.clone());
    let declarator =
        name().then(assigned.clone().or_not()).map(|(name, value)| Declarator { name, value });
    let declaration =
        token("var").ignore_then(declarator.separated_by(token(",")).at_least(1).collect());
    let assignment =
        name().then(assigned).map(|(target, value)| StmtKind::Assign { target, value });
    let is_assignment =
        |rest: &[Token<'_>]| rest[0].kind == Kind::Name && is_assignment_sign(&rest[1]);
    let starts_value = ahead(move |rest| {
        let is_call = rest[0].kind == Kind::Name && rest[1].is("(");
        matches!(rest[0].text, "(" | "++" | "--")
            || rest[0].kind == Kind::Name && !is_call && !is_assignment(rest)
    });
    choice((
        declaration.map(StmtKind::Variables),
        ahead(is_assignment).ignore_then(assignment),
        compound_assignment(value.clone()),
        starts_value.ignore_then(step(source, value)),
        lone_name(),
        wanted(Wanted::Statement),
    ))
}

/// `x += 1`, which the language does not have.
fn compound_assignment<'a>(value: impl Piece<'a, Expr>) -> impl Piece<'a, StmtKind> {
    ahead(|rest| {
        rest[0].kind == Kind::Name
            && matches!(rest[1].text, "+=" | "-=" | "*=" | "/=" | "%=" | "^=")
    })
    .ignore_then(name())
    .then(of_kind(Kind::Symbol))
    .then(value)
    .validate(|((target, sign), value), _, emitter| {
        emitter.emit(Problem::Told(syntax::compound_assignment(&target, sign, &value)));
        StmtKind::Assign { target, value }
    })
}

/// An expression as a statement, which makes sense only if it ends in `++` or `--`.
fn step<'a>(source: &'a str, value: impl Piece<'a, Expr>) -> impl Piece<'a, StmtKind> {
    custom(move |reader: &mut Reader<'a, '_>| {
        let expr = reader.parse(&value)?;
        let is_whole = reader
            .peek()
            .is_some_and(|next| next.is(";") || next.kind == Kind::Close || next.starts_line);
        match expr.kind {
            ExprKind::Step(_) | ExprKind::Error => {}
            _ if is_whole => reader.emit(Problem::Told(syntax::unused_value(source, &expr))),
            _ => return Err(Problem::Unexpected { at: *reader.cursor().inner(), wanted: None }),
        }
        Ok(StmtKind::Expr(expr))
    })
}

/// Fails after a name, saying what would have made a statement of it.
fn lone_name<'a>() -> impl Piece<'a, StmtKind> {
    let function = ahead(|rest| Native::named(rest[0].text).is_some()).then(name());
    let variable = ahead(|rest| Native::named(rest[0].text).is_none()).then(of_kind(Kind::Name));
    function
        .ignore_then(wanted(Wanted::Exactly("(")))
        .or(variable.ignore_then(wanted(Wanted::Exactly(":=:"))))
}

fn spanned<'a>(kind: impl Piece<'a, StmtKind>) -> impl Piece<'a, Stmt> {
    kind.map_with(|kind, read| Stmt { kind, span: span_of(read.slice()) })
}

fn broken(lost: Skipped) -> Stmt {
    Stmt { span: lost.span, kind: StmtKind::Error(lost) }
}
