//! What the driver can be asked to do.

use std::path::Path;

use draco_diagnostics::{Diagnostic, finalise};

use crate::files::Files;
use crate::front::{Unit, with_room};
use crate::host::Host;
use crate::loader::Loader;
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
    let mut loader = Loader::new(files, options);
    let mut diagnostics = Vec::new();
    let mut all_read = true;
    with_room(|| {
        for path in paths {
            match loader.open_main(path.as_ref()) {
                Ok(main) => {
                    let unit = Unit::analyse(&mut loader, &main);
                    diagnostics.extend(unit.diagnostics.into_iter().chain(unit.forecasts));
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
    loader.finish(status, diagnostics)
}

/// What a program declares. For source with errors, that is whatever could be understood.
pub fn symbols(files: &dyn Files, path: impl AsRef<Path>, options: &Options) -> (Symbols, Outcome) {
    let mut loader = Loader::new(files, options);
    let (list, status, diagnostics) = match loader.open_main(path.as_ref()) {
        Ok(main) => with_room(|| {
            let mut unit = Unit::analyse(&mut loader, &main);
            (unit.symbols(&loader, &main), verdict(&unit.diagnostics), unit.diagnostics)
        }),
        Err(problem) => (Vec::new(), Status::Unreadable, vec![problem]),
    };
    (Symbols::new(list, loader.store.sources.clone()), loader.finish(status, diagnostics))
}

/// Makes a program ready to run. There is one if the status is [`Status::Done`].
pub fn compile(
    files: &dyn Files,
    path: impl AsRef<Path>,
    options: &Options,
) -> (Option<Program>, Outcome) {
    let mut loader = Loader::new(files, options);
    let main = match loader.open_main(path.as_ref()) {
        Ok(main) => main,
        Err(problem) => return (None, loader.finish(Status::Unreadable, vec![problem])),
    };
    let (code, diagnostics) = with_room(|| Unit::analyse(&mut loader, &main).into_code(&loader));
    let program =
        code.map(|code| Program::new(main, code, loader.store.clone(), diagnostics.clone()));
    (program, loader.finish(verdict(&diagnostics), diagnostics))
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

pub(crate) fn verdict(diagnostics: &[Diagnostic]) -> Status {
    if diagnostics.iter().any(Diagnostic::is_error) { Status::SourceErrors } else { Status::Done }
}
