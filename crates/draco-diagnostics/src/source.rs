//! The text of source files, and the way from byte offsets to lines and columns.

use std::ops::{Index, Range};
use std::sync::Arc;

use crate::encoding::unify_line_ends;
use crate::{FileId, Span};

/// A line and a column, both counted from 1. Columns count characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

/// How many bytes lie between two entries of [`Source::characters_before`].
const STRIDE: usize = 256;

/// A named text whose lines all end in `\n`.
#[derive(Debug, Clone)]
pub struct Source {
    name: String,
    text: String,
    first_line: usize,
    line_starts: Vec<usize>,
    /// Running character counts, so that a column on a very long line is found in constant time.
    characters_before: Vec<usize>,
}

impl Source {
    /// A file called `name`. CRLF and CR line ends become `\n`.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let text = unify_line_ends(text.into());
        let breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        let mut characters_before = vec![0];
        for chunk in text.as_bytes().chunks(STRIDE) {
            let so_far = characters_before[characters_before.len() - 1];
            characters_before.push(so_far + count_characters(chunk));
        }
        Self { name: name.into(), text, first_line: 1, line_starts, characters_before }
    }

    /// A piece of a file that is not at hand, starting at its line `first_line`.
    #[doc(hidden)]
    pub fn excerpt(name: impl Into<String>, first_line: usize, text: impl Into<String>) -> Self {
        Self { first_line: first_line.max(1), ..Self::new(name, text) }
    }

    /// The name shown in messages.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The whole text. Spans are offsets into it.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line and column of a byte offset. An offset past the end counts as the end.
    pub fn position(&self, offset: usize) -> Position {
        let offset = self.text.floor_char_boundary(offset);
        let index = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let start = self.line_starts[index];
        let before = match offset - start {
            ..STRIDE => count_characters(&self.text.as_bytes()[start..offset]),
            _ => self.characters_to(offset) - self.characters_to(start),
        };
        Position { line: self.first_line + index, column: before + 1 }
    }

    /// The bytes of a line, without its line end.
    #[doc(hidden)]
    pub fn line_range(&self, line: usize) -> Option<Range<usize>> {
        let index = line.checked_sub(self.first_line)?;
        let start = *self.line_starts.get(index)?;
        Some(start..self.line_starts.get(index + 1).map_or(self.text.len(), |next| next - 1))
    }

    /// The text of a line, without its line end; empty if there is no such line.
    pub fn line(&self, line: usize) -> &str {
        self.line_range(line).map_or("", |range| &self.text[range])
    }

    fn characters_to(&self, offset: usize) -> usize {
        let rest = &self.text.as_bytes()[offset - offset % STRIDE..offset];
        self.characters_before[offset / STRIDE] + count_characters(rest)
    }
}

fn count_characters(utf8: &[u8]) -> usize {
    utf8.iter().filter(|&&byte| byte & 0xC0 != 0x80).count()
}

/// The files that a set of spans refers to. Index it with a [`FileId`]; clones share the texts.
#[derive(Debug, Clone, Default)]
pub struct Sources {
    files: Vec<Arc<Source>>,
}

impl Sources {
    /// No files yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file and returns its identity.
    pub fn add(&mut self, source: Source) -> FileId {
        self.files.push(Arc::new(source));
        FileId(self.files.len() as u32 - 1)
    }

    /// Every file, in the order they were added.
    pub fn iter(&self) -> impl Iterator<Item = (FileId, &Source)> {
        self.files.iter().zip(0..).map(|(source, index)| (FileId(index), &**source))
    }

    /// Where a span starts.
    pub fn position(&self, span: Span) -> Position {
        self[span.file()].position(span.start())
    }

    /// The text under a span; empty if the span does not fit the file.
    pub fn slice(&self, span: Span) -> &str {
        self[span.file()].text.get(span.range()).unwrap_or("")
    }
}

impl Index<FileId> for Sources {
    type Output = Source;

    fn index(&self, file: FileId) -> &Source {
        &self.files[file.0 as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_end_counts_once() {
        let source = Source::new("a", "uno\r\ndos\rtres\ncuatro");
        assert_eq!([1, 2, 3, 4, 5].map(|n| source.line(n)), ["uno", "dos", "tres", "cuatro", ""]);
    }

    #[test]
    fn columns_count_characters_on_a_long_line() {
        let source = Source::new("a", format!("x\n{}!", "ñ🐉".repeat(500)));
        assert_eq!(source.position(source.text().len() - 1), Position { line: 2, column: 1001 });
        assert_eq!(source.position(usize::MAX), Position { line: 2, column: 1002 });
    }

    #[test]
    fn an_excerpt_keeps_its_line_number() {
        let source = Source::excerpt("a", 40, "abc");
        assert_eq!(source.position(1), Position { line: 40, column: 2 });
        assert_eq!((source.line(40), source.line(1)), ("abc", ""));
    }
}
