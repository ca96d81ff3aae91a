//! The syntax problems that are peculiar to Omedetou.

draco_diagnostics::codes! {
    explained_in ["grammar.md"];

    /// Code before `Start` or after `Finish`.
    pub(crate) OUTSIDE_PROGRAM = "D0270", Syntax;
    /// An array with more than three dimensions.
    pub(crate) TOO_MANY_DIMENSIONS = "D0271", Syntax;
}
