//! Statements. Each leaves the operand stack as it found it.

use dasm_syntax::instruction::{Area, Instruction, Slot};
use draco_sema::typed::{Branch, Case, Expr, ExprKind, Loop, Stmt, StmtKind};
use draco_sema::types::Type;

use crate::generator::{Exits, Frame, Generator, Label, Location};
use crate::outline::Mark;

impl<'a> Generator<'a> {
    /// The whole code of a function.
    pub(crate) fn body(&mut self, body: &'a [Stmt], frame: Frame) {
        self.frame = frame;
        let Some((last, earlier)) = body.split_last() else { return };
        self.move_lent_variables();
        let end = self.end_label();
        self.frame.exits.on_return = Some(end);
        self.statements(earlier);
        // A return at the very end needs no jump.
        if matches!(last.kind, StmtKind::Return(_)) {
            self.frame.exits.on_return = None;
        }
        self.statement(last);
        self.frame.outline.returns_early = self.is_jumped_to(end);
        self.place_label(end);
    }

    fn statements(&mut self, statements: &'a [Stmt]) {
        for statement in statements {
            self.statement(statement);
        }
    }

    fn statement(&mut self, statement: &'a Stmt) {
        if self.frame.is_unreachable {
            return;
        }
        if !statement.span.range().is_empty() {
            self.mark(Mark::of(statement, self.builder.offset()));
        }
        match &statement.kind {
            StmtKind::Assign(assignment) => self.assign(assignment),
            StmtKind::Evaluate(expr) => self.evaluate_and_drop(expr),
            StmtKind::If { branches, otherwise } => self.if_chain(branches, otherwise),
            StmtKind::Loop(cycle) => self.cycle(cycle),
            StmtKind::Switch { subject, cases } => self.switch(subject, cases),
            StmtKind::Break => self.leave(self.frame.exits.on_break),
            StmtKind::Continue => self.leave(self.frame.exits.on_continue),
            StmtKind::Return(value) => {
                if let Some(value) = value {
                    self.value(value);
                    self.emit(Instruction::Set(Area::Local, Slot::Ret));
                }
                self.leave(self.frame.exits.on_return);
            }
        }
    }

    fn mark(&mut self, mark: Mark) {
        self.builder.statement(self.sources, mark.head);
        self.frame.outline.statements.push(mark);
    }

    /// Marks a condition that is tested away from the start of its statement.
    fn mark_condition(&mut self, condition: &Expr) {
        let (offset, head) = (self.builder.offset(), condition.span);
        if !head.range().is_empty() {
            self.mark(Mark { offset, head, viewpoint: head.start() });
        }
    }

    fn leave(&mut self, exit: Option<Label>) {
        if let Some(exit) = exit {
            self.jump(exit);
        }
    }

    pub(crate) fn evaluate_and_drop(&mut self, expr: &'a Expr) {
        match &expr.kind {
            ExprKind::Call(function, arguments) => self.call(*function, arguments, expr.span),
            ExprKind::Update(assignment) => self.update(assignment, None),
            ExprKind::Sequence(all) => all.iter().for_each(|expr| self.evaluate_and_drop(expr)),
            ExprKind::Copy { destination, source } => {
                self.value(destination);
                self.copy_from(source, expr.span);
            }
            _ if expr.ty == Type::VOID => self.value(expr),
            _ => {
                // DASM has no instruction that only pops.
                self.value(expr);
                let unused = self.set_aside(expr.ty);
                self.release(unused);
            }
        }
    }

    fn if_chain(&mut self, branches: &'a [Branch], otherwise: &'a [Stmt]) {
        let words = self.program.words;
        let [first_else, end] = self.labels([[words.else_, ""], [words.end, words.if_]]);
        for (index, branch) in branches.iter().enumerate() {
            if self.frame.is_unreachable {
                break;
            }
            if index > 0 {
                self.mark_condition(&branch.condition);
            }
            if index + 1 == branches.len() && otherwise.is_empty() {
                self.jump_unless(&branch.condition, end);
                self.statements(&branch.body);
            } else {
                let next = if index == 0 { first_else } else { self.label(words.else_) };
                self.jump_unless(&branch.condition, next);
                self.statements(&branch.body);
                self.jump(end);
                self.place_label(next);
            }
        }
        self.statements(otherwise);
        self.place_label(end);
    }

    fn cycle(&mut self, cycle: &'a Loop) {
        let words = self.program.words;
        let [start, step, end] =
            self.labels([[cycle.keyword, ""], [words.continue_, ""], [words.end, cycle.keyword]]);
        let outer = self.frame.exits;
        let on_continue =
            Some(if cycle.step.is_empty() && cycle.tests_first { start } else { step });
        self.frame.exits = Exits { on_break: Some(end), on_continue, ..outer };

        self.place_loop_start(start);
        if cycle.tests_first {
            self.jump_unless(&cycle.condition, end);
        }
        self.statements(&cycle.body);
        self.place_label(step);
        self.statements(&cycle.step);
        if cycle.tests_first {
            self.jump(start);
        } else if !self.frame.is_unreachable {
            self.mark_condition(&cycle.condition);
            self.jump_when(&cycle.condition, true, start);
        }
        self.place_label(end);
        self.frame.exits = outer;
    }

    fn switch(&mut self, subject: &'a Expr, cases: &'a [Case]) {
        let words = self.program.words;
        let [default, end] = self.labels([[words.default, ""], [words.end, words.switch]]);
        let starts = self.choose_case(subject, cases, default);
        self.jump(if cases.iter().any(|case| case.test.is_none()) { default } else { end });

        let outer = self.frame.exits.on_break.replace(end);
        for (case, start) in cases.iter().zip(starts) {
            self.place_label(start);
            self.statements(&case.body);
        }
        self.frame.exits.on_break = outer;
        self.place_label(end);
    }

    /// Jumps to the first case whose test holds. Gives the label of each case.
    fn choose_case(&mut self, subject: &'a Expr, cases: &'a [Case], default: Label) -> Vec<Label> {
        self.value(subject);
        let subject = self.set_aside(subject.ty);
        self.frame.current = Some(Location::Local(subject.cell));
        let start = |case: &'a Case| {
            let Some(test) = &case.test else { return default };
            let start = self.label(self.program.words.case);
            self.jump_when(test, true, start);
            start
        };
        let starts = cases.iter().map(start).collect();
        self.release(subject);
        starts
    }
}
