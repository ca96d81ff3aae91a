//! Where a line starts, as far as stepping and breakpoints are concerned.
//!
//! A line starts at each statement that the run can reach from another line, and at the top of a
//! loop that lies all on one line. So a line of several statements is one step, and every turn of
//! every loop takes at least one. The answer depends on the code alone, which is what lets a step
//! back find the same places as a step forwards.

use std::collections::BTreeMap;

use draco_diagnostics::{FileId, Sources, Span};

/// A place in one of the debugger's sources.
#[derive(Debug, Clone, Copy)]
pub(crate) struct FilePosition {
    pub(crate) file: FileId,
    pub(crate) line: usize,
    pub(crate) column: usize,
}

impl FilePosition {
    pub(crate) fn of(span: Span, sources: &Sources) -> Self {
        let position = sources.position(span);
        Self { file: span.file(), line: position.line, column: position.column }
    }
}

/// One instruction of any language.
pub(crate) struct Node {
    pub(crate) position: Option<FilePosition>,
    pub(crate) starts_statement: bool,
    pub(crate) falls_through: bool,
    pub(crate) target: Option<usize>,
}

impl Node {
    fn line(&self) -> Option<(FileId, usize)> {
        self.position.map(|position| (position.file, position.line))
    }
}

/// The instructions at which lines start.
#[derive(Debug, Default)]
pub(crate) struct LineTable {
    starts: Vec<bool>,
    by_line: BTreeMap<(FileId, usize), Vec<usize>>,
}

impl LineTable {
    pub(crate) fn of(nodes: &[Node]) -> Self {
        let mut is_entered = vec![false; nodes.len() + 1];
        is_entered[0] = true;
        // Where the unbroken run of instructions on the present line began.
        let mut run_start = 0;
        for (index, node) in nodes.iter().enumerate() {
            if node.line() != nodes[run_start].line() {
                run_start = index;
            }
            let leaves_line = |to: usize| nodes.get(to).is_none_or(|it| it.line() != node.line());
            is_entered[index + 1] |= match node.falls_through {
                true => leaves_line(index + 1),
                // After the end of one function comes the start of another.
                false => node.target.is_none(),
            };
            if let Some(target) = node.target {
                is_entered[target] |= leaves_line(target) || (run_start..=index).contains(&target);
            }
        }
        let mut lines = Self::default();
        for (index, node) in nodes.iter().enumerate() {
            let line = node.line().filter(|_| node.starts_statement && is_entered[index]);
            lines.starts.push(line.is_some());
            if let Some(line) = line {
                lines.by_line.entry(line).or_default().push(index);
            }
        }
        lines
    }

    pub(crate) fn starts_at(&self, instruction: usize) -> bool {
        self.starts.get(instruction) == Some(&true)
    }

    /// The first line of `file` from `line` on that has code, and the instructions that start it.
    pub(crate) fn first_from(&self, file: FileId, line: usize) -> Option<(usize, &[usize])> {
        let (&(_, line), starts) = self.by_line.range((file, line)..=(file, usize::MAX)).next()?;
        Some((line, starts))
    }
}
