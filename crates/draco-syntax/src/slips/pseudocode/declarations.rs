//! `Definir`, `Dimension` and `Funcion`.

use super::blocks::Construct;
use super::{Phrase, Reader, separated};
use crate::problems::habits as problems;
use crate::slips::own_names::pseudocode_type;
use crate::token::Kind;

impl<'src> Reader<'_, 'src> {
    pub(super) fn definition(&mut self, at: usize) -> Option<Phrase<'src>> {
        let line_end =
            self.line_end(at).filter(|&end| end >= at + 4 && self.word(end - 2) == "como")?;
        let (end, listed) = (self.past(line_end, ";"), &self.tokens[at + 1..line_end - 2]);
        let names =
            separated(listed, &[","]).filter(|names| names.iter().all(|it| it.len() == 1))?;
        let is_array = names.iter().any(|name| self.names().dimensioned.contains(name[0].text));
        let Some(ty) = pseudocode_type(&self.tokens[line_end - 1]).filter(|_| !is_array) else {
            self.advise(at, end, problems::declare_by_hand(self.book, is_array));
            return self.skip(at, end);
        };
        let mut draft = self.draft(at, end);
        let ty = draft.part().write(self.book.type_word(ty));
        let groups = if self.book.end.is_empty() { names } else { vec![listed] };
        for (index, group) in groups.into_iter().enumerate() {
            let names = draft.part().copy(group);
            draft = draft.write(if index > 0 { "\n" } else { "" });
            draft = draft.fill(self.book.declare, &[&ty, &names]).write(self.book.end);
        }
        self.translate(end, draft, true)
    }

    /// Its indices count from 1, so no fix would keep its meaning.
    pub(super) fn dimension(&mut self, at: usize) -> Option<Phrase<'src>> {
        let end = self.past(self.line_end(at).filter(|&end| end > at + 2)?, ";");
        if self.tokens[at + 1].kind != Kind::Name || self.tokens[at + 2].kind != Kind::Open {
            return None;
        }
        self.advise(at, end, problems::declare_by_hand(self.book, true));
        self.skip(at, end)
    }

    /// Its parameters have no types, so it is skipped whole.
    pub(super) fn function(&mut self, at: usize) -> Option<Phrase<'src>> {
        let header_end = self.line_end(at).filter(|&end| !self.tokens[end].is("{"))?;
        let end = self.past_closer(Construct::Function, at)?;
        self.advise(at, header_end, problems::function_by_hand(self.book));
        self.skip(at, end)
    }
}
