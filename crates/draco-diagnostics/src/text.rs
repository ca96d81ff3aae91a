//! Prose that exists in both of Draco's human languages.

/// The human language in which messages are shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Locale {
    /// English.
    #[default]
    English,
    /// Spanish.
    Spanish,
}

impl Locale {
    /// Whichever of the two arguments belongs to this locale.
    #[doc(hidden)]
    pub fn pick<T>(self, english: T, spanish: T) -> T {
        match self {
            Self::English => english,
            Self::Spanish => spanish,
        }
    }
}

/// The locale of a tag such as `es`, `es_GT.UTF-8` or `en-US`, or of a language's name.
pub fn locale_named(tag: &str) -> Option<Locale> {
    match tag.split(['_', '-', '.', '@']).next()?.to_lowercase().as_str() {
        "es" | "spanish" | "español" => Some(Locale::Spanish),
        "en" | "english" | "inglés" => Some(Locale::English),
        _ => None,
    }
}

/// One message, in English and in Spanish.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Text {
    english: Box<str>,
    spanish: Box<str>,
}

impl Text {
    /// A message from its two translations. A name or other quotation of hundreds of characters
    /// loses its middle.
    #[doc(hidden)]
    pub fn new(english: impl Into<String>, spanish: impl Into<String>) -> Self {
        Self { english: abridged(english.into()), spanish: abridged(spanish.into()) }
    }

    /// A message that is put together from other messages, once for each locale.
    #[doc(hidden)]
    pub fn build(mut write: impl FnMut(Locale) -> String) -> Self {
        Self::new(write(Locale::English), write(Locale::Spanish))
    }

    /// `a, b or c`, with the English or the Spanish conjunction.
    #[doc(hidden)]
    pub fn listed(items: &[String], [english, spanish]: [&str; 2]) -> Self {
        Self::build(|locale| match items {
            [others @ .., last] if !others.is_empty() => {
                format!("{} {} {last}", others.join(", "), locale.pick(english, spanish))
            }
            _ => items.concat(),
        })
    }

    /// The message in one language.
    pub fn get(&self, locale: Locale) -> &str {
        locale.pick(&self.english, &self.spanish)
    }
}

/// The first `most` characters of `text`, and `…` in the place of any others.
pub fn shortened(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// The most bytes that a message keeps between one backquote or line end and the next.
const LONGEST_STRETCH: usize = 600;

/// Messages quote the user's names, and a name can be as long as its file.
fn abridged(message: String) -> Box<str> {
    if message.len() <= LONGEST_STRETCH {
        return message.into();
    }
    let kept = LONGEST_STRETCH / 10;
    let abridge = |stretch: &str| {
        if stretch.len() <= LONGEST_STRETCH {
            return stretch.to_owned();
        }
        let head = &stretch[..stretch.floor_char_boundary(kept)];
        let tail = &stretch[stretch.ceil_char_boundary(stretch.len() - kept)..];
        format!("{head}…{tail}")
    };
    message.split_inclusive(['`', '\n']).map(abridge).collect::<String>().into()
}

/// A [`Text`] from an English and a Spanish format string, so that neither can be forgotten.
///
/// Both capture variables as `format!` does. A part that is itself a [`Text`] is named after the
/// strings, and each string receives its own translation of it.
///
/// ```
/// use draco_diagnostics::{Locale, text};
///
/// let (name, what) = ("x", text!("a variable", "una variable"));
/// let message = text!("`{name}` is {what}", "`{name}` es {what}", what);
/// assert_eq!(message.get(Locale::Spanish), "`x` es una variable");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! text {
    ($english:literal, $spanish:literal $(, $part:ident)* $(,)?) => {
        $crate::Text::new(
            format!($english $(, $part = $part.get($crate::Locale::English))*),
            format!($spanish $(, $part = $part.get($crate::Locale::Spanish))*),
        )
    };
}
