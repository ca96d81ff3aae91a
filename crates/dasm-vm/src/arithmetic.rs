//! What each operation on numbers means.
//!
//! The meaning is always that of 64-bit floats; the paths for integers are only short cuts.

pub use dasm_syntax::bounds::{LARGEST_DECIMAL, LARGEST_FINITE, LARGEST_LONG, UNSET};
use dasm_syntax::instruction::Operation;

use crate::cell::Cell;
use crate::fault::Fault;
use crate::misuse::Misuse;

/// Applies an operation. One that takes a single operand ignores `left`.
#[inline(always)]
pub(crate) fn operate(operation: Operation, left: Cell, right: Cell) -> Result<Cell, Fault> {
    if let (Some(a), Some(b)) = (left.as_int(), right.as_int()) {
        let quick = match operation {
            Operation::Add => a.checked_add(b),
            Operation::Diff => a.checked_sub(b),
            Operation::Mult => a.checked_mul(b),
            Operation::Mod => a.checked_rem(b),
            Operation::Lt => Some((a < b).into()),
            Operation::Gt => Some((a > b).into()),
            Operation::Lte => Some((a <= b).into()),
            Operation::Gte => Some((a >= b).into()),
            _ => None,
        };
        if let Some(result) = quick {
            return Ok(Cell::int(result));
        }
    }
    let (a, b) = (left.to_f64(), right.to_f64());
    Ok(match operation {
        Operation::Add => Cell::float(a + b),
        Operation::Diff => Cell::float(a - b),
        Operation::Mult => Cell::float(a * b),
        Operation::Div | Operation::Mod if b == 0.0 => return Err(Fault::DivisionByZero),
        Operation::Div => Cell::float(a / b),
        Operation::Mod => Cell::float(remainder(a, b)),
        Operation::Pot => Cell::float(power(a, b)),
        Operation::Lt => (a < b).into(),
        Operation::Gt => (a > b).into(),
        Operation::Lte => (a <= b).into(),
        Operation::Gte => (a >= b).into(),
        Operation::Eqz => right.is_zero().into(),
        Operation::And => Cell::int(bits(a) & bits(b)),
        Operation::Or => Cell::int(bits(a) | bits(b)),
        Operation::Not => Cell::int(!bits(b)),
        Operation::Print => unreachable!("printing is not arithmetic"),
    })
}

/// The low 32 bits of the whole part.
fn bits(value: f64) -> i32 {
    value as i64 as i32
}

/// The remainder of `a / b`, with the sign of `a`.
pub fn remainder(a: f64, b: f64) -> f64 {
    let (whole_a, whole_b) = (a as i64, b as i64);
    let are_whole = whole_a as f64 == a && whole_b as f64 == b && a.abs().max(b.abs()) < 9e18;
    if are_whole && whole_b != 0 { (whole_a % whole_b) as f64 } else { a % b }
}

/// `base` to the power of `exponent`. A square is exactly the product `base * base`.
pub fn power(base: f64, exponent: f64) -> f64 {
    // Adding 0 turns -0 into 0, whose sign a negative exponent would otherwise reveal.
    if exponent == 2.0 { base * base } else { pxfm::f_pow(base + 0.0, exponent) }
}

/// The sine, correctly rounded, so that every machine gives the same digits and so does a good C
/// library. Likewise [`cos`], [`tan`] and [`power`].
pub fn sin(radians: f64) -> f64 {
    pxfm::f_sin(radians)
}

/// The cosine.
pub fn cos(radians: f64) -> f64 {
    pxfm::f_cos(radians)
}

/// The tangent.
pub fn tan(radians: f64) -> f64 {
    pxfm::f_tan(radians)
}

#[inline]
pub(crate) fn int(value: Cell) -> Result<i32, Fault> {
    value.whole().ok_or_else(|| Fault::NotAnInt(value.to_f64()))
}

#[inline]
pub(crate) fn decimal(value: Cell) -> Result<Cell, Fault> {
    let number = value.to_f64();
    if number.abs() <= LARGEST_DECIMAL { Ok(value) } else { Err(Fault::NotADecimal(number)) }
}

#[inline]
pub(crate) fn long(value: Cell) -> Result<Cell, Fault> {
    let number = value.to_f64();
    let fits = number.abs() <= LARGEST_LONG && number as i64 as f64 == number;
    if fits { Ok(value.normalised()) } else { Err(Fault::NotALong(number)) }
}

#[inline]
pub(crate) fn finite(value: Cell) -> Result<Cell, Fault> {
    let number = value.to_f64();
    if number.abs() <= LARGEST_FINITE { Ok(value) } else { Err(Fault::NotFinite(number)) }
}

pub(crate) fn within(value: Cell, least: Cell, most: Cell) -> Result<i32, Fault> {
    let (value, least, most) = (int(value)?, int(least)?, int(most)?);
    let fits = (least..=most).contains(&value);
    if fits { Ok(value) } else { Err(Misuse::OutOfRange { value, least, most }.into()) }
}

pub(crate) fn character(value: Cell) -> Result<i32, Fault> {
    value.whole().filter(|code| (0..=255).contains(code)).ok_or(Fault::NotAChar(value.to_f64()))
}

pub(crate) fn to_int(value: Cell) -> Result<i32, Fault> {
    value.as_int().map_or_else(|| int(Cell::float(value.to_f64().trunc())), Ok)
}

pub(crate) fn int_power(base: Cell, exponent: Cell) -> Result<i32, Fault> {
    let (base, exponent) = (int(base)?, int(exponent)?);
    let natural = u32::try_from(exponent).map_err(|_| Fault::NegativeExponent(exponent))?;
    base.checked_pow(natural).ok_or_else(|| Fault::NotAnInt(power(base.into(), exponent.into())))
}
