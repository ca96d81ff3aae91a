//! The symbol table, in one form for every language.

pub(crate) mod collect;
mod report;

use draco_diagnostics::{Locale, Sources, Span, Text};

/// What a program declares, in source order.
#[derive(Debug, Clone)]
pub struct Symbols {
    list: Vec<Symbol>,
    sources: Sources,
}

impl Symbols {
    pub(crate) fn new(list: Vec<Symbol>, sources: Sources) -> Self {
        Self { list, sources }
    }

    /// The symbols.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Symbol> {
        self.list.iter()
    }

    /// A table in aligned columns.
    pub fn to_terminal(&self, locale: Locale) -> String {
        report::terminal(&self.rows(), locale)
    }

    /// The document that `draco symbols --json` prints.
    pub fn to_json(&self, generated_at: &str) -> String {
        report::json(&self.rows(), generated_at)
    }

    /// A page with the table.
    pub fn to_html(&self, locale: Locale, generated_at: &str) -> String {
        report::html(&self.rows(), locale, generated_at)
    }

    fn rows(&self) -> Vec<report::Row<'_>> {
        self.iter().map(|symbol| report::Row::new(symbol, &self.sources)).collect()
    }
}

/// One declared name.
#[derive(Debug, Clone)]
pub struct Symbol {
    name: String,
    type_name: String,
    role: &'static str,
    role_title: Text,
    scope: String,
    position: Option<usize>,
    size: usize,
    span: Span,
}

impl Symbol {
    /// The name, as it is written.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The type in the language's own words; for a function, that of its result. DASM has no types,
    /// so there it is empty.
    pub fn type_name(&self) -> &str {
        &self.type_name
    }

    /// `function`, `structure`, `member`, `class`, `method`, `field`, `parameter`, `variable` or
    /// `label`. A later language may add others.
    pub fn role(&self) -> &str {
        self.role
    }

    /// The function, structure or class that declares it, or else `global`.
    pub fn scope(&self) -> &str {
        &self.scope
    }

    /// Its cell in the heap, in its function's frame or in its structure, if it has one.
    pub fn position(&self) -> Option<usize> {
        self.position
    }

    /// The cells that it takes; for a function, those of its frame.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The name where it is declared, in the sources of the outcome that came with the table.
    pub fn span(&self) -> Span {
        self.span
    }
}
