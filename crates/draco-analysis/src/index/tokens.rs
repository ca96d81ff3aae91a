//! The tokens of any language that has a lexicon.

use draco_diagnostics::{Sources, Span};
use draco_syntax::interpolation;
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
    let mut scanned = scan(sources, document.file, lexicon, &mut Vec::new());
    interpolation::expand(&mut scanned, lexicon, &mut Vec::new());
    let mut is_in_text = false;
    for [token, next] in scanned.list.array_windows() {
        // What lies between the values of a string becomes one token.
        let is_text = interpolation::is_stand_in(token, scanned.source);
        let goes_on = std::mem::replace(&mut is_in_text, is_text) && is_text;
        if let Some(last) = document.tokens.last_mut().filter(|_| goes_on) {
            last.span = last.span.to(token.span);
            continue;
        }
        let kind = if is_text { Kind::DoubleQuoted } else { token.kind };
        let made = document.tokens.push_mut(Token::new(kind, token.span));
        if kind == Kind::Keyword {
            let is_called = vocabulary.opens_call(next.text);
            let called = is_called.then(|| vocabulary.function(token.text)).flatten();
            let word = called.or_else(|| vocabulary.find(token.text, |_| true));
            made.meaning = word.map(Meaning::Word);
        }
    }
    set_comments(document, &scanned.comments, lexicon.block_comment);
    pair_brackets(document);
}

pub(super) fn set_comments(document: &mut Document, spans: &[Span], block: Option<(&str, &str)>) {
    let comments = spans.iter().map(|&span| {
        let is_closed = block.is_some_and(|(open, close)| {
            document.slice(span).strip_prefix(open).is_some_and(|inside| inside.ends_with(close))
        });
        Comment { span, is_closed }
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
