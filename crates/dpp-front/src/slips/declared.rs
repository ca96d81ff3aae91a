//! The names that a program declares. Foreign words are not reserved, so these are never slips.

use std::collections::{HashMap, HashSet};

use draco_syntax::lookahead::text_at;
use draco_syntax::token::{Kind, Token};

use super::vocabulary::{Role, translate};
use crate::dialect::DIALECT;

/// Found from the tokens alone and without regard to scope, which errs towards leaving a name be.
pub(super) struct Declared<'a> {
    structures: HashSet<&'a str>,
    /// Variables, parameters, members and functions, each with whether its type is always `entero`.
    others: HashMap<&'a str, bool>,
}

impl<'a> Declared<'a> {
    /// The names in `tokens`, and those that the program declares `elsewhere`.
    pub(super) fn of(tokens: &[Token<'a>], elsewhere: &[&'a str]) -> Self {
        let structures: HashSet<_> = elsewhere.iter().copied().collect();
        let mut declared = Self { others: HashMap::new(), structures };
        let mut is_whole = false;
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
                    if !previous.is(",") {
                        let ty = tokens[..at].iter().rfind(|it| !matches!(it.text, "[" | "]"));
                        is_whole = ty.is_some_and(|ty| matches!(ty.text, "int" | "entero"));
                    }
                    *declared.others.entry(token.text).or_insert(true) &= is_whole;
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
        self.has_structure(name) || self.others.contains_key(name)
    }

    /// Whether every variable or function of this name holds or gives whole numbers.
    pub(super) fn is_whole(&self, name: &str) -> bool {
        self.others.get(name) == Some(&true)
    }
}

fn follows_type(tokens: &[Token<'_>], at: usize) -> bool {
    let previous = tokens[at - 1];
    if previous.kind != Kind::Name {
        let is_array = previous.is("]") && at > 1 && tokens[at - 2].is("[");
        return is_array || DIALECT.primitive(&previous).is_some();
    }
    let starts_statement = matches!(previous.text, "caso" | "new")
        || matches!(translate(previous.text), Some((Role::Statement, _)));
    // Across a line end it is more likely the statement after a missing `;`.
    let is_plausible = !tokens[at].starts_line || text_at(tokens, at + 1) == "=";
    !starts_statement && is_plausible
}
