//! The reasons for which there is no tree to show.

draco_diagnostics::codes! {
    explained_in ["trees.md"];

    /// The tree of DASM was asked for.
    pub(crate) NO_TREE = "D0820", Semantic;
    /// What was given as a lone expression is something else.
    pub(crate) NOT_AN_EXPRESSION = "D0821", Syntax;
}
