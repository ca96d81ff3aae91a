//! From text to tokens, for any language that a [`Lexicon`] can describe.

use std::cmp::Reverse;
use std::collections::HashSet;

use draco_diagnostics::{Diagnostic, FileId, Sources, Span};

use crate::limits::MAX_ERRORS;
use crate::problems::lexical;
use crate::problems::syntax::too_many_errors;
use crate::quotes::closing_quote;
use crate::token::{Kind, Token, Tokens};

/// The words and signs of one language. Brackets, `;`, `,`, numbers and quotes are common to all.
#[derive(Debug)]
pub struct Lexicon {
    pub keywords: &'static [&'static str],
    /// Other spellings of keywords, each with the spelling that the grammar knows.
    pub aliases: &'static [(&'static str, &'static str)],
    /// Whether keywords may be written in any letter case. Names keep theirs either way.
    pub ignore_case: bool,
    /// The language's own names with letters beyond A to Z, which draw no warning.
    pub accented_names: &'static [&'static str],
    /// Operators, in any order: the longest that fits is taken.
    pub symbols: &'static [&'static str],
    pub line_comment: &'static str,
    pub block_comment: Option<(&'static str, &'static str)>,
    /// The sign that starts a hexadecimal number.
    pub hexadecimal: Option<char>,
    /// Whether a string may hold values, as in `"$name $(a + 1)"`. They may hold strings in turn.
    pub interpolates: bool,
}

/// Splits a file into tokens. A lexical fault is reported once and leaves a [`Kind::Invalid`].
pub fn scan<'src>(
    sources: &'src Sources,
    file: FileId,
    lexicon: &Lexicon,
    diagnostics: &mut Vec<Diagnostic>,
) -> Tokens<'src> {
    let source = sources[file].text();
    scan_part(source, Span::new(file, 0..source.len()), lexicon, diagnostics)
}

/// The same, for the part of a `source` at `span`.
pub(crate) fn scan_part<'src>(
    source: &'src str,
    span: Span,
    lexicon: &Lexicon,
    diagnostics: &mut Vec<Diagnostic>,
) -> Tokens<'src> {
    let source = &source[..span.end()];
    let mut symbols = [lexicon.symbols, &[";", ","]].concat();
    symbols.sort_by_key(|symbol| Reverse(symbol.len()));
    let mut symbols_by_initial = vec![Vec::new(); 256];
    for symbol in symbols {
        symbols_by_initial[usize::from(symbol.as_bytes()[0])].push(symbol);
    }
    let list = Vec::with_capacity(span.range().len() / 4);
    let mut scanner = Scanner {
        lexicon,
        symbols_by_initial,
        file: span.file(),
        at: span.start(),
        starts_line: span.start() == 0,
        accented_names: HashSet::new(),
        tokens: Tokens {
            source,
            list,
            comments: Vec::new(),
            lost: None,
            guessed_blocks: Vec::new(),
            joiner: "+",
        },
        diagnostics,
    };
    let (earlier, mut errors) = (scanner.diagnostics.len(), 0);
    while let Some(next) = scanner.rest().chars().next().filter(|_| errors <= MAX_ERRORS) {
        let reported = scanner.diagnostics.len();
        scanner.step(next);
        errors += usize::from(scanner.diagnostics.get(reported).is_some_and(Diagnostic::is_error));
    }
    scanner.push(Kind::End, 0).damaged = scanner.tokens.lost.is_some();
    if errors > MAX_ERRORS {
        let flood = too_many_errors(&scanner.diagnostics.split_off(earlier));
        scanner.diagnostics.push(flood);
        scanner.tokens.give_up();
    }
    scanner.tokens
}

struct Scanner<'src, 'a> {
    lexicon: &'a Lexicon,
    symbols_by_initial: Vec<Vec<&'static str>>,
    file: FileId,
    at: usize,
    starts_line: bool,
    /// Those that have had their warning.
    accented_names: HashSet<&'src str>,
    tokens: Tokens<'src>,
    diagnostics: &'a mut Vec<Diagnostic>,
}

