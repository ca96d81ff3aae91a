//! The syntax problems that are peculiar to Quetzal.

draco_diagnostics::codes! {
    explained_in ["grammar.md"];

    /// An array written as in Java or C.
    pub(crate) FOREIGN_ARRAY = "D0260", Syntax;
    /// A `new`, or a loop over an array with its header in parentheses.
    pub(crate) JAVA_HABIT = "D0261", Syntax;
    /// A parameter with a name and no type.
    pub(crate) UNTYPED_PARAMETER = "D0269", Syntax;
}
