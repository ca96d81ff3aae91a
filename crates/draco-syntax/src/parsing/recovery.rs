//! Parsers that get past a mistake.

use std::collections::HashSet;

use chumsky::prelude::*;
use draco_diagnostics::Span;

use super::pieces::{ahead, here, position, span_of, token, wanted};
use super::problem::{Piece, Problem, Reader};
use crate::limits::MAX_NESTING;
use crate::problems::syntax::{self, Wanted};
use crate::scanner::is_word_part;
use crate::token::{Kind, Token, Tokens, after_group, closer};
use crate::tree::{Name, Skipped};

/// `inside`, between the bracket `open` and its partner. Once `open` is there it cannot fail: what
/// does not parse is reported and skipped. `then` is what is wanted if `inside` stops early.
pub fn enclosed<'a, O: 'a>(
    open: &'static str,
    inside: impl Piece<'a, O>,
    then: Wanted,
) -> impl Piece<'a, Result<O, Skipped>> {
    // Where brackets were repaired, the parts of a statement may be grouped wrongly.
    let is_sound = |closer: &Token<'_>| !closer.damaged || closer.is("}");
    let complete =
        ahead(move |rest| rest[0].kind == Kind::Close && is_sound(&rest[0])).or(wanted(then));
    let skip = custom(|reader| {
        let (tokens, at) = position(reader);
        let end = closer(tokens, at);
        advance(reader, end - at);
        Ok(Err(skipped(&tokens[at - 1..=end])))
    });
    let inside = inside.then_ignore(complete).map(Ok).recover_with(via_parser(skip));
    token(open).ignore_then(inside).then_ignore(any())
}

/// Reports that something is missing and succeeds all the same, with the empty span of its place.
/// As the last kind of operand, it makes an expression that never fails and so is never retried.
pub fn missing<'a>(what: Wanted) -> impl Piece<'a, Span> + Copy {
    let report = custom(move |reader: &mut Reader<'a, '_>| {
        let at = position(reader).1;
        reader.emit(Problem::Unexpected { at, wanted: Some(what) });
        Ok(())
    });
    // The failure is remembered, should an enclosing parser give up and discard the report.
    wanted(what).or(report).ignore_then(here())
}

/// The `;` that ends a statement. Where the statement plainly ends anyway, it is only reported.
pub fn semicolon<'a>() -> impl Piece<'a, ()> + Copy {
    custom(|reader| {
        let (tokens, at) = position(reader);
        if tokens[at].is(";") {
            reader.skip();
        } else if statement_ends(&tokens[at..]) && !is_in_sentence(tokens, at) {
            reader.emit(Problem::MissingSemicolon { at });
        } else {
            return Err(Problem::Unexpected { at, wanted: Some(Wanted::Exactly(";")) });
        }
        Ok(())
    })
}

/// Whether these tokens look like the next statement, or the end of a block, rather than more of
/// the statement before them.
fn statement_ends(rest: &[Token<'_>]) -> bool {
    let next = rest[0];
    match next.kind {
        Kind::End | Kind::Close => true,
        Kind::Name | Kind::Keyword | Kind::Invalid if next.starts_line => true,
        Kind::Name | Kind::Keyword => !next.damaged && !matches!(rest[1].text, ";" | ","),
        Kind::Open => next.is("{") && next.starts_line,
        _ => false,
    }
}

/// Whether the token at `at` is the second of three words that are assigned, as in `s = a b c`.
fn is_in_sentence(tokens: &[Token<'_>], at: usize) -> bool {
    let is_word = |token: &Token<'_>| token.kind == Kind::Name && !token.starts_line;
    matches!(tokens.get(at.wrapping_sub(2)..at + 2), Some([sign, words @ ..]) if sign.is("=") && words.iter().all(is_word))
}

/// Skips to just after the next `;`, or to the next statement or block, whichever comes first.
/// It fails at the end of the enclosing block, and reads at least one token anywhere else.
pub fn skip_statement<'a>() -> impl Piece<'a, Skipped> + Copy {
    custom(|reader| {
        let (tokens, start) = position(reader);
        let mut at = start;
        while !matches!(tokens[at].kind, Kind::Close | Kind::End) {
            let next = tokens[at];
            if let Some(previous) = tokens[start..at].last() {
                let opens_block = next.is("{") && !previous.precedes_list();
                let starts_statement = next.starts_afresh(previous)
                    || (next.starts_line && next.kind == Kind::Keyword);
                if previous.is(";") || opens_block || starts_statement {
                    break;
                }
            }
            at = if next.kind == Kind::Open { after_group(tokens, at) } else { at + 1 };
        }
        if at == start {
            return Err(Problem::Unexpected { at, wanted: None });
        }
        advance(reader, at - start);
        reader.state().has_skipped = true;
        Ok(skipped(&tokens[start..at]))
    })
}

/// Bounds a recursion that needs no brackets, such as that of bodies without braces. Past the
/// limit it reports, skips the rest of the enclosing block and yields `None`.
pub fn nested<'a, O: 'a>(inner: impl Piece<'a, O>) -> impl Piece<'a, Option<O>> {
    custom(move |reader: &mut Reader<'a, '_>| {
        if reader.state().nesting == MAX_NESTING {
            let (tokens, at) = position(reader);
            reader.emit(Problem::TooDeep(syntax::nested_too_deeply(tokens[at].span)));
            reader.state().has_skipped = true;
            advance(reader, closer(tokens, at) - at);
            return Ok(None);
        }
        reader.state().nesting += 1;
        let output = reader.parse(&inner);
        reader.state().nesting -= 1;
        output.map(Some)
    })
}

/// The tree's record of some tokens, at least one, that were not understood.
pub fn skipped(tokens: &[Token<'_>]) -> Skipped {
    let names = tokens.iter().filter(|token| token.kind == Kind::Name);
    Skipped { names: names.copied().map(Name::from).collect(), span: span_of(tokens) }
}

/// The tree's record of the source that has no tokens, if there is any.
pub fn lost_names(tokens: &Tokens<'_>) -> Option<Skipped> {
    tokens.lost.map(|span| Skipped { names: words_in(tokens.source, span), span })
}

/// Each word of a stretch of source, once.
pub(crate) fn words_in(source: &str, span: Span) -> Vec<Name> {
    let mut seen = HashSet::new();
    let words = source[span.range()].split(|next| !is_word_part(next));
    let names = words.filter(|word| !word.is_empty() && seen.insert(*word));
    names.map(|word| Name { text: word.to_owned(), span }).collect()
}

fn advance(reader: &mut Reader<'_, '_>, count: usize) {
    (0..count).for_each(|_| reader.skip());
}
