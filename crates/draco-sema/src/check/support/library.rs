//! The library's functions that are a few steps over the machine's own.

use super::Draft;
use crate::rules::Operation;
use crate::shorthand::{Code, Local};
use crate::typed::{Comparison, Expr, Stmt};
use crate::types::Type;

pub(super) fn floor(draft: &mut Draft) -> Vec<Stmt> {
    from_whole_part(draft, |number, whole| number.below(whole).chooses(whole.minus(1), whole))
}

pub(super) fn ceiling(draft: &mut Draft) -> Vec<Stmt> {
    from_whole_part(draft, |number, whole| whole.below(number).chooses(whole.plus(1), whole))
}

/// Halves go away from zero. Adding a half first would round twice, and take the number just below
/// 0.5 to 1; the fraction is exact.
pub(super) fn round(draft: &mut Draft) -> Vec<Stmt> {
    from_whole_part(draft, |number, whole| {
        let reaches = |comparison, half| {
            number.minus(whole).is(comparison, Expr::number(half, Type::FLOAT, number.span))
        };
        let downwards = reaches(Comparison::LessOrEqual, -0.5).chooses(whole.minus(1), whole);
        reaches(Comparison::GreaterOrEqual, 0.5).chooses(whole.plus(1), downwards)
    })
}

/// Gives what `rounded` makes of a number and of its whole part.
fn from_whole_part(draft: &mut Draft, rounded: impl FnOnce(Local, Local) -> Expr) -> Vec<Stmt> {
    let ([number], whole) = (draft.parameters(), draft.local(Type::INT));
    vec![
        whole.set(number.through(Operation::Convert, [], Type::INT)),
        rounded(number, whole).returned(),
    ]
}

pub(super) fn rest_of_text(draft: &Draft) -> Vec<Stmt> {
    let [text, start] = draft.parameters();
    vec![text.through(Operation::Slice, [start.expr(), text.length()], Type::TEXT).returned()]
}
