//! Likely mistakes in a script that has no errors.

mod suspicions;

use std::collections::HashMap;

use draco_diagnostics::{Diagnostic, Sources, Span};
use draco_syntax::meant::drop_meant;
use draco_syntax::problems::warnings as problems;

use crate::codes;
use crate::tree::{Block, Declarator, Expr, ExprKind, Literal, Name, Stmt, StmtKind};
use crate::variables::Variables;

pub(crate) fn warnings(
    script: &Block,
    variables: &Variables,
    sources: &Sources,
    comments: &[Span],
) -> Vec<Diagnostic> {
    let mut survey = Survey::default();
    script.statements.iter().for_each(|statement| survey.note(statement));
    let groups = survey.groups.iter();
    let mut warnings: Vec<_> =
        groups.filter_map(|group| survey.lone_initial_value(group, variables, sources)).collect();

    let unused = variables.iter().filter(|it| it.uses.is_empty());
    warnings.extend(unused.filter(|it| !problems::is_meant_unused(&it.name)).map(|variable| {
        problems::unused_variable(codes::UNUSED_VARIABLE, &variable.name, variable.declarations[0])
    }));
    can_complete(script, &mut false, &mut warnings);
    warnings.extend(suspicions::find(script, sources));
    drop_meant(&mut warnings, sources[script.span.file()].text(), comments);
    warnings
}

#[derive(Default)]
struct Survey<'a> {
    groups: Vec<&'a [Declarator]>,
    /// By its name in lower case, where each variable is first given a value, and that value.
    first_values: HashMap<String, (Span, Span)>,
}

impl<'a> Survey<'a> {
    fn note(&mut self, statement: &'a Stmt) {
        match &statement.kind {
            StmtKind::Variables(group) => {
                self.groups.push(group);
                for Declarator { name, value } in group {
                    value.iter().for_each(|value| self.note_value(name, value));
                }
            }
            StmtKind::Assign { target, value } => self.note_value(target, value),
            _ => statement.children().into_iter().for_each(|child| self.note(child)),
        }
    }

    fn note_value(&mut self, name: &Name, value: &Expr) {
        self.first_values.entry(name.text.to_lowercase()).or_insert((name.span, value.span));
    }

    /// `var i, total :=: 0;` is no mistake if `i` is assigned before it is read.
    fn lone_initial_value(
        &self,
        group: &[Declarator],
        variables: &Variables,
        sources: &Sources,
    ) -> Option<Diagnostic> {
        let (last, others) = group.split_last()?;
        let value = last.value.as_ref()?;
        if others.iter().any(|other| other.value.is_some()) {
            return None;
        }
        let names = others.iter().map(|other| &other.name);
        let without: Vec<_> =
            names.filter(|name| !self.is_assigned_first(name, variables)).collect();
        let literal = matches!(value.kind, ExprKind::Literal(_)).then(|| sources.slice(value.span));
        (!without.is_empty()).then(|| {
            problems::lone_initial_value(codes::LONE_INITIAL_VALUE, &without, &last.name, literal)
        })
    }

    fn is_assigned_first(&self, name: &Name, variables: &Variables) -> bool {
        self.first_values.get(&name.text.to_lowercase()).is_some_and(|&(target, value)| {
            let mut uses = variables.get(&name.text).into_iter().flat_map(|it| &it.uses);
            uses.find(|&&span| span != target).is_none_or(|&read| read >= value.after())
        })
    }
}

/// Whether control can run off the end of a block. Also sets `smashes` if a `Smash` can leave it.
fn can_complete(block: &Block, smashes: &mut bool, warnings: &mut Vec<Diagnostic>) -> bool {
    let statements = &block.statements;
    let Some(at) = statements.iter().position(|it| !goes_on(it, smashes, warnings)) else {
        return true;
    };
    let unreachable =
        |next: &Stmt| problems::unreachable(codes::UNREACHABLE, next.span, statements[at].span);
    warnings.extend(statements.get(at + 1).map(unreachable));
    false
}

fn goes_on(statement: &Stmt, smashes: &mut bool, warnings: &mut Vec<Diagnostic>) -> bool {
    let (condition, body) = match &statement.kind {
        StmtKind::Smash => {
            *smashes = true;
            return false;
        }
        StmtKind::Block(block) => return can_complete(block, smashes, warnings),
        StmtKind::If { branches, otherwise } => {
            let blocks = branches.iter().map(|branch| &branch.body).chain(otherwise);
            let completing = blocks.filter(|block| can_complete(block, smashes, warnings));
            return completing.count() > 0 || otherwise.is_none();
        }
        StmtKind::While(branch) => (Some(&branch.condition), &branch.body),
        StmtKind::For(parts) => (parts.condition.as_ref(), &parts.body),
        _ => return true,
    };
    let mut is_left = false;
    can_complete(body, &mut is_left, warnings);
    is_left || condition.is_some_and(|it| it.kind != ExprKind::Literal(Literal::Boolean(true)))
}
