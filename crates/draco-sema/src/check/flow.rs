//! Whether control can run off the end of some statements.

use crate::typed::{ExprKind, Stmt, StmtKind};

pub(super) fn can_reach_end(statements: &[Stmt]) -> bool {
    sequence(statements, &mut false)
}

/// Also sets `breaks` if a break can leave the statements.
fn sequence(statements: &[Stmt], breaks: &mut bool) -> bool {
    statements.iter().all(|statement| can_complete(statement, breaks))
}

fn can_complete(statement: &Stmt, breaks: &mut bool) -> bool {
    match &statement.kind {
        StmtKind::Assign(_) | StmtKind::Evaluate(_) => true,
        StmtKind::Return(_) | StmtKind::Continue => false,
        StmtKind::Break => {
            *breaks = true;
            false
        }
        StmtKind::If { branches, otherwise } => {
            let mut completes = sequence(otherwise, breaks);
            for branch in branches {
                completes |= sequence(&branch.body, breaks);
            }
            completes
        }
        StmtKind::Loop(cycle) => {
            let mut is_left = false;
            sequence(&cycle.body, &mut is_left);
            // A condition with an error may have been meant as an endless one.
            is_left || !matches!(cycle.condition.kind, ExprKind::Number(1.0) | ExprKind::Error)
        }
        StmtKind::Switch { cases, .. } => {
            let (mut is_left, mut last_completes) = (false, true);
            for case in cases {
                last_completes = sequence(&case.body, &mut is_left);
            }
            is_left || last_completes || cases.iter().all(|case| case.test.is_some())
        }
    }
}
