//! The wording of the problems that any language can have.

pub(crate) mod brackets;
pub(crate) mod lexical;
pub mod slips;
pub mod statements;
pub mod syntax;
pub mod warnings;

use draco_diagnostics::{Edit, Fix, Span, Text, text};

/// The most characters of a user's text that a message repeats.
const LONGEST_QUOTATION: usize = 40;

/// [`Fix::certain`] or [`Fix::likely`], for a fix whose certainty depends on the case.
pub fn fix(certain: bool, title: Text, edits: impl IntoIterator<Item = Edit>) -> Fix {
    if certain { Fix::certain(title, edits) } else { Fix::likely(title, edits) }
}

/// A fix that puts `replacement` in the place of `span`.
pub fn write(certain: bool, span: Span, replacement: &str) -> Fix {
    let title = text!("write `{replacement}`", "escribe `{replacement}`");
    fix(certain, title, [Edit::new(span, replacement)])
}

/// The string that holds what lay `inside` single quotes.
fn double_quoted(inside: &str) -> String {
    format!("\"{}\"", inside.replace("\\\"", "\"").replace('"', "\\\""))
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTATION) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
