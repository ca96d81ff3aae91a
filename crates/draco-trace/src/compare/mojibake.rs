//! Text that a spreadsheet read in the wrong encoding, and saved so.

use draco_diagnostics::decode;

/// A byte-order mark as Windows-1252 shows it, and as a Mac's old encoding does.
const MARKS: [&str; 2] = ["ï»¿", "Ôªø"];

pub(super) fn without_mark(text: &str) -> &str {
    MARKS.iter().find_map(|mark| text.strip_prefix(mark)).unwrap_or(text)
}

/// What `text` was, if it is UTF-8 that was taken for Windows-1252: `año` for `aÃ±o`.
pub(super) fn repaired(text: &str) -> Option<String> {
    if text.is_ascii() {
        return None;
    }
    let (_, windows_1252) = decode(b"\xF1").ok()?;
    String::from_utf8(windows_1252.encode(text)?).ok()
}

/// What any mangling leaves of a title: its ASCII, with one `?` for each run of other characters.
pub(super) fn skeleton(title: &str) -> String {
    let plain = |it: char| if it.is_ascii() { it.to_ascii_lowercase() } else { '?' };
    let mut signs: Vec<_> = title.chars().map(plain).collect();
    signs.dedup_by(|next, last| (*last, *next) == ('?', '?'));
    String::from_iter(signs)
}
