//! Where control can get to: the end of some statements, and each of them.

use draco_diagnostics::Span;

use crate::typed::{ExprKind, Stmt, StmtKind};

/// A statement that control never gets past, although its block goes on.
pub(super) struct DeadEnd {
    pub(super) last: Span,
    pub(super) next: Span,
}

/// The jumps by which control can leave some statements.
#[derive(Default)]
struct Jumps {
    breaks: bool,
    continues: bool,
}

pub(super) fn can_reach_end(statements: &[Stmt]) -> bool {
    sequence(statements, &mut Jumps::default(), &mut Vec::new())
}

/// At most one for each block, and none inside code that is dead already.
pub(super) fn dead_ends(statements: &[Stmt]) -> Vec<DeadEnd> {
    let mut ends = Vec::new();
    sequence(statements, &mut Jumps::default(), &mut ends);
    ends
}

/// Also adds to `jumps`.
fn sequence(statements: &[Stmt], jumps: &mut Jumps, ends: &mut Vec<DeadEnd>) -> bool {
    let Some(at) = statements.iter().position(|it| !can_complete(it, jumps, ends)) else {
        return true;
    };
    let (last, rest) = (&statements[at], &statements[at + 1..]);
    if let Some(next) = rest.first().filter(|_| !is_habitual_exit(last, rest)) {
        ends.push(DeadEnd { last: last.span, next: next.span });
    }
    false
}

/// The break that ends every case, or the return that ends every function, needed or not.
fn is_habitual_exit(last: &Stmt, rest: &[Stmt]) -> bool {
    let is_jump = matches!(last.kind, StmtKind::Return(_) | StmtKind::Break | StmtKind::Continue);
    match rest {
        [Stmt { kind: StmtKind::Break, .. }] => true,
        [Stmt { kind: StmtKind::Return(_), .. }] => !is_jump,
        _ => false,
    }
}

fn can_complete(statement: &Stmt, jumps: &mut Jumps, ends: &mut Vec<DeadEnd>) -> bool {
    match &statement.kind {
        StmtKind::Assign(_) | StmtKind::Evaluate(_) => true,
        StmtKind::Return(_) => false,
        StmtKind::Continue => {
            jumps.continues = true;
            false
        }
        StmtKind::Break => {
            jumps.breaks = true;
            false
        }
        StmtKind::If { branches, otherwise } => {
            let mut completes = sequence(otherwise, jumps, ends);
            for branch in branches {
                completes |= sequence(&branch.body, jumps, ends);
            }
            completes
        }
        StmtKind::Loop(cycle) => {
            let mut inner = Jumps::default();
            let is_tested = sequence(&cycle.body, &mut inner, ends) || inner.continues;
            // A condition with an error may have been meant as an endless one.
            let is_endless =
                matches!(cycle.condition.kind, ExprKind::Number(1.0) | ExprKind::Error);
            inner.breaks || (cycle.tests_first || is_tested) && !is_endless
        }
        StmtKind::Switch { cases, .. } => {
            let (mut inner, mut last_completes) = (Jumps::default(), true);
            for case in cases {
                last_completes = sequence(&case.body, &mut inner, ends);
            }
            jumps.continues |= inner.continues;
            inner.breaks || last_completes || cases.iter().all(|case| case.test.is_some())
        }
    }
}
