//! The real parsers, and what they know of their languages.

use std::path::{Path, PathBuf};

use dasm_syntax::instruction::Mnemonic;
use draco_diagnostics::{Locale, Report, Source, Sources};
use draco_pipeline::Language;
use draco_pipeline::stages::syntax::of_source;
use draco_syntax::scanner::Lexicon;

/// DASM has a scanner of its own, and its mnemonics are no obstacle to a name.
const DASM: Lexicon = Lexicon {
    keywords: &[],
    aliases: &[],
    ignore_case: true,
    accented_names: &[],
    symbols: &[],
    line_comment: "//",
    block_comment: Some(("/*", "*/")),
    hexadecimal: None,
    interpolates: false,
};

pub(crate) fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// Whether the language has its page in `docs/`. One that is still being written needs none.
pub(crate) fn has_manual(language: Language) -> bool {
    repository(&format!("docs/{}.md", language.name())).exists()
}

pub(crate) fn lexicon(language: Language) -> &'static Lexicon {
    language.lexicon().unwrap_or(&DASM)
}

pub(crate) fn keywords(language: Language) -> Vec<&'static str> {
    match lexicon(language).keywords {
        [] => Mnemonic::all().map(Mnemonic::name).collect(),
        keywords => keywords.to_vec(),
    }
}

/// The report of the lexical and syntactic errors and warnings of a text, if it has any.
pub(crate) fn complaints(language: Language, text: &str) -> Option<String> {
    let mut sources = Sources::new();
    let file = sources.add(Source::new(language.name(), text));
    let ((), diagnostics) = of_source(&sources, file, language, false, |_| ());
    let report = Report::new(&sources, &diagnostics, Locale::English);
    (!diagnostics.is_empty()).then(|| report.to_terminal(false))
}
