//! The typed tree.

use std::path::Path;

use draco_diagnostics::{Diagnostic, Sources, Span, finalise};
use draco_sema::SymbolTable;
use draco_sema::typed::Program;

use crate::commands::verdict;
use crate::files::Files;
use crate::front::{Form, Unit, with_room};
use crate::language::FrontEnd;
use crate::loader::Loader;
use crate::options::Options;
use crate::outcome::{Outcome, Status};
use crate::problems::running::no_entry;

/// A program without errors.
pub struct Typed<'a> {
    pub program: &'a Program,
    pub symbols: &'a SymbolTable,
    pub sources: &'a Sources,
    /// Whether printing a line ends it.
    pub ends_lines: bool,
    /// What a run would say instead of starting, if the program has no entry.
    pub no_entry: Option<Diagnostic>,
}

/// Checks a program and, unless it has errors, lends it to `view`, which may refuse it.
///
/// A file in a language that has no typed tree gets the error that `not_compiled` makes of its name.
pub fn with_typed<T>(
    files: &dyn Files,
    path: &Path,
    options: &Options,
    not_compiled: impl FnOnce(&str) -> Diagnostic,
    view: impl FnOnce(&Typed<'_>) -> Result<T, Diagnostic>,
) -> (Option<T>, Outcome) {
    let mut loader = Loader::new(files, options);
    let main = match loader.open_main(path) {
        Ok(main) => main,
        Err(problem) => return (None, loader.finish(Status::Unreadable, vec![problem])),
    };
    let name = &main.place.name;
    let FrontEnd::Compiled(compiler) = main.language.front_end() else {
        return (None, loader.finish(Status::Unreadable, vec![not_compiled(name)]));
    };
    let (viewed, diagnostics) = with_room(|| {
        let Unit { mut diagnostics, form, .. } = Unit::analyse(&mut loader, &main);
        let (Form::Compiled(checked), Status::Done) = (form, verdict(&diagnostics)) else {
            return (None, diagnostics);
        };
        let unrunnable = || no_entry(name, Some(compiler.rules), Span::new(main.file, 0..0));
        let viewed = view(&Typed {
            program: &checked.program,
            symbols: &checked.symbols,
            sources: &loader.store.sources,
            ends_lines: !options.omits_line_ends,
            no_entry: checked.program.entry.is_none().then(unrunnable),
        });
        let viewed = viewed.map_err(|refusal| diagnostics.push(refusal)).ok();
        finalise(&mut diagnostics, false);
        (viewed, diagnostics)
    });
    (viewed, loader.finish(verdict(&diagnostics), diagnostics))
}
