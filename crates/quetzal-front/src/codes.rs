//! The syntax problems that are peculiar to Quetzal.

draco_diagnostics::codes! {
    /// A `$(` in a string that is never closed, or that holds too much.
    pub(crate) UNCLOSED_HOLE = "D0260", Lexical;
    /// An array written as in Java or C.
    pub(crate) FOREIGN_ARRAY = "D0261", Syntax;
}

/// The pages that `draco explain` takes these codes from.
pub const EXPLANATIONS: &[&str] = &[include_str!("explanations/grammar.md")];
