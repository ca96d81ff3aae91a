//! The user's text, cut to fit beside generated code.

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

/// A text as a literal, on one line.
pub(crate) fn literal(text: &str, quote: char) -> String {
    let mut literal = String::from(quote);
    for character in text.chars() {
        if character == quote || character == '\\' || is_disruptive(character) {
            literal.extend(character.escape_default());
        } else {
            literal.push(character);
        }
    }
    literal.push(quote);
    literal
}

fn is_disruptive(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
