//! The values that number and quoted tokens stand for.
//!
//! The scanner leaves escapes alone, because only a grammar knows whether a string is a path.

use draco_diagnostics::{Diagnostic, Span};

use crate::problems::lexical;
use crate::token::Token;

/// The value of a whole number. After a prefix it is hexadecimal.
pub fn integer(token: Token<'_>) -> Result<i64, Diagnostic> {
    let value = match token.text.strip_prefix(|first: char| !first.is_ascii_digit()) {
        Some(digits) => i64::from_str_radix(digits, 16),
        None => token.text.parse(),
    };
    value.map_err(|_| lexical::huge_number(token.span))
}

/// The value of a number, with a fraction or without.
pub fn decimal(token: Token<'_>) -> Result<f64, Diagnostic> {
    let value = token.text.parse().ok().filter(|value: &f64| value.is_finite());
    value.ok_or_else(|| lexical::huge_number(token.span))
}

/// The one character between a token's quotes.
pub fn character(token: Token<'_>) -> Result<char, Diagnostic> {
    text(token)?.parse().map_err(|_| lexical::not_one_character(token.span, token.unquoted()))
}

/// What lies between a token's quotes, where a backslash separates folders and becomes `/`.
pub fn path(token: Token<'_>) -> String {
    token.unquoted().replace("\\\\", "/").replace('\\', "/")
}

/// What lies between a token's quotes, with its escapes resolved.
pub fn text(token: Token<'_>) -> Result<String, Diagnostic> {
    let end = token.span.end() - token.text.chars().next_back().map_or(0, char::len_utf8);
    let inside = token.unquoted();
    unescaped(inside, Span::new(token.span.file(), end - inside.len()..end))
}

/// A part of a string, which lies at `span`, with its escapes resolved.
pub fn unescaped(mut rest: &str, span: Span) -> Result<String, Diagnostic> {
    let mut value = String::with_capacity(rest.len());
    while let Some((plain, escaped)) = rest.split_once('\\') {
        let Some((character, after)) = escape(escaped) else {
            let letter = escaped.chars().next().unwrap_or('\\');
            let start = span.end() - escaped.len() - 1;
            let span = Span::new(span.file(), start..start + 1 + letter.len_utf8());
            return Err(lexical::unknown_escape(span, letter));
        };
        value.push_str(plain);
        value.push(character);
        rest = after;
    }
    Ok(value + rest)
}

/// The character meant by what follows a backslash, and the text after it.
fn escape(text: &str) -> Option<(char, &str)> {
    let mut characters = text.chars();
    let character = match characters.next()? {
        'n' => '\n',
        't' => '\t',
        'r' => '\r',
        '0' => '\0',
        'u' => return unicode_escape(characters.as_str()),
        same @ ('\\' | '"' | '\'') => same,
        _ => return None,
    };
    Some((character, characters.as_str()))
}

/// As in Java, a character beyond U+FFFF takes two escapes.
fn unicode_escape(text: &str) -> Option<(char, &str)> {
    let (first, rest) = code_unit(text)?;
    if let Some(character) = char::from_u32(first.into()) {
        return Some((character, rest));
    }
    let (second, rest) = code_unit(rest.strip_prefix("\\u")?)?;
    Some((char::decode_utf16([first, second]).next()?.ok()?, rest))
}

fn code_unit(text: &str) -> Option<(u16, &str)> {
    let (digits, rest) = text.split_at_checked(4).filter(|_| !text.starts_with('+'))?;
    Some((u16::from_str_radix(digits, 16).ok()?, rest))
}
