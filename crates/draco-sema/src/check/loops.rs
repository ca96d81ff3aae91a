//! Every kind of loop, as the typed tree's one.

use draco_diagnostics::Span;
use draco_syntax::tree;

use super::checker::Checker;
use crate::problems::{lists::Use, statements as problems, suspicions, types::Site};
use crate::rules::{Failure, Ranges};
use crate::shorthand::{Code, Local, Operand};
use crate::symbols::Role;
use crate::typed::{Comparison, Expr, ExprKind, Loop, Stmt, StmtKind};
use crate::types::Type;

impl<'a> Checker<'a> {
    pub(super) fn while_loop(&mut self, cycle: &'a tree::Branch, tests_first: bool) -> StmtKind {
        let words = &self.rules.words;
        let keyword = if tests_first { words.while_ } else { words.do_ };
        let condition = self.condition(&cycle.condition);
        let (body, step) = (self.loop_body(&cycle.body), Vec::new());
        StmtKind::Loop(Box::new(Loop { keyword, tests_first, condition, body, step }))
    }

    pub(super) fn for_loop(&mut self, cycle: &'a tree::For, span: Span, out: &mut Vec<Stmt>) {
        self.open_block(span);
        self.statements(cycle.start.as_slice(), out);
        if self.rules.features.counters_are_whole
            && cycle.start.is_some()
            && let Some(StmtKind::Assign(start)) = out.last().map(|start| &start.kind)
        {
            let ty = self.variable_at(&start.place).map_or(Type::ERROR, |counter| counter.ty);
            self.is_whole_counter(ty, start.place_span);
        }
        let condition = match &cycle.condition {
            Some(condition) => self.condition(condition),
            None => Expr::number(1.0, Type::BOOL, span),
        };
        // The step has a block of its own, since the body runs before it.
        let mut step = Vec::new();
        if let Some(statement) = &cycle.step {
            self.open_block(statement.span);
            self.statement(statement, &mut step);
            self.close_block();
        }
        let body = self.loop_body(&cycle.body);
        self.close_block();
        out.push(cycle_of(self.rules.words.for_, condition, body, step, span));
    }

    /// The length is read anew on each turn, so the body may change the list.
    pub(super) fn for_each(&mut self, cycle: &'a tree::ForEach, span: Span, out: &mut Vec<Stmt>) {
        let mut value = self.value(&cycle.sequence);
        if !value.ty.is_list() && value.ty != Type::TEXT {
            value = self.not_a_list(&value, Use::Loop);
        }
        let [sequence, index] = [value.ty, Type::INT].map(|ty| self.nameless(ty, value.span));
        out.extend([Stmt { span: value.span, ..sequence.set(value) }, index.set(0)]);

        let (name, mut item) = (&cycle.variable, sequence.nth(index));
        let ty = cycle.ty.as_ref().map_or(item.ty, |ty| self.value_type(ty));
        item = self.coerce(item, ty, Site::Variable(&name.text));
        self.open_block(span);
        let declaration = cycle.ty.as_ref().map_or(name.span, |ty| ty.span.to(name.span));
        let place = self.declare_local(name, Role::Variable, ty, Vec::new(), declaration);
        let mut body = vec![Stmt::assign(place, name.span, item, declaration)];
        body.extend(self.loop_body(&cycle.body));
        self.close_block();

        let condition = index.below(sequence.length());
        let step = vec![Stmt { span: sequence.span, ..index.increment() }];
        out.push(cycle_of(self.rules.words.for_each, condition, body, step, span));
    }

