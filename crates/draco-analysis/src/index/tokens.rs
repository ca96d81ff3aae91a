//! The tokens of any language that has a lexicon.

use draco_diagnostics::{Sources, Span};
use draco_syntax::scanner::{Lexicon, scan};
use draco_syntax::token::Kind;

use crate::document::{Comment, Document, Token};
use crate::names::Meaning;
use crate::vocabulary::Vocabulary;

/// Splits a document into tokens, of which only the keywords have a meaning as yet.
pub(crate) fn split(
    document: &mut Document,
    sources: &Sources,
    lexicon: &Lexicon,
    vocabulary: &Vocabulary,
) {
    let scanned = scan(sources, document.file, lexicon, &mut Vec::new());
    let tokens = scanned.list.array_windows().map(|[token, next]| {
        let mut made = Token::new(token.kind, token.span);
        if token.kind == Kind::Keyword {
            let called = next.is("(").then(|| vocabulary.function(token.text)).flatten();
            let word = called.or_else(|| vocabulary.find(token.text, |_| true));
            made.meaning = word.map(Meaning::Word);
        }
        made
    });
    document.tokens = tokens.collect();
    set_comments(document, &scanned.comments, lexicon.block_comment);
    pair_brackets(document);
}

pub(super) fn set_comments(document: &mut Document, spans: &[Span], (open, close): (&str, &str)) {
    let comments = spans.iter().map(|&span| {
        let inside = document.slice(span).strip_prefix(open);
        Comment { span, is_closed: inside.is_some_and(|inside| inside.ends_with(close)) }
    });
    document.comments = comments.collect();
}

/// A `}` closes its block even if brackets are left open inside it.
fn pair_brackets(document: &mut Document) {
    let mut open: Vec<usize> = Vec::new();
    for at in 0..document.tokens.len() {
        let opener = match document.text(at) {
            "(" | "[" | "{" => {
                open.push(at);
                continue;
            }
            ")" => open.pop_if(|last| document.text(*last) == "("),
            "]" => open.pop_if(|last| document.text(*last) == "["),
            "}" => std::iter::from_fn(|| open.pop()).find(|&last| document.text(last) == "{"),
            _ => None,
        };
        if let Some(opener) = opener {
            document.tokens[opener].partner = Some(at);
            document.tokens[at].partner = Some(opener);
        }
    }
}
