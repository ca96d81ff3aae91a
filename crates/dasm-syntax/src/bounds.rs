//! The bounds that the built-ins check.

/// The most dimensions that an array may have.
pub const MAX_DIMENSIONS: usize = 64;

/// The largest magnitude that `$decimal` lets through.
pub const LARGEST_DECIMAL: f64 = 922_337_203_685_477.6;

/// The largest magnitude that `$long` lets through. Any sum that is rounded comes out above it.
pub const LARGEST_LONG: f64 = ((1_u64 << 53) - 1) as f64;

/// What `$unset` gives.
pub const UNSET: f64 = f64::MIN;

/// The largest magnitude that `$finite` lets through, which leaves out [`UNSET`].
pub const LARGEST_FINITE: f64 = f64::MAX.next_down();
