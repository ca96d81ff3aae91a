//! Places in a text as editors count them, and the way to and from byte offsets.

use std::ops::Range;
use std::path::PathBuf;

use draco_diagnostics::Source;

/// A line and a column, both counted from 0. One past the end of a line, or of the text, counts
/// as that end.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Point {
    pub line: u32,
    pub column: u32,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Region {
    pub start: Point,
    pub end: Point,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Location {
    /// The path under which the file is open, or else its canonical one.
    pub path: PathBuf,
    pub region: Region,
}

/// A change to a file. Those of one answer do not overlap, and all refer to the text before any.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Replacement {
    pub region: Region,
    /// Its lines end as the buffer's do.
    pub text: String,
}

/// What a column counts.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Unit {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Unit {
    fn width(self, character: char) -> usize {
        match self {
            Self::Utf8 => character.len_utf8(),
            Self::Utf16 => character.len_utf16(),
            Self::Utf32 => 1,
        }
    }

    /// The offset of a point in a text with any kind of line ends. A column inside a character
    /// counts as that character's start.
    pub(crate) fn offset(self, text: &str, point: Point) -> usize {
        let bytes = text.as_bytes();
        let ends_line = |&at: &usize| {
            bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n')
        };
        let later_starts = (0..bytes.len()).filter(ends_line).map(|at| at + 1);
        let Some(start) = [0].into_iter().chain(later_starts).nth(point.line as usize) else {
            return text.len();
        };
        let mut columns = 0;
        let is_reached = |character| {
            columns += self.width(character);
            matches!(character, '\n' | '\r') || columns > point.column as usize
        };
        text[start..].find(is_reached).map_or(text.len(), |length| start + length)
    }
}

/// A source in which the point of any offset is found quickly, however long its line.
pub(crate) struct Lines {
    source: Source,
    unit: Unit,
    /// The offsets of the characters that take two UTF-16 units.
    pairs: Vec<usize>,
}

impl Lines {
    pub(crate) fn new(source: Source, unit: Unit) -> Self {
        let pairs = source.text().match_indices(|it: char| it.len_utf16() == 2);
        Self { pairs: pairs.map(|(at, _)| at).collect(), source, unit }
    }

    /// Every line ends in `\n`.
    pub(crate) fn text(&self) -> &str {
        self.source.text()
    }

    pub(crate) fn offset(&self, point: Point) -> usize {
        self.unit.offset(self.text(), point)
    }

    pub(crate) fn region(&self, range: Range<usize>) -> Region {
        Region { start: self.point(range.start), end: self.point(range.end) }
    }

    fn point(&self, offset: usize) -> Point {
        let offset = self.text().floor_char_boundary(offset);
        let position = self.source.position(offset);
        let start = self.source.line_range(position.line).map_or(0, |line| line.start);
        let pairs_before = |offset| self.pairs.partition_point(|&at| at < offset);
        let column = match self.unit {
            Unit::Utf8 => offset - start,
            Unit::Utf16 => position.column - 1 + pairs_before(offset) - pairs_before(start),
            Unit::Utf32 => position.column - 1,
        };
        Point { line: position.line as u32 - 1, column: column as u32 }
    }
}
