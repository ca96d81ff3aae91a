//! The codes of problems with files and imports.

use draco_diagnostics::explanation::Catalogue;
use draco_language::definition;

use crate::language::Language;

draco_diagnostics::codes! {
    explained_in ["files.md", "imports.md"];

    /// There is no file at the path given.
    pub(crate) MISSING_FILE = "D0001", Semantic;
    /// A file cannot be read: it is a folder, say, or permission is lacking.
    pub(crate) UNREADABLE_FILE = "D0002", Semantic;
    /// A file is not text.
    pub(crate) NOT_TEXT = "D0003", Lexical;
    /// A file is larger than the limit.
    pub(crate) FILE_TOO_LARGE = "D0004", Lexical;
    /// A file holds nothing but white space.
    pub(crate) EMPTY_FILE = "D0005", Syntax;
    /// A file's extension belongs to no language.
    pub(crate) UNKNOWN_EXTENSION = "D0006", Semantic;
    /// The project's root is not a folder that can be read.
    pub(crate) BAD_ROOT = "D0007", Semantic;

    /// An import or `RunMultDasm` names a file outside the project.
    pub OUTSIDE_PROJECT = "D0011", Semantic;
    /// Tolerated: a path is in the wrong letter case.
    pub(crate) PATH_CASE = "D0012", Semantic;
    /// An import or `RunMultDasm` names a file in a language that it cannot take.
    pub(crate) WRONG_LANGUAGE = "D0013", Semantic;
    /// A program has more imports than the limit.
    pub(crate) TOO_MANY_IMPORTS = "D0014", Semantic;

    /// A program that is to be run has no entry function.
    pub NO_ENTRY = "D0020", Semantic;
    /// A DASM file was compiled from another version of its source.
    pub(crate) STALE_DASM = "D0021", Runtime;
    /// A file that a page runs has errors.
    pub(crate) BROKEN_DASM = "D0022", Runtime;
    /// Native code was asked for, but the interpreter runs the program.
    pub(crate) INTERPRETED = "D0023", Runtime;
}

/// The codes of this crate and of each below it, with their explanations.
pub fn catalogues() -> impl Iterator<Item = Catalogue> {
    let machine = Catalogue { codes: dasm_vm::CODES, pages: dasm_vm::EXPLANATIONS };
    let shared =
        [CATALOGUE, draco_syntax::CATALOGUE, draco_sema::CATALOGUE, definition::CATALOGUE, machine];
    shared.into_iter().chain(Language::all().map(|it| it.definition().catalogue))
}
