//! Loops and remainders that run, and most likely do not do what was meant.

use draco_diagnostics::{Diagnostic, Sources};
use draco_syntax::counting::{Counting, History, mirrored};
use draco_syntax::problems::warnings as problems;

use crate::codes;
use crate::tree::{
    BinaryOp, Block, Expr, ExprKind, Literal, Name, StepOp, Stmt, StmtKind, UnaryOp,
};

pub(super) fn find(script: &Block, sources: &Sources) -> Vec<Diagnostic> {
    let mut walk = Walk { sources, history: History::default(), warnings: Vec::new() };
    walk.statements(script.statements.iter());
    walk.warnings
}

struct Walk<'a> {
    sources: &'a Sources,
    /// By the names in lower case.
    history: History<String>,
    warnings: Vec<Diagnostic>,
}

impl<'a> Walk<'a> {
    fn statements<'t>(&mut self, statements: impl Iterator<Item = &'t Stmt>) {
        let mut previous = None;
        statements.for_each(|statement| self.statement(statement, previous.replace(statement)));
    }

    fn statement(&mut self, statement: &Stmt, previous: Option<&Stmt>) {
        match &statement.kind {
            StmtKind::Variables(_) | StmtKind::Assign { .. } => {
                for (name, value) in assignments(statement) {
                    self.history.change(key(name));
                    self.expression(value);
                }
            }
            StmtKind::Expr(expr) => self.expression(expr),
            StmtKind::Block(block) => self.statements(block.statements.iter()),
            StmtKind::If { branches, otherwise } => {
                for branch in branches {
                    self.expression(&branch.condition);
                    self.statements(branch.body.statements.iter());
                }
                self.statements(otherwise.iter().flat_map(|block| &block.statements));
            }
            StmtKind::While(branch) => {
                self.cycle(previous, Some(&branch.condition), &branch.body, None)
            }
            StmtKind::For(parts) => {
                self.statements(parts.start.iter());
                let before = parts.start.as_ref().or(previous);
                self.cycle(before, parts.condition.as_ref(), &parts.body, parts.step.as_ref());
            }
            StmtKind::Smash => self.history.exit(),
            StmtKind::Error(_) => {}
        }
    }

    /// `before` is the statement that runs just before the loop's first test.
    fn cycle(
        &mut self,
        before: Option<&Stmt>,
        condition: Option<&Expr>,
        body: &Block,
        step: Option<&Stmt>,
    ) {
        let start = self.history.now();
        condition.into_iter().for_each(|condition| self.expression(condition));
        self.statements(body.statements.iter().chain(step));
        let Some(condition) = condition else { return };
        let warning = if self.is_steady(condition, start) {
            let variable = first_variable(condition).filter(|_| !self.history.exits_since(start));
            variable.map(|it| problems::endless_loop(codes::ENDLESS_LOOP, condition.span, &it.text))
        } else {
            let counting = self.counting(before, condition, step.or(body.statements.last()), start);
            counting.and_then(|counting| counting.warning(codes::MISCOUNTED_LOOP))
        };
        self.warnings.extend(warning);
    }

    fn counting(
        &self,
        before: Option<&Stmt>,
        condition: &Expr,
        step: Option<&Stmt>,
        start: usize,
    ) -> Option<Counting<'a>> {
        let ExprKind::Binary { operator, left, right, .. } = &condition.kind else { return None };
        let changed = |operand: &Expr| {
            variable(operand).filter(|it| self.history.changes_since(it, start) > 0)
        };
        let mirror = mirrored(*operator)?;
        let (name, counter, limit, comparison) = match changed(left) {
            Some(name) => (name, left, right, *operator),
            None => (changed(right)?, right, left, mirror),
        };
        let last_value =
            before.into_iter().flat_map(assignments).last().filter(|(it, _)| key(it) == name);
        Some(Counting {
            condition: condition.span,
            operands: [counter, limit].map(|operand| self.sources.slice(operand.span)),
            comparison,
            start: last_value.and_then(|(_, value)| number(value)),
            limit: number(limit),
            rises: step
                .filter(|_| self.history.changes_since(&name, start) == 1)
                .and_then(|step| raises(step, &name)),
            is_plain: self.is_steady(limit, start) && !self.history.exits_since(start),
        })
    }

    fn is_steady(&self, value: &Expr, start: usize) -> bool {
        !value.contains(&|part| {
            variable(part).is_some_and(|it| self.history.changes_since(&it, start) > 0)
        })
    }

    fn expression(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Step(step) if let Some(name) = variable(&step.operand) => {
                self.history.change(name)
            }
            ExprKind::Binary { operator: BinaryOp::Remainder, left, .. } => self.remainder_of(left),
            _ => {}
        }
        expr.children().for_each(|child| self.expression(child));
    }

    fn remainder_of(&mut self, quotient: &Expr) {
        let ExprKind::Binary { operator: BinaryOp::Divide, left, right, .. } = &quotient.kind
        else {
            return;
        };
        let is_fractional = |part: &Expr| number(part).is_some_and(|number| number.fract() != 0.0);
        let is_exact = match &left.kind {
            // `(n - n % 10) / 10`
            ExprKind::Binary { operator: BinaryOp::Subtract, right, .. } => {
                matches!(right.kind, ExprKind::Binary { operator: BinaryOp::Remainder, .. })
            }
            _ => number(left).zip(number(right)).is_some_and(|(left, right)| left % right == 0.0),
        };
        if is_exact || is_fractional(left) || is_fractional(right) {
            return;
        }
        let [dividend, divisor] = [left, right].map(|it| self.sources.slice(it.span));
        let fix = problems::whole_quotient(
            quotient.span,
            format!("({dividend} - {dividend} % {divisor}) / {divisor}"),
        );
        self.warnings.push(problems::remainder_of_quotient(
            codes::REMAINDER_OF_QUOTIENT,
            quotient.span,
            fix,
        ));
    }
}

