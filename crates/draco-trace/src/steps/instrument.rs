//! Instruments the typed tree: puts a sentinel wherever the desk check has something to learn.
//!
//! A sentinel is a store to a cell that no program has, whose number names a [`Tracepoint`]. No
//! other instruction may change, so this adds no branch and fills no empty `else` or step.

use std::collections::HashMap;
use std::mem;

use draco_diagnostics::{FileId, Sources, Span};
use draco_sema::rules::Operation;
use draco_sema::typed::{Assignment, Branch, Expr, ExprKind, Loop, Place, Stmt, StmtKind};
use draco_sema::types::Type;
use draco_sema::{Checked, SymbolId};

use super::variables::Variables;

/// The cell of the first sentinel.
pub(super) const FIRST_SENTINEL: u32 = 1 << 31;

/// What it means for the run to pass some place.
#[derive(Debug, Clone, Copy)]
pub(super) enum Tracepoint {
    /// A function that the user wrote is ready to run.
    Enter(SymbolId),
    /// A step starts, and the one before it is over.
    Start(Site),
    /// The step is over, and what follows is the compiler's.
    End,
    /// This global is declared here, which takes no code.
    Declared(usize),
    /// The condition of the step with this span has come out true. One that ends otherwise is false.
    ConditionTrue(Span),
    /// The subject of a switch is on top of the operand stack.
    SwitchSubject(Type),
}

/// The source of a step.
#[derive(Debug, Clone, Copy)]
pub(super) struct Site {
    pub(super) span: Span,
    pub(super) kind: Kind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Plain,
    /// A loop's own bookkeeping, which is a step only if it has an effect to show.
    Quiet,
    Declaration,
    /// The `b` of `entero a, b;`.
    FurtherDeclaration,
    Test,
    /// Of a value of this type.
    Return(Type),
}

pub(super) struct Instrumenter<'a> {
    variables: &'a Variables,
    sources: &'a Sources,
    /// The function being instrumented.
    function: Option<SymbolId>,
    /// By the number of their sentinel.
    pub(super) tracepoints: Vec<Tracepoint>,
    /// The tests that leave no room for a sentinel, by the span of their condition. The code
    /// generator's outline tells where these start.
    pub(super) outlined: HashMap<Span, Site>,
}

impl<'a> Instrumenter<'a> {
    pub(super) fn run(
        checked: &mut Checked,
        variables: &'a Variables,
        sources: &'a Sources,
    ) -> Self {
        let (tracepoints, outlined) = Default::default();
        let mut instrumenter = Self { variables, sources, function: None, tracepoints, outlined };
        let program = &mut checked.program;
        instrumenter.top_level(&mut program.start, Span::new(program.files[0], 0..0));
        for function in &mut program.functions {
            if let Some(symbol) = function.symbol {
                instrumenter.function = Some(symbol);
                instrumenter
                    .block(&mut function.body, Some((Tracepoint::Enter(symbol), function.span)));
            }
        }
        instrumenter
    }

    /// A global's default may take no code, or be moved ahead of all else. It is still shown where
    /// the global is declared.
    fn top_level(&mut self, start: &mut Vec<Stmt>, nowhere: Span) {
        let symbols = &self.variables.symbols;
        let globals = self.variables.owned_by(None).filter(|&it| symbols[it].extent.is_none());
        let mut globals: Vec<_> = globals.collect();
        globals.sort_by_key(|&it| symbols[it].position);
        let mut files = HashMap::<FileId, usize>::new();
        for (order, &global) in globals.iter().enumerate() {
            files.entry(symbols[global].span.file()).or_insert(order);
        }
        let rank = |span: Span| (*files.get(&span.file()).unwrap_or(&usize::MAX), span.start());

        let mut earliest = (usize::MAX, usize::MAX);
        for statement in start.iter_mut().rev().filter(|it| is_written(it)) {
            if self.declared(statement).is_some() && rank(statement.span) >= earliest {
                statement.span = statement.span.before();
            } else {
                earliest = earliest.min(rank(statement.span));
            }
        }
        let mut globals = globals.into_iter().peekable();
        for statement in mem::take(start) {
            let is_due = |&global: &usize| {
                is_written(&statement) && rank(symbols[global].declaration) <= rank(statement.span)
            };
            while let Some(global) = globals.next_if(is_due) {
                if self.declared(&statement) != Some(global) {
                    self.declare(global, start);
                }
            }
            self.statement(statement, start);
        }
        globals.for_each(|global| self.declare(global, start));
        start.push(self.sentinel(Tracepoint::End, nowhere));
    }

