//! Phrases that several messages share.

use std::borrow::Cow;

use draco_diagnostics::{Edit, Fix, Span, Text, text};

/// The most characters of source that a message quotes.
const LONGEST_QUOTE: usize = 40;

/// The most members or methods that a message lists.
const MAX_NAMES_SHOWN: usize = 12;

/// Source as it can be quoted within one line.
pub(super) fn quote(source: &str) -> Cow<'_, str> {
    let mut characters = source.char_indices().enumerate();
    match characters
        .find(|&(count, (_, character))| count == LONGEST_QUOTE || character.is_control())
    {
        Some((_, (end, _))) => format!("{}…", source[..end].trim_end()).into(),
        None => source.into(),
    }
}

/// "1 element", "2 elements".
pub(super) fn count(number: usize, one: Text, many: Text) -> Text {
    let noun = if number == 1 { one } else { many };
    text!("{number} {noun}", "{number} {noun}", noun)
}

pub(super) fn dimensions(number: usize) -> Text {
    count(number, text!("dimension", "dimensión"), text!("dimensions", "dimensiones"))
}

/// "it has `a`, `b`", unless there is nothing to list.
pub(super) fn listed<'a>(mut names: impl Iterator<Item = &'a str>) -> Option<Text> {
    let list: Vec<_> = names.by_ref().take(MAX_NAMES_SHOWN).map(|it| format!("`{it}`")).collect();
    let (list, more) = (list.join(", "), if names.next().is_some() { ", …" } else { "" });
    (!list.is_empty()).then(|| text!("it has {list}{more}", "tiene {list}{more}"))
}

pub(super) fn first_declared() -> Text {
    text!("first declared here", "se declaró primero aquí")
}

pub(super) fn unbox_first() -> Text {
    text!(
        "assign it to a variable of its own class first",
        "asígnalo antes a una variable de su propia clase"
    )
}

pub(super) fn not_in_specification() -> Text {
    text!("the specification does not allow this", "la especificación no lo permite")
}

/// Offers other text in the place of `span`.
pub(super) fn write_instead(span: Span, replacement: &str) -> Fix {
    let title = text!("write `{replacement}`", "escribe `{replacement}`");
    Fix::likely(title, [Edit::new(span, replacement)])
}
