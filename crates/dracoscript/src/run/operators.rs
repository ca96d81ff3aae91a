//! What each operator does to each pair of types.

use std::cmp::Ordering;

use crate::fault::Fault;
use crate::value::Value::{self, Boolean, Character, Null, Number, Text};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
}

pub(super) enum Outcome {
    Value(Value),
    /// The operands are to be joined as text, which takes memory.
    Concatenation,
}

/// The operator table of the reference.
pub(super) fn arithmetic(
    operator: Arithmetic,
    left: &Value,
    right: &Value,
) -> Result<Outcome, Fault> {
    use Arithmetic::{Add, Divide, Multiply, Power, Remainder, Subtract};
    let unfit = || Fault::Operands(left.ty(), right.ty());
    let (a, b) = match (left, operator, right) {
        (Null, ..) | (.., Null) => return Err(unfit()),
        (Text(_), Add, _) | (_, Add, Text(_) | Character(_)) => return Ok(Outcome::Concatenation),
        (Boolean(a), Add, Boolean(b)) => return Ok(Outcome::Value(Boolean(a | b))),
        (Boolean(a), Multiply, Boolean(b)) => return Ok(Outcome::Value(Boolean(a & b))),
        (Boolean(_), _, Boolean(_)) | (.., Character(_)) => return Err(unfit()),
        (Text(text), Subtract, Number(number)) => {
            (text.chars().map(u64::from).sum::<u64>() as f64, *number)
        }
        _ => left.as_number().zip(right.as_number()).ok_or_else(unfit)?,
    };
    let result = match operator {
        Add => a + b,
        Subtract => a - b,
        Multiply => a * b,
        Divide | Remainder if b == 0.0 => return Err(Fault::DivisionByZero),
        Power if a == 0.0 && b < 0.0 => return Err(Fault::DivisionByZero),
        Divide => a / b,
        Remainder => remainder(a, b),
        Power => power(a, b),
    };
    match result {
        _ if result.is_nan() => Err(Fault::NotANumber),
        _ if result.is_infinite() => Err(Fault::Overflow),
        _ => Ok(Outcome::Value(Number(result))),
    }
}

/// With the sign of the dividend. Whole numbers take the processor's integer division, which is
/// several times faster than the general method.
#[inline]
pub(super) fn remainder(dividend: f64, divisor: f64) -> f64 {
    match (natural(dividend.abs()), natural(divisor)) {
        (Some(a), Some(b @ 1..)) => ((a % b) as i64 as f64).copysign(dividend),
        _ => dividend % divisor,
    }
}

/// A whole number from 0 to below 2^52, found without the cost of a saturating cast: adding 2^52
/// rounds away any fraction, and leaves the number in the low bits.
#[inline]
fn natural(number: f64) -> Option<u64> {
    const LIMIT: u64 = 1 << 52;
    let shifted = number + LIMIT as f64;
    let whole = shifted.to_bits().wrapping_sub((LIMIT as f64).to_bits());
    (whole < LIMIT && shifted - LIMIT as f64 == number).then_some(whole)
}

/// A NaN in gives a NaN out, even where mathematics would excuse it, as in `x ^ 0`.
#[inline]
pub(super) fn power(base: f64, exponent: f64) -> f64 {
    if exponent == 2.0 {
        base * base
    } else if base.is_nan() || exponent.is_nan() {
        f64::NAN
    } else {
        pxfm::f_pow(base, exponent)
    }
}

/// Values of unlike types are not equal.
pub(super) fn equal(left: &Value, right: &Value) -> Result<bool, Fault> {
    match compare(left, right) {
        Err(_) if !matches!((left, right), (Null, _) | (_, Null)) => Ok(false),
        ordering => ordering.map(Ordering::is_eq),
    }
}

/// A boolean is ordered against a number as 1 or 0, although it equals none.
pub(super) fn order(left: &Value, right: &Value) -> Result<Ordering, Fault> {
    match (left, right) {
        (&Boolean(truth), Number(_)) => compare(&Number(truth.into()), right),
        (Number(_), &Boolean(truth)) => compare(left, &Number(truth.into())),
        _ => compare(left, right),
    }
}

/// A character is its code beside a number, and its text beside a string.
fn compare(left: &Value, right: &Value) -> Result<Ordering, Fault> {
    let ordering = match (left, right) {
        (Boolean(a), Boolean(b)) => Some(a.cmp(b)),
        (Number(_) | Character(_), Number(_) | Character(_)) => {
            left.as_number().partial_cmp(&right.as_number())
        }
        (Text(_) | Character(_), Text(_) | Character(_)) => Some(left.text().cmp(&right.text())),
        _ => None,
    };
    ordering.ok_or_else(|| Fault::Operands(left.ty(), right.ty()))
}
