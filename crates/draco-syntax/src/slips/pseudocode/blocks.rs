//! The words that open and close blocks: `Algoritmo`, `Si … Entonces`, `SiNo`, `FinSi` and the rest.

use std::collections::HashMap;

use super::{Phrase, Reader, expression, outermost, unwrapped};
use crate::slips::draft::Draft;
use crate::token::{Kind, Token, closer};

/// How many open blocks are searched for the one that a word closes.
const LOOKBACK: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Construct {
    Program,
    Function,
    If,
    While,
    Count,
    Repeat,
    Switch,
    /// A block that no slip has opened.
    Braces,
}

#[derive(Clone, Copy)]
pub(super) struct Block {
    pub(super) construct: Construct,
    /// It has a `{` in the source, so no word is needed to close it.
    pub(super) has_brace: bool,
    /// The language has no such block, which has been said.
    pub(super) is_absent: bool,
    /// For a switch, how many labels it has had. For a `Repetir`, the index of its diagnostic.
    pub(super) count: usize,
    /// The index of its first token.
    pub(super) start: usize,
}

impl Block {
    pub(super) const BRACES: Self = Self {
        construct: Construct::Braces,
        has_brace: true,
        is_absent: false,
        count: 0,
        start: 0,
    };
}

/// What the whole file says of how its blocks end.
#[derive(Default)]
pub(super) struct Closers {
    /// For each construct, the index of every word that closes one.
    words: HashMap<Construct, Vec<usize>>,
    /// How many more `{` than `}` there are.
    unclosed: usize,
    /// There are fewer `FinSi` than `Entonces`, so a `SiNo Si` needs none of its own.
    chains: bool,
    pub(super) has_continue: bool,
}

/// A word and its condition, with any `Entonces`, `Hacer` and `{` after it.
pub(super) struct Header<'a, 'src> {
    pub(super) condition: &'a [Token<'src>],
    pub(super) end: usize,
    /// It has `Entonces` or `Hacer`.
    pub(super) is_marked: bool,
    pub(super) has_brace: bool,
}

