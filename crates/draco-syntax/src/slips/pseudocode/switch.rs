//! `Segun … Hacer` and its labels. None of its cases goes on into the next.

use super::blocks::Construct;
use super::{Phrase, Reader};
use crate::problems::habits as problems;
use crate::token::{Kind, after_group};

impl<'src> Reader<'_, 'src> {
    pub(super) fn switch(&mut self, at: usize) -> Option<Phrase<'src>> {
        // Where there is such a statement, another language's word for it is all that is wrong.
        if self.word(at) != "segun" && self.book.switch.is_some() {
            return None;
        }
        let header = self.header(at + 1).filter(|header| {
            header.is_marked
                || header.has_brace
                || self.closer_after(Construct::Switch, at).is_some()
        })?;
        let Some(cases) = &self.book.switch else {
            self.advise(at, header.end, problems::choose_by_hand(self.book));
            let end = match header.has_brace {
                true => after_group(self.tokens, header.end - 1),
                false => self.past_closer(Construct::Switch, at).unwrap_or(header.end),
            };
            return self.skip(at, end);
        };
        self.open(Construct::Switch, at, header.has_brace);
        self.translate(
            header.end,
            self.headed(self.draft(at, header.end), cases.switch, &header),
            true,
        )
    }

    /// `1:`, `1, 2:` or `De Otro Modo:`.
    pub(super) fn label(&mut self, at: usize) -> Option<Phrase<'src>> {
        let cases = self.book.switch.as_ref()?;
        let colon = (at..self.line_end(at)?).find(|&next| self.tokens[next].is(":"))?;
        let words: Vec<_> = (at..colon).map(|next| self.word(next)).collect();
        let is_default = matches!(words.concat().as_str(), "deotromodo" | "defecto" | "default");
        let first = at + usize::from(matches!(words.first()?.as_str(), "caso" | "case" | "opcion"));
        let values = self.tokens[first..colon].split(|token| matches!(token.text, "," | "o" | "O"));
        let is_literal =
            |kind| matches!(kind, Kind::Integer | Kind::DoubleQuoted | Kind::SingleQuoted);
        let mut all =
            values.clone().map(|value| &value[usize::from(value.len() == 2 && value[0].is("-"))..]);
        if !is_default && !all.all(|value| matches!(value, [only] if is_literal(only.kind))) {
            return None;
        }

        let block = self.blocks.last_mut()?;
        block.count += 1;
        let mut draft = match (block.count > 1, cases.break_) {
            (true, Some(word)) if !self.tokens[at - 2].is(word) => {
                self.draft(at, colon + 1).write("    ").write(word).write(";\n")
            }
            _ => self.draft(at, colon + 1),
        };
        let certain = values.clone().count() == 1 || cases.break_.is_some();
        if is_default {
            draft = draft.write(cases.default).write(":");
        }
        for (index, value) in values.enumerate().filter(|_| !is_default) {
            draft = draft
                .write(if index > 0 { " " } else { "" })
                .write(cases.case)
                .write(" ")
                .value(value)
                .write(":");
        }
        if draft.text == self.source[draft.span.range()] {
            return Some(Phrase { end: colon + 1, tokens: self.tokens[at..=colon].to_vec() });
        }
        self.translate(colon + 1, draft, certain)
    }
}
