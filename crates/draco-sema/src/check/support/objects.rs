//! Making structures, and the boxes that hold an object of any type.

use super::Draft;
use crate::check::checker::Checker;
use crate::layout::{BOX_CELLS, BOX_OBJECT, BOX_TAG, BOX_TYPE_NAME};
use crate::rules::Failure;
use crate::shorthand::{Code, Operand};
use crate::typed::{Comparison, Expr, ExprKind, Stmt};
use crate::types::Type;

pub(super) fn construct(draft: &mut Draft) -> Vec<Stmt> {
    let (members, record) = (draft.locals.clone(), draft.local(draft.result));
    let new = Expr::new(ExprKind::NewRecord(members.len() as u32), record.ty, draft.span);
    let mut body = vec![record.set(new)];
    body.extend(members.into_iter().map(|value| record.member(value.cell, value.ty).set(value)));
    body.push(record.returned());
    body
}

impl Checker<'_> {
    pub(super) fn put_in_box(&mut self, draft: &mut Draft) -> Vec<Stmt> {
        let ([object], boxed) = (draft.parameters(), draft.local(Type::ANY_OBJECT));
        vec![
            object.equals(0).then([object.returned()]),
            boxed.set(Expr::new(ExprKind::NewRecord(BOX_CELLS), boxed.ty, draft.span)),
            boxed.member(BOX_OBJECT, object.ty).set(object),
            boxed.member(BOX_TAG, Type::INT).set(self.tag_of(object.ty)),
            boxed.member(BOX_TYPE_NAME, Type::TEXT).set(self.type_name(object.ty).as_str()),
            boxed.returned(),
        ]
    }

    pub(super) fn take_from_box(&mut self, draft: &Draft) -> Vec<Stmt> {
        let ([boxed], wanted) = (draft.parameters(), draft.result);
        let names = [
            boxed.member(BOX_TYPE_NAME, Type::TEXT),
            self.type_name(wanted).as_str().at(draft.span),
        ];
        let differs =
            boxed.member(BOX_TAG, Type::INT).is(Comparison::NotEqual, self.tag_of(wanted));
        vec![
            boxed.equals(0).then([boxed.returned()]),
            differs.fails(Failure::WrongClass, names),
            boxed.member(BOX_OBJECT, wanted).returned(),
        ]
    }

    /// The number that stands for `ty` in a box.
    pub(in crate::check) fn tag_of(&mut self, ty: Type) -> i32 {
        self.boxed.insert_full(ty).0 as i32
    }
}

pub(super) fn identity(draft: &Draft) -> Vec<Stmt> {
    let [boxed] = draft.parameters();
    vec![boxed.equals(0).chooses(0, boxed.member(BOX_OBJECT, Type::INT)).returned()]
}