impl<'a, 'src> Reader<'a, 'src> {
    pub(super) fn program(&mut self, at: usize) -> Option<Phrase<'src>> {
        let end = self.line_end(at)?;
        let is_named = end > at + 1 && self.tokens[at + 1..end].iter().all(Token::is_word);
        // `Proceso p;` declares a variable of a structure that is missing.
        if !is_named
            || (self.tokens[end].is(";") && self.closer_after(Construct::Program, at).is_none())
        {
            return None;
        }
        let end = self.past(end, ";");
        let has_brace = self.tokens[end].is("{");
        if has_brace && self.book.program[1] != "}" {
            return None;
        }
        let end = end + usize::from(has_brace);
        self.open(Construct::Program, at, has_brace);
        self.translate(end, self.draft(at, end).write(self.book.program[0]), true)
    }

    pub(super) fn conditional(&mut self, at: usize) -> Option<Phrase<'src>> {
        let header = self.foreign_header(at + 1, Construct::If)?;
        // `si no` and DracoScript's `if not` are the other branch.
        if matches!(header.condition, [only] if matches!(only.text, "no" | "not")) {
            return None;
        }
        self.open(Construct::If, at, header.has_brace);
        self.translate(
            header.end,
            self.headed(self.draft(at, header.end), self.book.if_, &header),
            true,
        )
    }

    /// `SiNo` in a block that has no braces.
    pub(super) fn alternative(&mut self, at: usize) -> Option<Phrase<'src>> {
        let is_in_pseudocode =
            self.blocks.last().is_some_and(|it| it.construct == Construct::If && !it.has_brace);
        let follows_brace = self.tokens[at.saturating_sub(1)].is("}");
        let has_no_braces = || !follows_brace && self.closer_after(Construct::If, at).is_some();
        if self.tokens[at + 1].is("{") || !(is_in_pseudocode || has_no_braces()) {
            return None;
        }
        let is_chained = self.word(at + 1) == "si" && !self.tokens[at + 1].starts_line;
        if is_chained && follows_brace {
            return None;
        }
        if is_chained
            && self.closers().chains
            && let Some(header) = self.header(at + 2)
        {
            let draft =
                self.headed(self.draft(at, header.end).write("} "), self.book.else_if, &header);
            return self.translate(header.end, draft, true);
        }
        let draft = self.draft(at, at + 1).write("} ").write(self.book.else_).write(" {");
        self.translate(at + 1, draft, true)
    }

    pub(super) fn end_of_block(&mut self, at: usize) -> Option<Phrase<'src>> {
        let (construct, end) = self.closing_word(at)?;
        let end = self.past(end, ";");
        let mut recent =
            self.blocks.iter().enumerate().rev().take(LOOKBACK).take_while(|(_, it)| !it.has_brace);
        let opened = recent.find(|(_, block)| block.construct == construct);
        let (words, is_absent) = match opened {
            Some((depth, &block)) => {
                self.blocks.truncate(depth);
                (
                    if construct == Construct::Program { self.book.program[1] } else { "}" },
                    block.is_absent,
                )
            }
            None if self.braces_supplied < self.closers().unclosed => {
                self.braces_supplied += 1;
                ("}", self.blocks.pop().is_some_and(|block| block.is_absent))
            }
            None => ("", false),
        };
        let draft = self.draft(at, end).write(words);
        if is_absent {
            Some(Phrase { end, tokens: draft.tokens })
        } else {
            self.translate(end, draft, true)
        }
    }

    /// What `FinSi` or `Fin Si` closes, and the index past it.
    pub(super) fn closing_word(&self, at: usize) -> Option<(Construct, usize)> {
        let word = self.word(at);
        let (what, end) = match word.strip_prefix("fin")?.trim_start_matches('_') {
            "" if !self.tokens[at + 1].starts_line => (self.word(at + 1), at + 2),
            what => (what.to_owned(), at + 1),
        };
        let construct = match what.as_str() {
            "algoritmo" | "proceso" => Construct::Program,
            "funcion" | "subproceso" | "subalgoritmo" => Construct::Function,
            "si" => Construct::If,
            "mientras" => Construct::While,
            "para" => Construct::Count,
            "segun" => Construct::Switch,
            _ => return None,
        };
        let next = self.tokens[end];
        let is_alone = next.starts_line || next.is_word() || matches!(next.text, ";" | "}" | "");
        (is_alone && !self.is_own(at)).then_some((construct, end))
    }

    pub(super) fn closers(&self) -> &Closers {
        self.closers.get_or_init(|| {
            let count = |test: &dyn Fn(&Token<'_>) -> bool| {
                self.tokens.iter().filter(|it| test(it)).count()
            };
            let mut words: HashMap<_, Vec<_>> = HashMap::new();
            for at in 0..self.tokens.len() - 1 {
                if let Some((construct, _)) = self.closing_word(at) {
                    words.entry(construct).or_default().push(at);
                }
            }
            let conditionals = count(&|it| it.text.eq_ignore_ascii_case("entonces"));
            Closers {
                unclosed: count(&|it| it.is("{")).saturating_sub(count(&|it| it.is("}"))),
                chains: words.get(&Construct::If).map_or(0, Vec::len) < conditionals,
                has_continue: count(&|it| matches!(it.text, "continuar" | "continue")) > 0,
                words,
            }
        })
    }

    /// The index of the first word after `at` that closes a `construct`.
    pub(super) fn closer_after(&self, construct: Construct, at: usize) -> Option<usize> {
        let words = self.closers().words.get(&construct)?;
        words.get(words.partition_point(|&word| word < at)).copied()
    }

    /// The index past the word that closes the `construct` at `at`.
    pub(super) fn past_closer(&self, construct: Construct, at: usize) -> Option<usize> {
        let (_, end) = self.closing_word(self.closer_after(construct, at)?)?;
        Some(self.past(end, ";"))
    }

    pub(super) fn open(
        &mut self,
        construct: Construct,
        start: usize,
        has_brace: bool,
    ) -> &mut Block {
        self.blocks.push_mut(Block { construct, has_brace, start, ..Block::BRACES })
    }

    /// The header whose condition starts at `start`.
    pub(super) fn header(&self, start: usize) -> Option<Header<'a, 'src>> {
        let line = &self.tokens[start..self.line_end(start - 1)?];
        let is_mark = |at: usize| {
            matches!(self.word(at).as_str(), "entonces" | "hacer" | "then") && !self.is_own(at)
        };
        let after = start + line.len();
        let mark = outermost(line).map(|at| start + at).find(|&at| is_mark(at));
        let is_on_next_line = self.tokens[after].kind == Kind::Name
            && is_mark(after)
            && self.tokens[after + 1].starts_line;
        let mark = mark.or(is_on_next_line.then_some(after));
        let end = mark.map_or(after, |mark| mark + 1);
        let has_brace = self.tokens[end].is("{");
        Some(Header {
            condition: expression(&self.tokens[start..mark.unwrap_or(after)])?,
            end: end + usize::from(has_brace),
            is_marked: mark.is_some(),
            has_brace,
        })
    }

    /// The same, unless the language's grammar has a better claim to it.
    pub(super) fn foreign_header(
        &self,
        start: usize,
        construct: Construct,
    ) -> Option<Header<'a, 'src>> {
        let header = self.header(start)?;
        let condition = header.condition;
        let lacks_brackets = || match condition.get(closer(condition, 1) + 1) {
            _ if condition[0].kind != Kind::Open => !condition[0].damaged,
            Some(next) => {
                next.kind == Kind::Symbol
                    || matches!(next.text, "y" | "o" | "Y" | "O" | "and" | "or")
            }
            None => false,
        };
        let is_foreign = match header.has_brace {
            _ if header.is_marked => true,
            true => {
                lacks_brackets() && condition.last().is_some_and(|last| last.kind != Kind::Symbol)
            }
            false => {
                !self.tokens[header.end].is(";") && self.closer_after(construct, start).is_some()
            }
        };
        is_foreign.then_some(header)
    }

    /// Adds `word (condition) {` to a draft.
    pub(super) fn headed(
        &self,
        draft: Draft<'src>,
        word: &'static str,
        header: &Header<'_, 'src>,
    ) -> Draft<'src> {
        let [open, close] = self.book.brackets;
        draft.write(word).write(open).value(unwrapped(header.condition)).write(close).write(" {")
    }
}
