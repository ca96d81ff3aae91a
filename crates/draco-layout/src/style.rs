//! All that the formatter must know of a language with braces.

use draco_syntax::dialect::Lookahead;
use draco_syntax::scanner::Lexicon;
use draco_syntax::token::Token;

use crate::role::{Role, Site};

pub struct Style {
    pub lexicon: &'static Lexicon,
    /// The keywords that are no value and no function, so that `(` or `-` after one starts afresh.
    pub leading_words: &'static [&'static str],
    /// Whether a statement starts with a name that acts as such a keyword.
    pub starts_with_leading_name: Lookahead,
    /// Whether a statement is the label of a case, which ends at its `:`.
    pub starts_label: Lookahead,
    /// Whether a further branch of the same statement follows a block.
    pub starts_branch: Lookahead,
    /// Whether a statement that starts with a call ends with it, even if no `;` follows.
    pub call_ends_statement: bool,
    /// Whether a statement starts with these tokens although no sign ended the one `before` them.
    pub starts_unmarked: fn(before: &[Token<'_>], &[Token<'_>]) -> bool,
    /// The word of the loop whose condition follows its block.
    pub do_: Option<&'static str>,
    /// The role of a token that follows those `before` it, where that is not the usual one.
    pub special: fn(before: &[Token<'_>], &Token<'_>, Site) -> Option<Role>,
}

impl Style {
    /// That of a language with nothing out of the ordinary.
    pub const fn plain(
        lexicon: &'static Lexicon,
        leading_words: &'static [&'static str],
        starts_branch: Lookahead,
    ) -> Self {
        Self {
            lexicon,
            leading_words,
            starts_with_leading_name: |_| false,
            starts_label: |_| false,
            starts_branch,
            call_ends_statement: false,
            starts_unmarked: |_, _| false,
            do_: None,
            special: |_, _, _| None,
        }
    }
}

/// Whether `text` lies so many tokens back.
pub fn is_back(before: &[Token<'_>], distance: usize, text: &str) -> bool {
    before.len().checked_sub(distance).is_some_and(|at| before[at].is(text))
}
