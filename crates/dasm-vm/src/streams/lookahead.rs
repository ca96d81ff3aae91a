//! The input that the host has given and the program has not taken yet.

use std::sync::Arc;

/// Whole lines, each with its `\n`. Only the last can be other than blank, since another is asked
/// for only when no item is left.
#[derive(Debug, Clone, Default)]
pub(crate) struct Lookahead {
    /// Shared with a debugger's checkpoints.
    text: Arc<String>,
    /// What lies before this has been taken.
    start: usize,
    /// The first character from there on that is not white space, or else the end of the text.
    item: usize,
    /// Whether the host has said that there are no more lines. It is not asked again.
    pub(crate) has_ended: bool,
}

impl Lookahead {
    pub(crate) fn push_line(&mut self, line: &str) {
        Arc::make_mut(&mut self.text).extend([line, "\n"]);
        self.find_item();
    }

    /// In bytes.
    pub(crate) fn held(&self) -> usize {
        self.text.len()
    }

    /// The next line, or what is left of it, without its end.
    pub(crate) fn line(&self) -> Option<&str> {
        self.text[self.start..].split_once('\n').map(|(line, _)| line)
    }

    /// Takes the [line](Self::line), which is `length` bytes long.
    pub(crate) fn take_line(&mut self, length: usize) {
        self.start += length + 1;
        if self.start == self.text.len() {
            self.clear();
        } else if self.start > self.item {
            // A host's line held a line end of its own.
            self.item = self.start;
            self.find_item();
        }
    }

    /// What follows the white space. It is empty if nothing does.
    pub(crate) fn items(&self) -> &str {
        &self.text[self.item..]
    }

    /// Takes the white space and `length` bytes after it, and then the rest if that is blank.
    pub(crate) fn take_item(&mut self, length: usize) {
        self.item += length;
        self.start = self.item;
        self.find_item();
        if self.items().is_empty() {
            self.clear();
        }
    }

    pub(crate) fn clear(&mut self) {
        match Arc::get_mut(&mut self.text) {
            Some(text) => text.clear(),
            None => self.text = Arc::default(),
        }
        (self.start, self.item) = (0, 0);
    }

    fn find_item(&mut self) {
        self.item = self.text.len() - self.items().trim_start().len();
    }
}