/// Each variable to which a statement gives a value, with that value.
fn assignments(statement: &Stmt) -> Vec<(&Name, &Expr)> {
    match &statement.kind {
        StmtKind::Assign { target, value } => vec![(target, value)],
        StmtKind::Variables(group) => {
            group.iter().filter_map(|it| Some((&it.name, it.value.as_ref()?))).collect()
        }
        _ => Vec::new(),
    }
}

/// Whether `step` raises the variable `name` by a literal or lowers it.
fn raises(step: &Stmt, name: &str) -> Option<bool> {
    let is_counter = |value: &Expr| variable(value).is_some_and(|it| it == name);
    match &step.kind {
        StmtKind::Expr(Expr { kind: ExprKind::Step(step), .. }) if is_counter(&step.operand) => {
            Some(step.operator == StepOp::Increment)
        }
        StmtKind::Assign {
            target,
            value: Expr { kind: ExprKind::Binary { operator, left, right, .. }, .. },
        } if key(target) == name
            && is_counter(left)
            && matches!(operator, BinaryOp::Add | BinaryOp::Subtract) =>
        {
            Some((*operator == BinaryOp::Add) == (number(right).filter(|&it| it != 0.0)? > 0.0))
        }
        _ => None,
    }
}

fn number(value: &Expr) -> Option<f64> {
    match &value.kind {
        ExprKind::Literal(Literal::Number(number)) => Some(*number),
        ExprKind::Unary { operator: UnaryOp::Minus, operand, .. } => Some(-number(operand)?),
        _ => None,
    }
}

fn first_variable(value: &Expr) -> Option<&Name> {
    match &value.kind {
        ExprKind::Name(name) => Some(name),
        _ => value.children().find_map(first_variable),
    }
}

fn variable(value: &Expr) -> Option<String> {
    let ExprKind::Name(name) = &value.kind else { return None };
    Some(key(name))
}

fn key(name: &Name) -> String {
    name.text.to_lowercase()
}
