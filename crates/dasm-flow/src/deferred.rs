//! The range checks of decimals that a back end has put off, and which of them imply which.
//!
//! D++ checks every decimal operation, and a comparison costs more than the operation does. But if
//! the sum of the squares of some results is small enough, so is each of them; so checks wait for as
//! long as nothing could notice, and then one comparison stands for them all.
//!
//! And if `x * x` is small, so is `x`; if a sum of squares is small, so is each. Reasoning back like
//! this from the last result, most checks of a formula cost nothing.

use dasm_syntax::bounds::LARGEST_DECIMAL;
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Callee, Instruction, Operation};

use crate::Range;

/// The one comparison shows that no value is larger than this. It leaves room for the bounds of
/// the values that are not added, which are sums of several.
pub const SAFE: f64 = LARGEST_DECIMAL / 16.0;

/// Each check that waits keeps its value in a register.
pub const MOST_DEFERRED: usize = 10;

/// Far more than rounding can add to a bound.
const ROUNDING: f64 = 1.01;

/// Whether checks may go on waiting past `instruction`: it does no harm if a float is out of range.
pub fn may_defer_past(instruction: Instruction) -> bool {
    use Builtin::{Abs, Decimal, Element, Finite, Int, Member, Sqrt};
    use Operation::{Add, Diff, Div, Gt, Gte, Lt, Lte, Mult};
    matches!(
        instruction,
        Instruction::Push(_)
            | Instruction::Get(..)
            | Instruction::Set(..)
            | Instruction::Tee(..)
            | Instruction::Operate(Add | Diff | Mult | Div | Lt | Gt | Lte | Gte)
            | Instruction::Call(Callee::Builtin(
                Decimal | Finite | Sqrt | Abs | Int | Member | Element
            ))
    )
}

/// A back end's value.
pub trait Number: Copy {
    /// Equal only for one and the same value.
    type Identity: Copy + PartialEq;

    fn identity(self) -> Self::Identity;

    fn range(self) -> Range;

    /// Whether it was among the first `count` values to be made.
    fn is_among_first(self, count: usize) -> bool;
}

pub struct Check<N, At> {
    pub at: At,
    pub operand: N,
    /// The largest magnitude that it lets through: that of a decimal, or more.
    pub most: f64,
    /// How many values had been made when the check was put off.
    pub values_before: usize,
}

pub struct Deferred<N: Number, At> {
    pub checks: Vec<Check<N, At>>,
    covers: Vec<Cover<N::Identity>>,
    squares: Vec<N::Identity>,
}

/// `operand` is no larger than `result`, `other` and `slack` together, and finite if `result` is.
struct Cover<Identity> {
    operand: Identity,
    result: Identity,
    other: Option<Identity>,
    slack: f64,
}

impl<N: Number, At> Default for Deferred<N, At> {
    fn default() -> Self {
        Self { checks: Vec::new(), covers: Vec::new(), squares: Vec::new() }
    }
}

impl<N: Number, At> Deferred<N, At> {
    /// Notes what the size of `result` will tell about those of its operands.
    pub fn relate(&mut self, operation: Operation, a: N, b: N, result: N::Identity) {
        let is_square = operation == Operation::Mult && a.identity() == b.identity();
        if is_square && !self.checks.is_empty() {
            self.squares.push(result);
        }
        let sides = if operation == Operation::Div { &[(a, b)][..] } else { &[(a, b), (b, a)] };
        for &(operand, other) in sides {
            let Some(check) = self.check_of(operand) else { continue };
            let range = self.range_despite(check, other);
            let Range { low, high, .. } = range;
            let (other, slack) = match operation {
                Operation::Add if operand.range().low >= 0.0 && low >= 0.0 => (None, 0.0),
                Operation::Add | Operation::Diff if range.magnitude() <= SAFE => {
                    (None, range.magnitude())
                }
                Operation::Add | Operation::Diff => (Some(other.identity()), 0.0),
                Operation::Mult if is_square => (None, 1.0),
                Operation::Mult if low >= 1.0 || high <= -1.0 => (None, 0.0),
                _ => (None, f64::INFINITY),
            };
            self.covers.push(Cover { operand: operand.identity(), result, other, slack });
        }
    }

    fn check_of(&self, operand: N) -> Option<&Check<N, At>> {
        self.checks.iter().find(|check| check.operand.identity() == operand.identity())
    }

    /// What is known of `operand` even if `check` fails. The range of a later value assumes that it
    /// passes, and so cannot serve to show that it does.
    fn range_despite(&self, check: &Check<N, At>, operand: N) -> Range {
        if operand.is_among_first(check.values_before) {
            operand.range()
        } else if self.squares.contains(&operand.identity()) {
            Range::new(0.0, f64::MAX, false)
        } else {
            Range::ANY
        }
    }

    /// Some of the values, such that every check passes if none of these is larger than [`SAFE`].
    pub fn witnesses(&self) -> Vec<N> {
        let (mut witnesses, mut bounds) = (Vec::new(), Vec::<(N::Identity, f64)>::new());
        for &Check { operand, most, .. } in self.checks.iter().rev() {
            let bound_of =
                |value| bounds.iter().find(|(it, _)| *it == value).map(|&(_, bound)| bound);
            let implied = self.covers.iter().filter(|cover| cover.operand == operand.identity());
            let implied = implied.filter_map(|cover| {
                let other = cover.other.map_or(0.0, |it| bound_of(it).unwrap_or(f64::INFINITY));
                Some(((bound_of(cover.result)? + other + cover.slack) * ROUNDING).min(f64::MAX))
            });
            let bound = implied.reduce(f64::min).filter(|&bound| bound <= most);
            if bound.is_none() {
                witnesses.push(operand);
            }
            bounds.push((operand.identity(), bound.unwrap_or(SAFE * ROUNDING)));
        }
        witnesses.reverse();
        witnesses
    }
}
