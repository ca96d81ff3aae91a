//! The syntax problems that are peculiar to Quetzal.

draco_diagnostics::codes! {
    /// An array written as in Java or C.
    pub(crate) FOREIGN_ARRAY = "D0260", Syntax;
    /// A `new`, or a loop over an array with its header in parentheses.
    pub(crate) JAVA_HABIT = "D0261", Syntax;
}

/// The pages that `draco explain` takes these codes from.
pub(crate) const EXPLANATIONS: &[&str] = &[include_str!("explanations/grammar.md")];
