//! Growing, shrinking and slicing lists.

use super::{Draft, Routine};
use crate::check::checker::Checker;
use crate::layout::LIST_ITEMS;
use crate::rules::Failure;
use crate::shorthand::{Code, Local, Operand};
use crate::typed::{Comparison, Expr, ExprKind, Stmt};
use crate::types::Type;

/// A list's array grows to twice its size and this much more.
const EXTRA_ROOM: i32 = 4;

pub(super) fn push(draft: &mut Draft, while_: &'static str) -> Vec<Stmt> {
    let [list, item] = draft.parameters();
    let array = Type { rank: 1, ..item.ty };
    let [length, index, larger] = [Type::INT, Type::INT, array].map(|ty| draft.local(ty));
    let items = || list.member(LIST_ITEMS, array);
    let sizes = vec![length.plus(length).plus(EXTRA_ROOM)];
    let copy = [larger.nth(index).set(items().nth(index)), index.increment()];
    vec![
        length.set(list.length()),
        length.equals(items().length()).then([
            larger.set(Expr::new(ExprKind::NewArray { sizes, each: None }, array, draft.span)),
            index.set(0),
            index.below(length).repeats(while_, copy),
            items().set(larger),
        ]),
        items().nth(length).set(item),
        list.length().set(length.plus(1)),
    ]
}

pub(super) fn remove(draft: &mut Draft, while_: &'static str) -> Vec<Stmt> {
    let [list, index] = draft.parameters();
    let [item, last] = [draft.result, Type::INT].map(|ty| draft.local(ty));
    let shift = [list.nth(index).set(list.nth(index.plus(1))), index.increment()];
    vec![
        item.set(list.nth(index)),
        last.set(list.length().minus(1)),
        index.below(last).repeats(while_, shift),
        // Otherwise the collector would keep whatever the spare cell refers to.
        list.nth(last).set(0),
        list.length().set(last),
        item.returned(),
    ]
}

impl Checker<'_> {
    pub(super) fn pop(&mut self, draft: &Draft) -> Vec<Stmt> {
        let [list] = draft.parameters();
        let last = [list.expr(), list.length().minus(1)];
        vec![
            list.length().equals(0).fails(Failure::EmptyList, []),
            self.routine(Routine::Remove, last, draft.result, draft.span).returned(),
        ]
    }

    pub(super) fn slice_between(&mut self, draft: &mut Draft) -> Vec<Stmt> {
        let [list, first, last] = draft.parameters();
        let operands = || [first.expr(), last.expr(), list.length()];
        let mut body = vec![
            first.below(1).fails(Failure::BadSlice, operands()),
            last.below(first.minus(1)).fails(Failure::BadSlice, operands()),
            last.is(Comparison::Greater, list.length()).fails(Failure::BadSlice, operands()),
        ];
        let index = draft.local(Type::INT);
        body.extend(self.collect(draft, index, first.minus(1), last.expr(), list.nth(index)));
        body
    }

    pub(super) fn slice_to_end(&mut self, draft: &Draft) -> Vec<Stmt> {
        let [list, first] = draft.parameters();
        let arguments = [list.expr(), first.expr(), list.length()];
        vec![self.routine(Routine::Slice, arguments, draft.result, draft.span).returned()]
    }

    /// Returns a new list of what `item` gives for each `index` from `start` until `end`.
    pub(in crate::check) fn collect(
        &mut self,
        draft: &mut Draft,
        index: Local,
        start: impl Operand,
        end: Expr,
        item: Expr,
    ) -> [Stmt; 4] {
        let list = draft.local(draft.result);
        let push = self.routine(Routine::Push, [list.expr(), item], Type::VOID, draft.span);
        let turn = [push.evaluated(), index.increment()];
        [
            list.set(Expr::new(ExprKind::NewList(Vec::new()), list.ty, draft.span)),
            index.set(start),
            index.below(end).repeats(self.rules.words.while_, turn),
            list.returned(),
        ]
    }
}
