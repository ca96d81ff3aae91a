//! Reading and writing variables, members and elements.

use draco_diagnostics::Span;
use draco_sema::typed::{Arithmetic, Assignment, Expr, Indirect, Place};
use draco_sema::types::Type;

use super::Lowering;
use crate::ir::{Intrinsic, Op, Operand, Value};

impl<'a> Lowering<'a, '_> {
    pub(super) fn read(&mut self, place: &'a Place, ty: Type, span: Span) -> Operand {
        let cell = self.locate(place, ty, span);
        if self.program.has_unset_elements && matches!(place, Place::Element { .. }) {
            self.emit(Op::Intrinsic(Intrinsic::RequireSet), &[cell], None, span);
        }
        cell
    }

    pub(super) fn assign(&mut self, assignment: &'a Assignment) {
        let Assignment { place, place_span, value } = assignment;
        let (cell, new) = match self.moving_item(assignment) {
            Some(item) => {
                let new = self.value(value);
                (self.item(item, value.ty, *place_span), new)
            }
            None => (self.locate(place, value.ty, *place_span), self.value(value)),
        };
        self.copy(new, cell, *place_span);
    }

    /// An assignment whose value reads the place. Unless `ty` is void, it gives the old value.
    pub(super) fn update(&mut self, assignment: &'a Assignment, ty: Type) -> Operand {
        let &Assignment { ref place, place_span: span, ref value } = assignment;
        let moving = self.moving_item(assignment);
        let cell = match moving {
            Some(item) => self.item(item, value.ty, span),
            None => self.locate(place, value.ty, span),
        };
        let old =
            if ty != Type::VOID || moving.is_some() { self.snapshot(cell, span) } else { cell };
        let outer = self.current.replace(old);
        let new = self.value(value);
        self.current = outer;
        let cell = moving.map_or(cell, |item| self.item(item, value.ty, span));
        self.copy(new, cell, span);
        old
    }

    /// The list and the index, if a call in the value could move the item that is assigned.
    fn moving_item(&mut self, assignment: &'a Assignment) -> Option<[Operand; 2]> {
        let Place::Item { list, index } = &assignment.place else { return None };
        assignment.value.calls_function().then(|| {
            [list, index].map(|expr| {
                let operand = self.value(expr);
                self.snapshot(operand, expr.span)
            })
        })
    }

    /// Gives each variable whose address is taken a record of its own, with the value that it has.
    pub(super) fn move_lent_variables(&mut self, span: Span) {
        for (&cell, _) in self.indirect.iter().filter(|(_, why)| **why == Indirect::Lent) {
            let variable = Operand::new(Value::Local(cell), Type::ANY_OBJECT);
            let record = self.compute(Op::NewRecord, &[Operand::immediate(1)], variable.ty, span);
            self.copy(variable, record.target(variable.ty), span);
            self.copy(record, variable, span);
        }
    }

    /// The cell of a place whose value has type `ty`.
    pub(super) fn locate(&mut self, place: &'a Place, ty: Type, span: Span) -> Operand {
        match place {
            Place::Global(cell) => Operand::new(Value::Global(*cell), ty),
            Place::Local(cell) => Operand {
                value: Value::Local(*cell),
                is_indirect: self.indirect.contains_key(cell),
                ty,
            },
            Place::Member { record, offset } => {
                let operands = [self.value(record), Operand::immediate(*offset as usize)];
                self.compute(Op::Member, &operands, ty, span).target(ty)
            }
            Place::Element { array, indices } => {
                let exprs: Vec<&Expr> = [&**array].into_iter().chain(indices).collect();
                let operands = self.values(&exprs);
                self.element(operands[0], &operands[1..], ty, span)
            }
            Place::Item { list, index } => {
                let operands = self.values(&[list, index]);
                self.element(operands[0], &operands[1..], ty, span)
            }
        }
    }

    fn item(&mut self, [list, index]: [Operand; 2], ty: Type, span: Span) -> Operand {
        self.element(list, &[index], ty, span)
    }

    /// The elements lie in row order, so `a[i][j]` is at `i * size + j`.
    fn element(&mut self, array: Operand, indices: &[Operand], ty: Type, span: Span) -> Operand {
        let mut position = indices[0];
        for (dimension, &index) in (1..).zip(indices) {
            let which = Operand::immediate(dimension);
            self.emit(Op::Verify, &[index, array, which], None, span);
            if dimension > 1 {
                let size = self.compute(Op::Size, &[array, which], Type::INT, span);
                for (arithmetic, right) in [(Arithmetic::Multiply, size), (Arithmetic::Add, index)]
                {
                    position =
                        self.compute(Op::Offset(arithmetic), &[position, right], Type::INT, span);
                }
            }
        }
        self.compute(Op::Element, &[array, position], ty, span).target(ty)
    }
}
