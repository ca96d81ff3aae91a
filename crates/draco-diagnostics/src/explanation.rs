//! The long explanation of each code: why it happens, with a wrong and a right example.
//!
//! A crate keeps them as Markdown in `src/explanations/`, and they are parsed only when somebody
//! asks. `docs/explanations.md` describes the format.
#![allow(missing_docs)]

use crate::{Code, Text};

/// A crate's codes, and the Markdown pages that explain them.
#[derive(Debug, Clone, Copy)]
pub struct Catalogue {
    pub codes: &'static [Code],
    pub pages: &'static [&'static str],
}

#[derive(Debug, Clone)]
pub struct Explanation {
    pub code: &'static str,
    pub title: Text,
    pub reason: Text,
    pub wrong: Example,
    pub right: Example,
}

/// Some files, and what to do with them.
#[derive(Debug, Clone, Default)]
pub struct Example {
    pub files: Vec<(String, Snippet)>,
    /// Lines for a shell. Without them, the example is to `draco run` its first file.
    pub commands: Option<&'static str>,
    pub input: Option<Snippet>,
}

/// Text in which `«N×piece»` stands for N copies of the piece, and `§` for the number of the copy.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Snippet(&'static str);

impl Catalogue {
    /// What an entry lacks comes out empty.
    pub fn explanations(self) -> impl Iterator<Item = Explanation> {
        let pages = self.pages.iter().map(|page| page.strip_prefix("# ").unwrap_or(page));
        pages.flat_map(|page| page.split("\n# ")).map(explanation)
    }
}

fn explanation(entry: &'static str) -> Explanation {
    // Prose and fenced blocks take turns.
    let mut parts = entry.split("```");
    let prose = parts.next().unwrap_or_default();
    let [english, spanish] = ["en: ", "es: "].map(|tag| {
        let section = prose.split("\n## ").find_map(|section| section.strip_prefix(tag));
        section.map(first_line).unwrap_or_default()
    });
    let mut explanation = Explanation {
        code: first_line(prose).0,
        title: Text::new(english.0, spanish.0),
        reason: Text::new(english.1.trim(), spanish.1.trim()),
        wrong: Example::default(),
        right: Example::default(),
    };
    for (heading, body) in parts.step_by(2).map(first_line) {
        let mut words = heading.split(' ');
        let (kind, side, name) = (words.next().unwrap_or_default(), words.next(), words.next());
        if matches!(side, Some("wrong" | "both")) {
            explanation.wrong.add(kind, name, body);
        }
        if matches!(side, Some("right" | "both")) {
            explanation.right.add(kind, name, body);
        }
    }
    explanation
}

fn first_line(text: &str) -> (&str, &str) {
    let (line, rest) = text.split_once('\n').unwrap_or((text, ""));
    (line.trim_end(), rest)
}

impl Example {
    fn add(&mut self, kind: &str, name: Option<&str>, body: &'static str) {
        match kind {
            "sh" => self.commands = Some(body),
            "input" => self.input = Some(Snippet(body)),
            extension => {
                let name = name.map_or_else(|| format!("programa.{extension}"), str::to_owned);
                self.files.push((name, Snippet(body)));
            }
        }
    }
}

impl Snippet {
    /// The text itself. A control picture such as `␀` stands for its control character.
    pub fn in_full(self) -> String {
        let control = |picture: char| match picture {
            '␀'..='␟' => char::from((u32::from(picture) - u32::from('␀')) as u8),
            other => other,
        };
        let snippet: String = self.0.chars().map(control).collect();
        repeat(&snippet, |text, piece, count| text.extend((1..=count).map(|n| copy(piece, n))))
    }

    /// The text for a reader, with `…` in the place of most of each repetition.
    pub fn in_brief(self) -> String {
        repeat(self.0, |text, piece, count| {
            let indent = &piece[..piece.len() - piece.trim_start().len()];
            let gap = if piece.ends_with('\n') { "…\n" } else { "…" };
            text.extend([&copy(piece, 1), &copy(piece, 2), indent, gap, &copy(piece, count)]);
        })
    }

    /// How many copies its first repetition has, if it has one.
    pub fn repetitions(self) -> Option<usize> {
        repetition(self.0).map(|(_, count, ..)| count)
    }
}

fn repeat(mut rest: &str, mut write: impl FnMut(&mut String, &str, usize)) -> String {
    let mut text = String::new();
    while let Some((before, count, piece, after)) = repetition(rest) {
        text.push_str(before);
        write(&mut text, piece, count);
        rest = after;
    }
    text + rest
}

/// What comes before the first repetition, its count, its piece, and what comes after.
fn repetition(text: &str) -> Option<(&str, usize, &str, &str)> {
    let (before, rest) = text.split_once('«')?;
    let (count, rest) = rest.split_once('×')?;
    let (piece, after) = rest.split_once('»')?;
    Some((before, count.parse().ok()?, piece, after))
}

fn copy(piece: &str, number: usize) -> String {
    if piece.contains('§') { piece.replace('§', &number.to_string()) } else { piece.to_owned() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_repetition_is_written_out_or_cut_short() {
        let sum = Snippet("0«5× + §»;␀");
        assert_eq!(sum.in_full(), "0 + 1 + 2 + 3 + 4 + 5;\0");
        assert_eq!(sum.in_brief(), "0 + 1 + 2 … + 5;␀");
        assert_eq!(sum.repetitions(), Some(5));
        assert_eq!(Snippet("{\n«9×  f§;\n»}").in_brief(), "{\n  f1;\n  f2;\n  …\n  f9;\n}");
    }
}
