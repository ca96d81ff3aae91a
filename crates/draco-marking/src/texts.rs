//! Compares what a program printed with its answer.

use std::fmt::Write;
use std::iter::zip;

use draco_diagnostics::{Locale, Text, decode, text, unify_line_ends};
use similar::{Algorithm, DiffOp, DiffTag, capture_diff_slices, group_diff_ops};

use crate::wording::visible;

/// The most lines of each side that are aligned, from the first difference on. This bounds the time.
const MAX_LINES_ALIGNED: usize = 1000;
/// The most lines that a diff shows, and the most of each side in one change.
const MAX_LINES_SHOWN: usize = 30;
const MAX_RUN_SHOWN: usize = 8;
/// The most characters that are shown of one line.
const MAX_WIDTH: usize = 100;
/// How many unchanged lines are shown around a change.
const CONTEXT: usize = 2;

/// Two texts that differ. Their lines end in `\n`.
pub(crate) struct Difference {
    expected: String,
    printed: String,
}

/// Neither the encoding of `expected` nor the kind of line ends counts.
pub(crate) fn compare(expected: &[u8], printed: &str) -> Option<Difference> {
    if expected == printed.as_bytes() {
        return None;
    }
    // A program may well print control characters, which would make a source file "not text".
    let expected = decode(expected)
        .map_or_else(|_| String::from_utf8_lossy(expected).into(), |(text, _)| text);
    let (expected, printed) = (unify_line_ends(expected), unify_line_ends(printed.to_owned()));
    (expected != printed).then_some(Difference { expected, printed })
}

impl Difference {
    pub(crate) fn summary(&self) -> Text {
        let Self { expected, printed } = self;
        let line = zip(lines(expected), lines(printed)).take_while(|(a, b)| a == b).count() + 1;
        if printed.is_empty() {
            text!("the program printed nothing", "el programa no imprimió nada")
        } else if expected.trim_end_matches('\n') == printed.trim_end_matches('\n') {
            text!(
                "the output differs only in its final line breaks",
                "la salida solo difiere en los saltos de línea del final"
            )
        } else if trimmed_lines(expected).eq(trimmed_lines(printed)) {
            text!(
                "the output differs only in blank space at the ends of lines, from line {line}",
                "la salida solo difiere en espacios al final de las líneas, desde la línea {line}"
            )
        } else {
            text!("the output differs at line {line}", "la salida difiere en la línea {line}")
        }
    }

    /// The first changes, each line with its sign and its number.
    pub(crate) fn diff(&self, locale: Locale) -> String {
        let same = zip(lines(&self.expected), lines(&self.printed)).take_while(|(a, b)| a == b);
        let skipped = same.count().saturating_sub(CONTEXT);
        let [old, new] = [&self.expected, &self.printed]
            .map(|text| lines(text).skip(skipped).take(MAX_LINES_ALIGNED).collect::<Vec<_>>());
        let mut changes =
            group_diff_ops(capture_diff_slices(Algorithm::Myers, &old, &new), CONTEXT);
        // Where the texts were cut, they seem to differ.
        let is_cut = old.len().max(new.len()) == MAX_LINES_ALIGNED;
        let reaches_the_cut =
            |op: &DiffOp| op.old_range().end.max(op.new_range().end) == MAX_LINES_ALIGNED;
        if changes.len() > 1 {
            changes.pop_if(|change| change.iter().any(reaches_the_cut));
        }

        let sides = Sides { old, new, skipped, locale };
        let mut rows = Vec::new();
        for change in &changes {
            if !rows.is_empty() {
                rows.push(gap());
            }
            change.iter().for_each(|op| sides.write(op, &mut rows));
        }
        if rows.len() > MAX_LINES_SHOWN || is_cut {
            rows.truncate(MAX_LINES_SHOWN);
            rows.push(gap());
            rows.dedup();
        }
        let legend = locale.pick("(- expected, + printed)", "(- esperado, + impreso)");
        format!("{legend}\n{}\n", rows.join("\n"))
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split_inclusive('\n')
}

fn trimmed_lines(text: &str) -> impl Iterator<Item = &str> {
    text.trim_end().lines().map(str::trim_end)
}

fn gap() -> String {
    format!("{:>6}", "…")
}

/// The lines being aligned, which come after `skipped` others.
struct Sides<'a> {
    old: Vec<&'a str>,
    new: Vec<&'a str>,
    skipped: usize,
    locale: Locale,
}

