//! All that a check learns, for editors.

use std::path::{Path, PathBuf};

use draco_diagnostics::{FileId, Span};
pub use draco_language::definition::{Compiler, FrontEnd};
use draco_sema::SymbolTable;
use dracoscript::analysis::Variables;

use crate::commands::verdict;
use crate::files::Files;
pub use crate::files::tidy;
use crate::front::{Form, Unit, with_room};
use crate::loader::Loader;
use crate::options::Options;
use crate::outcome::{Outcome, Status};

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
    let mut loader = Loader::new(files, options);
    let (mut symbols, mut variables) = Default::default();
    let (status, diagnostics) = match loader.open_main(path) {
        Ok(main) => with_room(|| {
            let Unit { mut diagnostics, forecasts, form } = Unit::analyse(&mut loader, &main);
            match form {
                Form::Compiled(checked) => symbols = checked.symbols,
                Form::Page(analysis) => variables = analysis.variables,
                Form::Empty | Form::Dasm(_) => {}
            }
            diagnostics.extend(forecasts);
            (verdict(&diagnostics), diagnostics)
        }),
        Err(problem) => (Status::Unreadable, vec![problem]),
    };
    let mut paths: Vec<_> = loader.store.ids.drain().map(|(path, file)| (file, path)).collect();
    paths.sort();
    let links = std::mem::take(&mut loader.store.links);
    Inspection { outcome: loader.finish(status, diagnostics), paths, links, symbols, variables }
}
