//! What formatting must keep. The formatter's fuzz target includes this file too.

use std::ops::Range;

use dasm_syntax::lexer::{TokenKind, lex};
use draco_diagnostics::{Diagnostic, FileId, Source, Sources, Span};
use draco_pipeline::Language;
use draco_syntax::scanner::scan;

fn load(text: &str) -> (Sources, FileId) {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a", text));
    (sources, file)
}

pub(crate) fn format(text: &str, language: impl Into<Language>) -> Result<String, Vec<Diagnostic>> {
    let (sources, file) = load(text);
    draco_format::format(&sources, file, language)
}

/// Where the tokens are, and where the comments are.
pub(crate) fn pieces(text: &str, language: Language) -> [Vec<Range<usize>>; 2] {
    let (sources, file) = load(text);
    let ranges = |spans: &[Span]| spans.iter().map(|span| span.range()).collect();
    let Some(lexicon) = language.lexicon() else {
        let lexed = lex(text, file);
        let tokens = (lexed.tokens.iter())
            .map(|it| it.span.start()..it.span.end() + usize::from(it.kind == TokenKind::Label));
        return [tokens.collect(), ranges(&lexed.comments)];
    };
    let tokens = scan(&sources, file, lexicon, &mut Vec::new());
    [tokens.list.iter().map(|token| token.span.range()).collect(), ranges(&tokens.comments)]
}

/// The tokens and the comments, in their order.
fn contents(text: &str, language: Language) -> Vec<&str> {
    let mut all = pieces(text, language).concat();
    all.sort_by_key(|piece| piece.start);
    all.into_iter().map(|piece| text[piece].trim_end()).filter(|it| !it.is_empty()).collect()
}

#[track_caller]
pub(crate) fn assert_sound(source: &str, formatted: &str, language: Language) {
    assert_eq!(contents(formatted, language), contents(source, language));
    assert_eq!(format(formatted, language).as_deref(), Ok(formatted), "{source}");
}
