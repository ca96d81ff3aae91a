//! `Mientras … Hacer`, `Para … Hasta` and `Repetir … Hasta Que`.

use draco_diagnostics::Edit;

use super::blocks::{Construct, Header};
use super::{LONGEST_LINE, Phrase, Reader, expression, outermost, unwrapped};
use crate::parsing::span_of;
use crate::problems::habits as problems;
use crate::slips::draft::Draft;
use crate::slips::{ends_value, folded};
use crate::token::{Kind, Token, closer};
use crate::tree::Primitive;

/// The parts of `i <- 1 Hasta 9 Con Paso 2`.
struct Range<'a, 'src> {
    /// Perhaps with its type before it.
    counter: &'a [Token<'src>],
    start: &'a [Token<'src>],
    limit: &'a [Token<'src>],
    step: Option<&'a [Token<'src>]>,
}

impl<'a, 'src> Reader<'a, 'src> {
    pub(super) fn while_loop(&mut self, at: usize) -> Option<Phrase<'src>> {
        let header = self.foreign_header(self.past_que(at), Construct::While)?;
        self.open(Construct::While, at, header.has_brace);
        let draft = self.headed(self.draft(at, header.end), self.book.while_, &header);
        self.translate(header.end, draft, true)
    }

    /// The index after the word at `at`, and after any `que` that goes with it.
    fn past_que(&self, at: usize) -> usize {
        let has_que = self.word(at + 1) == "que"
            && (self.tokens[at + 2].kind != Kind::Symbol || self.tokens[at + 2].is("!"));
        at + 1 + usize::from(has_que)
    }

    pub(super) fn counted_loop(&mut self, at: usize) -> Option<Phrase<'src>> {
        let header = self.header(at + 1);
        let Some((range, header)) =
            header.and_then(|it| Some((Range::of(unwrapped(it.condition))?, it)))
        else {
            return self.absent_counted_loop(at);
        };
        let draft = self.draft(at, header.end);
        let (parts, certain) = self.counting_parts(&draft, &range);
        let [start, test, step] = &parts;
        self.open(Construct::Count, at, header.has_brace).is_absent = self.book.count.is_none();
        let Some([word, separator]) = self.book.count else {
            self.advise(
                at,
                header.end,
                problems::count_by_hand(self.book, parts.each_ref().map(|it| it.text.as_str())),
            );
            return Some(Phrase { end: header.end, tokens: draft.write("{").tokens });
        };
        let ([open, close], separator) = (self.book.brackets, draft.part().write(separator));
        let draft =
            draft.write(word).write(open).fill("$0$3 $1$3 $2", &[start, test, step, &separator]);
        self.translate(header.end, draft.write(close).write(" {"), certain)
    }

    /// The start, the test and the step, and whether they surely count as the range does.
    fn counting_parts(
        &self,
        draft: &Draft<'src>,
        range: &Range<'_, 'src>,
    ) -> ([Draft<'src>; 3], bool) {
        let name = &range.counter[range.counter.len() - 1..];
        let counter = draft.part().copy(name);
        let is_undeclared = range.counter.len() == 1 && !self.names().has_variable(name[0].text);
        let declared = match is_undeclared && self.book.count.is_some() {
            true => draft.part().write(self.book.type_word(Primitive::Int)).write(" "),
            false => draft.part(),
        };
        let assign = draft.part().write(self.book.signs.assign);
        let start = declared.copy(range.counter).fill(" $0 ", &[&assign]).value(range.start);

        // Without a step, PSeInt counts down if the limit is the smaller.
        let ends = literal(range.start).zip(literal(range.limit));
        let step = range.step.map_or(
            Some(if ends.is_some_and(|(start, limit)| start > limit) { -1.0 } else { 1.0 }),
            literal,
        );
        let falls = step.is_some_and(|step| step < 0.0);
        let test = counter.clone().write(if falls { " >= " } else { " <= " }).value(range.limit);
        let next = match range.step {
            _ if step.is_some_and(|step| step.abs() == 1.0) && self.book.has_sign("++") => {
                counter.clone().write(if falls { "--" } else { "++" })
            }
            amount => {
                let template = if falls { "$0 $1 $0 - " } else { "$0 $1 $0 + " };
                let sum = draft.part().fill(template, &[&counter, &assign]);
                match amount {
                    Some(amount) => sum.value(&amount[usize::from(falls)..]),
                    None => sum.write("1"),
                }
            }
        };
        ([start, test, next], step.is_some())
    }

    /// `para (…; …; …) {` in a language that has no such loop.
    fn absent_counted_loop(&mut self, at: usize) -> Option<Phrase<'src>> {
        if self.book.count.is_some() || !self.tokens[at + 1].is("(") {
            return None;
        }
        let end = at + closer(&self.tokens[at..self.tokens.len().min(at + LONGEST_LINE)], 2) + 1;
        if !self.tokens.get(end)?.is("{") {
            return None;
        }
        let parts = self.tokens[at + 2..end - 1].split(|token| token.is(";"));
        let parts =
            parts.filter(|part| !part.is_empty()).map(|part| &self.source[span_of(part).range()]);
        let parts = <[&str; 3]>::try_from(parts.collect::<Vec<_>>()).unwrap_or([
            "i = 0",
            "i < n",
            "i = i + 1",
        ]);
        self.advise(at, end, problems::count_by_hand(self.book, parts));
        self.skip(at, end)
    }

    /// It is reported with no fix, which its end adds.
    pub(super) fn repeat(&mut self, at: usize) -> Option<Phrase<'src>> {
        let (next, is_do) = (self.tokens[at + 1], self.word(at) != "repetir");
        let has_brace = next.is("{");
        // PSeInt has `Hacer` for `Repetir` too.
        let is_alone =
            next.starts_line && next.is_word() && (!is_do || self.tokens[at].is("Hacer"));
        if !(is_alone || has_brace && !(is_do && self.book.repeat.is_some())) {
            return None;
        }
        let (end, index) = (at + 1 + usize::from(has_brace), self.diagnostics.len());
        self.open(Construct::Repeat, at, has_brace).count = index;
        self.advise(at, end, problems::repeat_by_hand(self.book));
        let start = self.book.repeat.map_or("{", |[start, ..]| start);
        Some(Phrase { end, tokens: self.draft(at, end).write(start).tokens })
    }

    /// `Hasta Que c` or `Mientras Que c`, with the `}` before it if there is one.
    pub(super) fn end_of_repeat(&mut self, at: usize) -> Option<Phrase<'src>> {
        let block = *self.blocks.last()?;
        let word = at + usize::from(self.tokens[at].is("}"));
        let start = self.past_que(word.min(self.tokens.len().saturating_sub(3)));
        let is_until = match self.word(word).as_str() {
            _ if start <= word || block.has_brace != (word > at) => return None,
            "hasta" | "until" if block.has_brace || start > word + 1 => true,
            "mientras" | "while" if block.has_brace || start > word + 1 => false,
            _ => return None,
        };
        let Header { condition, end, is_marked: false, has_brace: false } = self.header(start)?
        else {
            return None;
        };
        self.blocks.pop();
        let end = self.past(end, ";");
        let draft = self.draft(at, end);
        let Some([opening, until, while_]) = self.book.repeat else {
            return Some(Phrase { end, tokens: draft.write("}").tokens });
        };
        let condition = draft.part().value(unwrapped(condition));
        let draft = draft.fill(if is_until { until } else { while_ }, &[&condition]);

        let first = span_of(&self.tokens[block.start..=block.start + usize::from(block.has_brace)]);
        // `continuar` would jump over the test.
        let certain = !self.closers().has_continue
            && self.has_no_comment(first)
            && self.has_no_comment(draft.span);
        let edits = [Edit::new(first, opening), Edit::new(draft.span, &draft.text)];
        let fix = problems::rewrite(certain, &format!("{opening} …\n{}", draft.text), edits);
        self.diagnostics[block.count] = self.problem(first).with_fix(fix);
        Some(Phrase { end, tokens: draft.tokens })
    }
}

