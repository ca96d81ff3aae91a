//! The codes of this crate.

/// The codes.
pub const CODES: &[draco_diagnostics::Code] = &[];

/// The pages that `draco explain` takes these codes from.
pub const EXPLANATIONS: &[&str] = &[];
