//! Takes out of a loop whatever would be the same in every turn, with its checks.
//!
//! Such code goes to the loop's *preheader*, which runs once before it. A check there is a *guard*:
//! a bet that the loop would pass it too. If a guard fails, the interpreter runs the turn, and so is
//! right whether or not the turn would have failed. A loop that keeps losing its bets is translated
//! again without them.

use dasm_flow::{Effects, Range};
use dasm_syntax::instruction::{Instruction, Pc};

use super::value::{Form, Invariant, Value};
use super::{Label, Translator};
use crate::code::{Role, Type};

/// The most values that one function keeps from its preheaders.
const MOST_KEPT: u16 = 300;

/// What a preheader has worked out or checked, for its loop to use again.
#[derive(PartialEq)]
pub(super) enum Work {
    /// With its place, if what it gives depends on the instructions after it.
    Instruction(Instruction, Option<Pc>, Vec<Form>),
    NotNull(Form),
    Header(Form, usize),
    /// An index and a size.
    Index(Form, Form),
    /// What is added to the loop's counter, and a size.
    Counted(i64, Form),
}

/// When a guard is worth betting on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Bet {
    /// If every turn would make the check. One under a condition may be there to be avoided.
    Cautious,
    Bold,
}

/// Writes some work, which may go to its label, and gives the result; or `None` if it cannot.
type Writer<'a, 'b> = &'a mut dyn FnMut(&mut Translator<'b>, Label) -> Option<Value>;

impl<'a> Translator<'a> {
    /// The result of `work`, if a preheader has it. `levels` are the loops before which it may go.
    pub(super) fn hoisted(
        &mut self,
        work: Work,
        levels: std::ops::Range<usize>,
        bet: Bet,
        write: Writer<'_, 'a>,
    ) -> Option<Value> {
        let body = &mut self.body;
        let open = body.preheader.map_or(body.loops.len(), |level| level + 1);
        let levels = levels.start..levels.end.min(open);
        let mut done = body.loops.get(levels.clone())?.iter().flat_map(|it| &it.hoisted);
        if let Some(&(_, value)) = done.find(|(it, _)| *it == work) {
            return Some(value);
        }

        let conditions = body.conditions.iter().filter(|_| bet == Bet::Cautious);
        let sure = conditions.map(|&(_, loops)| loops).max().unwrap_or(0);
        let willing = levels.filter(|&level| body.loops[level].takes_work && body.kept < MOST_KEPT);
        let level = willing.clone().find(|&level| level >= sure).or(willing.clone().next())?;

        let (code, outer) = (std::mem::take(&mut body.code), body.preheader.replace(level));
        body.scopes.push(false);
        let fail = Label(body.scopes.len() - 1);
        let value = write(self, fail);
        let body = &mut self.body;
        let is_guard = body.scopes.pop() == Some(true);
        let written = std::mem::replace(&mut body.code, code);
        body.preheader = outer;

        let value = value.filter(|_| !is_guard || level >= sure)?;
        let value = Value { invariant: Some(Invariant { level, range: value.range }), ..value };
        let open = &mut body.loops[level];
        open.preheader.extend(written);
        open.has_guards |= is_guard;
        open.hoisted.push((work, value));
        Some(value)
    }

    /// The open loops in which none of `values` changes.
    pub(super) fn levels_of(&self, values: &[Value]) -> std::ops::Range<usize> {
        values.iter().map(|value| value.level()).max().unwrap_or(0)..self.body.loops.len()
    }

    /// Those of `levels` that do not write what is read.
    pub(super) fn levels_without(
        &self,
        levels: std::ops::Range<usize>,
        writes: impl Fn(Effects) -> bool,
    ) -> std::ops::Range<usize> {
        let may_write = |open: &super::loops::OpenLoop| open.effects.is_none_or(&writes);
        let past_writers = self.body.loops.iter().rposition(may_write).map_or(0, |it| it + 1);
        levels.start.max(past_writers)..levels.end
    }

    /// A local that nothing else will use.
    pub(super) fn new_kept(&mut self, range: Range, of: Type) -> Value {
        self.body.kept += 1;
        self.value_in(Role::Kept(self.body.kept), range, of)
    }
}
