//! The user's text, cut to fit beside generated code.

use draco_diagnostics::spelling::is_disruptive;
use draco_diagnostics::{Sources, Span};

const LONGEST: usize = 80;

/// No more of a line is looked at, so that a very long one costs no more than any other.
const WINDOW_BYTES: usize = 1024;

/// Where a span starts, as `12`, or in an imported file as `name:12`.
pub(crate) fn place(sources: &Sources, span: Span) -> String {
    let line = sources.position(span).line;
    if sources.iter().next().is_some_and(|(main, _)| main == span.file()) {
        line.to_string()
    } else {
        format!("{}:{line}", shortened(sources[span.file()].name()))
    }
}

/// The line on which a span starts.
pub(crate) fn line(sources: &Sources, span: Span) -> String {
    let line = sources[span.file()].line(sources.position(span).line);
    shortened(line[..line.floor_char_boundary(WINDOW_BYTES)].trim())
}

/// The start of `text`, with a space for whatever would break a line or reorder it.
pub(crate) fn shortened(text: &str) -> String {
    let mut characters = text.chars().map(|it| if is_disruptive(it) { ' ' } else { it });
    let start: String = characters.by_ref().take(LONGEST).collect();
    if characters.next().is_some() { start + "..." } else { start }
}
