//! The statements of the compiled languages, and the variables and types that they declare.

use draco_diagnostics::Span;
use draco_syntax::tree::{
    Assign, Block, Branch, Case, Count, Declaration, Dimension, Expr, ExprKind, For, ForEach, Stmt,
    StmtKind, Type, TypeKind, Visibility,
};

use super::builder::Builder;
use super::expressions::expression;
use crate::kind::{Kind, Role};

pub(super) fn block(builder: &mut Builder<'_>, block: &Block) {
    builder.node(Kind::Block, "", block.span, |builder| statements(builder, block));
}

fn statements(builder: &mut Builder<'_>, block: &Block) {
    block.statements.iter().for_each(|it| statement(builder, it));
}

pub(super) fn statement(builder: &mut Builder<'_>, statement: &Stmt) {
    let span = statement.span;
    match &statement.kind {
        StmtKind::Variables(variables) => declaration(builder, variables),
        StmtKind::Assign(assign) => assignment(builder, assign, span),
        StmtKind::Expr(value) => expression(builder, value),
        StmtKind::Block(inner) => match declared_count(inner) {
            Some((counter, count)) => counting_loop(builder, count, Some(counter), span),
            None => block(builder, inner),
        },
        StmtKind::If { branches, otherwise } => builder.node(Kind::If, "", span, |builder| {
            conditional(builder, branches, otherwise.as_ref());
        }),
        StmtKind::While(it) => {
            builder.node(Kind::While, "", span, |builder| branch(builder, it, Role::Body));
        }
        StmtKind::DoWhile(it) => builder.node(Kind::DoWhile, "", span, |builder| {
            block(builder.role(Role::Body), &it.body);
            expression(builder.role(Role::Condition), &it.condition);
        }),
        StmtKind::For(it) => builder.node(Kind::For, "", span, |builder| for_loop(builder, it)),
        StmtKind::ForEach(it) => {
            builder.node(Kind::ForEach, "", span, |builder| for_each(builder, it));
        }
        StmtKind::Count(count) => counting_loop(builder, count, None, span),
        StmtKind::Repeat { times, body } => builder.node(Kind::Repeat, "", span, |builder| {
            expression(builder.role(Role::Times), times);
            block(builder.role(Role::Body), body);
        }),
        StmtKind::Switch { subject, cases } => builder.node(Kind::Switch, "", span, |builder| {
            expression(builder, subject);
            cases.iter().for_each(|it| case(builder, it));
        }),
        StmtKind::Break => builder.leaf(Kind::Break, "", span),
        StmtKind::Continue => builder.leaf(Kind::Continue, "", span),
        StmtKind::Return(value) => {
            builder.node(Kind::Return, "", span, |builder| optional(builder, value.as_ref()));
        }
        StmtKind::Error(_) => builder.error(span),
    }
}

fn assignment(builder: &mut Builder<'_>, assign: &Assign, span: Span) {
    let sign = builder.spelt(assign.operator_span);
    // In `Read(x)`, one word is both the sign and the value.
    if assign.value.kind == ExprKind::Input && assign.value.span == assign.operator_span {
        return builder.node(Kind::Read, sign, span, |builder| expression(builder, &assign.target));
    }
    builder.node(Kind::Assignment, sign, assign.target.span.to(assign.value.span), |builder| {
        expression(builder, &assign.target);
        expression(builder, &assign.value);
    });
}

fn conditional(builder: &mut Builder<'_>, branches: &[Branch], otherwise: Option<&Block>) {
    let mut branches = branches.iter();
    branches.next().into_iter().for_each(|first| branch(builder, first, Role::Then));
    for other in branches {
        let span = other.condition.span.to(other.body.span);
        builder.node(Kind::ElseIf, "", span, |builder| branch(builder, other, Role::Then));
    }
    otherwise.into_iter().for_each(|body| block(builder.role(Role::Else), body));
}

