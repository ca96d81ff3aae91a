//! The symbol table, in one form for every language.

pub(crate) mod collect;
mod report;

use draco_diagnostics::{Span, Text};
use serde::Serialize;

/// What a program declares, in source order.
#[derive(Debug, Clone)]
pub struct Symbols {
    pub(crate) list: Vec<Symbol>,
}

impl Symbols {
    /// The symbols.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Symbol> {
        self.list.iter()
    }
}

/// One declared name.
#[derive(Debug, Clone)]
pub struct Symbol(Row);

/// A symbol, as the reports have it.
#[derive(Debug, Clone, Serialize)]
struct Row {
    name: String,
    #[serde(rename = "type")]
    type_name: String,
    role: &'static str,
    #[serde(skip)]
    role_title: Text,
    scope: String,
    position: Option<usize>,
    size: usize,
    file: String,
    line: usize,
    column: usize,
    #[serde(skip)]
    span: Span,
}

impl Symbol {
    /// The name, as it is written.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The type in the language's own words; for a function, that of its result. DASM has no types,
    /// so there it is empty.
    pub fn type_name(&self) -> &str {
        &self.0.type_name
    }

    /// `function`, `structure`, `member`, `class`, `method`, `field`, `parameter`, `variable` or
    /// `label`. A later language may add others.
    pub fn role(&self) -> &str {
        self.0.role
    }

    /// The function, structure or class that declares it, or else `global`.
    pub fn scope(&self) -> &str {
        &self.0.scope
    }

    /// Its cell in the heap, in its function's frame or in its structure, if it has one.
    pub fn position(&self) -> Option<usize> {
        self.0.position
    }

    /// The cells that it takes; for a function, those of its frame.
    pub fn size(&self) -> usize {
        self.0.size
    }

    /// The name where it is declared, in the sources of the outcome that came with the table.
    pub fn span(&self) -> Span {
        self.0.span
    }
}
