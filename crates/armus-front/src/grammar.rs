//! The grammar of Armus. This page has files, classes and methods; the modules have the rest.

mod expressions;
mod statements;

use chumsky::prelude::*;
use draco_syntax::grammar::declarations::{no_result, not_omitted, plain};
use draco_syntax::grammar::{self, Member, Parts, Rule, Signature};
use draco_syntax::lookahead::{is_name_at, text_at};
use draco_syntax::parsing::{
    Piece, Problem, Wanted, ahead, here, name, of_kind, peek, semicolon, skipped, span_of, token,
    wanted,
};
use draco_syntax::problems::slips::wrong_initial;
use draco_syntax::token::{Kind, Token, Tokens};
use draco_syntax::tree::{
    Declaration, Function, Item, Parameter, Skipped, Structure, TypeKind, Visibility,
};

use self::statements::{ty, variables};
use crate::dialect::{DIALECT, is_type_word, is_visibility, starts_class};
use crate::problems;

pub(crate) fn items<'a>(file: &Tokens<'a>) -> Rule<'a, Vec<Item>> {
    let parts = Parts::new(&DIALECT, file.source, expressions::expression(), statements::kinds);
    let item = choice((
        grammar::import("incluir", of_kind(Kind::DoubleQuoted).or(wanted(Wanted::Path))),
        class(&parts).map(Item::Structure),
        outside_class(&parts).map(Item::Error),
        wanted(Wanted::Declaration),
    ));
    grammar::items(&parts, item.boxed())
}

fn class<'a>(parts: &Parts<'a>) -> Rule<'a, Structure> {
    let name = name().validate(|name, _, emitter| {
        if !name.text.starts_with(char::is_uppercase) {
            emitter.emit(Problem::Told(wrong_initial(DIALECT.name, &name, true)));
        }
        name
    });
    let header = ahead(starts_class).ignore_then(visibility("local")).then_ignore(any()).then(name);
    let field = ahead(|rest| (DIALECT.starts_declaration)(past_visibility(rest)))
        .ignore_then(visibility("privada"))
        .then(variables(parts))
        .then_ignore(semicolon())
        .map(|(visibility, found)| found.map(|found| Declaration { visibility, ..found }).into());
    let misplaced = ahead(|rest| starts_class(rest) || rest[0].is("incluir"));
    let member = choice((
        misplaced.then(parts.nested_item()).map(|_| Member::Error),
        method(parts).map(Member::Method),
        field,
        ahead(|rest| is_visibility(&rest[0])).then(any()).ignore_then(wanted(Wanted::Declaration)),
    ));
    parts.structure(header.boxed(), member.boxed())
}

/// `publica`, or the word that makes something `private` here.
fn visibility<'a>(private: &'static str) -> impl Piece<'a, Visibility> {
    let written = ahead(|rest| is_visibility(&rest[0])).ignore_then(any());
    let written = written.validate(move |word: Token<'_>, _, emitter| {
        if word.is("publica") {
            return Visibility::Public;
        }
        if !word.is(private) {
            emitter.emit(Problem::Told(problems::wrong_visibility(word, private)));
        }
        Visibility::Private
    });
    let missing = peek(|rest| Some(rest[0])).validate(move |next, _, emitter| {
        if !next.damaged {
            emitter.emit(Problem::Misplaced(problems::missing_visibility(next.span, private)));
        }
        Visibility::Public
    });
    written.or(missing)
}

fn past_visibility<'a, 'src>(rest: &'a [Token<'src>]) -> &'a [Token<'src>] {
    &rest[usize::from(is_visibility(&rest[0]))..]
}

fn method<'a>(parts: &Parts<'a>) -> Rule<'a, Function> {
    let source = parts.source;
    let early_result = ahead(has_early_result).ignore_then(ty()).or_not();
    let has_result = ahead(|rest| {
        let is_type = is_type_word(&rest[0]) || is_name_at(rest, 0);
        is_type && (!rest[0].starts_line || rest[1].is("{") || rest[0].is("Arreglo"))
    });
    let parameters = parts.parameters(parameter());
    // Where a `{` was guessed in the middle of a line, the type may have been a variable's.
    let is_guessed = peek(|rest| Some(rest[0].is("{") && rest[0].damaged && !rest[1].starts_line));
    let result = has_result
        .ignore_then(ty())
        .then(is_guessed)
        .map(|(ty, is_guessed)| if is_guessed { plain(TypeKind::Error, ty.span) } else { ty });
    let result = result.or_not();
    let signature = ahead(|rest| starts_method(past_visibility(rest)))
        .ignore_then(group((
            visibility("privada"),
            early_result,
            name(),
            parameters,
            here(),
            result,
        )))
        .validate(move |(visibility, early, name, parameters, end, result), _, emitter| {
            if let Some(ty) = &early {
                let text = &source[ty.span.range()];
                let problem = problems::result_before_name(text, ty.span, name.span.before(), end);
                emitter.emit(Problem::Told(problem));
            }
            // Broken parameters may have swallowed the type.
            let unwritten =
                if parameters.is_ok() { no_result(end) } else { plain(TypeKind::Error, end) };
            let result = result.or(early).unwrap_or(unwritten);
            Signature { visibility, result, name, parameters }
        });
    parts.function(signature.boxed())
}

fn starts_method(rest: &[Token<'_>]) -> bool {
    (is_name_at(rest, 0) && rest[1].is("[")) || has_early_result(rest)
}

/// `entero f[`, as in Java.
fn has_early_result(rest: &[Token<'_>]) -> bool {
    (DIALECT.starts_declaration)(rest) && is_name_at(rest, 1) && text_at(rest, 2) == "["
}

fn parameter<'a>() -> Rule<'a, Parameter> {
    group((not_omitted(ty()), token("*").or_not(), name()))
        .map_with(|(ty, star, name), extra| Parameter {
            ty,
            name,
            by_reference: star.is_some(),
            span: span_of(extra.slice()),
        })
        .boxed()
}

/// A run of members or statements outside every class, which is one mistake.
fn outside_class<'a>(parts: &Parts<'a>) -> impl Piece<'a, Skipped> + use<'a> {
    let is_stray = ahead(|rest| !starts_class(rest) && !rest[0].is("incluir"));
    let run = is_stray.then(parts.skip_unparsed()).repeated().at_least(1).to_slice();
    ahead(|rest| rest[0].is_word()).ignore_then(run).validate(|tokens: &[Token<'_>], _, emitter| {
        if !tokens[0].damaged {
            emitter.emit(Problem::Misplaced(problems::outside_class(tokens[0].span)));
        }
        skipped(tokens)
    })
}
