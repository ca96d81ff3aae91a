//! A table as text in one locale, ready to be shown.

use draco_diagnostics::spelling::visible;
use serde::Serialize;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Sheet {
    pub headings: Vec<Heading>,
    pub rows: Vec<SheetRow>,
    /// Sentences to show below the table.
    pub notes: Vec<String>,
    /// If it holds a student's answers.
    pub score: Option<Score>,
    /// The score as a sentence.
    pub summary: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Heading {
    pub kind: Kind,
    pub title: String,
}

/// What a column holds. They come in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Step,
    Line,
    Statement,
    Depth,
    Call,
    /// The operand stack, in DASM.
    Operands,
    /// The cell that an instruction of DASM stores to.
    Written,
    Variable,
    Condition,
    Returned,
    Input,
    Output,
    Error,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct SheetRow {
    /// One for each heading.
    pub cells: Vec<Cell>,
    pub depth: usize,
    /// The row of the table, from 1. A row that a student made up has neither this nor a place.
    pub step: Option<usize>,
    pub place: Option<Place>,
    /// The row of the student's grid, from 0.
    pub given: Option<usize>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Place {
    pub file: String,
    pub line: usize,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
pub struct Cell {
    /// On one line, without control characters.
    pub text: String,
    pub verdict: Option<Verdict>,
    /// What should have been written, where that is something else.
    pub expected: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Right,
    Wrong,
    /// It is empty, and should not be.
    Missing,
    /// It should be empty, and is not.
    Extra,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
pub struct Score {
    pub right: usize,
    pub total: usize,
}

impl Kind {
    pub(crate) const ALL: [Self; 13] = [
        Self::Step,
        Self::Line,
        Self::Statement,
        Self::Depth,
        Self::Call,
        Self::Operands,
        Self::Written,
        Self::Variable,
        Self::Condition,
        Self::Returned,
        Self::Input,
        Self::Output,
        Self::Error,
    ];

    /// Whether it tells where a step is, rather than what the step did.
    pub fn is_guide(self) -> bool {
        self <= Self::Depth
    }

    /// Whether a student is to fill it in.
    pub fn is_question(self) -> bool {
        !self.is_guide() && self != Self::Error
    }
}

impl Cell {
    pub(crate) fn plain(text: &str) -> Self {
        Self { text: visible(text), ..Self::default() }
    }

    pub fn is_mistake(&self) -> bool {
        self.verdict.is_some_and(|verdict| verdict != Verdict::Right)
    }
}

impl Score {
    pub fn is_perfect(self) -> bool {
        self.right == self.total
    }

    /// Rounded down, so that only a perfect score is 100.
    pub fn percent(self) -> usize {
        (self.right * 100).checked_div(self.total).unwrap_or(100)
    }
}
