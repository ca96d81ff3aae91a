//! Statements, and the conditions that steer them.

use draco_diagnostics::Span;
use draco_sema::typed::{Branch, Case, Expr, ExprKind, Logic, Loop, Stmt, StmtKind};

use super::expressions::changes_memory;
use super::{Exits, Lowering};
use crate::ir::{Label, Op};

impl<'a> Lowering<'a, '_> {
    pub(super) fn statements(&mut self, statements: &'a [Stmt]) {
        for statement in statements {
            self.statement(statement);
        }
    }

    fn statement(&mut self, Stmt { kind, span }: &'a Stmt) {
        match kind {
            StmtKind::Assign(assignment) => self.assign(assignment),
            StmtKind::Evaluate(expr) => self.evaluate(expr),
            StmtKind::If { branches, otherwise } => self.if_chain(branches, otherwise, *span),
            StmtKind::Loop(cycle) => self.cycle(cycle),
            StmtKind::Switch { subject, cases } => self.switch(subject, cases),
            StmtKind::Break => self.leave(self.exits.on_break, *span),
            StmtKind::Continue => self.leave(self.exits.on_continue, *span),
            StmtKind::Return(value) => {
                let value = value.as_ref().map(|value| self.value(value));
                self.leave(self.exits.on_return, *span);
                self.emit(Op::Return, value.as_slice(), None, *span);
                self.is_reachable = false;
            }
        }
    }

    fn leave(&mut self, exit: Option<Label>, span: Span) {
        if let Some(exit) = exit {
            self.jump(exit, span);
        }
    }

    fn if_chain(&mut self, branches: &'a [Branch], otherwise: &'a [Stmt], span: Span) {
        let end = self.label();
        for (index, Branch { condition, body }) in branches.iter().enumerate() {
            let next = self.label();
            self.jump_when(condition, false, next);
            self.statements(body);
            if index + 1 < branches.len() || !otherwise.is_empty() {
                self.jump(end, condition.span);
            }
            self.place(next, span);
        }
        self.statements(otherwise);
        self.place(end, span);
    }

    fn cycle(&mut self, cycle: &'a Loop) {
        let [start, step, end] = [(); 3].map(|()| self.label());
        let (outer, span) = (self.exits, cycle.condition.span);
        self.exits = Exits { on_break: Some(end), on_continue: Some(step), ..outer };
        self.place(start, span);
        if cycle.tests_first {
            self.jump_when(&cycle.condition, false, end);
        }
        self.statements(&cycle.body);
        self.place(step, span);
        self.statements(&cycle.step);
        if cycle.tests_first {
            self.jump(start, span);
        } else {
            self.jump_when(&cycle.condition, true, start);
        }
        self.place(end, span);
        self.exits = outer;
    }

    fn switch(&mut self, subject: &'a Expr, cases: &'a [Case]) {
        let (span, mut value) = (subject.span, self.value(subject));
        if cases.iter().flat_map(|case| &case.test).any(changes_memory) {
            value = self.snapshot(value, span);
        }
        self.current = Some(value);
        let starts: Vec<_> = cases.iter().map(|_| self.label()).collect();
        let end = self.label();
        let mut otherwise = end;
        for (case, &start) in cases.iter().zip(&starts) {
            match &case.test {
                Some(test) => self.jump_when(test, true, start),
                None => otherwise = start,
            }
        }
        self.jump(otherwise, span);

        let outer = self.exits.on_break.replace(end);
        for (case, start) in cases.iter().zip(starts) {
            self.place(start, span);
            self.statements(&case.body);
        }
        self.exits.on_break = outer;
        self.place(end, span);
    }

    /// Jumps if the condition turns out to be `outcome`, and else goes on.
    pub(super) fn jump_when(&mut self, condition: &'a Expr, outcome: bool, target: Label) {
        let span = condition.span;
        match &condition.kind {
            ExprKind::Number(value) if (*value != 0.0) == outcome => self.jump(target, span),
            ExprKind::Number(_) => {}
            ExprKind::Not(operand) => self.jump_when(operand, !outcome, target),
            ExprKind::Logic(logic, left, right) => {
                // The left side decides an `or` by being true, and an `and` by being false.
                let (deciding, past) = (*logic == Logic::Or, self.label());
                self.jump_when(left, deciding, if deciding == outcome { target } else { past });
                self.jump_when(right, outcome, target);
                self.place(past, span);
            }
            _ => {
                let value = self.value(condition);
                self.jump_if(value, outcome, target, span);
            }
        }
    }
}
