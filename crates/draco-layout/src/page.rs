//! The formatted text as it grows. It is made of pieces of the source, copied in their order.

use std::iter::repeat_n;
use std::ops::Range;

use draco_diagnostics::Span;

/// The spaces in one level of indentation.
const INDENT: usize = 4;

pub struct Page<'a> {
    source: &'a str,
    /// Those that are yet to be copied.
    comments: &'a [Span],
    /// Where the last piece ends in the source.
    cursor: usize,
    text: String,
    line_start: usize,
    level: usize,
    /// Whether the next line may have a blank one above it.
    allows_blank: bool,
}

impl<'a> Page<'a> {
    pub fn new(source: &'a str, comments: &'a [Span]) -> Self {
        let text = String::with_capacity(source.len());
        Self { source, comments, cursor: 0, text, line_start: 0, level: 0, allows_blank: false }
    }

    /// The next comment, if it starts before `offset`.
    pub fn take_comment(&mut self, offset: usize) -> Option<Range<usize>> {
        let (next, rest) = self.comments.split_first().filter(|(it, _)| it.start() < offset)?;
        self.comments = rest;
        Some(next.range())
    }

    /// Whether the piece at `offset` is the first of its line in the source.
    pub fn starts_line(&self, offset: usize) -> bool {
        self.text.is_empty() || self.line_ends_before(offset) > 0
    }

    /// Starts a line for the piece at `offset`. If the source has blank lines there, one stays.
    pub fn new_line(&mut self, level: usize, offset: usize) {
        if !self.text.is_empty() {
            let has_blank = self.allows_blank && self.line_ends_before(offset) > 1;
            self.text.push_str(if has_blank { "\n\n" } else { "\n" });
        }
        (self.line_start, self.level) = (self.text.len(), level);
        self.text.extend(repeat_n(' ', level * INDENT));
    }

    /// Drops any blank line between the last piece and the next.
    pub(crate) fn forbid_blank(&mut self) {
        self.allows_blank = false;
    }

    /// The indentation of the current line.
    pub(crate) fn level(&self) -> usize {
        self.level
    }

    pub fn space(&mut self) {
        self.text.push(' ');
    }

    /// At least one space, and as many as leave `width` characters in the line.
    pub fn pad_to(&mut self, width: usize) {
        let used = self.text[self.line_start..].chars().take(width).count();
        self.text.extend(repeat_n(' ', (width - used).max(1)));
    }

    pub fn copy(&mut self, piece: Range<usize>) {
        self.cursor = piece.end;
        self.text.push_str(&self.source[piece]);
        self.allows_blank = true;
    }

    pub fn finish(mut self) -> String {
        if !self.text.is_empty() {
            self.text.push('\n');
        }
        self.text
    }

    fn line_ends_before(&self, offset: usize) -> usize {
        self.source[self.cursor..offset].matches('\n').count()
    }
}
