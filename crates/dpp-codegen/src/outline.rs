//! Where each statement's code starts, for a debugger.

use draco_diagnostics::Span;
use draco_sema::typed::{Stmt, StmtKind};

/// What was compiled into one function of a module.
#[derive(Debug, Clone, Default)]
pub struct Outline {
    /// In the order of their code. A statement that needs none shares its offset with the next.
    pub statements: Vec<Mark>,
    /// Whether a return jumps to the function's end, perhaps past some declarations.
    pub returns_early: bool,
}

/// The start of a statement, or of a further condition of one.
#[derive(Debug, Clone, Copy)]
pub struct Mark {
    /// Its first instruction, counting from the function's.
    pub offset: usize,
    /// Its source, without any statements inside it.
    pub head: Span,
    /// The place in the source whose variables it sees.
    pub viewpoint: usize,
}

impl Mark {
    pub(crate) fn of(statement: &Stmt, offset: usize) -> Self {
        let deciding = match &statement.kind {
            StmtKind::If { branches, .. } => branches.first().map(|first| first.condition.span),
            // The condition of this loop has a mark of its own, after the body.
            StmtKind::Loop(cycle) if !cycle.tests_first => {
                let start = statement.span.start();
                let word = start..statement.span.end().min(start + cycle.keyword.len());
                Some(Span::new(statement.span.file(), word))
            }
            StmtKind::Loop(cycle) => Some(cycle.condition.span),
            StmtKind::Switch { subject, .. } => Some(subject.span),
            _ => None,
        };
        // A loop's condition sees the variable that the loop itself declares.
        let deciding = deciding.unwrap_or(statement.span);
        Self { offset, head: statement.span.before().to(deciding), viewpoint: deciding.start() }
    }
}
