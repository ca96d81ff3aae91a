//! The names that a program declares. Foreign words are not reserved, so these are never slips.

use std::collections::HashSet;

use draco_syntax::lookahead::text_at;
use draco_syntax::token::{Kind, Token};

use super::vocabulary::{Role, translate};
use crate::lexicon::primitive;

/// Found from the tokens alone and without regard to scope, which errs towards leaving a name be.
pub(super) struct Declared<'a> {
    structures: HashSet<&'a str>,
    /// Variables, parameters, members and functions.
    others: HashSet<&'a str>,
}

impl<'a> Declared<'a> {
    /// The names in `tokens`, and those that the program declares `elsewhere`.
    pub(super) fn of(tokens: &[Token<'a>], elsewhere: &[&'a str]) -> Self {
        let structures: HashSet<_> = elsewhere.iter().copied().collect();
        let mut declared = Self { others: structures.clone(), structures };
        // For each open bracket, whether the commas in it separate values.
        let mut lists = Vec::new();
        for at in 1..tokens.len() {
            let (previous, token) = (tokens[at - 1], tokens[at]);
            match token.kind {
                Kind::Open if token.is("{") => {
                    lists.push(previous.precedes_list() || lists.last() == Some(&true));
                }
                Kind::Open => lists.push(!matches!(previous.text, "para" | "for")),
                Kind::Close => _ = lists.pop(),
                Kind::Name if matches!(previous.text, "estructura" | "struct" | "class") => {
                    declared.structures.insert(token.text);
                }
                Kind::Name if previous.is(",") && lists.last() == Some(&true) => {}
                Kind::Name if previous.is(",") || follows_type(tokens, at) => {
                    declared.others.insert(token.text);
                }
                _ => {}
            }
        }
        declared
    }

    pub(super) fn has_structure(&self, name: &str) -> bool {
        self.structures.contains(name)
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.has_structure(name) || self.others.contains(name)
    }
}

fn follows_type(tokens: &[Token<'_>], at: usize) -> bool {
    let previous = tokens[at - 1];
    if previous.kind != Kind::Name {
        let is_array = previous.is("]") && at > 1 && tokens[at - 2].is("[");
        return is_array || primitive(&previous).is_some();
    }
    let starts_statement = matches!(previous.text, "caso" | "new")
        || matches!(translate(previous.text), Some((Role::Statement, _)));
    // Across a line end it is more likely the statement after a missing `;`.
    let is_plausible = !tokens[at].starts_line || text_at(tokens, at + 1) == "=";
    !starts_statement && is_plausible
}
