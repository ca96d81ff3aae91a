//! Reads a text by a grammar alone, trying every way.

use std::collections::{BTreeSet, HashMap};

use draco_syntax::scanner::{Lexicon, is_word_part};

use crate::ebnf::{Grammar, Part, is_lexical};

/// The offsets at which a part may end.
type Ends = BTreeSet<usize>;

pub(crate) struct Recogniser<'a> {
    pub(crate) grammar: &'a Grammar,
    lexicon: &'a Lexicon,
    pub(crate) text: &'a str,
    known: HashMap<(&'static str, usize), Ends>,
    /// The end of the last token that fitted anywhere, which is where a mistake lies.
    furthest: usize,
}

pub(crate) fn is_reserved(lexicon: &Lexicon, word: &str) -> bool {
    let mut words = lexicon.keywords.iter().chain(lexicon.aliases.iter().map(|(alias, _)| alias));
    words.any(|known| spells(lexicon, known, word))
}

fn spells(lexicon: &Lexicon, known: &str, text: &str) -> bool {
    if lexicon.ignore_case { known.eq_ignore_ascii_case(text) } else { known == text }
}

impl<'a> Recogniser<'a> {
    pub(crate) fn new(grammar: &'a Grammar, lexicon: &'a Lexicon, text: &'a str) -> Self {
        Self { grammar, lexicon, text, known: HashMap::new(), furthest: 0 }
    }

    /// Whether all the text is one `rule`; and if not, what is left where it goes wrong.
    pub(crate) fn read(&mut self, rule: &'static str) -> Result<(), &'a str> {
        let ends = self.ends(&Part::Rule(rule), 0, false);
        let is_whole = ends.iter().any(|&end| self.skip(end) == self.text.len());
        is_whole.then_some(()).ok_or(&self.text[self.furthest..])
    }

    pub(crate) fn ends(&mut self, part: &Part, at: usize, is_in_token: bool) -> Ends {
        match part {
            Part::Rule("NEWLINE") => {
                self.text[at..self.skip(at)].contains('\n').then_some(at).into_iter().collect()
            }
            Part::Rule(name) if is_lexical(name) && !is_in_token => {
                let start = self.skip(at);
                let end = self.rule(name, start).pop_last();
                self.token(end.filter(|&end| !is_reserved(self.lexicon, &self.text[start..end])))
            }
            Part::Rule(name) => self.rule(name, at),
            Part::Terminal(text) if is_in_token => self.spelt(text, at).into_iter().collect(),
            Part::Terminal(text) => self.terminal(text, self.skip(at)),
            Part::Range(range) => {
                let next = self.text[at..].chars().next().filter(|next| range.contains(next));
                next.map(|next| at + next.len_utf8()).into_iter().collect()
            }
            Part::Except(kept, refused) => {
                &self.ends(kept, at, true) - &self.ends(refused, at, true)
            }
            Part::Choice(parts) => {
                parts.iter().flat_map(|part| self.ends(part, at, is_in_token)).collect()
            }
            Part::Sequence(parts) => parts.iter().fold(Ends::from([at]), |starts, part| {
                starts.into_iter().flat_map(|at| self.ends(part, at, is_in_token)).collect()
            }),
            Part::Repeat(part) => {
                let (mut all, mut waiting) = (Ends::from([at]), vec![at]);
                while let Some(at) = waiting.pop() {
                    let ends = self.ends(part, at, is_in_token);
                    waiting.extend(ends.into_iter().filter(|&end| all.insert(end)));
                }
                all
            }
        }
    }

    fn rule(&mut self, name: &'static str, at: usize) -> Ends {
        if !self.known.contains_key(&(name, at)) {
            let ends = self.ends(&self.grammar.rules[name], at, is_lexical(name));
            self.known.insert((name, at), ends);
        }
        self.known[&(name, at)].clone()
    }

    /// A terminal is no match for the start of a longer sign.
    fn terminal(&mut self, text: &str, at: usize) -> Ends {
        let is_longer = |sign: &&str| sign.len() > text.len() && self.text[at..].starts_with(sign);
        let end = self.spelt(text, at).filter(|_| !self.lexicon.symbols.iter().any(is_longer));
        self.token(end)
    }

    /// No token ends in the middle of a word.
    fn token(&mut self, end: Option<usize>) -> Ends {
        let end = end.filter(|&end| {
            !(self.text[..end].ends_with(is_word_part)
                && self.text[end..].starts_with(is_word_part))
        });
        self.furthest = self.furthest.max(end.unwrap_or(0));
        end.into_iter().collect()
    }

    fn spelt(&self, text: &str, at: usize) -> Option<usize> {
        let end = at + text.len();
        spells(self.lexicon, text, self.text.get(at..end)?).then_some(end)
    }

    /// The offset past any spaces and comments.
    pub(crate) fn skip(&self, at: usize) -> usize {
        let comments = [self.lexicon.block_comment, Some((self.lexicon.line_comment, "\n"))];
        let mut rest = self.text[at..].trim_start();
        while let Some((open, close)) = comments.iter().flatten().find(|it| rest.starts_with(it.0))
        {
            rest = rest[open.len()..].split_once(close).map_or("", |(_, after)| after.trim_start());
        }
        self.text.len() - rest.len()
    }
}
