//! The grammar of Quetzal. This page has the top level of a file; the modules have the rest.

mod expressions;
mod statements;

use chumsky::prelude::*;
use draco_syntax::grammar::declarations::{
    declaration, is_lone_name, no_dimensions, parameter, plain,
};
use draco_syntax::grammar::{self, Member, Parts, Rule, Signature};
use draco_syntax::lookahead::has_more;
use draco_syntax::parsing::{Piece, Problem, Wanted, ahead, missing, name, token, wanted};
use draco_syntax::token::Tokens;
use draco_syntax::tree::{
    Function, Item, Name, Parameter, Primitive, Structure, TypeKind, Variable, Visibility,
};

use self::statements::ty;
use crate::dialect::{DIALECT, starts_function};
use crate::problems;

pub(crate) fn items<'a>(file: &Tokens<'a>) -> Rule<'a, Vec<Item>> {
    let expression = expressions::expression(file.source);
    let parts = Parts::new(&DIALECT, file.source, expression, statements::kinds);
    let item = choice((
        structure(&parts).map(Item::Structure),
        function(&parts).map(Item::Function),
        parts.statement.clone().map(Item::from),
    ));
    grammar::items(&parts, item.boxed())
}

fn structure<'a>(parts: &Parts<'a>) -> impl Piece<'a, Structure> + use<'a> {
    let header = token("struct").ignore_then(name()).map(|name| (Visibility::Public, name));
    let field = name()
        .map(|name| vec![Variable { span: name.span, name, dimensions: vec![], value: None }]);
    let separator = choice((
        token(",").or(token(";")).ignored(),
        ahead(|rest| !has_more(rest)),
        ahead(DIALECT.starts_declaration).then(missing(Wanted::CommaOr("}"))).ignored(),
        wanted(Wanted::CommaOr("}")),
    ));
    let field = declaration(&DIALECT, ty(), field).then_ignore(separator).map(Member::from);
    let member = parts.nested_item().map(|_| Member::Error).or(field);
    parts.structure(header.boxed(), member.boxed()).then_ignore(token(";").or_not())
}

fn function<'a>(parts: &Parts<'a>) -> Rule<'a, Function> {
    let signature = ahead(starts_function)
        .ignore_then(group((ty(), name(), parts.parameters(parameters_of_one_type()))))
        .map(|(result, name, groups)| {
            Signature::public(result, name, groups.map(|groups| groups.concat()))
        });
    parts.function(signature.boxed())
}

/// A parameter, and those after it that have only a name: `int a, b`.
fn parameters_of_one_type<'a>() -> Rule<'a, Vec<Parameter>> {
    let more = token(",").then(ahead(is_lone_name)).ignore_then(name()).repeated();
    let first = untyped_parameter().or(parameter(ty(), no_dimensions())).map(|first| vec![first]);
    let add = |mut group: Vec<Parameter>, name: Name| {
        group.push(Parameter { span: name.span, name, ..group[0].clone() });
        group
    };
    first.foldl(more, add).boxed()
}

/// It is an `int`. The empty span of that type tells the checker that nobody wrote it.
fn untyped_parameter<'a>() -> impl Piece<'a, Parameter> {
    ahead(is_lone_name).ignore_then(name()).validate(|name, _, emitter| {
        emitter.emit(Problem::Told(problems::untyped_parameter(&name)));
        let ty = plain(TypeKind::Primitive(Primitive::Int), name.span.before());
        Parameter { ty, span: name.span, name, by_reference: false }
    })
}
