//! The syntax problems that are peculiar to TestDesk.

draco_diagnostics::codes! {
    /// `leer` anywhere but as the whole value of a variable.
    pub(crate) MISPLACED_INPUT = "D0250", Syntax;
}

/// The pages that `draco explain` takes these codes from.
pub(crate) const EXPLANATIONS: &[&str] = &[include_str!("explanations/grammar.md")];
