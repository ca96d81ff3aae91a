//! Collects nodes in preorder, and spells their texts as the source does.

use draco_diagnostics::{Source, Sources, Span};
use draco_syntax::scanner::{Lexicon, scan};
use draco_syntax::tree::Name;

use crate::kind::{Kind, Role};
use crate::tree::Node;
use draco_diagnostics::{shortened, spelling::one_line};

/// The most characters that are quoted of source which could not be parsed.
const LONGEST_UNPARSED: usize = 40;

pub(super) struct Builder<'a> {
    source: &'a str,
    lexicon: &'a Lexicon,
    nodes: Vec<Node>,
    /// The nodes whose children are being added, from the root down.
    open: Vec<usize>,
    /// That of the next node.
    role: Option<Role>,
}

impl<'a> Builder<'a> {
    pub(super) fn new(source: &'a str, lexicon: &'a Lexicon) -> Self {
        Self { source, lexicon, nodes: Vec::new(), open: Vec::new(), role: None }
    }

    pub(super) fn finish(self) -> Vec<Node> {
        self.nodes
    }

    /// Gives the next node a role.
    pub(super) fn role(&mut self, role: Role) -> &mut Self {
        self.role = Some(role);
        self
    }

    /// Adds a node, under which go all that `children` adds.
    pub(super) fn node(
        &mut self,
        kind: Kind,
        text: impl Into<String>,
        span: Span,
        children: impl FnOnce(&mut Self),
    ) {
        let index = self.nodes.len();
        if let Some(&parent) = self.open.last() {
            self.nodes[parent].children.push(index);
        }
        let (role, text, depth) = (self.role.take(), text.into(), self.open.len());
        self.nodes.push(Node { kind, role, text, span, depth, children: Vec::new() });
        self.open.push(index);
        children(self);
        self.open.pop();
    }

    pub(super) fn leaf(&mut self, kind: Kind, text: impl Into<String>, span: Span) {
        self.node(kind, text, span, |_| {});
    }

    pub(super) fn name(&mut self, kind: Kind, name: &Name) {
        self.leaf(kind, &name.text, name.span);
    }

    /// Adds a number or a keyword.
    pub(super) fn constant(&mut self, kind: Kind, span: Span) {
        self.leaf(kind, self.bare(span), span);
    }

    /// Adds source that could not be parsed.
    pub(super) fn error(&mut self, span: Span) {
        let written = self.written(span);
        // Such spans may lie one inside another, so none is read to its end.
        let start = &written[..written.floor_char_boundary(LONGEST_UNPARSED * 8)];
        self.leaf(Kind::Error, shortened(&one_line(start), LONGEST_UNPARSED), span);
    }

    pub(super) fn spelt(&self, span: Span) -> String {
        one_line(self.written(span))
    }

    /// A constant or a sign, without the parentheses and comments that its span may hold.
    pub(super) fn bare(&self, span: Span) -> String {
        let written = self.written(span).trim();
        if !written.contains(|next: char| "(/$".contains(next) || next.is_whitespace()) {
            return one_line(written);
        }
        let mut sources = Sources::new();
        let file = sources.add(Source::new("", written));
        let tokens = scan(&sources, file, self.lexicon, &mut Vec::new()).list;
        let words = tokens.iter().map(|token| sources.slice(token.span));
        one_line(&words.filter(|word| !matches!(*word, "(" | ")")).collect::<String>())
    }

    fn written(&self, span: Span) -> &'a str {
        self.source.get(span.range()).unwrap_or_default()
    }
}
