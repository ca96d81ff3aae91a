//! The list of languages.

use std::fmt;
use std::path::Path;

use draco_diagnostics::Text;
pub(crate) use draco_language::definition::FrontEnd;
use draco_language::definition::{Definition, Scanner};
use draco_syntax::scanner::Lexicon;

/// In the order in which menus and messages give them.
static DEFINITIONS: &[&Definition] = &[
    &dpp_front::DEFINITION,
    &dracoscript::DEFINITION,
    &dasm_front::DEFINITION,
    &quetzal_front::DEFINITION,
    &armus_front::DEFINITION,
    &omedetou_front::DEFINITION,
    &testdesk_front::DEFINITION,
];

/// The largest source file that is read, in bytes. DASM may be larger.
pub const MAX_SOURCE_BYTES: usize = 16 << 20;

/// The largest DASM file that is read, in bytes. Compiled code is many times the size of its source.
const MAX_DASM_BYTES: usize = 256 << 20;

/// One of the languages that Draco reads. It displays as people write it: `D++`.
#[derive(Clone, Copy)]
pub struct Language(&'static Definition);

impl Language {
    /// Every language.
    pub fn all() -> impl Iterator<Item = Self> {
        DEFINITIONS.iter().copied().map(Self)
    }

    /// The language with this name, title or extension, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|Self(it)| {
            let mut names = [&it.name, &it.title].into_iter().chain(it.extensions);
            names.any(|known| known.eq_ignore_ascii_case(name))
        })
    }

    /// The language of a file, by its extension in any letter case.
    pub fn of(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?;
        Self::all().find(|language| {
            language.extensions().iter().any(|known| extension.eq_ignore_ascii_case(known))
        })
    }

    /// The name that `--language` takes, such as `dpp` or `quetzal`.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// The extensions of its files, without the point.
    pub fn extensions(self) -> &'static [&'static str] {
        self.0.extensions
    }

    /// Whether it is compiled to DASM.
    pub fn is_compiled(self) -> bool {
        matches!(self.front_end(), FrontEnd::Compiled(_))
    }

    pub(crate) fn dasm() -> Self {
        Self(&dasm_front::DEFINITION)
    }

    pub(crate) fn max_bytes(self) -> usize {
        if self == Self::dasm() { MAX_DASM_BYTES } else { MAX_SOURCE_BYTES }
    }
}

/// What Draco's own tools ask.
#[doc(hidden)]
impl Language {
    pub fn definition(self) -> &'static Definition {
        self.0
    }

    pub fn front_end(self) -> FrontEnd {
        self.0.front_end
    }

    /// `None` if it has a scanner of its own.
    pub fn lexicon(self) -> Option<&'static Lexicon> {
        match self.0.scanner {
            Scanner::Shared(lexicon) => Some(lexicon),
            Scanner::Own { .. } => None,
        }
    }

    /// The sign that makes a comment of the rest of a line.
    pub fn line_comment(self) -> &'static str {
        match self.0.scanner {
            Scanner::Shared(lexicon) => lexicon.line_comment,
            Scanner::Own { line_comment, .. } => line_comment,
        }
    }

    /// The words that open a block and those that close one, in lower case. Braces are no words.
    pub fn block_words(self) -> [&'static [&'static str]; 2] {
        match self.0.scanner {
            Scanner::Shared(_) => [&[], &[]],
            Scanner::Own { block_words, .. } => block_words,
        }
    }

    /// `A, B or C`: what `describe` gives for each language that it wants, with the English or the
    /// Spanish `conjunction`.
    pub fn listed(describe: fn(Self) -> Option<String>, conjunction: [&str; 2]) -> Text {
        Text::listed(&Vec::from_iter(Self::all().filter_map(describe)), conjunction)
    }

    /// The titles of the compiled languages, as a choice.
    pub fn any_compiled() -> Text {
        Self::listed(|it| it.is_compiled().then(|| it.to_string()), ["or", "o"])
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Language {}

impl fmt::Display for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.title)
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
