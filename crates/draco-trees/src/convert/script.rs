//! The statements and expressions of DracoScript.

use draco_diagnostics::Span;
use dracoscript::tree::{Block, Branch, Declarator, Expr, ExprKind, Literal, Stmt, StmtKind};

use super::builder::Builder;
use crate::kind::{Kind, Role};
use draco_diagnostics::spelling::quoted;

pub(super) fn statements(builder: &mut Builder<'_>, statements: &[Stmt]) {
    statements.iter().for_each(|it| statement(builder, it));
}

fn block(builder: &mut Builder<'_>, block: &Block) {
    builder.node(Kind::Block, "", block.span, |builder| statements(builder, &block.statements));
}

fn statement(builder: &mut Builder<'_>, whole: &Stmt) {
    let span = whole.span;
    match &whole.kind {
        StmtKind::Variables(all) => builder.node(Kind::Declaration, "", span, |builder| {
            all.iter().for_each(|it| variable(builder, it));
        }),
        StmtKind::Assign { target, value } => {
            let sign = builder.bare(target.span.after().to(value.span.before()));
            builder.node(Kind::Assignment, sign, target.span.to(value.span), |builder| {
                builder.name(Kind::Name, target);
                expression(builder, value);
            });
        }
        StmtKind::Expr(value) => expression(builder, value),
        StmtKind::Block(inner) => block(builder, inner),
        StmtKind::If { branches, otherwise } => builder.node(Kind::If, "", span, |builder| {
            branches.iter().take(1).for_each(|first| branch(builder, first, Role::Then));
            for elif in branches.iter().skip(1) {
                let span = elif.condition.span.to(elif.body.span);
                builder.node(Kind::ElseIf, "", span, |builder| branch(builder, elif, Role::Then));
            }
            otherwise.iter().for_each(|body| block(builder.role(Role::Else), body));
        }),
        StmtKind::While(it) => {
            builder.node(Kind::While, "", span, |builder| branch(builder, it, Role::Body));
        }
        StmtKind::For(parts) => builder.node(Kind::For, "", span, |builder| {
            parts.start.iter().for_each(|it| statement(builder.role(Role::Start), it));
            parts.condition.iter().for_each(|it| expression(builder.role(Role::Condition), it));
            parts.step.iter().for_each(|it| statement(builder.role(Role::Step), it));
            block(builder.role(Role::Body), &parts.body);
        }),
        StmtKind::Smash => builder.leaf(Kind::Break, "", span),
        StmtKind::Error(_) => builder.error(span),
    }
}

fn variable(builder: &mut Builder<'_>, Declarator { name, value }: &Declarator) {
    let span = value.iter().map(|value| value.span).fold(name.span, Span::to);
    builder.node(Kind::Variable, &name.text, span, |builder| {
        value.iter().for_each(|value| expression(builder, value));
    });
}

fn branch(builder: &mut Builder<'_>, branch: &Branch, body: Role) {
    expression(builder.role(Role::Condition), &branch.condition);
    block(builder.role(body), &branch.body);
}

fn expression(builder: &mut Builder<'_>, value: &Expr) {
    let (kind, text) = match &value.kind {
        ExprKind::Literal(Literal::Number(_)) => return builder.constant(Kind::Number, value.span),
        ExprKind::Literal(Literal::Boolean(_)) => {
            return builder.constant(Kind::Boolean, value.span);
        }
        ExprKind::Error => return builder.error(value.span),
        ExprKind::Literal(Literal::Character(it)) => {
            (Kind::Character, quoted(&it.to_string(), '\''))
        }
        ExprKind::Literal(Literal::Text(it)) => (Kind::Text, quoted(it, '"')),
        ExprKind::Name(name) => (Kind::Name, name.text.clone()),
        ExprKind::Call { callee, .. } => (Kind::Call, callee.text.clone()),
        ExprKind::Unary { operator_span, .. } => (Kind::Prefix, builder.spelt(*operator_span)),
        ExprKind::Binary { operator_span, .. } => (Kind::Binary, builder.spelt(*operator_span)),
        ExprKind::Step(step) => {
            let kind = if step.is_prefix() { Kind::Prefix } else { Kind::Suffix };
            (kind, builder.spelt(step.operator_span))
        }
    };
    builder.node(kind, text, value.span, |builder| {
        value.children().for_each(|operand| expression(builder, operand));
    });
}
