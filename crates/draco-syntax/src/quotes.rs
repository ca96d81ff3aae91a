//! Finds where a string ends, and where an expression inside it does.

use crate::limits::MAX_HOLE;

/// What starts an expression inside a string.
pub(crate) const HOLE: &str = "$(";

/// The first of `quotes` on this line that no backslash escapes and no hole holds, and its offset.
pub(crate) fn closing_quote(text: &str, quotes: &[char], has_holes: bool) -> Option<(usize, char)> {
    let (mut escaped, mut hole_end) = (false, 0);
    text.char_indices().take_while(|&(_, next)| next != '\n').find(|&(at, ref next)| {
        if at < hole_end {
            return false;
        }
        if has_holes && !escaped && text[at..].starts_with(HOLE) {
            hole_end = hole_length(&text[at..]).map_or(0, |length| at + length);
        }
        let closes = !escaped && quotes.contains(next);
        escaped = !escaped && *next == '\\';
        closes
    })
}

/// The length of the hole that starts `text`, with its `)`, if it closes on this line and within
/// [`MAX_HOLE`] bytes.
pub(crate) fn hole_length(text: &str) -> Option<usize> {
    // Each open parenthesis or quote, as the sign that would close it.
    let mut closers = Vec::new();
    let mut bytes = text.bytes().enumerate().take(MAX_HOLE).skip(HOLE.len() - 1);
    while let Some((at, next)) = bytes.next().filter(|&(_, next)| next != b'\n') {
        match (closers.last(), next) {
            (_, b'\\') => _ = bytes.next(),
            (Some(&closer), _) if closer == next => _ = closers.pop(),
            (Some(b'"'), b'(') if text[..=at].ends_with(HOLE) => closers.push(b')'),
            (Some(b'"' | b'\''), _) => {}
            (_, b'(') => closers.push(b')'),
            (_, b'"' | b'\'') => closers.push(next),
            _ => {}
        }
        if closers.is_empty() {
            return Some(at + 1);
        }
    }
    None
}
