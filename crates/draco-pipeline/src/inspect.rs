//! All that a check learns, for editors.

use std::path::{Path, PathBuf};

use draco_diagnostics::{FileId, Span};
pub use draco_language::definition::{Compiler, FrontEnd};
use draco_sema::SymbolTable;
use dracoscript::analysis::Variables;

use crate::commands::with_main;
use crate::files::Files;
pub use crate::files::tidy;
use crate::front::{Form, Unit};
use crate::options::Options;
use crate::outcome::Outcome;

/// It holds no tree, so it can be kept and dropped on any stack.
pub struct Inspection {
    pub outcome: Outcome,
    /// The canonical path of each source, the main file first.
    pub paths: Vec<(FileId, PathBuf)>,
    /// Each path written in the source that leads to a file, with that file's canonical path.
    pub links: Vec<(Span, PathBuf)>,
    /// Empty unless the language is compiled.
    pub symbols: SymbolTable,
    /// Empty unless the file is a page.
    pub variables: Variables,
}

pub fn inspect(files: &dyn Files, path: &Path, options: &Options) -> Inspection {
    let (mut paths, mut links, mut symbols, mut variables) = Default::default();
    let (_, outcome) = with_main::<()>(files, path, options, |loader, main| {
        let mut unit = Unit::analyse(loader, &main);
        let findings = unit.take_findings(&loader.store.sources);
        match unit.form {
            Form::Compiled(checked) => symbols = checked.symbols,
            Form::Page(analysis) => variables = analysis.variables,
            Form::Empty | Form::Dasm(_) => {}
        }
        paths = Vec::from_iter(loader.store.ids.drain().map(|(path, file)| (file, path)));
        paths.sort();
        links = std::mem::take(&mut loader.store.links);
        Ok((None, findings))
    });
    Inspection { outcome, paths, links, symbols, variables }
}
