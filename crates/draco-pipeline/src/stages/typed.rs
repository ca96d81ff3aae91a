//! The typed tree.

use std::path::Path;

use draco_diagnostics::{Diagnostic, Sources, Span, finalise};
use draco_sema::SymbolTable;
use draco_sema::typed::Program;

use crate::commands::{verdict, with_main};
use crate::files::Files;
use crate::front::{Form, Unit};
use crate::language::FrontEnd;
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
    with_main(files, path, options, |loader, main| {
        let name = &main.place.name;
        let FrontEnd::Compiled(compiler) = main.language.front_end() else {
            return Err(not_compiled(name));
        };
        let Unit { mut diagnostics, form, .. } = Unit::analyse(loader, &main);
        let (Form::Compiled(checked), Status::Done) = (form, verdict(&diagnostics)) else {
            return Ok((None, diagnostics));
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
        Ok((viewed, diagnostics))
    })
}
