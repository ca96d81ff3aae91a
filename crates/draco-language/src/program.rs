//! A program for those who embed a front end and the code generator without the pipeline.

use std::collections::HashMap;
use std::fmt;

use draco_diagnostics::{Diagnostic, FileId, Sources, finalise, text};
use draco_sema::typed;
use draco_syntax::limits::with_room;
use draco_syntax::tree::Import;

use crate::definition::{Compiler, Importer, MISSING_IMPORT};

/// A program in which no error was found, with its names resolved and its types known.
///
/// A front end makes it, and `dpp-codegen` turns it into DASM.
pub struct Program {
    tree: typed::Program,
    sources: Sources,
}

impl Program {
    /// The typed tree, and the sources that its spans point into.
    #[doc(hidden)]
    pub fn parts(&self) -> (&typed::Program, &Sources) {
        (&self.tree, &self.sources)
    }
}

impl fmt::Debug for Program {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Program").finish_non_exhaustive()
    }
}

impl Compiler {
    /// Checks a program whose imports name others of the `sources`.
    pub fn check(&self, sources: &Sources, main: FileId) -> (Option<Program>, Vec<Diagnostic>) {
        let files = sources.iter().map(|(file, source)| (source.name(), file)).collect();
        with_room(|| {
            let mut diagnostics = Vec::new();
            let checked =
                self.check_program(&mut ByName { sources, files }, main, &mut diagnostics);
            finalise(&mut diagnostics, false);
            let is_sound = !diagnostics.iter().any(Diagnostic::is_error);
            let program = || Program { tree: checked.program, sources: sources.clone() };
            (is_sound.then(program), diagnostics)
        })
    }
}

struct ByName<'a> {
    sources: &'a Sources,
    files: HashMap<&'a str, FileId>,
}

impl Importer for ByName<'_> {
    fn sources(&self) -> &Sources {
        self.sources
    }

    fn open(&mut self, _: FileId, import: &Import, found: &mut Vec<Diagnostic>) -> Option<FileId> {
        let name = import.path.as_str();
        let file = self.files.get(name).copied();
        if file.is_none() {
            let message =
                text!("no source is called `{name}`", "ningún archivo fuente se llama `{name}`");
            let label = text!("it is imported here", "se importa aquí");
            found.push(Diagnostic::error(MISSING_IMPORT, message).at(import.path_span, label));
        }
        file
    }
}
