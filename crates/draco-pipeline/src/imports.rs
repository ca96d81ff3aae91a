//! Finds and reads the files that a program imports.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::path::Path;

use draco_diagnostics::{Diagnostic, FileId, Sources};
use draco_language::definition::{Compiler, Importer};
use draco_sema::Input;
use draco_syntax::tree::Import;

use crate::language::Language;
use crate::loader::{Loader, Opened};
use crate::locate::{Folders, Found, locate};
use crate::problems::paths as problems;

/// The most imports that a program may have, counting all its files.
pub const MAX_IMPORTS: usize = 10_000;

/// No more imports are read once the files of a program come to this many bytes.
const MAX_PROGRAM_BYTES: usize = 32 << 20;

/// The main file comes first, and each file comes once.
pub(crate) fn parse_program(
    loader: &mut Loader<'_>,
    main: &Opened,
    compiler: Compiler,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Input> {
    compiler.parse_program(&mut Imports::new(loader, main), main.file, diagnostics)
}

/// The imports of one program.
pub(crate) struct Imports<'a, 'files> {
    loader: &'a mut Loader<'files>,
    folders: Folders,
    opened: HashMap<FileId, Opened>,
    count: usize,
    /// The size of the files that have been opened.
    bytes: usize,
    is_cut_short: bool,
}

impl<'a, 'files> Imports<'a, 'files> {
    pub(crate) fn new(loader: &'a mut Loader<'files>, main: &Opened) -> Self {
        let bytes = loader.store.sources[main.file].text().len();
        let opened = HashMap::from([(main.file, main.clone())]);
        Self { loader, folders: Folders::default(), opened, count: 0, bytes, is_cut_short: false }
    }
}

impl Importer for Imports<'_, '_> {
    fn sources(&self) -> &Sources {
        &self.loader.store.sources
    }

    fn open(
        &mut self,
        from: FileId,
        import: &Import,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<FileId> {
        self.count += 1;
        if !self.is_cut_short
            && let Some(problem) = excess(import, self.count, self.bytes)
        {
            diagnostics.push(problem);
            self.is_cut_short = true;
        }
        if self.is_cut_short {
            return None;
        }
        let opened =
            open(self.loader, &mut self.folders, &self.opened[&from], import, diagnostics)?;
        let file = opened.file;
        if let Entry::Vacant(entry) = self.opened.entry(file) {
            self.bytes += self.loader.store.sources[file].text().len();
            entry.insert(opened);
        }
        Some(file)
    }
}

/// The limit that keeps an import from being read, if it is number `count` and follows `bytes` of source.
fn excess(import: &Import, count: usize, bytes: usize) -> Option<Diagnostic> {
    if count > MAX_IMPORTS {
        return Some(problems::too_many_imports(import.span, MAX_IMPORTS));
    }
    (bytes >= MAX_PROGRAM_BYTES)
        .then(|| problems::too_much_imported(import.span, MAX_PROGRAM_BYTES))
}

fn open(
    loader: &mut Loader<'_>,
    folders: &mut Folders,
    from: &Opened,
    import: &Import,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Opened> {
    let (written, span) = (import.path.as_str(), import.path_span);
    let mut attempt = || {
        if Language::of(written).is_some_and(|language| language != from.language) {
            return Err(problems::foreign_import(written, from.language, span));
        }
        let root = loader.store.root.as_deref();
        let Found { place, respelt } =
            locate(loader.files, folders, &from.place, Path::new(written), root)
                .map_err(|miss| problems::miss(written, miss, span, Diagnostic::error))?;
        diagnostics.extend(respelt.map(|right| problems::letter_case(&right, span)));
        loader.open(place, from.language).map_err(|problem| problems::named_at(problem, span))
    };
    let opened = attempt().map_err(|problem| diagnostics.push(problem)).ok()?;
    loader.store.links.push((span, opened.place.real.clone()));
    if loader.is_empty(opened.file) {
        diagnostics.push(problems::empty_import(&opened.place.name, span));
    }
    Some(opened)
}
