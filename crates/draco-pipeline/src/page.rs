//! Which file a page's `RunMultDasm` means.

use std::path::Path;

use draco_diagnostics::{Diagnostic, Span};
use dracoscript::analysis::Import;

use crate::imports::MAX_IMPORTS;
use crate::language::{FrontEnd, Language};
use crate::loader::Loader;
use crate::locate::{Folders, Found, Miss, Place, locate};
use crate::problems::paths::{self as problems, Level};

/// Finds the DASM file that `page` calls `written` or, failing that, the source beside it.
///
/// `level` makes the diagnostic for a path that leads to neither.
pub(crate) fn find(
    loader: &Loader<'_>,
    folders: &mut Folders,
    page: &Place,
    written: &str,
    span: Span,
    level: Level,
) -> Result<(Found, Language), Diagnostic> {
    let forward = written.replace('\\', "/");
    let path = Path::new(&forward);
    let language = Language::of(path).unwrap_or_else(Language::dasm);
    if matches!(language.front_end(), FrontEnd::Script) {
        return Err(problems::page_as_dasm(written, span, level));
    }
    let root = root(loader, page);
    let mut miss = match locate(loader.files, folders, page, path, Some(root)) {
        Ok(found) => return Ok((found, language)),
        Err(miss) => miss,
    };
    if matches!(miss, Miss::Absent(_)) && Language::of(path) == Some(Language::dasm()) {
        for (extension, language) in source_extensions() {
            match locate(loader.files, folders, page, &path.with_extension(extension), Some(root)) {
                Ok(found) => return Ok((found, language)),
                Err(Miss::Absent(_)) => {}
                Err(other) => miss = other,
            }
        }
    }
    Err(problems::miss(written, miss, span, level))
}

/// The folder that a page may not leave.
pub(crate) fn root<'a>(loader: &'a Loader<'_>, page: &'a Place) -> &'a Path {
    loader.store.root.as_deref().unwrap_or(page.folder())
}

/// Each extension that the source of a DASM file may have.
pub(crate) fn source_extensions() -> impl Iterator<Item = (&'static str, Language)> {
    let compiled = Language::all().filter(|language| language.is_compiled());
    compiled.flat_map(|language| language.extensions().iter().map(move |&it| (it, language)))
}

/// Looks up the paths that a page spells out. Gives a warning for each that a run would fail on,
/// should it get that far; a wrong letter case goes to `diagnostics`.
pub(crate) fn survey(
    loader: &mut Loader<'_>,
    page: &Place,
    literals: &[Import],
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Diagnostic> {
    let (mut forecasts, mut folders) = (Vec::new(), Folders::default());
    for Import { path, span } in literals.iter().take(MAX_IMPORTS) {
        match find(loader, &mut folders, page, path, *span, Diagnostic::warning) {
            Ok((Found { place, respelt }, _)) => {
                diagnostics.extend(respelt.map(|right| problems::letter_case(&right, *span)));
                loader.store.links.push((*span, place.real.clone()));
                loader.store.inputs.insert(place.real);
            }
            Err(warning) => forecasts.push(warning),
        }
    }
    forecasts
}
