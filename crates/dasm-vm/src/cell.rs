//! The machine's one kind of value.

use std::fmt;

/// A 64-bit float, stored so that whole numbers need no conversion.
///
/// A whole number of 32 bits may be stored as a plain sign-extended integer. Any float may be
/// stored as its bits plus [`FLOAT_OFFSET`](Self::FLOAT_OFFSET), which keeps it clear of those
/// integers. Programs cannot tell which form a cell has, nor -0 from 0; fresh memory reads as 0.
#[derive(Clone, Copy, Default, bytemuck::Zeroable)]
#[repr(transparent)]
pub struct Cell(u64);

impl Cell {
    /// Zero, which also stands for false and null.
    pub const ZERO: Self = Self(0);

    /// Only NaNs with a payload that no operation makes would wrap round into the integers.
    pub const FLOAT_OFFSET: u64 = 1 << 49;

    /// A cell from its stored form.
    #[inline]
    pub const fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    /// The stored form.
    #[inline]
    pub const fn to_bits(self) -> u64 {
        self.0
    }

    /// `value`, stored as an integer.
    #[inline]
    pub const fn int(value: i32) -> Self {
        Self(value as i64 as u64)
    }

    /// `value`, stored as a float.
    #[inline]
    pub const fn float(value: f64) -> Self {
        Self(value.to_bits().wrapping_add(Self::FLOAT_OFFSET))
    }

    /// `value`, stored as an integer if it can be.
    #[inline]
    pub fn number(value: f64) -> Self {
        Self::float(value).normalised()
    }

    /// A size or an address; the heap is small enough for all of them to be integers.
    #[inline]
    pub(crate) const fn index(value: usize) -> Self {
        Self::int(value as i32)
    }

    /// The value, if it happens to be stored as an integer.
    #[inline]
    pub const fn as_int(self) -> Option<i32> {
        if self.0 as i32 as i64 as u64 == self.0 { Some(self.0 as i32) } else { None }
    }

    /// The value, if it is whole and fits 32 bits, however it is stored.
    #[inline]
    pub fn whole(self) -> Option<i32> {
        self.as_int().or_else(|| {
            let value = self.to_f64();
            (f64::from(value as i32) == value).then_some(value as i32)
        })
    }

    /// The value, if it is whole, fits 32 bits and is not negative.
    #[inline]
    pub fn natural(self) -> Option<usize> {
        usize::try_from(self.whole()?).ok()
    }

    /// The same value, stored as an integer if it can be.
    #[inline]
    #[must_use]
    pub fn normalised(self) -> Self {
        self.whole().map_or(self, Self::int)
    }

    /// The value.
    #[inline]
    pub fn to_f64(self) -> f64 {
        match self.as_int() {
            Some(value) => value.into(),
            None => f64::from_bits(self.0.wrapping_sub(Self::FLOAT_OFFSET)),
        }
    }

    /// Whether the value is 0.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.0 == 0 || self.0.wrapping_sub(Self::FLOAT_OFFSET) << 1 == 0
    }
}

impl From<bool> for Cell {
    #[inline]
    fn from(truth: bool) -> Self {
        Self(truth.into())
    }
}

impl fmt::Debug for Cell {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_f64().fmt(formatter)
    }
}

#[cfg(test)]
mod tests {
    use super::Cell;

    #[test]
    fn both_forms_hold_the_same_values() {
        for value in [0, 1, -1, i32::MIN, i32::MAX] {
            for cell in [Cell::int(value), Cell::float(value.into())] {
                assert_eq!((cell.whole(), cell.to_f64()), (Some(value), value.into()));
                assert_eq!(cell.is_zero(), value == 0);
            }
        }
        for value in [0.5, 5e-324, -5e-324, 2147483648.0, f64::MAX, f64::NEG_INFINITY] {
            let cell = Cell::number(value);
            assert_eq!((cell.whole(), cell.to_f64(), cell.is_zero()), (None, value, false));
        }
        assert!(Cell::float(-f64::NAN).to_f64().is_nan() && Cell::float(-0.0).is_zero());
    }
}