const DOUBLE_QUOTES: [char; 3] = ['"', '“', '”'];
const SINGLE_QUOTES: [char; 3] = ['\'', '‘', '’'];

impl<'src> Scanner<'src, '_> {
    fn step(&mut self, next: char) {
        let rest = self.rest();
        match next {
            _ if is_blank(next) => {
                self.starts_line |= next == '\n';
                self.at += next.len_utf8();
            }
            '0'..='9' => self.number(),
            _ if is_word_part(next) => self.word(),
            '(' | '[' | '{' => _ = self.push(Kind::Open, 1),
            ')' | ']' | '}' => _ = self.push(Kind::Close, 1),
            _ if DOUBLE_QUOTES.contains(&next) => {
                self.quoted(Kind::DoubleQuoted, next, DOUBLE_QUOTES);
            }
            _ if SINGLE_QUOTES.contains(&next) => {
                self.quoted(Kind::SingleQuoted, next, SINGLE_QUOTES);
            }
            _ if let Some(signs) = self.block_comment_at(rest) => self.block_comment(signs),
            _ if self.starts_hexadecimal(rest) => self.hexadecimal(),
            _ if rest.starts_with(self.lexicon.line_comment) => {
                self.comment(rest.find('\n').unwrap_or(rest.len()));
            }
            '/' if rest.starts_with("//") && !self.lexicon.symbols.contains(&"//") => {
                self.foreign_comment('/')
            }
            _ => match self.symbol(rest) {
                Some(symbol) => _ = self.push(Kind::Symbol, symbol.len()),
                None if self.starts_hash_comment(rest) => self.foreign_comment('#'),
                None if let Some(colour) = colour_at(rest) => {
                    let span = self.push_invalid(colour.len());
                    self.diagnostics.push(lexical::unquoted_colour(span, colour));
                }
                None => self.stray(0),
            },
        }
    }

    fn word(&mut self) {
        let rest = self.rest();
        let word = &rest[..word_length(rest)];
        let strays = self.stray_length(&rest[word.len()..]);
        if strays > 0 && rest[word.len() + strays..].starts_with(is_word_part) {
            return self.stray(word.len());
        }
        if let Some(keyword) = self.keyword(word) {
            self.push(Kind::Keyword, word.len()).text = keyword;
            return;
        }
        let span = self.push(Kind::Name, word.len()).span;
        let accented = !word.is_ascii() && !self.lexicon.accented_names.contains(&word);
        if accented && self.accented_names.insert(word) {
            self.diagnostics.push(lexical::accented_name(span, word));
        }
    }

    fn keyword(&self, word: &str) -> Option<&'static str> {
        let Lexicon { keywords, aliases, ignore_case, .. } = *self.lexicon;
        let spells = |known: &str| {
            if ignore_case { known.eq_ignore_ascii_case(word) } else { known == word }
        };
        let alias = || aliases.iter().find(|(alias, _)| spells(alias)).map(|&(_, known)| known);
        keywords.iter().copied().find(|keyword| spells(keyword)).or_else(alias)
    }

    fn number(&mut self) {
        let rest = self.rest();
        let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        let whole = digits(rest);
        let fraction = rest[whole..].strip_prefix('.').map_or(0, digits);
        let (kind, length) = match fraction {
            0 => (Kind::Integer, whole),
            _ => (Kind::Decimal, whole + 1 + fraction),
        };
        match word_length(&rest[length..]) {
            0 => _ = self.push(kind, length),
            letters => {
                let (word, factor) = (&rest[..length + letters], &rest[length..length + letters]);
                let is_value = self.tokens.list.last().is_some_and(|last| match last.kind {
                    Kind::Keyword => matches!(last.text, "retornar" | "return" | "Return"),
                    _ => !last.is_word() && !matches!(last.text, ";" | "{" | "}"),
                });
                // `1e5` and `0xFF` are numbers in other languages.
                let is_number = word.parse::<f64>().is_ok() || word.starts_with("0x");
                let product =
                    (is_value && !is_number).then(|| format!("{} * {factor}", &rest[..length]));
                let span = self.push_invalid(word.len());
                self.diagnostics.push(lexical::malformed_number(span, word, product));
            }
        }
    }

    fn starts_hexadecimal(&self, text: &str) -> bool {
        let digits = self.lexicon.hexadecimal.and_then(|prefix| text.strip_prefix(prefix));
        digits.is_some_and(|digits| digits.starts_with(is_word_part))
    }

    fn hexadecimal(&mut self) {
        let word = &self.rest()[..1 + word_length(&self.rest()[1..])];
        if word[1..].bytes().all(|digit| digit.is_ascii_hexdigit()) {
            self.push(Kind::Integer, word.len());
        } else {
            let span = self.push_invalid(word.len());
            self.diagnostics.push(lexical::malformed_hexadecimal(span, word));
        }
    }

    /// `quotes` holds the straight quote and then its curly look-alikes.
    fn quoted(&mut self, kind: Kind, opener: char, quotes: [char; 3]) {
        let (inside, straight) = (&self.rest()[opener.len_utf8()..], quotes[0]);
        // Between straight quotes a curly one is text, unless nothing else would close them.
        let has_holes = self.lexicon.interpolates && kind == Kind::DoubleQuoted;
        let exact =
            (opener == straight).then(|| closing_quote(inside, &[straight], has_holes)).flatten();
        let Some((length, closer)) = exact.or_else(|| closing_quote(inside, &quotes, false)) else {
            return self.unclosed_quote(straight);
        };
        let span = self.push(kind, opener.len_utf8() + length + closer.len_utf8()).span;
        if opener != straight || closer != straight {
            let first = Span::new(self.file, span.start()..span.start() + opener.len_utf8());
            let last = Span::new(self.file, span.end() - closer.len_utf8()..span.end());
            self.diagnostics.push(lexical::curly_quotes(first, last, straight));
        }
    }

    /// Takes the rest of the line, but for the signs at its end that most likely belong to the code.
    fn unclosed_quote(&mut self, straight: char) {
        let line = self.rest().lines().next().unwrap_or_default();
        let mut text = line.trim_end_matches([')', ';', '{', '}', ' ', '\t']);
        if let Some(end) = text.rfind(");") {
            text = text[..end].trim_end_matches(')');
        }
        // The quote that is missing may be an earlier one, so the whole statement may be misread.
        if !self.starts_line {
            for token in self.tokens.list.iter_mut().rev().take_while(|token| !token.is(";")) {
                token.damaged = true;
                if token.starts_line {
                    break;
                }
            }
        }
        let span = self.push_invalid(text.len());
        self.diagnostics.push(lexical::unclosed_quote(span, straight));
    }

    fn block_comment_at(&self, text: &str) -> Option<(&'static str, &'static str)> {
        self.lexicon.block_comment.filter(|(open, _)| text.starts_with(open))
    }

    fn block_comment(&mut self, (open, close): (&str, &str)) {
        let rest = self.rest();
        let length = match rest[open.len()..].find(close) {
            Some(inside) => open.len() + inside + close.len(),
            None => {
                self.diagnostics.push(lexical::unclosed_comment(self.span(open.len()), close));
                self.tokens.lost = Some(self.span(rest.len()));
                rest.len()
            }
        };
        self.starts_line |= rest[..length].contains('\n');
        self.comment(length);
    }

    /// A `#` where a statement could start, unless it starts a directive of C.
    fn starts_hash_comment(&self, rest: &str) -> bool {
        let Some(after) = rest.strip_prefix('#') else { return false };
        let word = after.trim_start_matches([' ', '\t']);
        let follows_statement =
            self.tokens.list.last().is_some_and(|last| matches!(last.text, ";" | "{" | "}"));
        (self.starts_line || follows_statement)
            && !matches!(&word[..word_length(word)], "include" | "define")
    }

    fn foreign_comment(&mut self, sign: char) {
        let rest = self.rest();
        let signs = self.span(rest.len() - rest.trim_start_matches(sign).len());
        self.diagnostics.push(lexical::foreign_comment(signs, self.lexicon.line_comment));
        self.comment(rest.find('\n').unwrap_or(rest.len()));
    }

    fn comment(&mut self, length: usize) {
        self.tokens.comments.push(self.span(length));
        self.at += length;
    }

    /// Reports the stray characters `offset` bytes ahead. If they interrupt a word, all of it goes.
    fn stray(&mut self, offset: usize) {
        let rest = self.rest();
        let mut length = offset + self.stray_length(&rest[offset..]);
        let span = Span::new(self.file, self.at + offset..self.at + length);
        self.diagnostics.push(lexical::stray_characters(span, &rest[offset..length]));
        while offset > 0 && rest[length..].starts_with(is_word_part) {
            length += word_length(&rest[length..]);
            length += self.stray_length(&rest[length..]);
        }
        self.push_invalid(length);
    }

    /// How many bytes at the start of `text` can begin neither a token nor a comment.
    fn stray_length(&self, text: &str) -> usize {
        let belongs = |&(at, next): &(usize, char)| {
            is_blank(next)
                || is_word_part(next)
                || matches!(next, '(' | ')' | '[' | ']' | '{' | '}')
                || self.symbol(&text[at..]).is_some()
                || DOUBLE_QUOTES.contains(&next)
                || SINGLE_QUOTES.contains(&next)
                || text[at..].starts_with(self.lexicon.line_comment)
                || self.block_comment_at(&text[at..]).is_some()
                || self.starts_hexadecimal(&text[at..])
        };
        text.char_indices().find(belongs).map_or(text.len(), |(at, _)| at)
    }

    fn symbol(&self, text: &str) -> Option<&'static str> {
        let candidates = &self.symbols_by_initial[usize::from(text.as_bytes()[0])];
        candidates.iter().copied().find(|symbol| text.starts_with(symbol))
    }

    fn push(&mut self, kind: Kind, length: usize) -> &mut Token<'src> {
        let (text, span) = (&self.rest()[..length], self.span(length));
        let starts_line = std::mem::take(&mut self.starts_line);
        self.at += length;
        self.tokens.list.push_mut(Token { kind, text, span, starts_line, damaged: false })
    }

    fn push_invalid(&mut self, length: usize) -> Span {
        let token = self.push(Kind::Invalid, length);
        token.damaged = true;
        token.span
    }

    fn span(&self, length: usize) -> Span {
        Span::new(self.file, self.at..self.at + length)
    }

    fn rest(&self) -> &'src str {
        &self.tokens.source[self.at..]
    }
}

/// The `#RRGGBB` or `#RGB` with which `text` starts.
fn colour_at(text: &str) -> Option<&str> {
    let digits = text.strip_prefix('#')?;
    let digits = &digits[..word_length(digits)];
    let is_colour =
        matches!(digits.len(), 3 | 6) && digits.bytes().all(|it| it.is_ascii_hexdigit());
    is_colour.then(|| &text[..=digits.len()])
}

/// No-break spaces count, and so does the byte order mark that joining two files leaves behind.
fn is_blank(character: char) -> bool {
    character.is_whitespace() || character == '\u{FEFF}'
}

/// Some systems store an accent as a character of its own, after its letter.
pub fn is_word_part(character: char) -> bool {
    matches!(character, '0'..='9' | '_' | '\u{300}'..='\u{36F}') || character.is_alphabetic()
}

pub(crate) fn word_length(text: &str) -> usize {
    text.find(|next| !is_word_part(next)).unwrap_or(text.len())
}
