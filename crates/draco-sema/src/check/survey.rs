//! One walk over the typed tree, in search of code that runs and is most likely wrong.
//!
//! The walk notes what each statement changes. The modules below it judge what it meets.

mod loops;
mod quotients;

use std::collections::HashSet;

use draco_diagnostics::{Diagnostic, Span};
use draco_syntax::counting::History;

use super::checker::Checker;
use crate::problems::misuses::reads;
use crate::problems::suspicions as problems;
use crate::rules::{Action, Operation, Routine};
use crate::typed::{
    Assignment, Expr, ExprKind, Function, FunctionId, Place, Program, Stmt, StmtKind,
};
use crate::types::Type;

/// A line that is read and dropped after a prompt with one of these words is a pause.
const PAUSE_WORDS: [&str; 8] =
    ["enter", "intro", "tecla", "key", "press", "pulsa", "presiona", "continuar"];

pub(super) fn survey(checker: &Checker<'_>, program: &Program) -> Vec<Diagnostic> {
    let mut survey = Survey {
        checker,
        functions: &program.functions,
        history: History::default(),
        shared: HashSet::new(),
        has_effects: false,
        truncated: HashSet::new(),
        dropped_calls: Vec::new(),
        warnings: Vec::new(),
    };
    survey.block(&program.start);
    let mut is_pure = vec![false; program.functions.len()];
    for (index, function) in program.functions.iter().enumerate() {
        if function.symbol.is_some() {
            survey.shared = function.indirect.keys().copied().collect();
            survey.has_effects = !survey.shared.is_empty();
            survey.block(&function.body);
            is_pure[index] = !survey.has_effects;
        }
    }
    let useless = survey.dropped_calls.iter().filter(|(id, _)| is_pure[id.0 as usize]);
    let useless = useless.map(|&(_, at)| problems::dropped_result(at, checker.sources.slice(at)));
    survey.warnings.extend(useless);
    survey.warnings
}

struct Survey<'s, 'a> {
    checker: &'s Checker<'a>,
    functions: &'s [Function],
    history: History<Cell>,
    /// The locals of this function that may change under another name.
    shared: HashSet<u32>,
    /// Whether this function may do more than work out its result.
    has_effects: bool,
    /// The left operands of the remainders whose fraction is dropped afterwards.
    truncated: HashSet<Span>,
    /// The calls whose result is lost.
    dropped_calls: Vec<(FunctionId, Span)>,
    warnings: Vec<Diagnostic>,
}

/// What a statement may change.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Cell {
    Local(u32),
    Global(u32),
    /// As a call may.
    AnyGlobal,
}

impl Survey<'_, '_> {
    fn block(&mut self, statements: &[Stmt]) {
        for (at, statement) in statements.iter().enumerate() {
            self.statement(statement, &statements[..at]);
        }
    }

    fn statement(&mut self, statement: &Stmt, earlier: &[Stmt]) {
        match &statement.kind {
            StmtKind::Assign(assignment) => {
                self.assignment(assignment);
                self.kept_quotient(&assignment.value);
                assignment
                    .place
                    .operands()
                    .into_iter()
                    .for_each(|operand| self.expression(operand));
                self.expression(&assignment.value);
            }
            StmtKind::Evaluate(value) => {
                self.dropped(value, earlier.last());
                self.expression(value);
            }
            StmtKind::If { branches, otherwise } => {
                for branch in branches {
                    self.expression(&branch.condition);
                    self.block(&branch.body);
                }
                self.block(otherwise);
            }
            StmtKind::Loop(cycle) => {
                let start = self.history.now();
                self.expression(&cycle.condition);
                self.block(&cycle.body);
                self.block(&cycle.step);
                self.judge_loop(cycle, earlier, start);
            }
            StmtKind::Switch { subject, cases } => {
                self.expression(subject);
                for case in cases {
                    case.test.iter().for_each(|test| self.expression(test));
                    self.block(&case.body);
                }
            }
            StmtKind::Return(value) => {
                self.history.exit();
                if let Some(value) = value {
                    self.kept_quotient(value);
                    self.expression(value);
                }
            }
            StmtKind::Break => self.history.exit(),
            StmtKind::Continue => {}
        }
    }

