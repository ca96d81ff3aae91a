//! The code of the one problem that every way of finding imports has.

draco_diagnostics::codes! {
    /// An import or `RunMultDasm` names a file that does not exist.
    pub MISSING_IMPORT = "D0010", Semantic;
}

/// The pages that `draco explain` takes these codes from.
pub const EXPLANATIONS: &[&str] = &[include_str!("explanations/imports.md")];
