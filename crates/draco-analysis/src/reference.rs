//! A line of reference for each word of each language. A new language adds a module and a row.

mod dasm;
mod dpp;
mod dracoscript;

use draco_driver::Language;

/// By the name of the language.
const REFERENCES: &[(&str, Reference)] = &[
    ("dpp", Reference { words: dpp::KEYWORDS, functions: dpp::FUNCTIONS }),
    ("dracoscript", Reference { words: dracoscript::KEYWORDS, functions: dracoscript::FUNCTIONS }),
    ("dasm", Reference { words: dasm::INSTRUCTIONS, functions: dasm::FUNCTIONS }),
];

/// Each row has a word's spellings, the preferred one first, and then its line of Markdown in
/// English and in Spanish.
type Rows = &'static [(&'static str, &'static str, &'static str)];

pub(crate) struct Reference {
    pub(crate) words: Rows,
    pub(crate) functions: Rows,
}

/// What the reference says of one spelling.
#[derive(Clone, Copy)]
pub(crate) struct Listed {
    pub(crate) spelling: &'static str,
    pub(crate) is_preferred: bool,
    pub(crate) english: &'static str,
    pub(crate) spanish: &'static str,
}

pub(crate) fn of(language: Language) -> &'static Reference {
    let row = REFERENCES.iter().find(|(name, _)| *name == language.name());
    row.map_or(&Reference { words: &[], functions: &[] }, |(_, reference)| reference)
}

impl Reference {
    pub(crate) fn find(
        &self,
        is_function: bool,
        is_meant: impl Fn(&str) -> bool,
    ) -> Option<Listed> {
        let rows = if is_function { self.functions } else { self.words };
        rows.iter().find_map(|&(spellings, english, spanish)| {
            let (rank, spelling) = spellings.split(' ').enumerate().find(|(_, it)| is_meant(it))?;
            Some(Listed { spelling, is_preferred: rank == 0, english, spanish })
        })
    }
}
