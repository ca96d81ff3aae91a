//! The decimal checks that have been put off, and which of them imply which.
//!
//! If `x * x` is small, so is `x`; and if a sum of squares is small, so is each. Reasoning back like
//! this from the last result, most checks of a formula cost nothing.

use dasm_flow::Range;
use dasm_syntax::instruction::Operation;
use dasm_vm::arithmetic::LARGEST_DECIMAL;

use super::body::At;
use super::value::{Form, Operand};

/// The one comparison shows that no value is larger than this. It leaves room for the bounds of
/// the values that are not added, which are sums of several.
pub(super) const SAFE: f64 = LARGEST_DECIMAL / 16.0;

/// Far more than rounding can add to a bound.
const ROUNDING: f64 = 1.01;

pub(super) struct Check {
    pub(super) at: At,
    pub(super) operand: Operand,
    /// The largest magnitude that it lets through: that of a decimal, or more.
    pub(super) most: f64,
    /// How many values the function had when the check was put off.
    pub(super) values_before: usize,
}

#[derive(Default)]
pub(super) struct Deferred {
    pub(super) checks: Vec<Check>,
    covers: Vec<Cover>,
    squares: Vec<Form>,
}

/// `operand` is no larger than `result`, `other` and `slack` together, and finite if `result` is.
struct Cover {
    operand: Form,
    result: Form,
    other: Option<Form>,
    slack: f64,
}

impl Deferred {
    /// Notes what the size of `result` will tell about those of its operands.
    pub(super) fn relate(&mut self, operation: Operation, a: Operand, b: Operand, result: Form) {
        if operation == Operation::Mult && a.form == b.form && !self.checks.is_empty() {
            self.squares.push(result);
        }
        let sides = if operation == Operation::Div { &[(a, b)][..] } else { &[(a, b), (b, a)] };
        for &(operand, other) in sides {
            let Some(check) = self.check_of(operand) else { continue };
            let range = self.range_despite(check, other);
            let Range { low, high, .. } = range;
            let (other, slack) = match operation {
                Operation::Add if operand.range.low >= 0.0 && low >= 0.0 => (None, 0.0),
                Operation::Add | Operation::Diff if range.magnitude() <= SAFE => {
                    (None, range.magnitude())
                }
                Operation::Add | Operation::Diff => (Some(other.form), 0.0),
                Operation::Mult if operand.form == other.form => (None, 1.0),
                Operation::Mult if low >= 1.0 || high <= -1.0 => (None, 0.0),
                _ => (None, f64::INFINITY),
            };
            self.covers.push(Cover { operand: operand.form, result, other, slack });
        }
    }

    fn check_of(&self, operand: Operand) -> Option<&Check> {
        self.checks.iter().find(|check| check.operand.form == operand.form)
    }

    /// What is known of `operand` even if `check` fails. The range of a later value assumes that it
    /// passes, and so cannot serve to show that it does.
    fn range_despite(&self, check: &Check, operand: Operand) -> Range {
        match operand.form {
            Form::Constant(_) => operand.range,
            Form::Float(value) if (value.as_u32() as usize) < check.values_before => operand.range,
            form if self.squares.contains(&form) => Range::new(0.0, f64::MAX, false),
            _ => Range::ANY,
        }
    }

    /// Some of the values, such that every check passes if none of these is larger than [`SAFE`].
    pub(super) fn witnesses(&self) -> Vec<Operand> {
        let (mut witnesses, mut bounds) = (Vec::new(), Vec::<(Form, f64)>::new());
        for &Check { operand, most, .. } in self.checks.iter().rev() {
            let bound_of =
                |form| bounds.iter().find(|(it, _)| *it == form).map(|&(_, bound)| bound);
            let implied = self.covers.iter().filter(|cover| cover.operand == operand.form);
            let implied = implied.filter_map(|cover| {
                let other = cover.other.map_or(0.0, |it| bound_of(it).unwrap_or(f64::INFINITY));
                Some(((bound_of(cover.result)? + other + cover.slack) * ROUNDING).min(f64::MAX))
            });
            let bound = implied.reduce(f64::min).filter(|&bound| bound <= most);
            if bound.is_none() {
                witnesses.push(operand);
            }
            bounds.push((operand.form, bound.unwrap_or(SAFE * ROUNDING)));
        }
        witnesses.reverse();
        witnesses
    }
}
