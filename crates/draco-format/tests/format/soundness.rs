//! What formatting must keep. The formatter's fuzz target includes this file too.

use std::ops::Range;

use dasm_syntax::lexer::{TokenKind, lex};
use draco_diagnostics::{Diagnostic, FileId, Source, Sources, Span};
use draco_format::Syntax;
use draco_syntax::scanner::scan;

pub(crate) fn load(text: &str) -> (Sources, FileId) {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a", text));
    (sources, file)
}

pub(crate) fn format(text: &str, syntax: Syntax) -> Result<String, Vec<Diagnostic>> {
    let (sources, file) = load(text);
    draco_format::format(&sources, file, syntax)
}

/// Where the tokens are, and where the comments are.
pub(crate) fn pieces(text: &str, syntax: Syntax) -> [Vec<Range<usize>>; 2] {
    let (sources, file) = load(text);
    let ranges = |spans: &[Span]| spans.iter().map(|span| span.range()).collect();
    let lexicon = match syntax {
        Syntax::Dpp => &dpp_front::LEXICON,
        Syntax::DracoScript => &dracoscript::analysis::LEXICON,
        Syntax::Quetzal => &quetzal_front::LEXICON,
        Syntax::Armus => &armus_front::LEXICON,
        Syntax::Omedetou => &omedetou_front::LEXICON,
        Syntax::TestDesk => &testdesk_front::LEXICON,
        _ => {
            let lexed = lex(text, file);
            let tokens = (lexed.tokens.iter()).map(|it| {
                it.span.start()..it.span.end() + usize::from(it.kind == TokenKind::Label)
            });
            return [tokens.collect(), ranges(&lexed.comments)];
        }
    };
    let tokens = scan(&sources, file, lexicon, &mut Vec::new());
    [tokens.list.iter().map(|token| token.span.range()).collect(), ranges(&tokens.comments)]
}

/// The tokens and the comments, in their order.
fn contents(text: &str, syntax: Syntax) -> Vec<&str> {
    let mut all = pieces(text, syntax).concat();
    all.sort_by_key(|piece| piece.start);
    all.into_iter().map(|piece| text[piece].trim_end()).filter(|it| !it.is_empty()).collect()
}

#[track_caller]
pub(crate) fn assert_sound(source: &str, formatted: &str, syntax: Syntax) {
    assert_eq!(contents(formatted, syntax), contents(source, syntax));
    assert_eq!(format(formatted, syntax).as_deref(), Ok(formatted), "{source}");
}
