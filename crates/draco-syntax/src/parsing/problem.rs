//! The types that a grammar hands to chumsky.

use chumsky::error::{Error, LabelError};
use chumsky::extra::{Full, SimpleState};
use chumsky::input::InputRef;
use chumsky::util::MaybeRef;
use chumsky::{Parser, span::SimpleSpan};
use draco_diagnostics::Diagnostic;

use crate::problems::syntax::Wanted;
use crate::token::Token;

pub type Input<'a> = &'a [Token<'a>];
pub type Extra<'a> = Full<Problem, SimpleState<Progress>, ()>;
pub type Reader<'a, 'parse> = InputRef<'a, 'parse, Input<'a>, Extra<'a>>;

/// A part of a grammar, which yields an `O`.
pub trait Piece<'a, O>: Parser<'a, Input<'a>, O, Extra<'a>> + Clone + 'a {}

impl<'a, O, P: Parser<'a, Input<'a>, O, Extra<'a>> + Clone + 'a> Piece<'a, O> for P {}

/// What the pieces keep track of while a grammar runs.
#[derive(Debug, Default)]
pub struct Progress {
    pub(super) nesting: usize,
    /// Set whenever a statement is skipped. A grammar clears it when it likes.
    pub has_skipped: bool,
    /// Whether the function being read has no result.
    pub(crate) gives_no_value: bool,
}

/// Every alternative that does not match makes one of these, so that case holds no prose.
#[derive(Debug, Clone)]
pub enum Problem {
    /// The token with index `at` does not fit.
    Unexpected { at: usize, wanted: Option<Wanted> },
    /// A `;` belongs before the token with index `at`.
    MissingSemicolon { at: usize },
    /// A problem that the grammar has worded itself.
    Told(Diagnostic),
    /// The same, for something in the wrong block. It is dropped if the blocks are guesswork.
    Misplaced(Diagnostic),
    /// The limit on nesting is passed, which makes the file's other problems beside the point.
    TooDeep(Diagnostic),
}

impl<'a> Error<'a, Input<'a>> for Problem {
    /// The last thing wanted wins: optional parts are tried before the part that must come. But
    /// where a value is missing, whatever fails after it is only a consequence.
    #[inline]
    fn merge(self, other: Self) -> Self {
        let stays = matches!(other, Self::Unexpected { wanted: None, .. })
            || matches!(self, Self::Unexpected { wanted: Some(Wanted::Value), .. });
        if stays { self } else { other }
    }
}

impl<'a, L> LabelError<'a, Input<'a>, L> for Problem {
    #[inline]
    fn expected_found<E: IntoIterator<Item = L>>(
        _: E,
        _: Option<MaybeRef<'a, Token<'a>>>,
        span: SimpleSpan,
    ) -> Self {
        Self::Unexpected { at: span.start, wanted: None }
    }
}
