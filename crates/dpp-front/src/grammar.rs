//! The grammar of D++. This page has the top level of a file; the modules have the rest.

mod expressions;
mod statements;

use chumsky::prelude::*;
use draco_syntax::grammar::declarations::{dimensions, no_result, parameter, plain};
use draco_syntax::grammar::{self, Member, Parts, Rule, Signature};
use draco_syntax::lookahead::text_at;
use draco_syntax::parsing::{
    Piece, Problem, Wanted, ahead, expect, name, of_kind, semicolon, token, wanted,
};
use draco_syntax::token::{Kind, Token, Tokens};
use draco_syntax::tree::{Function, Item, Name, Skipped, Structure, Type, TypeKind, Visibility};

use self::statements::{ty, variables};
use crate::dialect::{DIALECT, starts_declaration, starts_function, starts_switch};
use crate::lexicon::is_entry;
use crate::problems::grammar as problems;

pub(crate) fn items<'a>(file: &Tokens<'a>) -> Rule<'a, Vec<Item>> {
    let parts = Parts::new(&DIALECT, file.source, expressions::expression(), statements::kinds);
    let path = of_kind(Kind::DoubleQuoted).or(wanted(Wanted::Path));
    let variables = variables(&parts).then_ignore(semicolon());
    let item = choice((
        grammar::import("importar", expect("(").then(path).then(expect(")"))),
        structure(&parts).map(Item::Structure),
        stray_statements(&parts, file.list.iter().any(is_entry)).map(Item::Error),
        function(&parts).map(Item::Function),
        variables.map(|variables| variables.map_or_else(Item::Error, Item::Variables)),
        wanted(Wanted::Declaration),
    ));
    grammar::items(&parts, item.boxed())
}

fn structure<'a>(parts: &Parts<'a>) -> impl Piece<'a, Structure> + use<'a> {
    let header = token("estructura").ignore_then(name()).map(|name| (Visibility::Public, name));
    let variables = variables(parts).then_ignore(semicolon()).map(Member::from);
    let member = parts.nested_item().map(|_| Member::Error).or(variables);
    parts.structure(header.boxed(), member.boxed()).then_ignore(token(";").or_not())
}

fn function<'a>(parts: &Parts<'a>) -> Rule<'a, Function> {
    let parameter = parameter(ty(parts), dimensions(parts.expression.clone()));
    let signature = ahead(starts_function)
        .ignore_then(untyped_name().or(ty(parts).then(name())))
        .then(parts.parameters(parameter))
        .map(|((result, name), parameters)| Signature::public(result, name, parameters));
    parts.function(signature.boxed())
}

/// The name of a function that has no type before it, as only `principal` may.
fn untyped_name<'a>() -> impl Piece<'a, (Type, Name)> {
    ahead(|rest| text_at(rest, 1) == "(").ignore_then(of_kind(Kind::Name)).validate(
        |name, _, emitter| {
            if is_entry(&name) {
                return (no_result(name.span.before()), name.into());
            }
            emitter.emit(Problem::Misplaced(problems::missing_result_type(name)));
            (plain(TypeKind::Error, name.span.before()), name.into())
        },
    )
}

/// A run of statements outside every function, which is one mistake.
fn stray_statements<'a>(parts: &Parts<'a>, has_entry: bool) -> impl Piece<'a, Skipped> + use<'a> {
    let is_statement = |rest: &[Token<'_>]| {
        let is_control = matches!(
            rest[0].text,
            "si" | "mientras" | "para" | "do" | "detener" | "continuar" | "retornar" | "{"
        );
        let acts = matches!(text_at(rest, 1), "(" | "[" | "." | "=" | "+=" | "-=" | "++" | "--");
        let is_simple = acts && DIALECT.starts_expression(rest) && !starts_declaration(rest);
        is_control || starts_switch(rest) || (is_simple && !starts_function(rest))
    };
    parts.stray_statements(is_statement, "vacio principal()", has_entry)
}
