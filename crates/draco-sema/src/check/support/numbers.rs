//! Choosing between numbers, and writing them in base 2.

use super::Draft;
use crate::rules::Operation;
use crate::shorthand::Code;
use crate::typed::{Arithmetic, Comparison, Stmt};
use crate::types::Type;

/// The first of two numbers if it compares so with the second, and else the second.
pub(super) fn pick(draft: &Draft, comparison: Comparison) -> Vec<Stmt> {
    let [first, second] = draft.parameters();
    vec![first.is(comparison, second).chooses(first, second).returned()]
}

pub(super) fn binary(draft: &mut Draft, while_: &'static str) -> Vec<Stmt> {
    let [number] = draft.parameters();
    let [sign, digits] = [(); 2].map(|()| draft.local(Type::TEXT));
    let digit =
        number.calculate(Arithmetic::Remainder, 2).through(Operation::Absolute, [], Type::INT);
    let turn = [
        digits.set(digit.followed_by(digits)),
        number.set(number.calculate(Arithmetic::Divide, 2)),
    ];
    vec![
        sign.set(number.below(0).chooses("-", "")),
        digits.set(number.equals(0).chooses("0", "")),
        number.is(Comparison::NotEqual, 0).repeats(while_, turn),
        sign.followed_by(digits).returned(),
    ]
}
