//! The DASM files of a running page. Each is loaded once, however often it is run.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use dasm_syntax::Module;
use dasm_syntax::source_map::fingerprint;
use draco_diagnostics::{Diagnostic, Span};

use super::engine::require_entry;
use super::relay::Relay;
use crate::front::{Code, Unit, with_room};
use crate::imports::{MAX_IMPORTS, parse_program};
use crate::language::{FrontEnd, Language};
use crate::loader::{Loader, Opened};
use crate::locate::{Folders, Found, Place, locate};
use crate::page;
use crate::problems::{paths, running as problems};

#[derive(Debug)]
pub struct Loaded {
    pub module: Arc<Module>,
    /// What it was parsed or compiled from.
    pub opened: Opened,
}

#[derive(Debug)]
pub struct Library {
    page: Place,
    folders: Folders,
    by_canonical_path: HashMap<PathBuf, Arc<Loaded>>,
    /// Spares a loop the search for its file.
    by_spelling: HashMap<String, Arc<Loaded>>,
}

impl Library {
    pub fn new(page: Place) -> Self {
        Self {
            page,
            folders: Folders::default(),
            by_canonical_path: HashMap::new(),
            by_spelling: HashMap::new(),
        }
    }

    /// The module that the page calls `written` at `span`, or the errors that keep it from running.
    pub fn load(
        &mut self,
        relay: &mut Relay<'_>,
        written: &str,
        span: Span,
    ) -> Result<Arc<Loaded>, Vec<Diagnostic>> {
        if let Some(loaded) = self.by_spelling.get(written) {
            return Ok(Arc::clone(loaded));
        }
        let (Found { place, respelt }, language) = page::find(
            &relay.loader,
            &mut self.folders,
            &self.page,
            written,
            span,
            Diagnostic::error,
        )
        .map_err(|error| vec![error])?;
        if let Some(right) = respelt {
            relay.tolerate(paths::letter_case(&right, span)).map_err(|error| vec![error])?;
        }
        let real = place.real.clone();
        if !self.by_canonical_path.contains_key(&real) {
            let loaded = with_room(|| self.build(relay, place, language, span))?;
            self.by_canonical_path.insert(real.clone(), loaded);
        }
        let loaded = &self.by_canonical_path[&real];
        if self.by_spelling.len() < MAX_IMPORTS {
            self.by_spelling.insert(written.to_owned(), Arc::clone(loaded));
        }
        Ok(Arc::clone(loaded))
    }

    fn build(
        &self,
        relay: &mut Relay<'_>,
        place: Place,
        language: Language,
        span: Span,
    ) -> Result<Arc<Loaded>, Vec<Diagnostic>> {
        let loader = &mut relay.loader;
        let opened = loader.open(place, language).map_err(|it| vec![paths::named_at(it, span)])?;
        let (code, diagnostics) = Unit::analyse(loader, &opened).into_code(loader);
        let (mut errors, warnings): (Vec<_>, _) =
            diagnostics.into_iter().partition(Diagnostic::is_error);
        relay.warn_of(warnings);
        let name = &opened.place.name;
        let Some(Code::Module(module)) = code else {
            errors.push(problems::broken(name, span));
            return Err(errors);
        };
        if !language.is_compiled()
            && let Some(warning) = self.staleness(&mut relay.loader, &opened.place, &module, span)
        {
            relay.warn_of(vec![warning]);
        }
        require_entry(relay, &module, &opened)
            .map_err(|error| vec![problems::run_by_page(error, name, span)])?;
        Ok(Arc::new(Loaded { module, opened }))
    }

    /// A warning if the source beside a compiled file, or anything that it imports, has changed.
    ///
    /// The names that the file records depend on where it was compiled from, so imports are found
    /// anew and only their fingerprints are compared.
    fn staleness(
        &self,
        loader: &mut Loader<'_>,
        dasm: &Place,
        module: &Module,
        span: Span,
    ) -> Option<Diagnostic> {
        let recorded = &module.source_map().files;
        let source = self.source_beside(loader, dasm, &recorded.first()?.name)?;
        let FrontEnd::Compiled(compiler) = source.language.front_end() else { return None };
        let mut files = vec![source.file];
        if recorded.len() > 1 {
            let inputs = parse_program(loader, &source, compiler, &mut Vec::new());
            files = inputs.iter().map(|input| input.tree.span.file()).collect();
        }
        let known: HashSet<_> = recorded.iter().map(|file| file.fingerprint).collect();
        let mut texts = files.into_iter().map(|file| &loader.store.sources[file]);
        let changed = texts.find(|text| !known.contains(&fingerprint(text.text())))?;
        Some(problems::stale(&dasm.name, &source.place.name, changed.name(), span))
    }

    /// The source of the name that `dasm` records or else, should both have been renamed, of its own.
    pub fn source_beside(
        &self,
        loader: &mut Loader<'_>,
        dasm: &Place,
        recorded: &str,
    ) -> Option<Opened> {
        let recorded = PathBuf::from(Path::new(recorded).file_name()?);
        let own = Path::new(dasm.real.file_name()?);
        let namesakes = page::source_extensions().map(|(it, _)| own.with_extension(it));
        let (root, mut folders) = (page::root(loader, &self.page), Folders::default());
        let (found, language) = [recorded].into_iter().chain(namesakes).find_map(|name| {
            Some((
                locate(loader.files, &mut folders, dasm, &name, Some(root)).ok()?,
                Language::of(&name)?,
            ))
        })?;
        loader.open(found.place, language).ok()
    }
}
