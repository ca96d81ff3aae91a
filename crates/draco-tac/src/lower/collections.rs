//! Making and filling arrays and lists.

use draco_diagnostics::Span;
use draco_sema::rules::Operation;
use draco_sema::typed::{Arithmetic, Comparison, Expr, ExprKind};
use draco_sema::types::Type;

use super::Lowering;
use crate::ir::{Intrinsic, Op, Operand};

impl<'a> Lowering<'a, '_> {
    pub(super) fn new_list(&mut self, items: &'a [Expr], whole: &Expr) -> Operand {
        let count = Operand::immediate(items.len());
        let list = self.compute(Op::NewList, &[count], whole.ty, whole.span);
        for (position, item) in items.iter().enumerate() {
            let operands = [self.value(item), Operand::immediate(position)];
            self.emit(Op::Put, &operands, Some(list), item.span);
        }
        list
    }

    pub(super) fn new_array(
        &mut self,
        sizes: &'a [Expr],
        each: Option<&'a Expr>,
        whole: &Expr,
    ) -> Operand {
        let array = self.apply(Op::NewArray, &Vec::from_iter(sizes), whole);
        match each {
            None => {}
            Some(Expr { kind: ExprKind::Builtin(Operation::Unset, _), .. }) => {
                self.emit(Op::Intrinsic(Intrinsic::Unset), &[array], None, whole.span);
            }
            Some(each) => self.set_each(array, each, whole.span),
        }
        array
    }

    /// The loop tests at its foot too, so that its temporaries are seen to live all through it.
    fn set_each(&mut self, array: Operand, each: &'a Expr, span: Span) {
        let [zero, one] = [0.0, 1.0].map(|number| Operand::number(number, Type::INT));
        let count = self.compute(Op::Count, &[array], Type::INT, span);
        let position = self.compute(Op::Copy, &[zero], Type::INT, span);
        let (start, end) = (self.label(), self.label());
        let test = |this: &mut Self, outcome, target| {
            let less = Op::Compare(Comparison::Less);
            let goes_on = this.compute(less, &[position, count], Type::BOOL, span);
            this.jump_if(goes_on, outcome, target, span);
        };
        test(self, false, end);
        self.place(start, span);
        let value = self.value(each);
        self.emit(Op::Put, &[value, position], Some(array), span);
        self.emit(Op::Offset(Arithmetic::Add), &[position, one], Some(position), span);
        test(self, true, start);
        self.place(end, span);
    }

    /// Nothing is stored until every value is known, as `a = {a[1], a[0]}` needs.
    pub(super) fn fill(&mut self, array: &'a Expr, elements: &'a [Expr], span: Span) -> Operand {
        let exprs: Vec<_> = [array].into_iter().chain(elements).collect();
        let mut operands = self.values(&exprs);
        for operand in operands.iter_mut().filter(|operand| operand.is_indirect) {
            *operand = self.snapshot(*operand, span);
        }
        let array = operands[0];
        self.emit(Op::Intrinsic(Intrinsic::RequireArray), &[array], None, span);
        for (position, &value) in operands[1..].iter().enumerate() {
            self.emit(Op::Put, &[value, Operand::immediate(position)], Some(array), span);
        }
        array
    }
}
