//! Signs and words from pseudocode, from other languages, or from a slip of the fingers. None can
//! stand in a right program. They are read before the limits are checked, which count operators.

use std::cell::LazyCell;

use draco_diagnostics::Diagnostic;
use draco_syntax::parsing::span_of;
use draco_syntax::token::{Kind, Token, Tokens, has_damage};

use super::declared::Declared;
use crate::problems::slips as problems;

/// `elsewhere` holds the names that the program's other files declare.
pub(super) fn rewrite(
    file: &mut Tokens<'_>,
    elsewhere: &[&str],
    diagnostics: &mut Vec<Diagnostic>,
) {
    let (source, tokens) = (file.source, &file.list);
    let declared = LazyCell::new(|| Declared::of(tokens, elsewhere));
    let mut output = tokens[..1].to_vec();
    let (mut at, mut in_condition) = (1, false);
    while at < tokens.len() {
        let (previous, rest) = (tokens[at - 1], &tokens[at..]);
        in_condition |= rest[0].is("(") && matches!(previous.text, "si" | "mientras");
        in_condition &= !matches!(rest[0].text, "{" | "}" | ";");
        let Some(slip) = find(source, previous, rest, in_condition, |name| declared.has(name))
        else {
            output.push(rest[0]);
            at += 1;
            continue;
        };
        let (first, span) = (rest[0], span_of(&rest[..slip.length]));
        let written = &source[span.range()];
        diagnostics.extend(match slip.meant {
            Meant::Tokens(_, ours) => Some(problems::foreign_word(span, written, ours, false)),
            Meant::Number if first.is(".") => {
                Some(problems::foreign_word(span, written, &format!("0{written}"), true))
            }
            Meant::Number => {
                Some(problems::foreign_word(span, written, &format!("{written}0"), true))
            }
            Meant::Nothing => {
                Some(problems::modifier(first, span.to(rest[1].span.before()), false))
            }
            Meant::Print => Some(problems::printf(span, written, None)),
            // The grammar explains this loop.
            Meant::Do => None,
        });
        match slip.meant {
            Meant::Tokens(kind, ours) => {
                output.extend(ours.split(' ').enumerate().map(|(index, text)| Token {
                    kind,
                    text,
                    span,
                    starts_line: first.starts_line && index == 0,
                    damaged: false,
                }));
            }
            Meant::Number => {
                output.push(Token { kind: Kind::Decimal, text: written, span, ..first });
            }
            Meant::Nothing => {}
            Meant::Print => {
                output.push(Token { starts_line: first.starts_line, ..Token::invalid(span) });
            }
            Meant::Do => output.push(Token { text: "do", ..first }),
        }
        at += slip.length;
    }
    file.list = output;
}

struct Slip {
    /// How many tokens were written.
    length: usize,
    meant: Meant,
}

#[derive(Clone, Copy)]
enum Meant {
    /// One or more of a kind, with a space between them.
    Tokens(Kind, &'static str),
    /// A `decimal` with no digits on one side of its point.
    Number,
    Nothing,
    Print,
    Do,
}

fn find(
    source: &str,
    previous: Token<'_>,
    rest: &[Token<'_>],
    in_condition: bool,
    is_declared: impl Fn(&str) -> bool,
) -> Option<Slip> {
    let (&[first, next], after) = rest.split_first_chunk()?;
    let third = after.first().unwrap_or(&next);
    let touches = first.touches(&next);
    let is_spaced = || source.get(first.span.end()..next.span.start()) == Some(" ");
    let is_pair = touches || (in_condition && is_spaced());
    let joins = || {
        // In `si (a) y(1);` the word is a function, but in `(a) y (b)` it is not.
        let is_call = touches && next.is("(");
        in_condition && ends_value(previous) && !first.starts_line && starts_value(next) && !is_call
    };
    let sign = |ours| Meant::Tokens(Kind::Symbol, ours);
    let words = |ours| Meant::Tokens(Kind::Keyword, ours);
    let (length, meant) = match (first.text, next.text) {
        ("=", ">") | (">", "=") if is_pair => (2, sign(">=")),
        ("=", "<") | ("<", "=") if is_pair => (2, sign("<=")),
        ("=" | "==", "=") if is_pair => (2, sign("==")),
        ("!" | "!=", "=") | ("<", ">") if is_pair && ends_value(previous) => (2, sign("<>")),
        ("*", "*") if touches && ends_value(previous) => (2, sign("^")),
        (":", "=") if touches => (2 + usize::from(third.is(":")), sign("=")),
        (".", _) if touches && next.kind == Kind::Integer && !ends_value(previous) => {
            (2, Meant::Number)
        }
        (_, ".") if touches && first.kind == Kind::Integer && !starts_value(*third) => {
            (2, Meant::Number)
        }
        ("y" | "Y" | "and", _) if joins() => (1, sign("&&")),
        ("o" | "O" | "or", _) if joins() => (1, sign("||")),
        ("si", "no") if is_spaced() && previous.is("}") && matches!(third.text, "{" | "si") => {
            (2, words("sino"))
        }
        ("sino", "(") => (1, words("sino si")),
        ("elif" | "elseif" | "sinosi", "(") if previous.is("}") && !is_declared(first.text) => {
            (1, words("sino si"))
        }
        ("entonces" | "hacer", "{") if previous.is(")") => (1, Meant::Nothing),
        ("hacer", "{") if matches!(previous.text, ";" | "{" | "}") => (1, Meant::Do),
        ("cout", "<") if third.is("<") => (1, Meant::Print),
        _ => return None,
    };
    (!has_damage(&rest[..2])).then_some(Slip { length, meant })
}

fn is_operand(token: Token<'_>) -> bool {
    use Kind::{Decimal, DoubleQuoted, Integer, Name, SingleQuoted};
    matches!(token.kind, Name | Integer | Decimal | DoubleQuoted | SingleQuoted)
        || matches!(token.text, "verdadero" | "falso" | "nulo")
}

fn starts_value(token: Token<'_>) -> bool {
    is_operand(token) || matches!(token.text, "(" | "!")
}

fn ends_value(token: Token<'_>) -> bool {
    is_operand(token) || matches!(token.text, ")" | "]")
}
