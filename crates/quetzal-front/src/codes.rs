//! The syntax problems that are peculiar to Quetzal.

draco_diagnostics::codes! {
    /// An array written as in Java or C.
    pub(crate) FOREIGN_ARRAY = "D0260", Syntax;
}

/// The pages that `draco explain` takes these codes from.
pub const EXPLANATIONS: &[&str] = &[include_str!("explanations/grammar.md")];
