//! The grammar of Omedetou. This page has the top level of a file; the modules have the rest.

mod expressions;
mod statements;

use chumsky::prelude::*;
use draco_syntax::grammar::declarations::{no_result, parameter, simple_type};
use draco_syntax::grammar::{self, Member, Parts, Rule, Signature};
use draco_syntax::lookahead::is_name_at;
use draco_syntax::parsing::{Piece, Wanted, ahead, name, token, wanted};
use draco_syntax::token::{Token, Tokens};
use draco_syntax::tree::{Function, Item, Parameter, Skipped, Structure, Type, Visibility};

use self::statements::{check_initial, first_word, sizes, variable_declaration};
use crate::dialect::{CLASS_TAG, DIALECT, starts_function, starts_main};

pub(crate) fn items<'a>(file: &Tokens<'a>) -> Rule<'a, Vec<Item>> {
    let parts = Parts::new(&DIALECT, file.source, expressions::expression(), statements::kinds);
    let is_global = |rest: &[Token<'_>]| (DIALECT.starts_declaration)(rest) || is_assignment(rest);
    let item = choice((
        class(&parts).map(Item::Structure),
        main(&parts).or(function(&parts)).map(Item::Function),
        ahead(is_global).ignore_then(parts.statement.clone()).map(Item::from),
        stray_statements(&parts, file.list.iter().any(|token| token.is("Main"))).map(Item::Error),
        wanted(Wanted::Declaration),
    ));
    grammar::items(&parts, item.boxed())
}

fn is_assignment(rest: &[Token<'_>]) -> bool {
    let is_field = || rest[1].is(".") && is_name_at(rest, 2) && !rest[3].is("(");
    is_name_at(rest, 0) && (matches!(rest[1].text, "=" | "[") || is_field())
}

fn class<'a>(parts: &Parts<'a>) -> Rule<'a, Structure> {
    let name = name().validate(|name, _, emitter| {
        check_initial(&name, emitter);
        (Visibility::Public, name)
    });
    let member = choice((
        function(parts).map(Member::Method),
        ahead(|rest| rest[0].is(CLASS_TAG) || starts_main(rest))
            .then(parts.nested_item())
            .map(|_| Member::Error),
        variable_declaration(parts).then_ignore(parts.terminator()).map(Member::from),
    ));
    parts.structure(token(CLASS_TAG).ignore_then(name).boxed(), member.boxed())
}

fn main<'a>(parts: &Parts<'a>) -> Rule<'a, Function> {
    let name = token("Def").or_not().then(token("Void").or_not()).ignore_then(token("Main"));
    let signature =
        ahead(starts_main).ignore_then(name).then(parameters(parts)).map(|(name, parameters)| {
            Signature::public(no_result(name.span.before()), name.into(), parameters)
        });
    parts.function(signature.boxed())
}

fn function<'a>(parts: &Parts<'a>) -> Rule<'a, Function> {
    let signature = ahead(|rest| starts_function(rest) && !starts_main(rest))
        .then(first_word("Def"))
        .ignore_then(group((result_type(), name(), parameters(parts))))
        .validate(|(result, name, parameters), _, emitter| {
            check_initial(&name, emitter);
            Signature::public(result, name, parameters)
        });
    parts.function(signature.boxed())
}

fn result_type<'a>() -> impl Piece<'a, Type> {
    let is_typed = ahead(|rest| !(is_name_at(rest, 0) && rest[1].is("(")));
    is_typed.ignore_then(simple_type(&DIALECT)).or(wanted(Wanted::Type))
}

fn parameters<'a>(parts: &Parts<'a>) -> Rule<'a, Result<Vec<Parameter>, Skipped>> {
    parts.parameters(parameter(simple_type(&DIALECT), sizes(parts)))
}

/// A run of statements outside every function, which is one mistake.
fn stray_statements<'a>(parts: &Parts<'a>, has_main: bool) -> impl Piece<'a, Skipped> + use<'a> {
    let is_statement = |rest: &[Token<'_>]| {
        let is_call = is_name_at(rest, 0) && matches!(rest[1].text, "(" | ".");
        is_call || matches!(rest[0].text, "If" | "While" | "Print" | "Read" | "Return" | "{")
    };
    parts.stray_statements(is_statement, "Void Main()", has_main)
}