fn branch(builder: &mut Builder<'_>, branch: &Branch, body: Role) {
    expression(builder.role(Role::Condition), &branch.condition);
    block(builder.role(body), &branch.body);
}

fn for_loop(builder: &mut Builder<'_>, parts: &For) {
    parts.start.iter().for_each(|it| statement(builder.role(Role::Start), it));
    parts.condition.iter().for_each(|it| expression(builder.role(Role::Condition), it));
    parts.step.iter().for_each(|it| statement(builder.role(Role::Step), it));
    block(builder.role(Role::Body), &parts.body);
}

fn for_each(builder: &mut Builder<'_>, parts: &ForEach) {
    parts.ty.iter().for_each(|it| ty(builder, it));
    builder.name(Kind::Variable, &parts.variable);
    expression(builder.role(Role::Sequence), &parts.sequence);
    block(builder.role(Role::Body), &parts.body);
}

/// A parser wraps a loop that declares its counter in a block, which the source does not have.
fn declared_count(block: &Block) -> Option<(&Type, &Count)> {
    let [first, second] = &block.statements[..] else { return None };
    match (&first.kind, &second.kind) {
        (StmtKind::Variables(counter), StmtKind::Count(count)) if second.span == block.span => {
            Some((&counter.ty, count))
        }
        _ => None,
    }
}

fn counting_loop(builder: &mut Builder<'_>, count: &Count, declared: Option<&Type>, span: Span) {
    builder.node(Kind::Count, "", span, |builder| {
        declared.into_iter().for_each(|it| ty(builder, it));
        builder.name(if declared.is_some() { Kind::Variable } else { Kind::Name }, &count.variable);
        expression(builder.role(Role::Start), &count.start);
        expression(builder.role(Role::Limit), &count.limit);
        expression(builder.role(Role::Step), &count.step);
        block(builder.role(Role::Body), &count.body);
    });
}

fn case(builder: &mut Builder<'_>, case: &Case) {
    let kind = if case.value.is_some() { Kind::Case } else { Kind::Default };
    builder.node(kind, "", case.span.to(case.body.span), |builder| {
        optional(builder, case.value.as_ref());
        block(builder.role(Role::Body), &case.body);
    });
}

pub(super) fn declaration(builder: &mut Builder<'_>, declaration: &Declaration) {
    builder.node(Kind::Declaration, "", declaration.span, |builder| {
        privacy(builder, declaration.visibility, declaration.span);
        ty(builder, &declaration.ty);
        for variable in &declaration.variables {
            builder.node(Kind::Variable, &variable.name.text, variable.span, |builder| {
                dimensions(builder, &variable.dimensions);
                optional(builder, variable.value.as_ref());
            });
        }
    });
}

pub(super) fn privacy(builder: &mut Builder<'_>, visibility: Visibility, span: Span) {
    if visibility == Visibility::Private {
        builder.leaf(Kind::Private, "", span);
    }
}

pub(super) fn ty(builder: &mut Builder<'_>, ty: &Type) {
    if ty.kind == TypeKind::Error {
        return builder.error(ty.span);
    }
    // The dimensions of a parameter may follow its name, outside the span of its type.
    let brackets = || ty.dimensions.iter().map(|dimension| dimension.span);
    let end = brackets().map(Span::start).fold(ty.span.end(), usize::min);
    let text = builder.spelt(Span::new(ty.span.file(), ty.span.start()..end));
    builder.node(Kind::Type, text, brackets().fold(ty.span, Span::to), |builder| {
        dimensions(builder, &ty.dimensions);
    });
}

fn dimensions(builder: &mut Builder<'_>, dimensions: &[Dimension]) {
    for Dimension { size, span } in dimensions {
        builder.node(Kind::Dimension, "", *span, |builder| optional(builder, size.as_ref()));
    }
}

fn optional(builder: &mut Builder<'_>, value: Option<&Expr>) {
    value.into_iter().for_each(|value| expression(builder, value));
}
