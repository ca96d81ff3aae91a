//! The expressions of the compiled languages.

use draco_diagnostics::Span;
use draco_syntax::tree::{Expr, ExprKind, Literal, StepOp, UnaryOp};

use super::builder::Builder;
use crate::kind::{Kind, Role};
use draco_diagnostics::spelling::quoted;

pub(super) fn expression(builder: &mut Builder<'_>, value: &Expr) {
    let span = value.span;
    match &value.kind {
        ExprKind::Literal(value) => literal(builder, value, span),
        ExprKind::Name(name) => builder.leaf(Kind::Name, &name.text, span),
        ExprKind::Input => builder.constant(Kind::Input, span),
        ExprKind::Array(items) | ExprKind::List(items) => {
            operation(builder, Kind::List, "", span, items);
        }
        ExprKind::Interpolation(parts) => operation(builder, Kind::Interpolation, "", span, parts),
        ExprKind::Reference(operand) => operation(builder, Kind::Prefix, "~", span, [&**operand]),
        ExprKind::Copy(operand) => operation(builder, Kind::Prefix, "#", span, [&**operand]),
        ExprKind::ElementWise(each) => match &each.kind {
            ExprKind::Call { callee, arguments } => {
                operation(builder, Kind::Call, &format!("{}#", callee.text), span, arguments);
            }
            // The sign of an operator has its `#` already.
            _ => expression(builder, each),
        },
        ExprKind::Unary { operator, operand } => {
            let sign = match operator {
                UnaryOp::Negate => "-",
                UnaryOp::Not => "!",
            };
            operation(builder, Kind::Prefix, sign, span, [&**operand]);
        }
        ExprKind::Binary { operator_span, left, right, .. } => {
            let sign = builder.spelt(*operator_span);
            operation(builder, Kind::Binary, &sign, span, [&**left, &**right]);
        }
        ExprKind::Step { operator, operand } => {
            let sign = match operator {
                StepOp::Increment => "++",
                StepOp::Decrement => "--",
            };
            operation(builder, Kind::Suffix, sign, span, [&**operand]);
        }
        ExprKind::Conditional { condition, then, otherwise } => {
            builder.node(Kind::Conditional, "", span, |builder| {
                expression(builder.role(Role::Condition), condition);
                expression(builder.role(Role::Then), then);
                expression(builder.role(Role::Else), otherwise);
            });
        }
        ExprKind::Call { callee, arguments } => {
            operation(builder, Kind::Call, &callee.text, span, arguments);
        }
        ExprKind::MethodCall { object, method, arguments } => {
            builder.node(Kind::MethodCall, &method.text, span, |builder| {
                expression(builder.role(Role::Object), object);
                arguments.iter().for_each(|argument| expression(builder, argument));
            });
        }
        ExprKind::Index { array, index } => {
            operation(builder, Kind::Index, "", span, [&**array, &**index]);
        }
        ExprKind::Slice { list, from, to } => builder.node(Kind::Slice, "", span, |builder| {
            expression(builder, list);
            let brackets = list.span.after().to(span.after());
            bound(builder.role(Role::Start), from.as_deref(), "begin", brackets);
            bound(builder.role(Role::Limit), to.as_deref(), "end", brackets);
        }),
        ExprKind::Member { object, member } => {
            operation(builder, Kind::Member, &member.text, span, [&**object]);
        }
        ExprKind::Error => builder.error(span),
    }
}

fn operation<'a>(
    builder: &mut Builder<'_>,
    kind: Kind,
    text: &str,
    span: Span,
    operands: impl IntoIterator<Item = &'a Expr>,
) {
    builder.node(kind, text, span, |builder| {
        operands.into_iter().for_each(|operand| expression(builder, operand));
    });
}

/// One end of a slice: a value, or the `word` for the list's own end.
fn bound(builder: &mut Builder<'_>, value: Option<&Expr>, word: &str, brackets: Span) {
    match value {
        Some(value) => expression(builder, value),
        None => builder.leaf(Kind::Bound, word, brackets),
    }
}

fn literal(builder: &mut Builder<'_>, value: &Literal, span: Span) {
    match value {
        Literal::Int(_) | Literal::Float(_) => builder.constant(Kind::Number, span),
        Literal::Bool(_) => builder.constant(Kind::Boolean, span),
        Literal::Null => builder.constant(Kind::Null, span),
        Literal::Char(it) => builder.leaf(Kind::Character, quoted(&it.to_string(), '\''), span),
        Literal::Text(it) => builder.leaf(Kind::Text, quoted(it, '"'), span),
    }
}
