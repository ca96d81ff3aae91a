//! The syntax problems that are peculiar to TestDesk.

draco_diagnostics::codes! {
    explained_in ["grammar.md"];

    /// `leer` anywhere but as the whole value of a variable.
    pub(crate) MISPLACED_INPUT = "D0250", Syntax;
}
