//! Statements and declarations with blanks to fill in.

use draco_diagnostics::Locale;
use draco_pipeline::Language;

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
    read(language.definition().skeletons, locale)
}

/// A key that is not a shared one is its own title, `English | Spanish`, in the group before it.
fn read(file: &'static str, locale: Locale) -> Vec<Skeleton> {
    let entries = file.split('@').filter_map(|entry| entry.split_once('\n'));
    let mut group = Group::default();
    let skeleton = |(key, template): (&'static str, &str)| {
        let key = key.trim_end();
        let (english, spanish) = key.split_once(" | ").unwrap_or((key, key));
        let title;
        (group, title) = heading(key, locale).unwrap_or((group, locale.pick(english, spanish)));
        let lines: Vec<_> = template.trim_end().lines().map(|it| translated(it, locale)).collect();
        Skeleton { key, group, title, template: lines.join("\n") }
    };
    entries.map(skeleton).collect()
}

fn translated(line: &str, locale: Locale) -> String {
    let mut pieces = line.split("${");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |line, piece| {
        let (name, rest) = piece.split_once('}').unwrap_or((piece, ""));
        format!("{line}${{{}}}{rest}", blank_name(name, locale))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_language_may_bring_a_title_of_its_own() {
        let own = read("@while\nwhile\n\n@Until | Hasta\nuntil\n", Locale::Spanish).pop().unwrap();
        let group = own.group.title(Locale::English);
        assert_eq!((group, own.title, &*own.template), ("Loops", "Hasta", "until"));
    }
}
