//! Opens up the strings that hold values, so that brackets and limits are checked inside them too.
//!
//! `"a $b c $(d + 1)"` becomes the tokens `( $ , "a " , b , " c " , ( d + 1 ) )`. A piece of text
//! has the span of its characters, and a stand-in for its text, so that no piece passes for a sign.

use draco_diagnostics::{Diagnostic, Span};

use crate::limits::MAX_HOLE;
use crate::problems::lexical as problems;
use crate::quotes::{HOLE, hole_length};
use crate::scanner::{Lexicon, scan_part, word_length};
use crate::token::{Kind, Token, Tokens};

/// Follows the `(` that stands for the opening quote.
pub const MARK: &str = "$";

/// The text of the token of a piece of text.
pub const PIECE: &str = "\"…\"";

/// Does nothing in a language whose strings hold no values.
pub fn expand(tokens: &mut Tokens<'_>, lexicon: &Lexicon, diagnostics: &mut Vec<Diagnostic>) {
    if !lexicon.interpolates {
        return;
    }
    let list = Vec::with_capacity(tokens.list.len());
    let mut expander = Expander { source: tokens.source, lexicon, list, diagnostics };
    tokens.list.iter().for_each(|&token| expander.token(token));
    tokens.list = expander.list;
}

/// Whether [`expand`] made a token to stand for the quotes or the text of a string.
pub fn is_stand_in(token: &Token<'_>, source: &str) -> bool {
    !matches!(token.kind, Kind::Keyword | Kind::Invalid)
        && source[token.span.range()] != *token.text
}

struct Expander<'src, 'a> {
    source: &'src str,
    lexicon: &'a Lexicon,
    list: Vec<Token<'src>>,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl<'src> Expander<'src, '_> {
    fn token(&mut self, token: Token<'src>) {
        if token.kind != Kind::DoubleQuoted || !token.text.contains('$') {
            return self.list.push(token);
        }
        let start = self.list.len();
        if let Err(problem) = self.string(token) {
            self.diagnostics.push(problem);
            self.list.truncate(start);
            self.list.push(Token::invalid(token.span));
        }
        self.list[start].starts_line = token.starts_line;
        self.list[start..].iter_mut().for_each(|part| part.damaged |= token.damaged);
    }

    fn string(&mut self, string: Token<'src>) -> Result<(), Diagnostic> {
        let span = |range| Span::new(string.span.file(), range);
        let width = |quote: Option<char>| quote.map_or(0, char::len_utf8);
        let mut at = string.span.start() + width(string.text.chars().next());
        let end = string.span.end() - width(string.text.chars().next_back());
        self.push(Kind::Open, "(", span(string.span.start()..at));
        self.push(Kind::Symbol, MARK, span(at..at));

        let mut piece = at;
        while let Some(offset) = self.source[at..end].find(['\\', '$']) {
            at += offset;
            let rest = &self.source[at..end];
            if let Some(escaped) = rest.strip_prefix('\\') {
                if escaped.starts_with('$') {
                    self.piece(span(piece..at));
                    piece = at + 1;
                }
                at += 1 + width(escaped.chars().next());
                continue;
            }
            let length = value_length(rest).ok_or_else(|| match rest.len() > MAX_HOLE {
                true => problems::long_hole(span(at..at + HOLE.len())),
                false => problems::unclosed_hole(span(at..at + HOLE.len())),
            })?;
            if length > 0 {
                self.piece(span(piece..at));
                self.value(span(at + 1..at + 1 + length));
                piece = at + 1 + length;
            }
            at += 1 + length;
        }
        self.piece(span(piece..end));
        self.push(Kind::Close, ")", span(end..string.span.end()));
        Ok(())
    }

    fn piece(&mut self, span: Span) {
        if !span.range().is_empty() {
            self.push(Kind::Symbol, ",", span.before());
            self.push(Kind::DoubleQuoted, PIECE, span);
        }
    }

    /// Recurses into the strings of the value, of which [`MAX_HOLE`] bounds the depth.
    fn value(&mut self, span: Span) {
        self.push(Kind::Symbol, ",", span.before());
        let mut inner = scan_part(self.source, span, self.lexicon, self.diagnostics).list;
        inner.pop();
        inner.into_iter().for_each(|token| self.token(token));
    }

    fn push(&mut self, kind: Kind, text: &'static str, span: Span) {
        self.list.push(Token { kind, ..Token::symbol(text, span) });
    }
}

/// The length of the value after the `$` that starts `text`: 0 if there is none, and `None` if its
/// parenthesis is left open.
fn value_length(text: &str) -> Option<usize> {
    if text.starts_with(HOLE) {
        return hole_length(text).map(|length| length - 1);
    }
    let name_length = |text: &str| {
        let is_name = text.starts_with(|first: char| first.is_alphabetic() || first == '_');
        is_name.then(|| word_length(text))
    };
    let path = &text[1..];
    let Some(mut length) = name_length(path) else { return Some(0) };
    while let Some(field) = path[length..].strip_prefix('.').and_then(name_length) {
        length += 1 + field;
        if path[length..].starts_with("()") {
            length += 2;
        }
    }
    Some(length)
}
