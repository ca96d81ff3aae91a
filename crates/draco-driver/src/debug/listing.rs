//! The DASM of a compiled program, tied to its source statement by statement.
#![allow(missing_docs, unused)]

use std::ops::Range;
use std::path::{Path, PathBuf};

use draco_diagnostics::Position;

use crate::{Files, Options, Program};

#[derive(Debug, Clone)]
pub struct Listing {
    /// The same as [`Program::to_dasm`], and as the debugger's `Document::Listing`.
    pub text: String,
    /// In the order of the text, so that revealing them one by one writes it from the top down.
    pub statements: Vec<Statement>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Statement {
    /// Canonical.
    pub path: PathBuf,
    pub start: Position,
    /// Just past its end or, if it has statements inside, past its condition.
    pub end: Position,
    /// The lines made for it, from the comment that quotes it to its last instruction.
    pub dasm: Range<usize>,
}

impl Listing {
    /// `None` unless the program is in a compiled language.
    pub fn of(program: &Program, files: &dyn Files, options: &Options) -> Option<Self> {
        None
    }

    /// The statement that a line of the text was made for.
    pub fn statement_at(&self, dasm_line: usize) -> Option<&Statement> {
        let after = self.statements.partition_point(|statement| statement.dasm.start <= dasm_line);
        self.statements[..after].last().filter(|statement| statement.dasm.contains(&dasm_line))
    }

    /// The statements that start on a line of source.
    pub fn statements_on(&self, path: &Path, line: usize) -> impl Iterator<Item = &Statement> {
        self.statements.iter().filter(move |it| it.start.line == line && it.path == path)
    }
}
