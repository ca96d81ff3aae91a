//! One file of a program, as tokens that know what they mean.

use std::path::PathBuf;

use draco_diagnostics::{FileId, Span};
use draco_syntax::token::Kind;

use crate::lines::{Lines, Location, Region};
use crate::names::{DefinitionId, Meaning};

pub(crate) struct Document {
    /// The path under which it is open, or else `real`.
    pub(crate) path: PathBuf,
    /// Its canonical path.
    pub(crate) real: PathBuf,
    pub(crate) file: FileId,
    pub(crate) lines: Lines,
    /// As they were written, without the parser's repairs.
    pub(crate) tokens: Vec<Token>,
    pub(crate) comments: Vec<Comment>,
    /// The whole of each top-level declaration, in source order.
    pub(crate) items: Vec<(Span, DefinitionId)>,
    /// The same, for the methods inside them.
    pub(crate) methods: Vec<(Span, DefinitionId)>,
}

#[derive(Clone, Copy)]
pub(crate) struct Token {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
    pub(crate) meaning: Option<Meaning>,
    /// For a bracket, the index of the one that it pairs with.
    pub(crate) partner: Option<usize>,
}

impl Token {
    pub(crate) fn new(kind: Kind, span: Span) -> Self {
        Self { kind, span, meaning: None, partner: None }
    }

    pub(crate) fn definition(&self) -> Option<DefinitionId> {
        match self.meaning? {
            Meaning::Declares(id) | Meaning::Uses(id) => Some(id),
            Meaning::Word(_) => None,
        }
    }

    pub(crate) fn declares(&self) -> bool {
        matches!(self.meaning, Some(Meaning::Declares(_)))
    }

    fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Name | Kind::Keyword)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Comment {
    pub(crate) span: Span,
    /// Whether it ends with a sign of its own, so that what is typed at its end lies outside it.
    pub(crate) is_closed: bool,
}

impl Document {
    /// One that has no tokens yet.
    pub(crate) fn new(path: PathBuf, real: PathBuf, file: FileId, lines: Lines) -> Self {
        let (tokens, comments, items, methods) = Default::default();
        Self { path, real, file, lines, tokens, comments, items, methods }
    }

    pub(crate) fn file_name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub(crate) fn slice(&self, span: Span) -> &str {
        &self.lines.text()[span.range()]
    }

    /// The text of a token; empty if there is none. No piece of a string passes for anything else.
    pub(crate) fn text(&self, index: usize) -> &str {
        self.tokens.get(index).map_or("", |token| match token.kind {
            Kind::DoubleQuoted => "\"",
            _ => self.slice(token.span),
        })
    }

    /// The text of the token before this one; empty if there is none.
    pub(crate) fn text_before(&self, index: usize) -> &str {
        index.checked_sub(1).map_or("", |previous| self.text(previous))
    }

    pub(crate) fn region(&self, span: Span) -> Region {
        self.lines.region(span.range())
    }

    pub(crate) fn location(&self, span: Span) -> Location {
        Location { path: self.path.clone(), region: self.region(span) }
    }

    /// How many tokens start before `offset`.
    pub(crate) fn count_before(&self, offset: usize) -> usize {
        self.tokens.partition_point(|token| token.span.start() < offset)
    }

    /// The name or keyword that a cursor at `offset` touches.
    pub(crate) fn word_at(&self, offset: usize) -> Option<&Token> {
        let started = &self.tokens[..self.count_before(offset + 1)];
        started.iter().rev().take(2).find(|token| token.is_word() && offset <= token.span.end())
    }

    /// Gives a meaning to the token that ends `span`. A name that the parser made up has none.
    pub(crate) fn mark(&mut self, span: Span, meaning: Meaning) {
        let last = self.tokens.binary_search_by_key(&span.end(), |token| token.span.end());
        if let Some(index) = last.ok().filter(|&at| self.tokens[at].span.start() >= span.start()) {
            self.tokens[index].meaning = Some(meaning);
        }
    }

    /// The method, or else the top-level declaration, in which `offset` lies, or which ends there.
    pub(crate) fn item_at(&self, offset: usize) -> Option<DefinitionId> {
        [&self.methods, &self.items].into_iter().find_map(|items| {
            let started = items.partition_point(|(whole, _)| whole.start() < offset);
            items[..started].last().filter(|(whole, _)| offset <= whole.end()).map(|&(_, id)| id)
        })
    }

    /// The tokens that declare or use a definition.
    pub(crate) fn mentions(&self, id: DefinitionId) -> impl Iterator<Item = &Token> {
        self.tokens.iter().filter(move |token| token.definition() == Some(id))
    }

    pub(crate) fn is_one_line(&self, start: usize, end: usize) -> bool {
        !self.lines.text()[start..end.max(start)].contains('\n')
    }

    pub(crate) fn is_in_comment(&self, offset: usize) -> bool {
        let started = self.comments.partition_point(|comment| comment.span.start() < offset);
        let last = self.comments[..started].last();
        last.is_some_and(|last| offset < last.span.end() + usize::from(!last.is_closed))
    }

    pub(crate) fn is_in_quotes(&self, offset: usize) -> bool {
        self.tokens[..self.count_before(offset)].last().is_some_and(|token| {
            // A string that lacks its closing quote goes on to the end of its line.
            let is_closed = token.kind != Kind::Invalid;
            let end = token.span.end();
            self.is_quoted(token)
                && if is_closed { offset < end } else { self.is_one_line(end, offset) }
        })
    }

    pub(crate) fn is_quoted(&self, token: &Token) -> bool {
        token.kind == Kind::DoubleQuoted
            || self.slice(token.span).starts_with(['"', '\'', '“', '”', '‘', '’'])
    }
}
