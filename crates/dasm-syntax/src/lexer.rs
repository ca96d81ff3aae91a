//! From DASM text to tokens.
#![allow(missing_docs)]

use draco_diagnostics::{Diagnostic, FileId, Span};

use crate::instruction::{Format, Literal, Mnemonic};
use crate::problem::Problem;

const CURLY_QUOTES: [char; 4] = ['“', '”', '‘', '’'];

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
    /// Whether it is the first token on its line.
    pub starts_line: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum TokenKind {
    Literal(Literal),
    Mnemonic(Mnemonic),
    /// Any other bare word.
    Word,
    /// `$name`.
    Name,
    /// `name:` or `$name:`. The span leaves the colon out.
    Label,
    /// A malformed literal, which has been reported.
    Broken,
}

#[derive(Debug, Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    pub comments: Vec<Span>,
    pub diagnostics: Vec<Diagnostic>,
}

pub fn lex(source: &str, file: FileId) -> Lexed {
    let mut lexer = Lexer { source, file, at: 0, starts_line: true, lexed: Lexed::default() };
    while let Some(first) = source[lexer.at..].chars().next() {
        lexer.scan(first);
    }
    lexer.lexed
}

struct Lexer<'a> {
    source: &'a str,
    file: FileId,
    at: usize,
    starts_line: bool,
    lexed: Lexed,
}

impl<'a> Lexer<'a> {
    fn scan(&mut self, first: char) {
        let rest = &self.source[self.at..];
        if is_space(first) {
            self.starts_line |= first == '\n';
            self.at += first.len_utf8();
        } else if rest.starts_with("//") {
            let span = self.take(rest.find('\n').unwrap_or(rest.len()));
            self.lexed.comments.push(span);
        } else if let Some(inside) = rest.strip_prefix("/*") {
            let length = inside.find("*/").map(|end| end + 4);
            if length.is_none() {
                self.report(Problem::UnclosedComment, Span::new(self.file, self.at..self.at + 2));
            }
            let span = self.take(length.unwrap_or(rest.len()));
            self.lexed.comments.push(span);
        } else if is_quote(first) {
            self.format(rest, first);
        } else if let Some(letters) = rest.strip_prefix('%').filter(|rest| starts_name(rest)) {
            self.bare_format(&rest[..1 + length_while(letters, is_in_name)]);
        } else if starts_number(rest) {
            self.number(rest);
        } else if starts_name(rest) {
            self.name(rest);
        } else {
            let stray = |c| !(is_space(c) || is_quote(c) || is_in_name(c) || "$/#-".contains(c));
            let start = first.len_utf8().max(length_while(rest, |c| c == '$'));
            let span = self.take(start + length_while(&rest[start..], stray));
            self.report(Problem::StrayText, span);
        }
    }

    fn format(&mut self, rest: &'a str, opener: char) {
        let inside = &rest[opener.len_utf8()..];
        let body = &inside[..length_while(inside, |c| c != '\n' && !is_quote(c))];
        let closer = inside[body.len()..].chars().next().filter(|&c| is_quote(c));
        let span = self.take(opener.len_utf8() + body.len() + closer.map_or(0, char::len_utf8));
        let Some((format, closer)) = format_spelled(body).zip(closer) else {
            self.report(Problem::BadFormat, span);
            return self.push(TokenKind::Broken, span);
        };
        if CURLY_QUOTES.contains(&opener) || CURLY_QUOTES.contains(&closer) {
            self.report(Problem::CurlyQuotes { straight: format!("\"{body}\"") }, span);
        }
        self.push(TokenKind::Literal(Literal::Format(format)), span);
    }

    fn bare_format(&mut self, written: &str) {
        let span = self.take(written.len());
        let Some(format) = format_spelled(written) else {
            self.report(Problem::BadFormat, span);
            return self.push(TokenKind::Broken, span);
        };
        self.report(Problem::BareFormat, span);
        self.push(TokenKind::Literal(Literal::Format(format)), span);
    }

    fn number(&mut self, rest: &'a str) {
        let mut length = 1 + length_while(&rest[1..], is_in_name);
        if !rest.starts_with('#')
            && rest[..length].ends_with(['e', 'E'])
            && rest[length..].starts_with(['+', '-'])
        {
            length += 1 + length_while(&rest[length + 1..], is_in_name);
        }
        let literal = match rest[..length].strip_prefix('#') {
            Some(digits) if digits.len() == 6 => {
                u32::from_str_radix(digits, 16).ok().map(Literal::Colour)
            }
            Some(_) => None,
            None => {
                rest[..length].parse().ok().filter(|n: &f64| n.is_finite()).map(Literal::Number)
            }
        };
        let span = self.take(length);
        if literal.is_none() {
            self.report(Problem::BadNumber, span);
        }
        self.push(literal.map_or(TokenKind::Broken, TokenKind::Literal), span);
    }

    fn name(&mut self, rest: &'a str) {
        let mut length = length_while(rest, is_in_name);
        // `Br$fin` is an instruction and its operand, but `Call add$1` names a function.
        if Mnemonic::named(&rest[..length]).is_none() || self.awaits_name() {
            length = length_while(rest, |c| c == '$' || is_in_name(c));
        }
        let span = self.take(length);
        let kind = if rest[length..].starts_with(':') {
            self.at += 1;
            TokenKind::Label
        } else if rest.starts_with('$') {
            TokenKind::Name
        } else {
            Mnemonic::named(&rest[..length]).map_or(TokenKind::Word, TokenKind::Mnemonic)
        };
        self.push(kind, span);
    }

    /// Whether the last token is on this line, and takes a name.
    fn awaits_name(&self) -> bool {
        use Mnemonic::{Br, BrIf, Call, Function};
        let last = self.lexed.tokens.last().filter(|_| !self.starts_line).map(|token| token.kind);
        matches!(last, Some(TokenKind::Mnemonic(Br | BrIf | Call | Function)))
    }

    fn take(&mut self, length: usize) -> Span {
        self.at += length;
        Span::new(self.file, self.at - length..self.at)
    }

    fn push(&mut self, kind: TokenKind, span: Span) {
        let starts_line = std::mem::take(&mut self.starts_line);
        self.lexed.tokens.push(Token { kind, span, starts_line });
    }

    fn report(&mut self, problem: Problem<'_>, span: Span) {
        problem.report(self.source, span, &mut self.lexed.diagnostics);
    }
}

fn format_spelled(text: &str) -> Option<Format> {
    let is_meant = |&format: &Format| text.as_bytes().eq_ignore_ascii_case(&[b'%', format as u8]);
    Format::ALL.into_iter().find(is_meant)
}

fn length_while(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|c| !belongs(c)).unwrap_or(text.len())
}

fn is_space(c: char) -> bool {
    c.is_whitespace() || c == '\u{FEFF}'
}

fn is_quote(c: char) -> bool {
    c == '"' || c == '\'' || CURLY_QUOTES.contains(&c)
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '.'
}

fn starts_number(text: &str) -> bool {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let digits = digits.strip_prefix('.').unwrap_or(digits);
    text.starts_with('#') || digits.starts_with(|c: char| c.is_ascii_digit())
}

fn starts_name(text: &str) -> bool {
    text.trim_start_matches('$').starts_with(|c: char| c.is_alphanumeric() || c == '_')
}
