//! Makes random sentences of a grammar.

use std::collections::{HashMap, HashSet, VecDeque};

use std::iter::successors;

use draco_syntax::scanner::Lexicon;
use fastrand::Rng;

use crate::ebnf::{Grammar, Part, is_lexical};
use crate::recogniser::is_reserved;

/// What is drawn from a range of characters, as far as it lies in the range.
const SAMPLE: &str = "abfkqxzABFKQXZ0179 _\"'\\%<&#/*(){};€🐉";

/// How many rules may be open before each is closed in the shortest way.
const DEEPEST: usize = 40;

pub(crate) struct Generator<'a> {
    grammar: &'a Grammar,
    lexicon: &'a Lexicon,
    random: Rng,
    /// The fewest terminals that each rule can give.
    least: HashMap<&'static str, usize>,
    /// For each part, the one before it on a shortest way from the first rule.
    parents: HashMap<usize, usize>,
    /// The parts that the sentence has yet to go through, the next one last.
    way: Vec<usize>,
    text: String,
    /// How many more times the sentence may take a way that is not the shortest.
    whims: usize,
    boldness: f64,
    depth: usize,
    /// How many lexical rules are open.
    tokens: usize,
    breaks_lines: bool,
}

fn parents(grammar: &Grammar) -> HashMap<usize, usize> {
    let first = &grammar.rules[grammar.start];
    let (mut parents, mut seen) = (HashMap::new(), HashSet::from([first.id()]));
    let mut waiting = VecDeque::from([first]);
    while let Some(part) = waiting.pop_front() {
        let inside = match part {
            Part::Rule(name) => vec![&grammar.rules[name]],
            Part::Except(kept, _) => vec![&**kept],
            _ => part.inside(),
        };
        for child in inside.into_iter().filter(|child| seen.insert(child.id())) {
            parents.insert(child.id(), part.id());
            waiting.push_back(child);
        }
    }
    parents
}

impl<'a> Generator<'a> {
    pub(crate) fn new(grammar: &'a Grammar, lexicon: &'a Lexicon, seed: u64) -> Self {
        let mut generator = Self {
            grammar,
            lexicon,
            random: Rng::with_seed(seed),
            least: HashMap::new(),
            parents: parents(grammar),
            way: Vec::new(),
            boldness: 0.0,
            text: String::new(),
            whims: 0,
            depth: 0,
            tokens: 0,
            breaks_lines: false,
        };
        for _ in 0..grammar.rules.len() {
            for (name, rule) in &grammar.rules {
                generator.least.insert(name, generator.size(rule));
            }
        }
        generator
    }

    fn size(&self, part: &Part) -> usize {
        match part {
            Part::Terminal(_) | Part::Range(_) | Part::Except(..) => 1,
            Part::Repeat(_) => 0,
            Part::Rule(name) => self.least.get(name).copied().unwrap_or(usize::MAX),
            Part::Choice(parts) => parts.iter().map(|it| self.size(it)).min().unwrap(),
            Part::Sequence(parts) => {
                parts.iter().map(|it| self.size(it)).fold(0, usize::saturating_add)
            }
        }
    }

    /// Every alternative, and every part that may be left out or repeated.
    pub(crate) fn alternatives(&self) -> Vec<&'a Part> {
        let forks = self.grammar.parts().into_iter().filter(|part| match part {
            Part::Choice(ways) => ways.len() > 1,
            other => matches!(other, Part::Repeat(_)),
        });
        // What follows a `-` is in no sentence.
        forks.flat_map(Part::inside).filter(|way| self.parents.contains_key(&way.id())).collect()
    }

    /// A sentence that is made, among other parts, of `goal`.
    pub(crate) fn sentence(&mut self, goal: &Part) -> String {
        self.way = successors(Some(goal.id()), |id| self.parents.get(id).copied()).collect();
        self.boldness = 1.0 + 5.0 * self.random.f64();
        (self.whims, self.breaks_lines) = (self.random.usize(..60), self.random.bool());
        self.rule(self.grammar.start, false);
        assert!(self.way.is_empty(), "{goal:?} was missed");
        std::mem::take(&mut self.text)
    }

    fn rule(&mut self, name: &str, is_in_token: bool) {
        let (start, is_token) = (self.text.len(), is_lexical(name));
        self.depth += 1;
        self.tokens += usize::from(is_token);
        // A longer exponent would take a number past its limit.
        let spared = if name == "EXPONENT" { std::mem::take(&mut self.whims) } else { 0 };
        self.part(&self.grammar.rules[name], is_token);
        self.whims += spared;
        self.tokens -= usize::from(is_token);
        self.depth -= 1;
        if is_token && is_reserved(self.lexicon, &self.text[start..]) {
            self.text.push('_');
        }
        if is_token && !is_in_token {
            self.text.push(' ');
        }
    }

    fn part(&mut self, part: &Part, is_in_token: bool) {
        self.way.pop_if(|next| *next == part.id());
        match part {
            Part::Terminal(text) => {
                self.text.push_str(text);
                let may_break = self.breaks_lines && self.tokens == 0 && "{};".contains(text);
                self.text.extend((!is_in_token).then_some(if may_break { '\n' } else { ' ' }));
            }
            Part::Range(range) => {
                let sample: Vec<_> = SAMPLE.chars().filter(|it| range.contains(it)).collect();
                self.text.extend(self.random.choice(sample));
            }
            Part::Rule(name) => self.rule(name, is_in_token),
            Part::Except(kept, refused) => self.except(kept, refused),
            Part::Sequence(parts) => parts.iter().for_each(|it| self.part(it, is_in_token)),
            Part::Choice(parts) => {
                let mut ways: Vec<_> = parts.iter().collect();
                self.random.shuffle(&mut ways);
                if ways.len() > 1 && !self.has_whim(is_in_token) {
                    ways.sort_by_key(|way| self.size(way));
                }
                let needed = ways.iter().find(|way| self.is_next(way));
                self.part(needed.unwrap_or(&ways[0]), is_in_token);
            }
            Part::Repeat(part) => {
                while self.is_next(part) || self.has_whim(is_in_token) {
                    self.part(part, is_in_token);
                }
            }
        }
    }

    fn except(&mut self, kept: &Part, refused: &Part) {
        let (start, refused) = (self.text.len(), refused.all());
        let is_refused = |text: &str| {
            refused.iter().any(|part| matches!(part, Part::Terminal(it) if it == text))
        };
        while self.text.len() == start || is_refused(&self.text[start..]) {
            self.text.truncate(start);
            self.part(kept, true);
        }
    }

    fn is_next(&self, part: &Part) -> bool {
        self.way.last() == Some(&part.id())
    }

    /// Whims grow rare with depth, or the many levels of the first expression would spend them all.
    fn has_whim(&mut self, is_in_token: bool) -> bool {
        let chance =
            if is_in_token { 0.5 } else { self.boldness / (self.depth as f64 + self.boldness) };
        let has_whim = self.whims > 0 && self.depth < DEEPEST && self.random.f64() < chance;
        self.whims -= usize::from(has_whim && !is_in_token);
        has_whim
    }
}