    fn expression(&mut self, expr: &Expr) {
        self.judge_quotients(&expr.kind);
        match &expr.kind {
            ExprKind::Update(assignment) => self.assignment(assignment),
            ExprKind::Call(..) => {
                self.has_effects = true;
                self.history.change(Cell::AnyGlobal);
            }
            ExprKind::Builtin(operation, _) => self.has_effects |= !only_calculates(*operation),
            ExprKind::Fill { .. } | ExprKind::Copy { .. } => self.has_effects = true,
            _ => {}
        }
        expr.operands().into_iter().for_each(|operand| self.expression(operand));
    }

    fn assignment(&mut self, assignment: &Assignment) {
        self.has_effects |= !matches!(assignment.place, Place::Local(_));
        if let Some(cell) = self.cell(&assignment.place) {
            self.history.change(cell);
        }
    }

    /// The cell of a variable that changes only by its own name.
    fn cell(&self, place: &Place) -> Option<Cell> {
        match *place {
            Place::Local(cell) if !self.shared.contains(&cell) => Some(Cell::Local(cell)),
            Place::Global(cell) => Some(Cell::Global(cell)),
            _ => None,
        }
    }

    /// A value that stands as a statement.
    fn dropped(&mut self, value: &Expr, previous: Option<&Stmt>) {
        let (span, source) = (value.span, self.checker.sources.slice(value.span));
        match (self.checker.builtin_calls.get(&span), &value.kind) {
            _ if value.ty == Type::VOID => {}
            (Some(Action::Call(Routine::Pop | Routine::Remove | Routine::NextLine)), _) => {}
            (Some(Action::Operation(Operation::ReadLine | Operation::ReadChar)), _)
                if previous.is_some_and(asks_for_key) => {}
            (Some(&action), _) if reads(action) => {
                let mut warning = problems::dropped_input(span, source);
                if action == Action::Operation(Operation::ReadLine)
                    && previous.is_some_and(reads_number)
                {
                    warning = warning.with_help(problems::no_line_left());
                }
                self.warnings.push(warning);
            }
            (Some(_), _) => self.warnings.push(problems::dropped_result(span, source)),
            // Its author may expect it to change a variable that it is given.
            (None, ExprKind::Call(function, arguments))
                if arguments.iter().any(|it| is_variable(it, span)) =>
            {
                self.dropped_calls.push((*function, span));
            }
            // A slip for an assignment has its own warning, and its loop needs no other.
            (None, ExprKind::Arithmetic(..) | ExprKind::Compare(..)) => self.history.exit(),
            _ => {}
        }
    }
}

/// The object that a method passes on to another is not written, and has the span of the `call`.
fn is_variable(argument: &Expr, call: Span) -> bool {
    matches!(argument.kind, ExprKind::Read(_)) && argument.span != call
}

fn reads_number(statement: &Stmt) -> bool {
    let StmtKind::Assign(assignment) = &statement.kind else { return false };
    matches!(assignment.value.kind, ExprKind::Builtin(Operation::ReadInt | Operation::ReadFloat, _))
}

fn asks_for_key(statement: &Stmt) -> bool {
    let StmtKind::Evaluate(value) = &statement.kind else { return false };
    value.contains(&|node| {
        let ExprKind::Text(text) = node else { return false };
        let text = text.to_lowercase();
        text.split(|next: char| !next.is_alphabetic()).any(|word| PAUSE_WORDS.contains(&word))
    })
}

/// Whether an operation is known to give the same result each time, and to do nothing else.
fn only_calculates(operation: Operation) -> bool {
    use Operation::{Absolute, Convert, Cosine, Length, Sine, SquareRoot, Tangent};
    matches!(operation, Convert | Length | Absolute | SquareRoot | Sine | Cosine | Tangent)
        || matches!(operation, Operation::TextEqual | Operation::TextOrder)
        || matches!(operation, Operation::UpperCase | Operation::LowerCase)
}
