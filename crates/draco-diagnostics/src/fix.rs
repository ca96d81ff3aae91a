//! Changes to the source that would mend a diagnostic.

use crate::{Span, Text};

/// Replaces the text under a span. An empty span inserts; an empty replacement deletes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Edit {
    span: Span,
    replacement: String,
}

impl Edit {
    /// Puts `replacement` in the place of `span`.
    #[doc(hidden)]
    pub fn new(span: Span, replacement: impl Into<String>) -> Self {
        Self { span, replacement: replacement.into() }
    }

    /// What is replaced.
    pub fn span(&self) -> Span {
        self.span
    }

    /// What takes its place.
    pub fn replacement(&self) -> &str {
        &self.replacement
    }
}

/// Edits that are made together or not at all.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fix {
    title: Text,
    edits: Vec<Edit>,
    certain: bool,
}

impl Fix {
    /// A fix that is surely what the author meant, so that a tool may apply it unasked.
    #[doc(hidden)]
    pub fn certain(title: Text, edits: impl IntoIterator<Item = Edit>) -> Self {
        Self { title, edits: edits.into_iter().collect(), certain: true }
    }

    /// A good guess, for the author to accept or not.
    #[doc(hidden)]
    pub fn likely(title: Text, edits: impl IntoIterator<Item = Edit>) -> Self {
        Self { certain: false, ..Self::certain(title, edits) }
    }

    /// What the fix does, as an order: "write `si`".
    pub fn title(&self) -> &Text {
        &self.title
    }

    /// The edits, which do not overlap.
    pub fn edits(&self) -> &[Edit] {
        &self.edits
    }

    /// Whether a tool may apply it unasked.
    pub fn is_certain(&self) -> bool {
        self.certain
    }
}