    fn declare(&mut self, global: usize, out: &mut Vec<Stmt>) {
        let span = self.variables.symbols[global].declaration;
        let site = Site { span, kind: self.declaration_kind(global) };
        out.extend(
            [Tracepoint::Start(site), Tracepoint::Declared(global)]
                .map(|point| self.sentinel(point, span)),
        );
    }

    fn block(&mut self, block: &mut Vec<Stmt>, opening: Option<(Tracepoint, Span)>) {
        let statements = mem::take(block);
        block.extend(opening.map(|(point, span)| self.sentinel(point, span)));
        statements.into_iter().for_each(|statement| self.statement(statement, block));
    }

    fn statement(&mut self, mut statement: Stmt, out: &mut Vec<Stmt>) {
        let span = statement.span;
        let start = |kind| Some(Tracepoint::Start(Site { span, kind }));
        let (assigned, declared) = (self.assigned(&statement), self.declared(&statement));
        let point = match &mut statement.kind {
            _ if span.range().is_empty() => assigned.map(|_| Tracepoint::End),
            StmtKind::If { branches, otherwise } => self.if_chain(branches, otherwise, span),
            StmtKind::Loop(cycle) => {
                self.loop_(cycle, span);
                return out.push(statement);
            }
            StmtKind::Switch { subject, cases } => {
                cases.iter_mut().for_each(|case| self.block(&mut case.body, None));
                let span = self.header(span, subject.span);
                self.follow_with_sentinel(subject);
                Some(Tracepoint::Start(Site { span, kind: Kind::Plain }))
            }
            StmtKind::Return(Some(value)) => start(Kind::Return(value.ty)),
            StmtKind::Assign(assignment) => start(match (declared, &assignment.place) {
                (Some(variable), _) => self.declaration_kind(variable),
                (None, Place::Local(_)) if assigned.is_none() => Kind::Quiet,
                (None, _) => Kind::Plain,
            }),
            _ => start(Kind::Plain),
        };
        out.extend(point.map(|point| self.sentinel(point, span)));
        // Without a span it stays out of the outline.
        out.push(Stmt { span: span.before(), ..statement });
    }

    fn if_chain(
        &mut self,
        branches: &mut [Branch],
        rest: &mut Vec<Stmt>,
        all: Span,
    ) -> Option<Tracepoint> {
        let mut first = None;
        for Branch { condition, body } in branches {
            let span = match first {
                None if self.is_among_operands(condition.span) => condition.span,
                None => self.header(all, condition.span),
                Some(_) => self.with_keywords(condition.span),
            };
            let site = Site { span, kind: Kind::Test };
            match first {
                None => first = Some(Tracepoint::Start(site)),
                Some(_) => _ = self.outlined.insert(condition.span, site),
            }
            self.block(body, Some((Tracepoint::ConditionTrue(span), span)));
        }
        self.block(rest, None);
        first
    }

    fn loop_(&mut self, cycle: &mut Loop, whole: Span) {
        let header = self.header(whole, cycle.condition.span);
        let is_clause = |it: &Stmt| is_written(it) && it.span.start() > cycle.condition.span.end();
        let has_clauses =
            cycle.step.iter().any(is_clause) || self.sources.slice(header).contains(';');
        let span = match (cycle.tests_first, has_clauses) {
            (false, _) => self.with_keywords(cycle.condition.span),
            (true, true) => cycle.condition.span,
            (true, false) => header,
        };
        let site = Site { span, kind: Kind::Test };
        self.block(&mut cycle.body, Some((Tracepoint::ConditionTrue(span), span)));
        for mut statement in mem::take(&mut cycle.step) {
            if self.assigned(&statement).is_some() && !has_clauses {
                statement.span = header;
            } else if !is_written(&statement) {
                cycle.step.push(self.sentinel(Tracepoint::End, span));
            }
            self.statement(statement, &mut cycle.step);
        }
        if cycle.tests_first {
            self.outlined.insert(cycle.condition.span, site);
        } else {
            cycle.step.push(self.sentinel(Tracepoint::Start(site), span));
        }
    }

