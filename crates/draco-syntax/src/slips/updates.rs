//! `n++` and `n %= 2`, where the language has no token for the sign.

use draco_diagnostics::Diagnostic;

use crate::lookahead::{has_more, is_name_at};
use crate::parsing::span_of;
use crate::problems::slips as problems;
use crate::token::{Kind, Token, Tokens, after_group, has_damage, remove};

/// How many tokens of a statement are searched for the sign, which keeps the work linear.
const LONGEST_TARGET: usize = 64;

/// Reports each, and reads it as a damaged assignment. Expects balanced brackets.
pub(super) fn explain(file: &mut Tokens<'_>, language: &str, diagnostics: &mut Vec<Diagnostic>) {
    let tokens = &mut file.list;
    let mut spare = Vec::new();
    for start in 0..tokens.len() {
        let is_first = start == 0
            || tokens[start].starts_line
            || matches!(tokens[start - 1].text, ";" | "{" | "}" | "," | ":" | ")");
        if !is_first || tokens[start].kind != Kind::Name {
            continue;
        }
        let end = tokens.len().min(start + LONGEST_TARGET);
        let length = target_length(&tokens[start..end]);
        let (target, rest) = tokens[start..].split_at_mut(length);
        let [sign, second, next, ..] = rest else { continue };
        let is_last = next.starts_line || next.is(";") || !has_more(&[*next]);
        let is_update = match sign.text {
            "+" | "-" => second.is("=") || (second.is(sign.text) && is_last),
            "*" | "/" | "%" | "^" => second.is("="),
            _ => false,
        };
        if is_update && sign.touches(second) && !has_damage(target) {
            let (span, text) = (span_of(target), &file.source[span_of(target).range()]);
            // Writing the target twice would make a call in it run twice.
            let has_call = target.iter().any(|token| token.is("("));
            diagnostics.push(problems::short_update(
                language,
                span,
                text,
                [*sign, *second],
                has_call,
            ));
            *sign = Token { text: "=", damaged: true, ..*sign };
            match second.text {
                "=" => spare.push(start + length + 1),
                _ => *second = Token { kind: Kind::Integer, text: "1", ..*second },
            }
        }
    }
    remove(tokens, spare);
}

/// How many tokens make up the name that starts `tokens`, with its indices and members.
fn target_length(tokens: &[Token<'_>]) -> usize {
    let mut at = 1;
    while at + 1 < tokens.len() {
        at = match tokens[at].text {
            "[" => after_group(tokens, at),
            "." if is_name_at(tokens, at + 1) => at + 2,
            _ => break,
        };
    }
    at
}
