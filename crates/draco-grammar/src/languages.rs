//! The files of each language.

use draco_pipeline::Language;

macro_rules! languages {
    ($($name:literal),*) => {
        &[$(Files {
            name: $name,
            grammar: include_str!(concat!("grammars/", $name, ".ebnf")),
            skeletons: include_str!(concat!("skeletons/", $name, ".txt")),
        }),*]
    };
}

const LANGUAGES: &[Files] =
    languages!["dpp", "dracoscript", "dasm", "quetzal", "armus", "omedetou", "testdesk"];

pub(crate) struct Files {
    name: &'static str,
    grammar: &'static str,
    /// Each is a line with `@` and its key, and then its template.
    pub(crate) skeletons: &'static str,
}

pub(crate) fn files(language: Language) -> &'static Files {
    LANGUAGES.iter().find(|files| files.name == language.name()).expect("every language is listed")
}

/// The grammar of a language. Its first rule is that of a whole file.
pub fn ebnf(language: Language) -> &'static str {
    files(language).grammar
}
