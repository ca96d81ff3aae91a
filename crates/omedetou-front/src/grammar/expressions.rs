//! Expressions.

use chumsky::pratt::left;
use chumsky::prelude::*;
use draco_syntax::grammar::expressions::{
    Expression, Suffix, arguments, bracketed, infix, member_or_method, name_or_call, operand,
    prefix, signs, suffixes,
};
use draco_syntax::parsing::{Wanted, expect, missing, of_kind, token};
use draco_syntax::token::Kind;
use draco_syntax::tree::{BinaryOp, ExprKind, Name, UnaryOp};

use crate::dialect::DIALECT;

pub(super) fn expression<'a>() -> Expression<'a> {
    recursive(|expression| {
        let expression: Expression<'a> = expression.boxed();
        let arguments = arguments(&DIALECT, expression.clone());
        let printed = arguments.clone().or(missing(Wanted::Exactly("(")).map(|_| None));
        let print = token("Print").then(printed).map(|(word, arguments)| match arguments {
            Some(arguments) => ExprKind::Call { callee: word.into(), arguments },
            None => ExprKind::Error,
        });
        let own = name_or_call(of_kind(Kind::Name).map(Name::from), arguments.clone()).or(print);
        let size = token(":").ignore_then(expect("size"));
        let suffix = choice((
            bracketed(["[", "]"], expression.clone()).map(Suffix::Index),
            member_or_method(arguments),
            size.map(|size| Suffix::Method(size.into(), Vec::new())),
        ));
        operand(&DIALECT, own, expression).pratt((
            suffixes(7, &["[", ".", ":"], suffix.boxed()),
            prefix(6, "-", UnaryOp::Negate),
            infix(left(5), signs::PRODUCTS),
            infix(left(4), signs::SUMS),
            infix(left(3), signs::COMPARISONS),
            infix(left(2), &[("&", BinaryOp::And)]),
            infix(left(1), &[("|", BinaryOp::Or)]),
        ))
    })
    .boxed()
}
