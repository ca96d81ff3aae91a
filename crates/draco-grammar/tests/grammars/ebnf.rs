//! Reads the notation of the grammars.

use std::collections::BTreeMap;
use std::iter::Peekable;
use std::ops::RangeInclusive;
use std::str::SplitWhitespace;

use draco_pipeline::Language;

pub(crate) struct Grammar {
    pub(crate) start: &'static str,
    pub(crate) rules: BTreeMap<&'static str, Part>,
}

/// `[ a ]` is read as a choice between `a` and nothing.
#[derive(Debug)]
pub(crate) enum Part {
    Terminal(String),
    Range(RangeInclusive<char>),
    Rule(&'static str),
    Except(Box<Part>, Box<Part>),
    Sequence(Vec<Part>),
    Choice(Vec<Part>),
    Repeat(Box<Part>),
}

/// Whether a rule spells one token, so that no space may come between its parts.
pub(crate) fn is_lexical(rule: &str) -> bool {
    rule.starts_with(char::is_uppercase)
}

impl Grammar {
    pub(crate) fn of(language: Language) -> Self {
        let mut words = Words(draco_grammar::ebnf(language).split_whitespace().peekable());
        let (start, mut rules) = (*words.0.peek().unwrap(), BTreeMap::new());
        while let Some(name) = words.0.next() {
            assert!(words.takes("="), "{language}: {name}");
            let is_new = rules.insert(name, words.choice(";")).is_none();
            assert!(is_new, "{language} defines {name} twice");
        }
        Self { start, rules }
    }

    pub(crate) fn parts(&self) -> Vec<&Part> {
        self.rules.values().flat_map(Part::all).collect()
    }
}

impl Part {
    pub(crate) fn inside(&self) -> Vec<&Self> {
        match self {
            Self::Sequence(parts) | Self::Choice(parts) => parts.iter().collect(),
            Self::Except(kept, refused) => vec![kept, refused],
            Self::Repeat(part) => vec![part],
            Self::Terminal(_) | Self::Range(_) | Self::Rule(_) => Vec::new(),
        }
    }

    /// This part, and those inside it at any depth.
    pub(crate) fn all(&self) -> Vec<&Self> {
        [self].into_iter().chain(self.inside().into_iter().flat_map(Self::all)).collect()
    }

    /// Tells this part from every other of its grammar, however alike.
    pub(crate) fn id(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

/// In the grammars, spaces stand between all the signs, and in no terminal.
struct Words(Peekable<SplitWhitespace<'static>>);

impl Words {
    fn takes(&mut self, sign: &str) -> bool {
        self.0.next_if_eq(&sign).is_some()
    }

    fn choice(&mut self, closer: &str) -> Part {
        let mut alternatives = vec![self.sequence()];
        while self.takes("|") {
            alternatives.push(self.sequence());
        }
        assert_eq!(self.0.next(), Some(closer));
        Part::Choice(alternatives)
    }

    fn sequence(&mut self) -> Part {
        let mut parts = Vec::new();
        while let Some(word) = self.0.next_if(|word| !"|;)]}".contains(word)) {
            let part = self.single(word);
            parts.push(match self.takes("-").then(|| self.0.next().unwrap()) {
                Some(word) => Part::Except(Box::new(part), Box::new(self.single(word))),
                None => part,
            });
        }
        assert!(!parts.is_empty(), "an empty alternative before {:?}", self.0.peek());
        Part::Sequence(parts)
    }

    fn single(&mut self, word: &'static str) -> Part {
        match (word, terminal(word)) {
            ("(", _) => self.choice(")"),
            ("[", _) => Part::Choice(vec![self.choice("]"), Part::Sequence(Vec::new())]),
            ("{", _) => Part::Repeat(Box::new(self.choice("}"))),
            (_, Some(first)) if self.takes("..") => {
                let last = self.0.next().and_then(terminal).unwrap();
                Part::Range(first.parse().unwrap()..=last.parse().unwrap())
            }
            (_, Some(text)) => Part::Terminal(text),
            (_, None) => Part::Rule(word),
        }
    }
}

fn terminal(word: &str) -> Option<String> {
    if let Some(digits) = word.strip_prefix("U+") {
        return char::from_u32(u32::from_str_radix(digits, 16).ok()?).map(String::from);
    }
    let inside = |quote| word.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).map(str::to_owned)
}
