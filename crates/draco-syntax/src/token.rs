//! The words of a program.

use draco_diagnostics::Span;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Name,
    Keyword,
    /// An operator, `;` or `,`.
    Symbol,
    Open,
    Close,
    Integer,
    Decimal,
    DoubleQuoted,
    SingleQuoted,
    /// Stands for a fault that has been reported. No grammar accepts it.
    Invalid,
    /// The last token of every file.
    End,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Token<'src> {
    pub kind: Kind,
    /// The source text, quotes included. A keyword has the spelling that its lexicon prefers.
    pub text: &'src str,
    pub span: Span,
    pub starts_line: bool,
    /// The token lies in a fault that has been reported, so a grammar that trips on it says nothing.
    pub damaged: bool,
}

impl<'src> Token<'src> {
    /// Whether this is the given keyword, symbol, bracket or name.
    #[inline]
    pub fn is(&self, text: &str) -> bool {
        self.text == text
    }

    /// Whether this is a name or a keyword.
    #[inline]
    pub fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Name | Kind::Keyword)
    }

    /// A token that takes the place of a fault which has been reported.
    pub fn invalid(span: Span) -> Self {
        Self { kind: Kind::Invalid, text: "", span, starts_line: false, damaged: true }
    }

    /// Makes it invalid, once its fault has been reported.
    pub fn discard(&mut self) {
        *self = Self { starts_line: self.starts_line, ..Self::invalid(self.span) };
    }

    /// How it changes the depth of brackets.
    pub fn nesting(&self) -> i32 {
        i32::from(self.kind == Kind::Open) - i32::from(self.kind == Kind::Close)
    }

    /// A symbol that the source lacks.
    pub fn symbol(text: &'static str, span: Span) -> Self {
        Self { kind: Kind::Symbol, text, span, starts_line: false, damaged: false }
    }

    /// What lies between its quotes, as it is written.
    pub(crate) fn unquoted(&self) -> &'src str {
        let mut characters = self.text.chars();
        characters.next();
        characters.next_back();
        characters.as_str()
    }

    /// Whether the next token comes right after it, with no blank between.
    pub fn touches(&self, next: &Self) -> bool {
        self.span.end() == next.span.start()
    }

    /// Whether a new statement seems to start here although no `;` ended the one before.
    pub(crate) fn starts_afresh(&self, previous: &Self) -> bool {
        self.starts_line && self.is_word() && !matches!(previous.kind, Kind::Symbol | Kind::Open)
    }

    /// Whether a `{` after this token opens a list of values rather than a block.
    pub fn precedes_list(&self) -> bool {
        matches!(self.text, "=" | ",")
    }
}

/// All that the scanner found in one file.
#[derive(Debug, Clone)]
pub struct Tokens<'src> {
    pub source: &'src str,
    /// Ends with a [`Kind::End`].
    pub list: Vec<Token<'src>>,
    pub comments: Vec<Span>,
    /// Source that has no tokens, because a comment was left open or a limit was passed.
    pub lost: Option<Span>,
    /// The stretches in which a brace was added or dropped by guesswork, in order. There,
    /// statements may lie in the wrong block.
    pub guessed_blocks: Vec<Span>,
    /// What the language writes between a text and a value to print them together, for advice.
    pub joiner: &'static str,
}

impl Tokens<'_> {
    pub fn has_guessed_blocks(&self) -> bool {
        !self.guessed_blocks.is_empty()
    }

    /// Leaves no token to parse but the last, once a limit is passed.
    pub(crate) fn give_up(&mut self) {
        let end = self.list[self.list.len() - 1];
        self.list = vec![Token { damaged: true, ..end }];
        self.lost = Some(Span::new(end.span.file(), 0..self.source.len()));
    }
}

pub fn has_damage(tokens: &[Token<'_>]) -> bool {
    tokens.iter().any(|token| token.damaged)
}

/// Takes out the tokens at some indices, in one pass.
pub fn remove(tokens: &mut Vec<Token<'_>>, indices: impl IntoIterator<Item = usize>) {
    let mut is_kept = vec![true; tokens.len()];
    indices.into_iter().for_each(|at| is_kept[at] = false);
    let mut is_kept = is_kept.into_iter();
    tokens.retain(|_| is_kept.next() == Some(true));
}

/// The index just past the bracket that closes the one at `open`, or else that of the last token.
pub fn after_group(tokens: &[Token<'_>], open: usize) -> usize {
    (closer(tokens, open + 1) + 1).min(tokens.len() - 1)
}

/// The index of the bracket that closes the group in which `inside` lies, or else of the last token.
pub fn closer(tokens: &[Token<'_>], inside: usize) -> usize {
    let mut depth = 0_usize;
    for (at, token) in tokens.iter().enumerate().skip(inside) {
        match token.kind {
            Kind::Open => depth += 1,
            Kind::Close if depth == 0 => return at,
            Kind::Close => depth -= 1,
            _ => {}
        }
    }
    tokens.len() - 1
}

/// The arguments that lie `inside` the brackets of a call.
pub fn arguments<'a, 'src>(inside: &'a [Token<'src>]) -> Vec<&'a [Token<'src>]> {
    let mut depth = 0;
    let separates = |token: &Token<'_>| {
        depth += token.nesting();
        depth == 0 && token.is(",")
    };
    if inside.is_empty() { Vec::new() } else { inside.split(separates).collect() }
}

/// The blank space at the start of the line in which `offset` lies.
pub fn indentation(source: &str, offset: usize) -> &str {
    let line = &source[source[..offset].rfind('\n').map_or(0, |at| at + 1)..offset];
    &line[..line.len() - line.trim_start().len()]
}