impl<'a, 'src> Range<'a, 'src> {
    fn of(tokens: &'a [Token<'src>]) -> Option<Self> {
        let after_value = |words: &[&str]| {
            let follows =
                |at: usize| at > 1 && (ends_value(&tokens[at - 1]) || tokens[at - 1].damaged);
            outermost(tokens).find(|&at| {
                tokens[at].is_word()
                    && follows(at)
                    && words.contains(&folded(tokens[at].text).as_str())
            })
        };
        let limit = after_value(&["hasta", "to"])?;
        let is_from = |token: &Token<'_>| matches!(folded(token.text).as_str(), "desde" | "de");
        let sign = (1..3).find(|&at| !tokens[at].is_word() || is_from(&tokens[at]))?;
        let start = match [tokens[sign].text, tokens.get(sign + 1)?.text] {
            ["<", "-"] | [":", "="] => sign + 2,
            ["=" | ":=" | ":=:" | "←", _] => sign + 1,
            _ if is_from(&tokens[sign]) => sign + 1,
            _ => return None,
        };
        let step_words = after_value(&["con", "paso", "step"]).filter(|&at| at > limit + 1);
        let step = step_words.map(|at| at + 1 + usize::from(folded(tokens[at].text) == "con"));
        (tokens[sign - 1].kind == Kind::Name).then_some(Self {
            counter: &tokens[..sign],
            start: expression(tokens.get(start..limit)?)?,
            limit: expression(&tokens[limit + 1..step_words.unwrap_or(tokens.len())])?,
            step: match step {
                Some(step) => Some(expression(tokens.get(step..)?)?),
                None => None,
            },
        })
    }
}

fn literal(tokens: &[Token<'_>]) -> Option<f64> {
    let (sign, number) = match tokens {
        [minus, number] if minus.is("-") => (-1.0, number),
        [number] => (1.0, number),
        _ => return None,
    };
    let is_number = matches!(number.kind, Kind::Integer | Kind::Decimal);
    number.text.parse::<f64>().ok().filter(|_| is_number).map(|value| sign * value)
}