    /// A statement from its start to the end of what decides it, with the brackets that close that.
    fn header(&self, statement: Span, deciding: Span) -> Span {
        let head = statement.before().to(deciding);
        let rest = &self.sources[head.file()].text()[head.end()..];
        let closing = &rest[..rest.len() - rest.trim_start_matches([' ', ')', ']']).len()];
        Span::new(head.file(), head.start()..head.end() + closing.trim_end().len())
    }

    /// A condition with its brackets and the words before them on its line, as in `sino si (a)`.
    fn with_keywords(&self, condition: Span) -> Span {
        let before = &self.sources[condition.file()].text()[..condition.start()];
        let words = before.trim_end_matches([' ', '(', '[']);
        let rest = words.trim_end_matches(|it: char| it.is_alphabetic() || it == ' ');
        let start = before.len() - before[rest.len()..].trim_start().len();
        self.header(Span::new(condition.file(), start..start), condition)
    }

    /// Whether its brackets close only after more, as in Armus's `si[a, x = 1, x = 2]`.
    fn is_among_operands(&self, condition: Span) -> bool {
        let rest = &self.sources[condition.file()].text()[condition.end()..];
        rest.trim_start_matches([' ', ')']).starts_with(',')
    }

    /// A conversion to the same kind of number evaluates its operands, and adds nothing.
    fn follow_with_sentinel(&mut self, subject: &mut Expr) {
        let (ty, span) = (subject.ty, subject.span);
        let void = |kind| Expr { kind, ty: Type::VOID, span };
        let store = void(ExprKind::Update(self.store(Tracepoint::SwitchSubject(ty), span)));
        // All but the last of a sequence leave nothing on the operand stack.
        let sentinel = void(ExprKind::Sequence(vec![store, void(ExprKind::Sequence(Vec::new()))]));
        let value = Expr { kind: mem::replace(&mut subject.kind, ExprKind::Error), ty, span };
        subject.kind = ExprKind::Builtin(Operation::Convert, vec![value, sentinel]);
        subject.ty = if ty == Type::FLOAT { ty } else { Type::INT };
    }

    fn sentinel(&mut self, point: Tracepoint, near: Span) -> Stmt {
        Stmt { kind: StmtKind::Assign(self.store(point, near)), span: near.before() }
    }

    fn store(&mut self, point: Tracepoint, span: Span) -> Box<Assignment> {
        let place = Place::Global(FIRST_SENTINEL + self.tracepoints.len() as u32);
        self.tracepoints.push(point);
        let value = Expr { kind: ExprKind::Number(0.0), ty: Type::INT, span };
        Box::new(Assignment { place, place_span: span, value })
    }

    /// The variable that a statement assigns to as a whole.
    fn assigned(&self, statement: &Stmt) -> Option<usize> {
        let StmtKind::Assign(assignment) = &statement.kind else { return None };
        match assignment.place {
            Place::Global(cell) => self.variables.at(None, cell as usize),
            Place::Local(cell) => self.variables.at(Some(self.function?), cell as usize),
            _ => None,
        }
    }

    fn declared(&self, statement: &Stmt) -> Option<usize> {
        self.assigned(statement)
            .filter(|&it| self.variables.symbols[it].declaration == statement.span)
    }

    fn declaration_kind(&self, variable: usize) -> Kind {
        let symbol = &self.variables.symbols[variable];
        let lacks_type = symbol.declaration.start() == symbol.span.start();
        if lacks_type { Kind::FurtherDeclaration } else { Kind::Declaration }
    }
}

fn is_written(statement: &Stmt) -> bool {
    !statement.span.range().is_empty()
}
