//! Making lists, and finding their items. `draco_sema::layout` shows how one lies in cells.

use dasm_syntax::builtin::Builtin;
use draco_diagnostics::Span;
use draco_sema::layout::{LIST_CELLS, LIST_ITEMS, LIST_LENGTH};
use draco_sema::typed::{Assignment, Expr, Place};
use draco_sema::types::Type;

use crate::generator::{Generator, Location, Temporary};
use crate::places::ADDRESSED;

impl<'a> Generator<'a> {
    pub(crate) fn new_list(&mut self, items: &'a [Expr], whole: &Expr) {
        let (span, count) = (whole.span, items.len());
        let holds_references = whole.ty.item().is_some_and(Type::is_reference);
        self.push(LIST_CELLS);
        self.call_builtin(Builtin::New, span);
        let list = self.copy_aside(whole.ty);

        self.member(LIST_ITEMS, span);
        self.push(count as f64);
        let new = if holds_references { Builtin::NewRefArray } else { Builtin::NewArray };
        self.call_counted(new, 1, span);
        if count > 0 {
            self.values(items);
            self.call_counted(Builtin::Fill, count, span);
            self.get_local(list.cell);
            self.member(LIST_LENGTH, span);
            self.push(count as f64);
            self.store(ADDRESSED);
        }
        self.store(ADDRESSED);
        self.take_back(list);
    }

    /// Pushes the address of an item.
    pub(crate) fn item(&mut self, list: &'a Expr, index: &'a Expr, span: Span) {
        let operands = self.item_operands(list, index);
        self.item_address(operands, span);
        operands.into_iter().for_each(|operand| self.release(operand));
    }

    /// Assigns to an item, if a call in the value could give its list a new array. An address that
    /// was taken before such a call would lie in the old one.
    ///
    /// Tells whether the assignment was of that kind. `reads` if the value uses the old item.
    pub(crate) fn assign_moving_item(&mut self, assignment: &'a Assignment, reads: bool) -> bool {
        let Assignment { place: Place::Item { list, index }, place_span, value } = assignment
        else {
            return false;
        };
        if !value.calls_function() {
            return false;
        }
        let (operands, outer) = (self.item_operands(list, index), self.frame.current);
        let old = reads.then(|| {
            self.item_address(operands, *place_span);
            self.load(ADDRESSED, value.ty);
            self.set_aside(value.ty)
        });
        self.frame.current = old.map(|old| Location::Local(old.cell)).or(outer);
        self.value(value);
        self.frame.current = outer;
        let new = self.set_aside(value.ty);
        self.item_address(operands, *place_span);
        self.take_back(new);
        self.store(ADDRESSED);
        operands.into_iter().chain(old).for_each(|temporary| self.release(temporary));
        true
    }

    /// Both are evaluated before the list is looked into, since the index may change it.
    fn item_operands(&mut self, list: &'a Expr, index: &'a Expr) -> [Temporary; 2] {
        [list, index].map(|operand| {
            self.value(operand);
            self.set_aside(operand.ty)
        })
    }

    fn item_address(&mut self, [list, index]: [Temporary; 2], span: Span) {
        self.list_cell(list, LIST_ITEMS, span);
        self.get_local(index.cell);
        self.list_cell(list, LIST_LENGTH, span);
        self.call_builtin(Builtin::Index, span);
        self.call_counted(Builtin::Element, 1, span);
    }

    fn list_cell(&mut self, list: Temporary, offset: u32, span: Span) {
        self.get_local(list.cell);
        self.member(offset, span);
        self.load(ADDRESSED, Type::INT);
    }
}
