//! Loops that cannot start, count the wrong way, or cannot end.

use draco_syntax::counting::{Counting, mirrored};
use draco_syntax::problems::warnings::endless_loop;
use draco_syntax::tree::BinaryOp;

use super::{Cell, Survey, only_calculates};
use crate::codes;
use crate::typed::{Arithmetic, Assignment, Comparison, Expr, ExprKind, Loop, Stmt, StmtKind};

/// How many statements above a loop are searched for its counter's first value.
const LOOKBACK: usize = 8;

impl Survey<'_, '_> {
    /// `earlier` are the statements above the loop, and `start` the time when its walk began.
    pub(super) fn judge_loop(&mut self, cycle: &Loop, earlier: &[Stmt], start: usize) {
        // Its count has been judged as it was written.
        if cycle.keyword == self.checker.rules.words.repeat {
            return;
        }
        let condition = &cycle.condition;
        let warning = if self.is_steady(condition, start) {
            let variable = first_variable(condition).filter(|_| !self.history.exits_since(start));
            variable.map(|it| endless_loop(codes::ENDLESS_LOOP, condition.span, self.source(it)))
        } else {
            self.counting(cycle, earlier, start).and_then(|it| it.warning(codes::MISCOUNTED_LOOP))
        };
        self.warnings.extend(warning);
    }

    fn counting(&self, cycle: &Loop, earlier: &[Stmt], start: usize) -> Option<Counting<'_>> {
        let ExprKind::Compare(comparison, left, right) = &cycle.condition.kind else { return None };
        let changed = |operand: &Expr| {
            self.variable(operand).filter(|cell| self.history.changes_since(cell, start) > 0)
        };
        let (cell, counter, limit, comparison) = match changed(left) {
            Some(cell) => (cell, left, right, operator(*comparison)),
            None => (changed(right)?, right, left, mirrored(operator(*comparison))?),
        };
        let step = cycle.step.last().or(cycle.body.last()).and_then(assignment_of);
        let steps_alone =
            self.history.changes_since(&cell, start) == 1 && !self.may_be_set_by_call(cell, start);
        Some(Counting {
            condition: cycle.condition.span,
            operands: [self.source(counter), self.source(limit)],
            comparison,
            start: self.first_value(cell, earlier).filter(|_| cycle.tests_first),
            limit: limit.as_number(),
            rises: step.filter(|_| steps_alone).and_then(|step| self.raises(step, cell)),
            is_plain: self.is_steady(limit, start) && !self.history.exits_since(start),
        })
    }

    /// The literal that `cell` holds after these statements, if only other literals follow it.
    fn first_value(&self, cell: Cell, earlier: &[Stmt]) -> Option<f64> {
        let literals = earlier.iter().rev().take(LOOKBACK).map_while(|statement| {
            let assignment = assignment_of(statement)?;
            Some((self.cell(&assignment.place)?, assignment.value.as_number()?))
        });
        literals.into_iter().find(|&(assigned, _)| assigned == cell).map(|(_, value)| value)
    }

    /// Whether `step` raises `cell` by a literal or lowers it; `None` if it does anything else.
    fn raises(&self, step: &Assignment, cell: Cell) -> Option<bool> {
        let ExprKind::Arithmetic(sign, old, amount) = &step.value.kind else { return None };
        let is_own = matches!(old.kind, ExprKind::Current) || self.variable(old) == Some(cell);
        let amount = amount.as_number().filter(|&amount| amount != 0.0)?;
        let steps = matches!(sign, Arithmetic::Add | Arithmetic::Subtract);
        (steps && is_own && self.cell(&step.place) == Some(cell))
            .then_some((*sign == Arithmetic::Add) == (amount > 0.0))
    }

    /// Whether a value is sure to be the same on every turn of the loop that began at `start`.
    fn is_steady(&self, value: &Expr, start: usize) -> bool {
        !value.contains(&|node| match node {
            ExprKind::Read(place) => self.cell(place).is_none_or(|cell| {
                self.history.changes_since(&cell, start) > 0 || self.may_be_set_by_call(cell, start)
            }),
            ExprKind::Builtin(operation, _) => !only_calculates(*operation),
            ExprKind::Number(_) | ExprKind::Text(_) | ExprKind::CodeSum(_) => false,
            ExprKind::Arithmetic(..) | ExprKind::Widen(_) => false,
            ExprKind::Compare(..) | ExprKind::Logic(..) | ExprKind::Not(_) => false,
            _ => true,
        })
    }

    fn may_be_set_by_call(&self, cell: Cell, start: usize) -> bool {
        matches!(cell, Cell::Global(_)) && self.history.changes_since(&Cell::AnyGlobal, start) > 0
    }

    fn variable(&self, value: &Expr) -> Option<Cell> {
        let ExprKind::Read(place) = &value.kind else { return None };
        self.cell(place)
    }

    fn source(&self, value: &Expr) -> &str {
        self.checker.sources.slice(value.span)
    }
}

fn assignment_of(statement: &Stmt) -> Option<&Assignment> {
    match &statement.kind {
        StmtKind::Assign(assignment)
        | StmtKind::Evaluate(Expr { kind: ExprKind::Update(assignment), .. }) => Some(assignment),
        _ => None,
    }
}

/// The leftmost variable of a steady value.
fn first_variable(value: &Expr) -> Option<&Expr> {
    match &value.kind {
        ExprKind::Read(_) => Some(value),
        _ => value.operands().into_iter().find_map(first_variable),
    }
}

fn operator(comparison: Comparison) -> BinaryOp {
    match comparison {
        Comparison::Equal => BinaryOp::Equal,
        Comparison::NotEqual => BinaryOp::NotEqual,
        Comparison::Less => BinaryOp::Less,
        Comparison::LessOrEqual => BinaryOp::LessOrEqual,
        Comparison::Greater => BinaryOp::Greater,
        Comparison::GreaterOrEqual => BinaryOp::GreaterOrEqual,
    }
}
