//! The end of what a console shows, and how much of it the page has yet to see.

use std::collections::VecDeque;

use serde::Serialize;

/// The most text that the console keeps. What came before is dropped.
const MAX_CONSOLE_BYTES: usize = 512 << 10;

/// Output is kept in pieces of about this size, so that the oldest can be dropped cheaply.
const PIECE_BYTES: usize = 4 << 10;

#[derive(Default)]
pub(super) struct Transcript {
    pieces: VecDeque<Piece>,
    /// The bytes in `pieces`.
    kept: usize,
    /// Of those, the last ones, which the page has not been sent.
    unsent: usize,
    /// The page has text that no longer stands.
    rewound: bool,
    /// Bytes of output since the run began, kept or not.
    printed: u64,
    /// Lines of input since the run began, kept or not.
    read: usize,
    /// Something has been dropped from the start.
    cut: bool,
}

#[derive(Serialize, Clone, Debug, PartialEq)]
struct Piece {
    text: String,
    /// It is a line that the user typed.
    input: bool,
}

/// What the page must do to its console: add `pieces`, after clearing it if `keep` is 0. It need
/// keep no more than `keep` characters of what it has.
#[derive(Serialize, Debug, PartialEq)]
pub(super) struct Change {
    keep: usize,
    pieces: Vec<Piece>,
    cut: bool,
}

impl Transcript {
    pub(super) fn print(&mut self, text: &str) {
        self.printed += text.len() as u64;
        let start = text.ceil_char_boundary(text.len().saturating_sub(MAX_CONSOLE_BYTES));
        if start > 0 {
            self.pieces.clear();
            (self.kept, self.cut) = (0, true);
        }
        let mut rest = &text[start..];
        while !rest.is_empty() {
            let part;
            (part, rest) = rest.split_at(rest.floor_char_boundary(PIECE_BYTES));
            match self.pieces.back_mut() {
                Some(last) if !last.input && last.text.len() < PIECE_BYTES => {
                    last.text.push_str(part);
                }
                _ => self.pieces.push_back(Piece { text: part.to_owned(), input: false }),
            }
            self.grow(part.len());
        }
    }

    pub(super) fn echo(&mut self, line: &str) {
        self.read += 1;
        let text = format!("{}\n", &line[..line.floor_char_boundary(PIECE_BYTES)]);
        let added = text.len();
        self.pieces.push_back(Piece { text, input: true });
        self.grow(added);
    }

    /// Takes back all but the first `printed` bytes of output and `read` lines of input.
    pub(super) fn rewind(&mut self, printed: u64, read: usize) {
        self.rewound |= self.printed > printed || self.read > read;
        while (self.printed > printed || self.read > read)
            && let Some(mut last) = self.pieces.pop_back()
        {
            let length = last.text.len();
            if last.input {
                self.read -= 1;
                self.kept -= length;
                continue;
            }
            let excess = self.printed.saturating_sub(printed).min(length as u64) as usize;
            self.printed -= excess as u64;
            last.text.truncate(last.text.floor_char_boundary(length - excess));
            self.kept -= length - last.text.len();
            if !last.text.is_empty() {
                self.pieces.push_back(last);
                break;
            }
        }
        (self.printed, self.read) = (printed, read);
        self.cut &= printed > 0 || read > 0;
    }

    pub(super) fn take_change(&mut self) -> Option<Change> {
        let (unsent, rewound) =
            (std::mem::take(&mut self.unsent), std::mem::take(&mut self.rewound));
        if unsent == 0 && !rewound {
            return None;
        }
        let keep = if rewound { 0 } else { self.kept.saturating_sub(unsent) };
        let mut to_skip = keep;
        let pieces = self.pieces.iter().filter_map(|Piece { text, input }| {
            let skipped = to_skip.min(text.len());
            to_skip -= skipped;
            (skipped < text.len())
                .then(|| Piece { text: text[skipped..].to_owned(), input: *input })
        });
        Some(Change { keep, pieces: pieces.collect(), cut: self.cut })
    }

    fn grow(&mut self, added: usize) {
        self.kept += added;
        self.unsent = self.unsent.saturating_add(added);
        while self.kept > MAX_CONSOLE_BYTES
            && let Some(oldest) = self.pieces.pop_front()
        {
            self.kept -= oldest.text.len();
            self.cut = true;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text_of(change: &Change) -> String {
        change.pieces.iter().map(|piece| piece.text.as_str()).collect()
    }

    #[test]
    fn only_what_is_new_is_sent() {
        let mut transcript = Transcript::default();
        transcript.print("año ");
        transcript.take_change();
        transcript.print("nuevo");
        let change = transcript.take_change().unwrap();
        assert_eq!((change.keep, text_of(&change).as_str()), (5, "nuevo"));
        assert_eq!(transcript.take_change(), None);
    }

    #[test]
    fn endless_output_keeps_only_its_end() {
        let mut transcript = Transcript::default();
        (0..500_000).for_each(|number| transcript.print(&format!("{number}\n")));
        transcript.print(&"ñ".repeat(MAX_CONSOLE_BYTES));
        transcript.print("fin");
        let change = transcript.take_change().unwrap();
        assert!(change.cut && text_of(&change).len() <= MAX_CONSOLE_BYTES);
        assert!(text_of(&change).ends_with("ññfin"));
    }

    #[test]
    fn going_back_takes_back_output_and_input() {
        let mut transcript = Transcript::default();
        transcript.print("¿n?\n");
        transcript.echo("7");
        transcript.print("49\n");
        transcript.rewind(5, 1);
        assert_eq!(text_of(&transcript.take_change().unwrap()), "¿n?\n7\n");
        transcript.rewind(2, 0);
        assert_eq!(text_of(&transcript.take_change().unwrap()), "¿");
    }
}
