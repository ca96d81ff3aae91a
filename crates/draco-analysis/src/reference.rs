//! A line of reference for each word of each language. A new language adds a module and a row.

mod armus;
mod dasm;
mod dpp;
mod dracoscript;
mod omedetou;
mod quetzal;
mod testdesk;

use draco_pipeline::Language;

/// By the name of the language.
const REFERENCES: &[(&str, Reference)] = &[
    (
        "dpp",
        Reference {
            words: dpp::KEYWORDS,
            unreserved: &["selecciona", "caso", "defecto"],
            functions: dpp::FUNCTIONS,
        },
    ),
    (
        "dracoscript",
        Reference {
            words: dracoscript::KEYWORDS,
            unreserved: &[],
            functions: dracoscript::FUNCTIONS,
        },
    ),
    ("dasm", Reference { words: dasm::INSTRUCTIONS, unreserved: &[], functions: dasm::FUNCTIONS }),
    (
        "quetzal",
        Reference {
            words: quetzal::KEYWORDS,
            unreserved: &["in", "begin", "end"],
            functions: quetzal::FUNCTIONS,
        },
    ),
    ("armus", Reference { words: armus::KEYWORDS, unreserved: &[], functions: armus::FUNCTIONS }),
    (
        "omedetou",
        Reference { words: omedetou::KEYWORDS, unreserved: &[], functions: omedetou::FUNCTIONS },
    ),
    (
        "testdesk",
        Reference {
            words: testdesk::KEYWORDS,
            unreserved: &["que", "veces"],
            functions: testdesk::FUNCTIONS,
        },
    ),
];

/// Each row has a word's spellings, the preferred one first, and then its line of Markdown in
/// English and in Spanish.
type Rows = &'static [(&'static str, &'static str, &'static str)];

pub(crate) struct Reference {
    pub(crate) words: Rows,
    /// Those of the `words` that stay usable as names, and so are missing from the lexicon.
    pub(crate) unreserved: &'static [&'static str],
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
    row.map_or(&Reference { words: &[], unreserved: &[], functions: &[] }, |(_, reference)| {
        reference
    })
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
