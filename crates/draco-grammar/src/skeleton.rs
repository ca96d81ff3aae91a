//! Statements and declarations with blanks to fill in.

use draco_diagnostics::Locale;
use draco_pipeline::Language;

use crate::languages::files;
use crate::wording::{Group, blank_name, heading};

/// One entry of an editor's Insert menu.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Skeleton {
    /// The same in every locale, and in every language that has the statement.
    pub key: &'static str,
    pub group: Group,
    pub title: &'static str,
    /// A snippet for CodeMirror, indented with tabs. `${name}` is a blank, which is typed together
    /// with all of its name; `${}` is an empty one; and `${1:0}` is the first, and holds a number.
    pub template: String,
}

/// In the order of the menu, with those of a group together.
pub fn skeletons(language: Language, locale: Locale) -> Vec<Skeleton> {
    let entries = files(language).skeletons.split('@').filter_map(|entry| entry.split_once('\n'));
    let skeleton = |(key, template): (&'static str, &str)| {
        let key = key.trim_end();
        let (group, title) = heading(key, locale).expect("every skeleton has a title");
        let lines: Vec<_> = template.trim_end().lines().map(|it| translated(it, locale)).collect();
        Skeleton { key, group, title, template: lines.join("\n") }
    };
    entries.map(skeleton).collect()
}

fn translated(line: &str, locale: Locale) -> String {
    let mut pieces = line.split("${");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |line, piece| {
        let (name, rest) = piece.split_once('}').expect("every blank is closed");
        format!("{line}${{{}}}{rest}", blank_name(name, locale))
    })
}
