//! The grammar of D++. This page has the top level of a file; the modules have the rest.

mod control;
mod declarations;
mod expressions;
mod statements;

use chumsky::prelude::*;
use draco_syntax::literal;
use draco_syntax::parsing::{
    Piece, Problem, Wanted, ahead, enclosed, expect, here, name, of_kind, semicolon,
    skip_statement, span_of, token, wanted,
};
use draco_syntax::token::{Kind, Token, Tokens, has_damage};
use draco_syntax::tree::{
    Block, Function, Import, Item, Name, Primitive, Skipped, Stmt, StmtKind, Structure, Type,
    TypeKind, Visibility,
};

use self::declarations::{declaration, parameter, ty};
use self::expressions::{Expression, expression, list};
use self::statements::{block, nested_item, spare_semicolon, statement, wreckage};
use crate::lexicon::is_entry;
use crate::lookahead::{
    has_more, starts_declaration, starts_expression, starts_function, starts_switch, text_at,
};
use crate::problems::grammar as problems;

pub(crate) fn items<'a>(file: &Tokens<'a>) -> impl Piece<'a, Vec<Item>> {
    let expression = expression();
    let statement = statement(file.source, expression.clone());
    let block = block(statement.clone());
    let variables = declaration(expression.clone()).then_ignore(semicolon());
    let item = choice((
        import(),
        structure(expression.clone(), block.clone()).map(Item::Structure),
        stray_statements(statement, file.list.iter().any(is_entry)).map(Item::Error),
        function(expression, block.clone()).map(Item::Function),
        variables.map(|variables| variables.map_or_else(Item::Error, Item::Variables)),
        wanted(Wanted::Declaration),
    ))
    .recover_with(via_parser(wreckage(block).map(Item::Error)));
    let spare = spare_semicolon().repeated();
    spare
        .clone()
        .ignore_then(ahead(has_more).ignore_then(item).then_ignore(spare).repeated().collect())
}

fn import<'a>() -> impl Piece<'a, Item> {
    let path = of_kind(Kind::DoubleQuoted).or(wanted(Wanted::Path));
    let rest = expect("(").then(path).then(expect(")")).then(semicolon()).ignored();
    // However it is written, a path in it is imported, lest all that the file declares be unknown.
    let rest = rest.recover_with(via_parser(skip_statement().or_not().ignored()));
    token("importar").then(rest).to_slice().map(|tokens: &[Token<'_>]| {
        let span = span_of(tokens);
        let is_path =
            |token: &&Token<'_>| matches!(token.kind, Kind::DoubleQuoted | Kind::SingleQuoted);
        match tokens.iter().find(is_path) {
            Some(&path) => {
                Item::Import(Import { path: literal::path(path), path_span: path.span, span })
            }
            None => Item::Error(Skipped { names: Vec::new(), span }),
        }
    })
}

fn structure<'a>(
    expression: Expression<'a>,
    block: impl Piece<'a, Block>,
) -> impl Piece<'a, Structure> {
    let member = choice((
        nested_item(block.clone()).map(Err),
        declaration(expression).then_ignore(semicolon()),
        wanted(Wanted::Declaration),
    ))
    .recover_with(via_parser(wreckage(block).map(Err)));
    let member = ahead(has_more).ignore_then(member).then_ignore(spare_semicolon().repeated());
    let members = enclosed("{", member.repeated().collect::<Vec<_>>(), Wanted::Declaration);
    token("estructura")
        .ignore_then(name())
        .then(members.or(wanted(Wanted::Exactly("{"))))
        .map_with(|(name, members), extra| {
            let damaged = has_damage(extra.slice())
                || !members.as_ref().is_ok_and(|members| members.iter().all(Result::is_ok));
            let members = members.into_iter().flatten().flatten().collect();
            Structure {
                visibility: Visibility::Public,
                name,
                members,
                methods: Vec::new(),
                damaged,
                span: span_of(extra.slice()),
            }
        })
        .then_ignore(token(";").or_not())
        .boxed()
}

fn function<'a>(
    expression: Expression<'a>,
    block: impl Piece<'a, Block>,
) -> impl Piece<'a, Function> {
    let parameters = enclosed("(", list(parameter(expression.clone())), Wanted::CommaOr(")"));
    let no_body = here().then_ignore(skip_statement().or_not()).then(block.clone().or_not());
    let no_body =
        no_body.map(|(span, body)| Err(body.unwrap_or(Block { statements: vec![], span })));
    let body = block.map(Ok).or(wanted(Wanted::Exactly("{"))).recover_with(via_parser(no_body));
    ahead(starts_function)
        .validate(|(), extra, _| extra.state().has_skipped = false)
        .ignore_then(untyped_name().or(ty(expression).then(name())))
        .then(parameters)
        .then(body)
        .map_with(|(((result, name), parameters), body), extra| {
            // A header without a body may be a prototype, which must not clash with its function.
            let damaged_parameters = parameters.is_err() || body.is_err();
            let damaged_body =
                body.is_err() || extra.state().has_skipped || has_damage(extra.slice());
            let (Ok(mut body) | Err(mut body)) = body;
            let parameters = parameters.unwrap_or_else(|skipped| {
                body.statements
                    .insert(0, Stmt { span: skipped.span, kind: StmtKind::Error(skipped) });
                Vec::new()
            });
            let span = span_of(extra.slice());
            Function {
                visibility: Visibility::Public,
                result,
                name,
                parameters,
                body,
                damaged_parameters,
                damaged_body,
                span,
            }
        })
        .boxed()
}

/// The name of a function that has no type before it, as only `principal` may.
fn untyped_name<'a>() -> impl Piece<'a, (Type, Name)> {
    ahead(|rest| text_at(rest, 1) == "(").ignore_then(of_kind(Kind::Name)).validate(
        |name, _, emitter| {
            let kind = if is_entry(&name) {
                TypeKind::Primitive(Primitive::Void)
            } else {
                emitter.emit(Problem::Misplaced(problems::missing_result_type(name)));
                TypeKind::Error
            };
            (Type { kind, dimensions: Vec::new(), span: name.span.before() }, name.into())
        },
    )
}

/// A run of statements outside every function, which is one mistake.
fn stray_statements<'a>(
    statement: impl Piece<'a, Stmt>,
    has_entry: bool,
) -> impl Piece<'a, Skipped> {
    let is_statement = |rest: &[Token<'_>]| {
        let is_control = matches!(
            rest[0].text,
            "si" | "mientras" | "para" | "do" | "detener" | "continuar" | "retornar" | "{"
        );
        let acts = matches!(text_at(rest, 1), "(" | "[" | "." | "=" | "+=" | "-=" | "++" | "--");
        let is_simple = acts && starts_expression(rest) && !starts_declaration(rest);
        is_control || starts_switch(rest) || (is_simple && !starts_function(rest))
    };
    let run = ahead(is_statement).then(statement).repeated().at_least(1);
    run.to_slice().validate(move |tokens: &[Token<'_>], _, emitter| {
        let span = span_of(tokens);
        if !tokens[0].damaged {
            emitter.emit(Problem::Misplaced(problems::statement_outside_function(span, has_entry)));
        }
        Skipped { names: Vec::new(), span }
    })
}
