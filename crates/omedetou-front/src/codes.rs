//! The syntax problems that are peculiar to Omedetou.

draco_diagnostics::codes! {
    /// Code before `Start` or after `Finish`.
    pub(crate) OUTSIDE_PROGRAM = "D0270", Syntax;
    /// An array with more than three dimensions.
    pub(crate) TOO_MANY_DIMENSIONS = "D0271", Syntax;
}

/// The pages that `draco explain` takes these codes from.
pub(crate) const EXPLANATIONS: &[&str] = &[include_str!("explanations/grammar.md")];
