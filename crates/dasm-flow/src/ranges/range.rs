//! A set of numbers: those between two bounds, and perhaps only the whole ones.

use dasm_syntax::bounds::{LARGEST_DECIMAL, LARGEST_FINITE, LARGEST_LONG};

/// Below this magnitude every whole number is a float, so integer and float arithmetic agree.
const EXACT: f64 = (1_u64 << 53) as f64;

const INT_MIN: f64 = i32::MIN as f64;
const INT_MAX: f64 = i32::MAX as f64;

/// A bound that keeps moving jumps to the next of these. They are the bounds that checks ask about,
/// and the ones beside them that let `i++` under `i < n` go unchecked.
const STOPS: [f64; 16] = [
    f64::NEG_INFINITY,
    -LARGEST_FINITE,
    -LARGEST_LONG,
    -LARGEST_DECIMAL,
    INT_MIN,
    INT_MIN + 1.0,
    -1.0,
    0.0,
    1.0,
    255.0,
    INT_MAX - 1.0,
    INT_MAX,
    LARGEST_DECIMAL,
    LARGEST_LONG,
    LARGEST_FINITE,
    f64::INFINITY,
];

/// Either [`ANY`](Self::ANY), or finite bounds: so only `ANY` holds infinities and NaN.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Range {
    pub low: f64,
    pub high: f64,
    /// Whether every member is whole, and small enough to be exact.
    pub is_whole: bool,
}

impl Range {
    pub const ANY: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY, is_whole: false };
    pub const ZERO: Self = Self::whole(0.0, 0.0);
    pub const TRUTH: Self = Self::whole(0.0, 1.0);
    pub const CHAR: Self = Self::whole(0.0, 255.0);
    /// The codes of all characters.
    pub const CODE: Self = Self::whole(0.0, char::MAX as u32 as f64);
    pub const INT: Self = Self::whole(INT_MIN, INT_MAX);
    pub const LONG: Self = Self::whole(-LARGEST_LONG, LARGEST_LONG);
    pub const FINITE: Self = Self { low: -LARGEST_FINITE, high: LARGEST_FINITE, is_whole: false };
    pub const DECIMAL: Self =
        Self { low: -LARGEST_DECIMAL, high: LARGEST_DECIMAL, is_whole: false };

    pub const fn whole(low: f64, high: f64) -> Self {
        Self { low, high, is_whole: true }
    }

    pub fn new(low: f64, high: f64, is_whole: bool) -> Self {
        if !(low.is_finite() && high.is_finite()) {
            Self::ANY
        } else if is_whole && -EXACT < low && high < EXACT {
            Self::whole(low.ceil(), high.floor())
        } else {
            Self { low, high, is_whole: false }
        }
    }

    pub fn point(value: f64) -> Self {
        Self::new(value, value, value.fract() == 0.0)
    }

    pub fn as_point(self) -> Option<f64> {
        (self.low == self.high).then_some(self.low)
    }

    pub fn is_finite(self) -> bool {
        self != Self::ANY
    }

    pub fn contains(self, value: f64) -> bool {
        self.low <= value && value <= self.high
    }

    pub fn is_within(self, other: Self) -> bool {
        other.low <= self.low && self.high <= other.high && (self.is_whole || !other.is_whole)
    }

    pub fn magnitude(self) -> f64 {
        self.low.abs().max(self.high.abs())
    }

    /// The members of both; `None` if there are none.
    pub fn intersection(self, other: Self) -> Option<Self> {
        let both = Self::new(
            self.low.max(other.low),
            self.high.min(other.high),
            self.is_whole || other.is_whole,
        );
        (both.low <= both.high).then_some(both)
    }

    /// What is left of `self` once it is known to be in `other`. If nothing is, the code that asks
    /// never runs, and any answer will do.
    pub fn narrowed(self, other: Self) -> Self {
        self.intersection(other).unwrap_or(other)
    }

    pub fn union(self, other: Self) -> Self {
        Self::new(
            self.low.min(other.low),
            self.high.max(other.high),
            self.is_whole && other.is_whole,
        )
    }

    /// Like [`union`](Self::union), but in steps so large that only a few can ever follow.
    pub fn widened(self, other: Self) -> Self {
        let Self { mut low, mut high, is_whole } = self.union(other);
        // The bounds of a whole range are rounded inwards, and so is each stop before it is compared.
        let stops = STOPS.map(|stop| if is_whole { stop.trunc() } else { stop });
        if low < self.low {
            low = stops.into_iter().rfind(|&stop| stop <= low).unwrap_or(low);
        }
        if high > self.high {
            high = stops.into_iter().find(|&stop| stop >= high).unwrap_or(high);
        }
        Self::new(low, high, is_whole)
    }
}
