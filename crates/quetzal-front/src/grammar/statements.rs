//! Statements, and the types and variables that they declare.

use chumsky::prelude::*;
use draco_syntax::grammar::declarations::{
    as_statement, declaration, dimensions, no_dimensions, plain, simple_type, variable,
};
use draco_syntax::grammar::expressions::one_or_more;
use draco_syntax::grammar::{Kinds, Parts, Rule, assignment};
use draco_syntax::lookahead::{is_name_at, text_at};
use draco_syntax::parsing::{Problem, Wanted, ahead, missing, name, skipped, span_of, token};
use draco_syntax::token::{Token, has_damage};
use draco_syntax::tree::{ForEach, StmtKind, Type, TypeKind};

use crate::dialect::DIALECT;
use crate::problems;

pub(super) fn kinds<'a>(parts: &Parts<'a>) -> Kinds<'a> {
    let value = parts.expression.clone();
    let variables = one_or_more(variable(no_dimensions(), value.clone()));
    // What may also stand in the header of a `for`.
    let action = choice((
        sized_array(parts),
        as_statement(declaration(&DIALECT, ty(), variables)),
        parts.prefix_step(),
        assignment(parts, value),
    ))
    .boxed();
    let compound = choice((
        parts.while_loop(token("while")),
        parts.do_while("do", "while"),
        for_in(parts),
        parts.for_loop("for", action.clone()),
        parts.switch(),
    ));
    let simple = choice((
        action,
        token("break").map(|_| StmtKind::Break),
        token("continue").map(|_| StmtKind::Continue),
        parts.return_("return"),
    ));
    Kinds { compound: compound.boxed(), simple: simple.boxed() }
}

pub(super) fn ty<'a>() -> Rule<'a, Type> {
    let brackets = token("[").ignore_then(token("]")).repeated();
    let list_of = |item: Type, close: Token<'_>| {
        let span = item.span.to(close.span);
        plain(TypeKind::List(Box::new(item)), span)
    };
    simple_type(&DIALECT).foldl(brackets, list_of).boxed()
}

fn for_in<'a>(parts: &Parts<'a>) -> Rule<'a, StmtKind> {
    let in_ = token("in").ignored().or(missing(Wanted::Exactly("in")).ignored());
    let header = group((name(), in_, parts.expression.clone())).map_with(|header, extra| {
        let tokens = extra.slice();
        if has_damage(tokens) { Err(skipped(tokens)) } else { Ok(header) }
    });
    ahead(|rest| rest[0].is("for") && is_name_at(rest, 1) && !matches!(rest[2].text, "=" | ";"))
        .ignore_then(any())
        .ignore_then(header)
        .then(parts.body())
        .map(|(header, body)| match header {
            Ok((variable, (), sequence)) => {
                StmtKind::ForEach(Box::new(ForEach { ty: None, variable, sequence, body }))
            }
            Err(header) => Parts::broken_loop(header, body),
        })
        .boxed()
}

/// `int a[3]`, as in C.
fn sized_array<'a>(parts: &Parts<'a>) -> Rule<'a, StmtKind> {
    let value = &parts.expression;
    let is_sized = |rest: &[Token<'_>]| {
        (DIALECT.starts_declaration)(rest) && is_name_at(rest, 1) && text_at(rest, 2) == "["
    };
    let variables = one_or_more(variable(dimensions(value.clone()), value.clone()));
    ahead(is_sized)
        .then(any().then(variables))
        .to_slice()
        .validate(|tokens: &[Token<'_>], _, emitter| {
            if !has_damage(tokens) {
                emitter.emit(Problem::Told(problems::brackets_after_name(span_of(&tokens[..3]))));
            }
            StmtKind::Error(skipped(tokens))
        })
        .boxed()
}
