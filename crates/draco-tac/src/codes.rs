//! The codes of programs that cannot be shown as three-address code.

draco_diagnostics::codes! {
    explained_in ["refusals.md"];

    /// Three-address code is asked of a file that is in no compiled language.
    pub(crate) NOT_COMPILED = "D0800", Semantic;
    /// A program that draws is to become C.
    pub(crate) DRAWS = "D0801", Semantic;
    /// A range of virtual addresses is too small for a program.
    pub(crate) RANGE_FULL = "D0802", Semantic;
    /// Virtual addresses are asked of an output that has none.
    pub(crate) NO_ADDRESSES = "D0803", Semantic;
    /// A seed is given for an output that holds none.
    pub(crate) NO_SEED = "D0804", Semantic;
}
