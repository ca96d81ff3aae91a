//! The extent of an operand, with its calls, indices and members, for a fix that must enclose it.

use draco_syntax::lookahead::{is_name_at, text_at};
use draco_syntax::token::{Kind, Token, after_group};

use crate::dialect::{DIALECT, starts_conversion};

/// How many tokens a slip looks at, which keeps the work linear.
pub(super) const LONGEST_OPERAND: usize = 256;

/// The index of the first token of the operand with which `tokens` end.
pub(super) fn operand_start(tokens: &[Token<'_>]) -> Option<usize> {
    let mut at = tokens.len();
    loop {
        at = at.checked_sub(1)?;
        match tokens[at].kind {
            Kind::Close => {
                at = opener(tokens, at)?;
                let is_call = is_name_at(tokens, at.checked_sub(1)?) && !tokens[at - 1].is("caso");
                if starts_conversion(&tokens[at - 1..]) {
                    return Some(at - 1);
                }
                if tokens[at].is("(") && !is_call {
                    return Some(at);
                }
            }
            Kind::Name if tokens[at.checked_sub(1)?].is(".") => at -= 1,
            Kind::Name | Kind::DoubleQuoted => return Some(at),
            _ => return None,
        }
    }
}

fn opener(tokens: &[Token<'_>], closer: usize) -> Option<usize> {
    let mut depth = 0;
    tokens[..=closer].iter().rposition(|token| {
        depth -= token.nesting();
        depth == 0
    })
}

/// How many tokens make up the operand with which `tokens` start, with any casts and sign.
pub(super) fn operand_length(tokens: &[Token<'_>]) -> Option<usize> {
    let tokens = &tokens[..tokens.len().min(LONGEST_OPERAND)];
    let is_cast =
        |it: &&[Token<'_>]| it[0].is("(") && DIALECT.primitive(&it[1]).is_some() && it[2].is(")");
    let mut at = 3 * tokens.chunks_exact(3).take_while(is_cast).count();
    at += usize::from(text_at(tokens, at) == "-");
    match tokens.get(at)?.kind {
        Kind::Open => {}
        Kind::Name | Kind::Integer | Kind::Decimal | Kind::SingleQuoted => at += 1,
        _ if starts_conversion(&tokens[at..]) => at += 1,
        _ => return None,
    }
    while at + 1 < tokens.len() {
        at = match text_at(tokens, at) {
            "(" | "[" => after_group(tokens, at),
            "." => at + 2,
            "++" | "--" => at + 1,
            _ => return Some(at),
        };
    }
    None
}
