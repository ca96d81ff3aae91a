//! The comments in which a compiled file keeps its format version and its source map: how each is
//! written, and how it is read back. `docs/dasm.md` shows them.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use crate::source_map::{Origin, SourceFile};

/// The version of the file format that this crate writes, and the newest that it reads.
pub const FORMAT_VERSION: u32 = 1;

const VERSION_MARK: &str = "// DASM format ";
const SOURCE_MARK: &str = "// source ";
const EXPRESSION_MARK: &str = "// @";

/// A column past this is taken for damage: showing it would mean padding a line that far.
const LAST_COLUMN: u32 = 1 << 26;

/// A statement that shares a line longer than this with the one before does not quote it again.
const LONGEST_REPEATED_QUOTE: usize = 160;

/// Replaces, one for one, the characters that could end a comment early.
pub(crate) fn one_line(text: &str) -> String {
    let breaks = |c: char| (c.is_control() && c != '\t') || matches!(c, '\u{2028}' | '\u{2029}');
    if text.contains(breaks) { text.replace(breaks, "\u{FFFD}") } else { text.to_owned() }
}

pub(crate) fn write_header(out: &mut impl fmt::Write, files: &[SourceFile]) -> fmt::Result {
    writeln!(out, "{VERSION_MARK}{FORMAT_VERSION}")?;
    for SourceFile { name, fingerprint } in files {
        writeln!(out, "{SOURCE_MARK}{fingerprint:016x} {name}")?;
    }
    Ok(())
}

/// Writes the comment above a statement, given the statement before it.
pub(crate) fn write_statement(
    out: &mut impl fmt::Write,
    file: &str,
    origin: &Origin,
    previous: Option<&Origin>,
) -> fmt::Result {
    write!(out, "// {file}:{}:{}", origin.line, origin.column)?;
    if origin.quote.len() > LONGEST_REPEATED_QUOTE && same_line(origin, previous) {
        return Ok(());
    }
    write!(out, " | {}", origin.quote)
}

/// Writes the comment after an instruction of `statement`.
pub(crate) fn write_expression(
    out: &mut impl fmt::Write,
    file: &str,
    origin: &Origin,
    statement: Option<&Origin>,
) -> fmt::Result {
    out.write_str(EXPRESSION_MARK)?;
    if statement.is_none_or(|statement| statement.file != origin.file) {
        write!(out, "{file}:")?;
    }
    write!(out, "{}:{}+{}", origin.line, origin.column, origin.width.unwrap_or(0))?;
    if same_line(origin, statement) { Ok(()) } else { write!(out, " | {}", origin.quote) }
}

fn same_line(origin: &Origin, other: Option<&Origin>) -> bool {
    other.is_some_and(|other| (other.file, other.line) == (origin.file, origin.line))
}

/// What a comment turned out to say.
pub(crate) enum Annotation {
    Version(u32),
    Statement(Origin),
    Expression(Origin),
}

/// Reads the comments of one file, in order. Whatever does not fit the format is a plain comment.
#[derive(Default)]
pub(crate) struct Reader<'a> {
    has_version: bool,
    pub(crate) files: Vec<SourceFile>,
    file_indexes: HashMap<&'a str, u32>,
    statement: Option<Origin>,
}

impl<'a> Reader<'a> {
    pub(crate) fn read(&mut self, comment: &'a str) -> Option<Annotation> {
        if !self.has_version {
            let version = comment.strip_prefix(VERSION_MARK)?.trim_end().parse().ok()?;
            self.has_version = true;
            return Some(Annotation::Version(version));
        }
        if let Some(origin) = self.expression(comment) {
            return Some(Annotation::Expression(origin));
        }
        if let Some(origin) = comment.strip_prefix("// ").and_then(|rest| self.origin(rest)) {
            return Some(Annotation::Statement(self.statement.insert(origin).clone()));
        }
        let (fingerprint, name) = comment.strip_prefix(SOURCE_MARK)?.split_once(' ')?;
        let fingerprint = u64::from_str_radix(fingerprint, 16).ok()?;
        self.file_indexes.insert(name, self.files.len() as u32);
        self.files.push(SourceFile { name: name.to_owned(), fingerprint });
        None
    }

    fn expression(&self, comment: &str) -> Option<Origin> {
        self.origin(comment.strip_prefix(EXPRESSION_MARK)?).filter(|origin| origin.width.is_some())
    }

    /// Reads `[file:]line:column[+width][ | quote]`. What is left out is as in the last statement.
    fn origin(&self, text: &str) -> Option<Origin> {
        let (place, quote) = text.split_once(" |").map_or((text, None), |(a, b)| (a, Some(b)));
        let (place, stretch) = place.trim_end().rsplit_once(':')?;
        let (column, width) = match stretch.split_once('+') {
            Some((column, width)) => (column, Some(width.parse().ok()?)),
            None => (stretch, None),
        };
        let (file, line) = match place.rsplit_once(':') {
            Some((name, line)) => (*self.file_indexes.get(name)?, line),
            None => (self.statement.as_ref().filter(|_| width.is_some())?.file, place),
        };
        let quote = match quote {
            Some(quote) => quote.strip_prefix(' ').unwrap_or(quote).into(),
            None => Arc::clone(&self.statement.as_ref()?.quote),
        };
        let column = column.parse().ok().filter(|&column| column <= LAST_COLUMN)?;
        Some(Origin { file, line: line.parse().ok()?, column, width, quote })
    }
}
