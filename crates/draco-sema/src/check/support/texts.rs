//! Making texts: of objects and of repetitions.

use super::{Draft, Routine};
use crate::check::checker::Checker;
use crate::layout::{BOX_BY_TYPE, BOX_OBJECT, BOX_TAG};
use crate::rules::Failure;
use crate::shorthand::{Code, Local, Operand};
use crate::typed::{Comparison, Expr, Stmt};
use crate::types::Type;

/// Stands in for an object's address, which is never negative, while the object is being shown.
const IN_PROGRESS: i32 = -1;

impl Checker<'_> {
    /// Each part is appended to one text, which keeps the work linear in the length of the result.
    pub(super) fn show(&mut self, draft: &mut Draft) -> Vec<Stmt> {
        let [text, object] = draft.parameters();
        let is_null = object.equals(0);
        let mut body = vec![is_null.then([text.followed_by(self.rules.words.null).returned()])];
        body.extend(match object.ty {
            Type::ANY_OBJECT => self.show_box(draft),
            ty if ty.is_list() => self.show_list(draft),
            _ => self.show_structure(draft),
        });
        body.push(text.returned());
        body
    }

    fn show_list(&mut self, draft: &mut Draft) -> Vec<Stmt> {
        let ([text, list], index) = (draft.parameters(), draft.local(Type::INT));
        let turn = [
            index.is(Comparison::Greater, 0).then([append(text, ",")]),
            self.append_shown(text, list.nth(index)),
            index.increment(),
        ];
        vec![
            append(text, "["),
            index.set(0),
            index.below(list.length()).repeats(self.rules.words.while_, turn),
            append(text, "]"),
        ]
    }

    fn show_structure(&mut self, draft: &mut Draft) -> Vec<Stmt> {
        let [text, record] = draft.parameters();
        let name = append(text, self.type_name(record.ty).as_str());
        let Some(id) = record.ty.structure() else { return vec![name] };
        let members = (0..).zip(&self.structure(id).members.variables);
        let mut members: Vec<_> =
            members.map(|(at, member)| record.member(at, member.ty)).collect();

        let mut body = Vec::new();
        let link = members.iter_mut().find(|member| member.ty.is_object());
        let restore = link.map(|link| mark_in_progress(link, draft, &mut body));
        body.extend([name, append(text, "(")]);
        for (index, member) in members.into_iter().enumerate() {
            body.extend((index > 0).then(|| append(text, ", ")));
            body.push(self.append_shown(text, member));
        }
        body.push(append(text, ")"));
        body.extend(restore);
        body
    }

    fn show_box(&mut self, draft: &mut Draft) -> Vec<Stmt> {
        let ([text, boxed], mut body) = (draft.parameters(), Vec::new());
        let restore = mark_in_progress(&mut boxed.member(BOX_OBJECT, Type::INT), draft, &mut body);
        for (tag, ty) in (0..).zip(self.boxed.clone()) {
            let show = self.append_shown(text, boxed.member(BOX_BY_TYPE + tag as u32, ty));
            body.push(boxed.member(BOX_TAG, Type::INT).equals(tag).then([show]));
        }
        body.push(restore);
        body
    }

    fn append_shown(&mut self, text: Local, value: Expr) -> Stmt {
        if value.ty.is_object() {
            text.set(self.routine(Routine::Show, [text.expr(), value], Type::TEXT, text.span))
        } else {
            append(text, self.shown(value))
        }
    }
}

/// Objects may lead back to themselves. So one `link` of the object is moved to a local while it is
/// shown, and an object found without it is shown as `...`. Gives the statement that puts it back.
fn mark_in_progress(link: &mut Expr, draft: &mut Draft, body: &mut Vec<Stmt>) -> Stmt {
    let ([text], saved) = (draft.parameters(), draft.local(link.ty));
    let member = std::mem::replace(link, saved.expr());
    body.extend([
        saved.set(member.clone()),
        saved.equals(IN_PROGRESS).then([text.followed_by("...").returned()]),
        member.clone().set(IN_PROGRESS),
    ]);
    member.set(saved)
}

pub(super) fn repeat(draft: &mut Draft, while_: &'static str) -> Vec<Stmt> {
    let ([text, count], all) = (draft.parameters(), draft.local(Type::TEXT));
    let turn = [append(all, text), count.set(count.minus(1))];
    vec![
        count.below(0).fails(Failure::NegativeCount, [count.expr()]),
        text.length().equals(0).then([text.returned()]),
        all.set(""),
        count.is(Comparison::Greater, 0).repeats(while_, turn),
        all.returned(),
    ]
}

fn append(text: Local, part: impl Operand) -> Stmt {
    text.set(text.followed_by(part))
}
