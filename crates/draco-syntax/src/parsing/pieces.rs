//! Parsers of a single token, or of none.

use chumsky::Parser;
use chumsky::primitive::custom;
use draco_diagnostics::Span;

use super::problem::{Piece, Problem, Reader};
use crate::problems::syntax::Wanted;
use crate::token::{Kind, Token};
use crate::tree::Name;

/// A keyword, symbol, bracket or contextual word that may come here.
pub fn token<'a>(text: &'static str) -> impl Piece<'a, Token<'a>> + Copy {
    matching(move |token| token.is(text), None)
}

/// The same, when it must come: the message names it.
pub fn expect<'a>(text: &'static str) -> impl Piece<'a, Token<'a>> + Copy {
    matching(move |token| token.is(text), Some(Wanted::Exactly(text)))
}

pub fn of_kind<'a>(kind: Kind) -> impl Piece<'a, Token<'a>> + Copy {
    matching(move |token| token.kind == kind, None)
}

pub fn name<'a>() -> impl Piece<'a, Name> + Copy {
    matching(|token| token.kind == Kind::Name, Some(Wanted::Name)).map(Name::from)
}

/// Always fails. As the last of some alternatives, it says what they have in common.
pub fn wanted<'a, O: 'a>(what: Wanted) -> impl Piece<'a, O> + Copy {
    custom(move |reader| Err(Problem::Unexpected { at: position(reader).1, wanted: Some(what) }))
}

/// Reads nothing, and succeeds if the tokens from here on pass the test. They are never empty.
pub fn ahead<'a>(test: impl Fn(&[Token<'a>]) -> bool + Copy + 'a) -> impl Piece<'a, ()> + Copy {
    peek(move |rest| test(rest).then_some(()))
}

/// The same, for a test that says what it has found.
pub fn peek<'a, O: 'a>(
    test: impl Fn(&[Token<'a>]) -> Option<O> + Copy + 'a,
) -> impl Piece<'a, O> + Copy {
    custom(move |reader| {
        let (tokens, at) = position(reader);
        test(&tokens[at..]).ok_or(Problem::Unexpected { at, wanted: None })
    })
}

/// Reads nothing, and succeeds if the last token read passes the test.
pub fn behind<'a>(test: fn(&Token<'a>) -> bool) -> impl Piece<'a, ()> + Copy {
    custom(move |reader| {
        let (tokens, at) = position(reader);
        let passes = tokens[..at].last().is_some_and(test);
        if passes { Ok(()) } else { Err(Problem::Unexpected { at, wanted: None }) }
    })
}

/// Reads nothing, and yields the empty span after the last token read.
pub fn here<'a>() -> impl Piece<'a, Span> + Copy {
    custom(|reader| {
        let (tokens, at) = position(reader);
        Ok(tokens[..at].last().map_or(tokens[at].span.before(), |last| last.span.after()))
    })
}

/// The span of what a parser has read, which chumsky gives as `slice()`. It must not be empty.
#[inline]
pub fn span_of(tokens: &[Token<'_>]) -> Span {
    tokens[0].span.to(tokens[tokens.len() - 1].span)
}

fn matching<'a>(
    test: impl Fn(&Token<'a>) -> bool + Copy + 'a,
    wanted: Option<Wanted>,
) -> impl Piece<'a, Token<'a>> + Copy {
    custom(move |reader| {
        let (tokens, at) = position(reader);
        let token = tokens.get(at).filter(|token| test(token));
        token.inspect(|_| reader.skip()).copied().ok_or(Problem::Unexpected { at, wanted })
    })
}

/// All the tokens, and the index of the next one.
#[inline]
pub(super) fn position<'a>(reader: &mut Reader<'a, '_>) -> (&'a [Token<'a>], usize) {
    (reader.full_slice(), *reader.cursor().inner())
}

impl From<Token<'_>> for Name {
    fn from(token: Token<'_>) -> Self {
        Self { text: token.text.to_owned(), span: token.span }
    }
}