impl Sides<'_> {
    fn write(&self, op: &DiffOp, rows: &mut Vec<String>) {
        let (tag, old_range, new_range) = op.as_tag_tuple();
        let old = (old_range.start, &self.old[old_range]);
        let new = (new_range.start, &self.new[new_range]);
        let runs = match tag {
            DiffTag::Equal => vec![(' ', new, &[][..])],
            _ => vec![('-', old, new.1), ('+', new, old.1)],
        };
        for (sign, (start, lines), counterparts) in runs {
            for (index, line) in lines.iter().enumerate().take(MAX_RUN_SHOWN) {
                let number = self.skipped + start + index + 1;
                let line = self.excerpt(line, counterparts.get(index).unwrap_or(&""));
                rows.push(format!("{sign}{number:>5} | {line}").trim_end().to_owned());
            }
            if lines.len() > MAX_RUN_SHOWN {
                rows.push(gap());
            }
        }
    }

    /// A line with nothing invisible in it. If long, the part where it departs from `counterpart`.
    fn excerpt(&self, line: &str, counterpart: &str) -> String {
        let body = line.strip_suffix('\n').unwrap_or(line);
        let same = zip(body.chars(), counterpart.chars()).take_while(|(a, b)| a == b).count();
        let start = if same < MAX_WIDTH { 0 } else { same - MAX_WIDTH / 2 };
        let solid = body.trim_end().chars().count();
        let mark = |(at, c): (usize, char)| if c == ' ' && at >= solid { '·' } else { c };
        let mut characters = body.chars().enumerate().skip(start).map(mark);
        let piece: String = characters.by_ref().take(MAX_WIDTH).collect();

        let mut shown = format!("{}{}", if start > 0 { "…" } else { "" }, visible(&piece));
        if characters.next().is_some() {
            shown.push('…');
        } else if !line.ends_with('\n') {
            let _ =
                write!(shown, "  {}", self.locale.pick("(no line break)", "(sin salto de línea)"));
        }
        shown
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn diff(expected: &str, printed: &str) -> String {
        let diff = compare(expected.as_bytes(), printed).unwrap().diff(Locale::English);
        diff.split_once('\n').unwrap().1.to_owned()
    }

    #[test]
    fn an_answer_may_be_saved_in_any_format() {
        let saved: [&[u8]; 4] =
            [b"\xC3\xB1\r\n", b"\xEF\xBB\xBF\xC3\xB1\n", b"\xF1\r\n", b"\xFF\xFE\xF1\0\r\0\n\0"];
        for bytes in saved {
            assert!(compare(bytes, "ñ\n").is_none());
            assert!(compare(bytes, "n\n").is_some());
        }
        assert!(compare(b"\0\r\n", "\0\n").is_none());
    }

    #[test]
    fn what_cannot_be_seen_is_shown() {
        assert_eq!(diff("a b\n", "a b \t\n"), "-    1 | a b\n+    1 | a b·␉\n");
        assert_eq!(diff("a\n", "a"), "-    1 | a\n+    1 | a  (no line break)\n");
        assert_eq!(diff("a b\n", "a\u{A0}b\x1B\n"), "-    1 | a b\n+    1 | a\\u{a0}b␛\n");
    }

    #[test]
    fn a_long_line_is_shown_where_it_differs() {
        let side = "x".repeat(5000);
        let shown = diff(&format!("{side}A{side}\n"), &format!("{side}B{side}\n"));
        assert!(shown.contains("xAx") && shown.contains("xBx") && shown.len() < 300, "{shown}");
    }

    #[test]
    fn one_missing_line_in_a_long_output_is_one_change() {
        let numbers = |gone| (1..=50_000).filter(move |&n| n != gone).map(|n| format!("{n}\n"));
        let shown = diff(&numbers(0).collect::<String>(), &numbers(700).collect::<String>());
        let rows = ["   698 | 698", "   699 | 699", "-  700 | 700", "   700 | 701", "   701 | 702"];
        assert_eq!(shown, format!("{}\n     …\n", rows.join("\n")));
    }

    #[test]
    fn a_diff_is_short_however_much_differs() {
        let every_other = "a\nb\n".repeat(100_000);
        assert!(
            diff(&every_other, &"c\nb\n".repeat(90_000)).lines().count() <= MAX_LINES_SHOWN + 1
        );
        let unlike = diff(&every_other, &"z\n".repeat(100_000));
        assert!(unlike.contains("-    1 | a") && unlike.contains("+    1 | z"));
    }
}
