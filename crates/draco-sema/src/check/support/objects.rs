//! Making structures, and the boxes that hold an object of any type.

use super::Draft;
use crate::check::checker::Checker;
use crate::layout::{BOX_BY_TYPE, BOX_OBJECT, BOX_TAG, BOX_TYPE_NAME};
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
        let (tag, cells) = (self.tag_of(object.ty), BOX_BY_TYPE + self.boxed.len() as u32);
        vec![
            object.equals(0).then([0.at(draft.span).seen_as(boxed.ty).returned()]),
            boxed.set(Expr::new(ExprKind::NewRecord(cells), boxed.ty, draft.span)),
            // A sum is only a number, and says nothing of the object's type.
            boxed.member(BOX_OBJECT, Type::INT).set(object.seen_as(Type::INT).plus(0)),
            boxed.member(BOX_BY_TYPE + tag as u32, object.ty).set(object),
            boxed.member(BOX_TAG, Type::INT).set(tag),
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
        // No box has the tag of a type that is never put in one.
        let (tag, null) = (self.boxed.get_index_of(&wanted), 0.at(draft.span).seen_as(wanted));
        let differs = boxed
            .member(BOX_TAG, Type::INT)
            .is(Comparison::NotEqual, tag.map_or(-1, |it| it as i32));
        let object = tag.map(|tag| boxed.member(BOX_BY_TYPE + tag as u32, wanted));
        vec![
            boxed.equals(0).then([null.clone().returned()]),
            differs.fails(Failure::WrongClass, names),
            object.unwrap_or(null).returned(),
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