    /// The limit and the step are evaluated once, and the step must lead to the limit.
    pub(super) fn count(&mut self, cycle: &'a tree::Count, span: Span, out: &mut Vec<Stmt>) {
        let (name, site) = (&cycle.variable, Site::Variable(&cycle.variable.text));
        let counter = self.variable(name, name.span);
        let is_sound = self.is_whole_counter(counter.ty, name.span);
        self.warning_facts.assignments.insert(name.span.after(), cycle.start.span);
        let ty = if is_sound { counter.ty } else { Type::ERROR };
        let start = self.expect(&cycle.start, ty, site);
        let wanted = if is_sound { Type::INT } else { Type::ERROR };
        let bounds = [&cycle.limit, &cycle.step].map(|it| self.expect(it, wanted, Site::Count));
        let body = self.loop_body(&cycle.body);
        if !is_sound {
            return;
        }
        if let [Some(start), Some(limit), Some(step)] =
            [&start, &bounds[0], &bounds[1]].map(Expr::as_number)
            && (limit - start) * step < 0.0
        {
            self.suspect(suspicions::step_leads_away(cycle.step.span, start < limit));
        }
        let ends = self.counter_ends(ty);
        let may_overflow = match bounds.each_ref().map(Expr::as_number) {
            [Some(limit), Some(step)] => !(ends[0]..=ends[1]).contains(&(limit + step)),
            _ => true,
        };
        let [limit, step] = bounds.each_ref().map(|bound| self.nameless(Type::INT, bound.span));
        let counter = || counter.clone();
        out.push(Stmt { span: name.span.to(cycle.start.span), ..counter().set(start) });
        out.extend([limit, step].into_iter().zip(bounds).map(|(local, value)| local.set(value)));

        let goes_on = || {
            let [up, down] = [Comparison::LessOrEqual, Comparison::GreaterOrEqual];
            step.below(0).chooses(counter().is(down, limit), counter().is(up, limit))
        };
        let operands = || [counter(), limit.expr(), step.expr()];
        out.push(step.equals(0).fails(Failure::BadStep, operands()));
        out.push(goes_on().wrap(Type::BOOL, ExprKind::Not).fails(Failure::BadStep, operands()));

        let next = self.coerce(step.plus(counter()), ty, site);
        let stop = may_overflow.then(|| self.stop_before_overflow(&counter(), limit, step, out));
        let mut advance = Vec::from_iter(stop);
        advance.push(Stmt { span: cycle.step.span, ..counter().set(next) });
        out.push(cycle_of(self.rules.words.for_, goes_on(), body, advance, span));
    }

    /// Leaves the loop if the step after its last turn would not fit in the counter. What can be
    /// worked out ahead of the loop goes to `out`.
    fn stop_before_overflow(
        &mut self,
        counter: &Expr,
        limit: Local,
        step: Local,
        out: &mut Vec<Stmt>,
    ) -> Stmt {
        let ends = self.counter_ends(counter.ty);
        let [least, greatest] = ends.map(|end| Expr::number(end, Type::INT, step.span).minus(step));
        let last_safe = self.nameless(Type::INT, step.span);
        out.push(last_safe.set(step.below(0).chooses(least, greatest)));

        let passes = |value: Expr, bound: Expr| {
            let is_below = value.clone().below(bound.clone());
            step.below(0).chooses(is_below, bound.below(value))
        };
        // A float holds the sum that the counter cannot.
        let next = counter.clone().seen_as(Type::FLOAT).plus(step.seen_as(Type::FLOAT));
        let leave = Stmt { kind: StmtKind::Break, span: step.span.before() };
        let leave_if_done = passes(next, limit.seen_as(Type::FLOAT)).then([leave]);
        passes(counter.clone(), last_safe.expr()).then([leave_if_done])
    }

    /// The least and the greatest value of a counter.
    fn counter_ends(&self, ty: Type) -> [f64; 2] {
        let Ranges { int, byte, .. } = &self.rules.ranges;
        match ty {
            Type::BYTE => [*byte.start(), *byte.end()].map(f64::from),
            _ => [*int.start() as f64, *int.end() as f64],
        }
    }

    fn is_whole_counter(&mut self, ty: Type, span: Span) -> bool {
        let is_whole = matches!(ty, Type::INT | Type::BYTE);
        if !is_whole && !ty.is_error() {
            self.report(problems::counter_not_whole(span, &self.type_name(ty), &self.rules.words));
        }
        is_whole
    }

    /// A count below 1 gives no turn.
    pub(super) fn repeat(
        &mut self,
        times: &'a tree::Expr,
        body: &'a tree::Block,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        let left = self.nameless(Type::INT, times.span);
        let count = self.expect(times, Type::INT, Site::Count);
        if count.as_number().is_some_and(|count| count < 1.0) {
            self.suspect(suspicions::no_repetition(times.span));
        }
        out.push(Stmt { span: times.span, ..left.set(count) });
        let (condition, step) = (0.at(times.span).below(left), vec![left.set(left.minus(1))]);
        let body = self.loop_body(body);
        out.push(cycle_of(self.rules.words.repeat, condition, body, step, span));
    }

    fn loop_body(&mut self, body: &'a tree::Block) -> Vec<Stmt> {
        self.frame.loops += 1;
        let body = self.block(body);
        self.frame.loops -= 1;
        body
    }
}

fn cycle_of(
    keyword: &'static str,
    condition: Expr,
    body: Vec<Stmt>,
    step: Vec<Stmt>,
    span: Span,
) -> Stmt {
    let cycle = Loop { keyword, tests_first: true, condition, body, step };
    Stmt { kind: StmtKind::Loop(Box::new(cycle)), span }
}
