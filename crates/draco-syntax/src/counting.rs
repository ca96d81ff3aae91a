//! Whether a loop that counts can do its work. Each checker reads the facts from its own tree.

use std::collections::HashMap;
use std::hash::Hash;

use draco_diagnostics::{Code, Diagnostic, Span};

use crate::problems::warnings as problems;
use crate::tree::BinaryOp::{self, Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};

/// A loop whose condition compares a limit with a variable that the loop changes.
#[derive(Debug)]
pub struct Counting<'a> {
    pub condition: Span,
    /// The counter and the limit, as they are written.
    pub operands: [&'a str; 2],
    /// With the counter on its left.
    pub comparison: BinaryOp,
    pub start: Option<f64>,
    pub limit: Option<f64>,
    /// Whether each turn raises the counter or lowers it, if that is known.
    pub rises: Option<bool>,
    /// The limit stays as it is, and only the condition ends the loop.
    pub is_plain: bool,
}

impl Counting<'_> {
    pub fn warning(&self, code: Code) -> Option<Diagnostic> {
        let is_backwards = self.rises.is_some_and(|rises| match self.comparison {
            Less | LessOrEqual => !rises,
            Greater | GreaterOrEqual => rises,
            comparison => comparison == Equal,
        });
        let rises = self.rises.filter(|_| is_backwards);
        let help = || problems::how_to_count(self.operands, rises);
        match self.start.zip(self.limit) {
            Some((start, limit)) if !holds(self.comparison, start, limit) => {
                let label = problems::false_from_start(self.operands[0], start);
                Some(problems::loop_never_runs(code, self.condition, label, help()))
            }
            Some(_)
                if let Some(rises) = rises
                    && self.is_plain
                    && self.comparison != Equal =>
            {
                let help = problems::reverse_step(self.operands, rises);
                Some(problems::loop_counts_backwards(code, self.condition, help))
            }
            _ if is_backwards && self.is_plain => {
                Some(problems::loop_counts_backwards(code, self.condition, help()))
            }
            _ => None,
        }
    }
}

/// The comparison that says the same with its operands swapped; `None` for any other operator.
pub fn mirrored(operator: BinaryOp) -> Option<BinaryOp> {
    Some(match operator {
        Less => Greater,
        LessOrEqual => GreaterOrEqual,
        Greater => Less,
        GreaterOrEqual => LessOrEqual,
        Equal | NotEqual => operator,
        _ => return None,
    })
}

fn holds(comparison: BinaryOp, left: f64, right: f64) -> bool {
    match comparison {
        Less => left < right,
        LessOrEqual => left <= right,
        Greater => left > right,
        GreaterOrEqual => left >= right,
        Equal => left == right,
        _ => left != right,
    }
}

/// When each variable was last changed, and when control last left by a jump, as one walk of a
/// program meets them. What a loop does is then whatever happened since it started.
#[derive(Debug)]
pub struct History<Variable> {
    now: usize,
    /// The latest change comes first.
    changes: HashMap<Variable, [usize; 2]>,
    exit: usize,
}

impl<Variable> Default for History<Variable> {
    fn default() -> Self {
        Self { now: 0, changes: HashMap::new(), exit: 0 }
    }
}

impl<Variable: Eq + Hash> History<Variable> {
    pub fn now(&self) -> usize {
        self.now
    }

    pub fn change(&mut self, variable: Variable) {
        self.now += 1;
        let times = self.changes.entry(variable).or_default();
        *times = [self.now, times[0]];
    }

    pub fn exit(&mut self) {
        self.now += 1;
        self.exit = self.now;
    }

    /// Counts no further than 2.
    pub fn changes_since(&self, variable: &Variable, start: usize) -> usize {
        self.changes.get(variable).into_iter().flatten().filter(|&&time| time > start).count()
    }

    pub fn exits_since(&self, start: usize) -> bool {
        self.exit > start
    }
}
