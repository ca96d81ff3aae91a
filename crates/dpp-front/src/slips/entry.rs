//! The `main` of Java and C.

use std::ops::Range;

use draco_syntax::lookahead::text_at;
use draco_syntax::token::{Kind, Token, after_group};

use super::declared::Declared;
use super::vocabulary::is_modifier;
use crate::dialect::DIALECT;
use crate::lexicon::is_entry;

/// A `main` that was meant to be the program's `principal`.
pub(super) struct ForeignEntry {
    /// The tokens from its modifiers to its `)`.
    pub(super) header: Range<usize>,
    /// The indices of the exit codes that it returns, such as the number in `return 0;`.
    pub(super) statuses: Vec<usize>,
    pub(super) uses_parameters: bool,
}

impl ForeignEntry {
    /// A function called `main` is the program's own if its header is good D++, if anything calls
    /// it, or if there is a `principal` as well.
    pub(super) fn find(tokens: &[Token<'_>], declared: &Declared<'_>) -> Option<Self> {
        let followed_by_parameters = |at: &usize| text_at(tokens, at + 1) == "(";
        let mut functions = (0..tokens.len()).filter(followed_by_parameters);
        let name = functions.clone().find(|&at| tokens[at].is("main"))?;
        if functions.any(|at| is_entry(&tokens[at]) || (tokens[at].is("main") && at != name)) {
            return None;
        }
        let body = after_group(tokens, name + 1);
        let ty = tokens[..name].last().filter(|token| token.is_word());
        let typed = name - usize::from(ty.is_some());
        let modifiers =
            tokens[..typed].iter().rev().take_while(|token| is_modifier(token.text)).count();
        let is_foreign = ty.is_none_or(|ty| match ty.text {
            "void" | "int" => !declared.has_structure(ty.text),
            _ => modifiers > 0 && DIALECT.primitive(ty).is_some(),
        });
        if !is_foreign || !tokens[body].is("{") {
            return None;
        }

        let statements = body..after_group(tokens, body);
        let is_status = |&at: &usize| {
            matches!(tokens[at - 1].text, "return" | "retornar")
                && tokens[at].kind == Kind::Integer
                && (matches!(tokens[at + 1].text, ";" | "}") || tokens[at + 1].starts_line)
        };
        let parameter = tokens[name + 1..body].iter().rfind(|token| token.kind == Kind::Name);
        Some(Self {
            header: typed - modifiers..body,
            statuses: statements.clone().filter(is_status).collect(),
            uses_parameters: parameter.is_some_and(|parameter| {
                tokens[statements].iter().any(|token| token.is(parameter.text))
            }),
        })
    }
}
