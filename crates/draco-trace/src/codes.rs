//! The codes of problems with a desk check.

draco_diagnostics::codes! {
    explained_in ["desk_check.md"];

    /// The file is not in a compiled language.
    pub(crate) UNTRACEABLE = "D0840", Semantic;
    /// A column is asked for a variable that the program does not have.
    pub(crate) UNKNOWN_VARIABLE = "D0841", Semantic;
    /// A student's table has no heading of a column that can be marked.
    pub(crate) NO_HEADINGS = "D0842", Syntax;
    /// A row of a student's table has more cells than there are headings.
    pub(crate) LONG_ROW = "D0843", Syntax;
    /// A student's table is not text, or is larger than the limit.
    pub(crate) NOT_A_TABLE = "D0844", Lexical;
}
