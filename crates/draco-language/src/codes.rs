//! The code of the one problem that every way of finding imports has.

draco_diagnostics::codes! {
    explained_in ["imports.md"];

    /// An import or `RunMultDasm` names a file that does not exist.
    pub MISSING_IMPORT = "D0010", Semantic;
}
