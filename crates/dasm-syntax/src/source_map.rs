//! From instructions back to the source they were compiled from.
//!
//! The map quotes the lines it mentions, so an error can be shown without the source file.
#![allow(missing_docs)]

use std::sync::Arc;

use draco_diagnostics::{Source, Sources, Span};

use crate::instruction::Pc;

/// Lines are quoted up to this many characters; errors do not show a longer line anyway.
pub(crate) const LONGEST_QUOTE: usize = 401;

/// A file that a module was compiled from.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SourceFile {
    pub name: String,
    /// See [`fingerprint`].
    pub fingerprint: u64,
}

/// Tells versions of a source text apart: 64-bit FNV-1a over its UTF-8, with `\n` line ends.
pub fn fingerprint(text: &str) -> u64 {
    let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
    text.bytes().fold(0xCBF2_9CE4_8422_2325, mix)
}

/// A stretch of one source line.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Origin {
    /// An index into [`SourceMap::files`].
    pub file: u32,
    pub line: u32,
    pub column: u32,
    /// In characters. A statement has none: it is taken to reach the end of the line.
    pub width: Option<u32>,
    /// The text of the line.
    pub quote: Arc<str>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct SourceMap {
    /// The main file comes first.
    pub files: Vec<SourceFile>,
    /// The first instruction of each statement, in order of `Pc`.
    pub statements: Vec<(Pc, Origin)>,
    /// The expression behind each instruction that can fail or call, in order of `Pc`.
    pub expressions: Vec<(Pc, Origin)>,
}

impl SourceMap {
    /// The most exact origin of the instruction at `pc`, whose function starts at `start`.
    pub fn origin(&self, start: Pc, pc: Pc) -> Option<&Origin> {
        if let Ok(index) = self.expressions.binary_search_by_key(&pc, |&(at, _)| at) {
            return Some(&self.expressions[index].1);
        }
        let before = self.statements.partition_point(|&(at, _)| at <= pc);
        self.statements[..before].last().filter(|&&(at, _)| at >= start).map(|(_, origin)| origin)
    }

    pub fn file_name(&self, origin: &Origin) -> &str {
        &self.files[origin.file as usize].name
    }

    /// Adds the quoted line to `sources`, and returns the span of `origin` in it.
    pub fn excerpt(&self, origin: &Origin, sources: &mut Sources) -> Span {
        let first = origin.column.saturating_sub(1) as usize;
        let missing = first.saturating_sub(origin.quote.chars().count());
        let line = origin.quote.to_string() + &" ".repeat(missing);
        let offset =
            |character| line.char_indices().nth(character).map_or(line.len(), |(at, _)| at);
        let end = origin.width.map_or(line.len(), |width| offset(first + width as usize));
        let range = offset(first)..end;
        let excerpt = Source::excerpt(self.file_name(origin), origin.line as usize, line);
        Span::new(sources.add(excerpt), range)
    }
}
