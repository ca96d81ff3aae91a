//! All that the formatter must know of a language with braces and semicolons.

use draco_syntax::scanner::Lexicon;
use draco_syntax::token::Token;

/// A test of the tokens from some point to the end of the file.
type Lookahead = fn(&[Token<'_>]) -> bool;

pub(crate) struct Dialect {
    pub(crate) lexicon: &'static Lexicon,
    /// The keywords that are no value and no function, so that `(` or `-` after one starts afresh.
    pub(crate) leading_words: &'static [&'static str],
    /// Whether a statement starts with a name that acts as such a keyword.
    pub(crate) starts_with_leading_name: Lookahead,
    /// Whether a statement is the label of a case, which ends at its `:`.
    pub(crate) starts_label: Lookahead,
    /// Whether a further branch of the same statement follows a block.
    pub(crate) starts_branch: Lookahead,
    /// Whether a statement that starts with a call ends with it, even if no `;` follows.
    pub(crate) call_ends_statement: bool,
}

pub(crate) const DPP: Dialect = Dialect {
    lexicon: &dpp_front::LEXICON,
    leading_words: &["si", "sino", "mientras", "para", "retornar"],
    starts_with_leading_name: dpp_front::starts_switch,
    starts_label: dpp_front::starts_label,
    starts_branch: |rest| rest[0].is("sino"),
    call_ends_statement: false,
};

pub(crate) const DRACOSCRIPT: Dialect = Dialect {
    lexicon: &dracoscript::analysis::LEXICON,
    leading_words: &["if", "elif", "not", "while", "for"],
    starts_with_leading_name: |_| false,
    starts_label: |_| false,
    starts_branch: |rest| rest[0].is("elif") || (rest[0].is("if") && rest[1].is("not")),
    call_ends_statement: true,
};
