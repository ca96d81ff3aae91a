//! The plain tree that every language is shown as.

use draco_diagnostics::{Locale, Source, Sources, Span};
use draco_pipeline::Language;

pub use crate::kind::{Family, Kind, Role};
use draco_diagnostics::shortened;

/// The most characters of a node's text that its box in a picture shows.
const LONGEST_CAPTION: usize = 28;

/// A tree as a list, which no depth makes hard to walk, to copy or to drop.
#[derive(Debug, Clone)]
pub struct Tree {
    /// In preorder: the root is the first, and each node is followed by all that lie under it.
    pub nodes: Vec<Node>,
    pub sources: Sources,
    pub language: Language,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Node {
    pub kind: Kind,
    pub role: Option<Role>,
    /// Its name, operator, type or value, if it has one. It holds no control characters.
    pub text: String,
    pub span: Span,
    /// The root's is 0.
    pub depth: usize,
    /// Indexes of [`Tree::nodes`], in source order.
    pub children: Vec<usize>,
}

impl Tree {
    pub(crate) fn source(&self) -> &Source {
        &self.sources[self.nodes[0].span.file()]
    }

    /// The node at `index`, and all that lie under it.
    pub(crate) fn subtree(&self, index: usize) -> &[Node] {
        let depth = self.nodes[index].depth;
        let below = self.nodes[index + 1..].iter().take_while(|node| node.depth > depth).count();
        &self.nodes[index..=index + below]
    }
}

impl Node {
    /// All that there is to say of it, in a line: `condition: operator <`.
    pub fn label(&self, locale: Locale) -> String {
        let title = self.title(locale);
        if self.text.is_empty() { title } else { format!("{title} {}", self.text) }
    }

    /// The two lines of its box: a small one, which may be empty, and the main one.
    pub fn caption(&self, locale: Locale) -> [String; 2] {
        if self.text.is_empty() {
            let role = self.role.map_or("", |role| role.title(locale));
            return [role, self.kind.title(locale)].map(str::to_owned);
        }
        [self.title(locale), shortened(&self.text, LONGEST_CAPTION)]
    }

    fn title(&self, locale: Locale) -> String {
        let kind = self.kind.title(locale);
        self.role.map_or_else(|| kind.to_owned(), |role| format!("{}: {kind}", role.title(locale)))
    }
}
