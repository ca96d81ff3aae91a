//! The grammar of TestDesk, where a program is a list of statements.

use chumsky::pratt::{left, right};
use chumsky::prelude::*;
use draco_syntax::grammar::declarations::{
    as_statement, declaration, no_dimensions, simple_type, variable,
};
use draco_syntax::grammar::expressions::{
    Expression, arguments, infix, name_or_call, one_or_more, operand, prefix, signs,
};
use draco_syntax::grammar::{Kinds, Parts, Rule, assignment};
use draco_syntax::lookahead::text_at;
use draco_syntax::parsing::{Piece, Problem, ahead, behind, here, of_kind, span_of, token};
use draco_syntax::problems::slips::missing_word;
use draco_syntax::token::{Kind, Token, Tokens, has_damage};
use draco_syntax::tree::{BinaryOp, Expr, ExprKind, Item, Name, StmtKind, UnaryOp};

use crate::dialect::DIALECT;
use crate::problems;

pub(crate) fn items<'a>(file: &Tokens<'a>) -> Rule<'a, Vec<Item>> {
    let parts = Parts::new(&DIALECT, file.source, expression(), statements);
    parts.statement.map(Item::Statement).repeated().collect().boxed()
}

fn statements<'a>(parts: &Parts<'a>) -> Kinds<'a> {
    let value = input().or(parts.expression.clone()).boxed();
    let variables = one_or_more(variable(no_dimensions(), value.clone()));
    let simple = as_statement(declaration(&DIALECT, simple_type(&DIALECT), variables))
        .or(assignment(parts, value));

    let repeat = token("repetir")
        .ignore_then(parts.condition())
        .then_ignore(second_word("veces"))
        .then(parts.body())
        .map(|(times, body)| StmtKind::Repeat { times: Box::new(times), body });
    let compound = parts.while_loop(token("mientras").then(second_word("que"))).or(repeat);
    Kinds { compound: compound.boxed(), simple: simple.boxed() }
}

/// The word that completes the header of a loop. Where it is missing, that is only reported.
fn second_word<'a>(word: &'static str) -> impl Piece<'a, ()> {
    let is_missing = ahead(|rest| rest[0].kind == Kind::Open && !rest[0].damaged);
    // With no count before it, the word would be missed again however often it were added.
    let missing = behind(|last| !last.damaged && !matches!(last.text, "repetir" | "veces"))
        .then(is_missing)
        .ignore_then(here())
        .validate(move |place, _, emitter| {
            emitter.emit(Problem::Told(missing_word(word, place, &format!(" {word}"))));
        });
    token(word).ignored().or(missing.or_not().ignored())
}

/// `leer( )` as a whole value.
fn input<'a>() -> impl Piece<'a, Expr> {
    let is_whole = ahead(|rest| text_at(rest, 3).is_empty() || !is_operator(&rest[3]));
    is_whole
        .then(group((token("leer"), token("("), token(")"))))
        .map_with(|_, extra| Expr { kind: ExprKind::Input, span: span_of(extra.slice()) })
}

fn is_operator(token: &Token<'_>) -> bool {
    token.kind == Kind::Symbol && !matches!(token.text, ";" | ",")
}

fn expression<'a>() -> Expression<'a> {
    recursive(|expression| {
        let expression: Expression<'a> = expression.boxed();
        let arguments = arguments(&DIALECT, expression.clone());
        let input = token("leer").then(arguments.clone().or_not()).to_slice();
        let misplaced_input = input.validate(|call: &[Token<'_>], _, emitter| {
            if !has_damage(call) {
                emitter.emit(Problem::Told(problems::misplaced_input(call)));
            }
            ExprKind::Error
        });
        let own = name_or_call(of_kind(Kind::Name).map(Name::from), arguments).or(misplaced_input);
        operand(&DIALECT, own, expression).pratt((
            prefix(8, "!", UnaryOp::Not),
            infix(right(7), &[("^", BinaryOp::Power)]),
            prefix(6, "-", UnaryOp::Negate),
            infix(left(5), signs::PRODUCTS),
            infix(left(4), signs::SUMS),
            infix(left(3), signs::COMPARISONS),
            infix(left(2), &[("&&", BinaryOp::And)]),
            infix(left(1), &[("||", BinaryOp::Or)]),
        ))
    })
    .boxed()
}
