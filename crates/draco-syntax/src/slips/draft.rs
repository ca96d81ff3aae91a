//! What a slip should have been, both as text for its fix and as tokens for the grammar.

use std::collections::HashSet;
use std::ops::Range;

use draco_diagnostics::{Diagnostic, Kind as Stage, Span};

use crate::problems::double_quoted;
use crate::scanner::{Lexicon, scan_part};
use crate::token::{Kind, Token, indentation};

/// How many bytes are searched for the start of a line, which keeps the work linear.
const LONGEST_INDENTED: usize = 1024;

/// Source in the making, out of new words and of tokens that the program has.
#[derive(Debug, Clone)]
pub struct Draft<'src> {
    source: &'src str,
    lexicon: &'static Lexicon,
    /// All that is replaced, which is also the span of each new token.
    pub span: Span,
    pub text: String,
    pub tokens: Vec<Token<'src>>,
    starts_line: bool,
}

impl<'src> Draft<'src> {
    pub fn new(source: &'src str, lexicon: &'static Lexicon, span: Span) -> Self {
        Self { source, lexicon, span, text: String::new(), tokens: Vec::new(), starts_line: false }
    }

    /// An empty one for a part of this.
    pub fn part(&self) -> Self {
        Self::new(self.source, self.lexicon, self.span)
    }

    /// Adds new words. A line that they start is indented as the one that is replaced.
    pub fn write(mut self, words: &'static str) -> Self {
        for (index, line) in words.split('\n').enumerate() {
            if index > 0 {
                let start = self.span.start();
                let near = self.source.floor_char_boundary(start.saturating_sub(LONGEST_INDENTED));
                self.text.extend(["\n", indentation(&self.source[near..], start - near)]);
                self.starts_line = true;
            }
            self.text += line;
            let whole = Span::new(self.span.file(), 0..line.len());
            let tokens = scan_part(line, whole, self.lexicon, &mut Vec::new()).list;
            for &token in &tokens[..tokens.len() - 1] {
                self.push(Token { span: self.span, ..token });
            }
        }
        self
    }

    /// Adds tokens of the program, as they are spaced there.
    pub fn copy(self, tokens: &[Token<'src>]) -> Self {
        self.transcribe(tokens, false)
    }

    /// The same for an expression of pseudocode, where `=` compares and any quotes hold a text.
    pub fn value(self, tokens: &[Token<'src>]) -> Self {
        self.transcribe(tokens, true)
    }

    fn transcribe(mut self, tokens: &[Token<'src>], is_pseudocode: bool) -> Self {
        let mut copied = tokens.iter().map(|token| token.span.start()).min().unwrap_or(0);
        let is_sign =
            |at: usize| tokens.get(at).is_some_and(|it| matches!(it.text, "=" | "<" | ">" | "!"));
        for (at, &(mut token)) in tokens.iter().enumerate() {
            let compares = token.is("=") && !is_sign(at + 1) && !is_sign(at.wrapping_sub(1));
            let respelt = match token.kind {
                _ if !is_pseudocode => None,
                Kind::SingleQuoted if token.unquoted().chars().count() != 1 => {
                    token.kind = Kind::DoubleQuoted;
                    Some(double_quoted(token.unquoted()))
                }
                _ if compares => {
                    token.text = "==";
                    Some(token.text.to_owned())
                }
                _ => None,
            };
            // Tokens that an earlier slip has made share their span.
            let (start, end) = (token.span.start().max(copied), token.span.end().max(copied));
            self.text += &self.source[copied..start];
            self.text += respelt.as_deref().unwrap_or(&self.source[start..end]);
            copied = end;
            self.push(token);
        }
        self
    }

    /// Adds a template, with each of the `parts` in the place of its `$0`, `$1`…
    pub fn fill(self, template: &'static str, parts: &[&Self]) -> Self {
        let mut pieces = template.split('$');
        let start = self.write(pieces.next().unwrap_or_default());
        pieces.fold(start, |draft, piece| {
            draft.append(parts[usize::from(piece.as_bytes()[0] - b'0')]).write(&piece[1..])
        })
    }

    pub fn append(mut self, part: &Self) -> Self {
        self.text += &part.text;
        part.tokens.iter().for_each(|&token| self.push(token));
        self
    }

    fn push(&mut self, token: Token<'src>) {
        self.tokens.push(Token { starts_line: std::mem::take(&mut self.starts_line), ..token });
    }
}

/// Replacements of tokens, in order. They wait until a pass ends, so that its indices hold still.
#[derive(Debug, Default)]
pub struct Splices<'src>(Vec<(Range<usize>, Vec<Token<'src>>)>);

impl<'src> Splices<'src> {
    pub fn replace(&mut self, range: Range<usize>, tokens: Vec<Token<'src>>) {
        self.0.push((range, tokens));
    }

    /// What the scanner has said of a token that is gone goes too.
    pub fn apply(self, tokens: &mut Vec<Token<'src>>, diagnostics: &mut Vec<Diagnostic>) {
        if self.0.is_empty() {
            return;
        }
        let (mut output, mut copied) = (Vec::with_capacity(tokens.len()), 0);
        let mut gone = HashSet::new();
        for (range, new) in self.0 {
            gone.extend(tokens[range.clone()].iter().map(|token| (token.span, token.text)));
            new.iter().for_each(|token| _ = gone.remove(&(token.span, token.text)));
            output.extend_from_slice(&tokens[copied..range.start]);
            let (first, starts_line) = (output.len(), tokens[range.start].starts_line);
            output.extend(new);
            output.get_mut(first).unwrap_or(&mut tokens[range.end]).starts_line |= starts_line;
            copied = range.end;
        }
        output.extend_from_slice(&tokens[copied..]);
        *tokens = output;
        let gone: HashSet<_> = gone.into_iter().map(|(span, _)| span).collect();
        let is_gone = |fault: &Diagnostic| fault.span().is_some_and(|span| gone.contains(&span));
        diagnostics.retain(|it| it.kind() != Stage::Lexical || !is_gone(it));
    }
}
