//! Arrays that are declared as in C or Java, in a language that does it another way or has none.

use std::collections::HashSet;

use draco_diagnostics::Diagnostic;

use crate::dialect::{ArrayDeclaration, InsteadOfArray};
use crate::parsing::span_of;
use crate::problems::slips as problems;
use crate::token::{Kind, Token, after_group, has_damage};

/// Reports each declaration for which the language has something `instead`, and leaves it for the
/// grammar to skip, along with each use of the array. Expects balanced brackets.
pub fn explain_arrays(
    tokens: &mut [Token<'_>],
    language: &str,
    is_type: impl Fn(&Token<'_>) -> bool,
    instead: InsteadOfArray,
    diagnostics: &mut Vec<Diagnostic>,
) {
    let mut arrays = HashSet::new();
    for at in 0..tokens.len() - 1 {
        let rest = &mut tokens[at..];
        if is_type(&rest[0])
            && let Some((array, length)) = declaration(rest)
            && let Some(help) = instead(&array)
        {
            diagnostics.push(problems::foreign_array(language, span_of(&rest[..length]), help));
            arrays.insert(array.name);
            rest[1..length].iter_mut().for_each(|token| token.damaged = true);
            // Otherwise `entero v[5]` could pass for the header of a method.
            rest[0].discard();
        } else if rest[1].is("[") && arrays.contains(rest[0].text) {
            let end = after_brackets(rest, 1);
            rest[1..=end].iter_mut().for_each(|token| token.damaged = true);
        }
    }
}

/// The `T[] name` or `T name[5]` that starts `rest`, and how many tokens it takes.
fn declaration<'src>(rest: &[Token<'src>]) -> Option<(ArrayDeclaration<'src>, usize)> {
    let at = after_brackets(rest, 1);
    if rest[at].kind != Kind::Name || rest[at].starts_line {
        return None;
    }
    let end = after_brackets(rest, at + 1);
    let ends = matches!(rest[end].text, ";" | "," | "=" | ":=:" | ")" | "]" | "}")
        || (rest[end].starts_line && !rest[end].is("{"));
    let array = ArrayDeclaration { item: rest[0].text, name: rest[at].text, is_java: at > 1 };
    (end > 2 && ends && !has_damage(&rest[..end])).then_some((array, end))
}

fn after_brackets(tokens: &[Token<'_>], mut at: usize) -> usize {
    while tokens[at].is("[") {
        at = after_group(tokens, at);
    }
    at
}
