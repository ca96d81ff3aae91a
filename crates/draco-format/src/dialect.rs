//! All that the formatter must know of a language with braces.

use draco_syntax::scanner::Lexicon;
use draco_syntax::token::{Kind, Token};

use crate::role::{Role, Site};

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
    /// Whether a statement starts with these tokens although no sign ended the one `before` them.
    pub(crate) starts_unmarked: fn(before: &[Token<'_>], &[Token<'_>]) -> bool,
    /// The word of the loop whose condition follows its block.
    pub(crate) do_: Option<&'static str>,
    /// The role of a token that follows those `before` it, where that is not the usual one.
    pub(crate) special: fn(before: &[Token<'_>], &Token<'_>, Site) -> Option<Role>,
}

const fn plain(lexicon: &'static Lexicon, leading_words: &'static [&'static str]) -> Dialect {
    Dialect {
        lexicon,
        leading_words,
        starts_with_leading_name: |_| false,
        starts_label: |_| false,
        starts_branch: |rest| rest[0].is("sino"),
        call_ends_statement: false,
        starts_unmarked: |_, _| false,
        do_: None,
        special: |_, _, _| None,
    }
}

pub(crate) const DPP: Dialect = Dialect {
    starts_with_leading_name: dpp_front::starts_switch,
    starts_label: dpp_front::starts_label,
    ..plain(&dpp_front::LEXICON, &["si", "sino", "mientras", "para", "retornar"])
};

pub(crate) const DRACOSCRIPT: Dialect = Dialect {
    starts_branch: |rest| rest[0].is("elif") || (rest[0].is("if") && rest[1].is("not")),
    call_ends_statement: true,
    ..plain(&dracoscript::analysis::LEXICON, &["if", "elif", "not", "while", "for"])
};

pub(crate) const QUETZAL: Dialect = Dialect {
    starts_label: |rest| matches!(rest[0].text, "case" | "default"),
    starts_branch: |rest| rest[0].is("else"),
    do_: Some("do"),
    special: |before, token, site| match token.text {
        "in" if is_back(before, 2, "for") => Some(Role::Lead),
        "," if site.owner == "struct" => Some(Role::Terminator),
        "#" if site.follows_value => Some(Role::Dot),
        ":" if site.depth > 0 && site.questions == 0 => Some(Role::Dot),
        _ => None,
    },
    ..plain(&quetzal_front::LEXICON, &["if", "else", "switch", "while", "for", "return"])
};

pub(crate) const ARMUS: Dialect = Dialect {
    starts_label: |rest| matches!(rest[0].text, "caso" | "defecto"),
    do_: Some("hacer"),
    special: |before, token, site| match token.text {
        "<" if is_back(before, 1, "Arreglo") => Some(Role::Open),
        ">" if site.bracket == "<" => Some(Role::Close),
        "*" if site.owner == "clase" && !site.assigns => Some(Role::Prefix),
        _ => None,
    },
    ..plain(&armus_front::LEXICON, &["sino", "retornar"])
};

pub(crate) const OMEDETOU: Dialect = Dialect {
    starts_branch: |rest| rest[0].is("Else"),
    starts_unmarked: starts_omedetou_statement,
    special: |before, token, _| match token.text {
        ">" if is_back(before, 1, "Class") => Some(Role::Postfix),
        ":" => Some(Role::Dot),
        _ => None,
    },
    ..plain(&omedetou_front::LEXICON, &["If", "Else", "While", "Return"])
};

pub(crate) const TESTDESK: Dialect = Dialect {
    special: |before, _, _| is_back(before, 1, "mientras").then_some(Role::Lead),
    ..plain(&testdesk_front::LEXICON, &["si", "sino", "mientras", "repetir"])
};

/// Joining two of its statements would change the program, so a line that may be one stays a line.
fn starts_omedetou_statement(before: &[Token<'_>], rest: &[Token<'_>]) -> bool {
    let (first, previous, next) = (before[0], before[before.len() - 1], rest[0]);
    let is_open = previous.kind == Kind::Symbol || matches!(previous.text, "Else" | "Var" | "Def");
    let may_start = match next.text {
        "{" => !matches!(first.text, "If" | "While" | "Def" | "Void" | "Main" | "<" | "}"),
        "<" => rest[1].is("Class"),
        "-" => previous.is("Return"),
        _ => next.kind != Kind::Symbol && !next.is("["),
    };
    previous.is("Start") || next.is("Finish") || (next.starts_line && may_start && !is_open)
}

/// Whether `text` lies so many tokens back.
fn is_back(before: &[Token<'_>], distance: usize, text: &str) -> bool {
    before.len().checked_sub(distance).is_some_and(|at| before[at].is(text))
}
