//! What the driver can be asked to do.

use std::path::Path;

use draco_diagnostics::{Diagnostic, finalise};

use crate::files::Files;
use crate::front::{Unit, with_room};
use crate::host::Host;
use crate::loader::{Loader, Opened, Store};
use crate::options::Options;
use crate::outcome::{Outcome, Status};
use crate::run::{Program, Timer};
use crate::symbols::Symbols;

/// Finds all that is wrong with some programs, without running them.
///
/// Each path is a program of its own. A file that several of them import is reported once.
pub fn check(
    files: &dyn Files,
    paths: impl IntoIterator<Item = impl AsRef<Path>>,
    options: &Options,
) -> Outcome {
    let mut store = Store::default();
    let mut loader = Loader { files, options, store: &mut store };
    let mut diagnostics = Vec::new();
    let mut all_read = true;
    with_room(|| {
        for path in paths {
            match loader.open_main(path.as_ref()) {
                Ok(main) => {
                    let mut unit = Unit::analyse(&mut loader, &main);
                    diagnostics.extend(unit.take_findings(&loader.store.sources));
                }
                Err(problem) => {
                    all_read = false;
                    diagnostics.push(problem);
                }
            }
        }
    });
    // Each program has had strict mode applied; this only merges their diagnostics.
    diagnostics.sort_by_key(|diagnostic| (diagnostic.span(), diagnostic.code().id()));
    finalise(&mut diagnostics, false);
    let status = if all_read { verdict(&diagnostics) } else { Status::Unreadable };
    store.into_outcome(status, diagnostics)
}

/// What a program declares. For source with errors, that is whatever could be understood.
pub fn symbols(files: &dyn Files, path: impl AsRef<Path>, options: &Options) -> (Symbols, Outcome) {
    let (list, outcome) = with_main(files, path.as_ref(), options, |loader, main| {
        let mut unit = Unit::analyse(loader, &main);
        Ok((Some(unit.symbols(loader, &main)), unit.diagnostics))
    });
    (Symbols { list: list.unwrap_or_default() }, outcome)
}

/// Makes a program ready to run. There is one if the status is [`Status::Done`].
pub fn compile(
    files: &dyn Files,
    path: impl AsRef<Path>,
    options: &Options,
) -> (Option<Program>, Outcome) {
    with_main(files, path.as_ref(), options, |loader, main| {
        let (code, diagnostics) = Unit::analyse(loader, &main).into_code(loader);
        let (store, warnings) = (loader.store.clone(), diagnostics.clone());
        Ok((code.map(|code| Program { main, code, store, warnings }), diagnostics))
    })
}

/// Compiles a program and, unless it has errors, runs it to its end.
///
/// The time spent compiling counts towards the timeout.
pub fn run(
    files: &dyn Files,
    path: impl AsRef<Path>,
    options: &Options,
    host: &mut dyn Host,
) -> Outcome {
    let stop = options.stop.clone().unwrap_or_default();
    let _timer = Timer::of(options, &stop);
    let options = &Options { timeout: None, stop: Some(stop), ..options.clone() };
    match compile(files, path, options) {
        (Some(program), _) => program.run(files, options, host),
        (None, outcome) => outcome,
    }
}

/// Reads the file that the caller named, and gives it to `work` on a stack with room for its trees.
/// That gives what it could make and its diagnostics, or else refuses the file as unreadable.
pub(crate) fn with_main<T>(
    files: &dyn Files,
    path: &Path,
    options: &Options,
    work: impl FnOnce(&mut Loader<'_>, Opened) -> Result<(Option<T>, Vec<Diagnostic>), Diagnostic>,
) -> (Option<T>, Outcome) {
    let mut store = Store::default();
    let mut loader = Loader { files, options, store: &mut store };
    match loader.open_main(path).and_then(|main| with_room(|| work(&mut loader, main))) {
        Ok((made, diagnostics)) => (made, store.into_outcome(verdict(&diagnostics), diagnostics)),
        Err(problem) => (None, store.into_outcome(Status::Unreadable, vec![problem])),
    }
}

pub(crate) fn verdict(diagnostics: &[Diagnostic]) -> Status {
    if diagnostics.iter().any(Diagnostic::is_error) { Status::SourceErrors } else { Status::Done }
}
