//! Statements, and the variables that they declare.

use chumsky::input::Emitter;
use chumsky::prelude::*;
use draco_syntax::grammar::declarations::{
    Variables, as_statement, declaration, dimensions, simple_type, variable,
};
use draco_syntax::grammar::{Kinds, Parts, Rule, assignment};
use draco_syntax::lookahead::is_name_at;
use draco_syntax::parsing::{Piece, Problem, Wanted, ahead, peek, token, wanted};
use draco_syntax::problems::slips::{missing_word, wrong_initial};
use draco_syntax::tree::{Assign, Dimension, Expr, ExprKind, Name, StmtKind};

use crate::dialect::DIALECT;
use crate::problems;

const MAX_DIMENSIONS: usize = 3;

pub(super) fn kinds<'a>(parts: &Parts<'a>) -> Kinds<'a> {
    let simple = choice((
        as_statement(variable_declaration(parts)),
        assignment(parts, parts.expression.clone()),
        read(parts),
        parts.return_("Return"),
    ));
    Kinds { compound: parts.while_loop(token("While")), simple: simple.boxed() }
}

pub(super) fn variable_declaration<'a>(parts: &Parts<'a>) -> Variables<'a> {
    let is_typed =
        ahead(|rest| !is_name_at(rest, 0) || (rest[1].is_word() && !rest[1].starts_line));
    let ty = is_typed.ignore_then(simple_type(&DIALECT)).or(wanted(Wanted::Type));
    let variable = variable(sizes(parts), parts.expression.clone()).validate(|one, _, emitter| {
        check_initial(&one.name, emitter);
        vec![one]
    });
    declaration(&DIALECT, first_word("Var").ignore_then(ty).boxed(), variable)
}

/// The word that starts a declaration. Where it is missing, that is only reported.
pub(super) fn first_word<'a>(word: &'static str) -> impl Piece<'a, ()> {
    let missing = peek(|rest| Some(rest[0])).validate(move |next, _, emitter| {
        if !next.damaged {
            emitter.emit(Problem::Told(missing_word(
                word,
                next.span.before(),
                &format!("{word} "),
            )));
        }
    });
    token(word).ignored().or(missing)
}

pub(super) fn check_initial(name: &Name, emitter: &mut Emitter<Problem>) {
    if name.text.starts_with(char::is_uppercase) {
        emitter.emit(Problem::Told(wrong_initial(DIALECT.name, name, false)));
    }
}

pub(super) fn sizes<'a>(parts: &Parts<'a>) -> Rule<'a, Vec<Dimension>> {
    let sizes = dimensions(parts.expression.clone()).validate(|sizes, _, emitter| {
        if let Some(excess) = sizes.get(MAX_DIMENSIONS) {
            emitter.emit(Problem::Told(problems::too_many_dimensions(excess.span, MAX_DIMENSIONS)));
        }
        sizes
    });
    sizes.boxed()
}

/// `Read(x)`, which assigns a line of input to `x`.
fn read<'a>(parts: &Parts<'a>) -> Rule<'a, StmtKind> {
    let read = token("Read").then(parts.condition()).map(|(word, target)| {
        let value = Expr { kind: ExprKind::Input, span: word.span };
        StmtKind::Assign(Box::new(Assign {
            target,
            operator: None,
            operator_span: word.span,
            value,
        }))
    });
    read.boxed()
}
