//! Making and copying arrays.

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::Operation;
use draco_diagnostics::Span;
use draco_sema::typed::Expr;
use draco_sema::types::Type;

use crate::generator::Generator;
use crate::places::ADDRESSED;

impl<'a> Generator<'a> {
    pub(crate) fn new_array(&mut self, sizes: &'a [Expr], each: Option<&'a Expr>, whole: &Expr) {
        let holds_references = whole.ty.element().is_reference();
        let builtin = if holds_references { Builtin::NewRefArray } else { Builtin::NewArray };
        self.values(sizes);
        self.call_counted(builtin, sizes.len(), whole.span);
        let Some(each) = each else { return };
        let array = self.copy_aside(whole.ty);
        if sizes.len() > 1 {
            self.call_builtin(Builtin::Items, whole.span);
        }
        self.set_each(each, whole.span);
        self.take_back(array);
    }

    /// Pops a one-dimensional array, and gives each of its elements a value of its own.
    fn set_each(&mut self, each: &'a Expr, span: Span) {
        let words = self.program.words;
        let [start, end] = self.labels([[words.new, ""], [words.end, words.new]]);
        let items = self.set_aside(Type::INT);
        self.push(0);
        let index = self.set_aside(Type::INT);

        self.place_loop_start(start);
        self.get_local(index.cell);
        self.get_local(items.cell);
        self.call_builtin(Builtin::Length, span);
        self.operate(Operation::Lt);
        self.jump_if_zero(end);

        self.get_local(items.cell);
        self.get_local(index.cell);
        self.call_counted(Builtin::Element, 1, span);
        self.value(each);
        self.store(ADDRESSED);

        self.get_local(index.cell);
        self.push(1);
        self.operate(Operation::Add);
        self.declare_whole();
        self.set_local(index.cell);
        self.jump(start);
        self.place_label(end);

        self.release(index);
        self.release(items);
    }

    /// Copies the elements of `source` into the array on top, which is popped.
    pub(crate) fn copy_from(&mut self, source: &'a Expr, span: Span) {
        self.value(source);
        self.call_builtin(Builtin::Copy, span);
    }
}
