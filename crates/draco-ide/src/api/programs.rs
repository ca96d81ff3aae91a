//! Questions about a whole program: its DASM and its symbols.

use std::collections::HashMap;
use std::path::Path;

use draco_driver::Symbol;
use draco_driver::debug::{Listing, Statement};
use serde::Deserialize;
use serde_json::{Value, json};

use super::{Context, Subject};
use crate::problems::Refusal;
use crate::project::documents;
use crate::project::sources::ProjectFiles;
use crate::wire::{self, Place};

#[derive(Deserialize)]
pub(super) struct Compilation {
    path: String,
    #[serde(default)]
    overwrite: bool,
}

/// Writes the `.dasm` beside its source. A file in a language that is not compiled is only checked.
pub(super) fn compile(
    Context { project, locale }: Context<'_>,
    Compilation { path, overwrite }: Compilation,
) -> Result<Value, Refusal> {
    let files = ProjectFiles::new(project, HashMap::new());
    let (program, outcome) = draco_driver::compile(&files, &path, &files.options());
    let is_compiled = draco_driver::Language::of(&path).is_some_and(|it| it.is_compiled());
    let mut written = None;
    if let Some(dasm) = program.filter(|_| is_compiled).and_then(|program| program.to_dasm()) {
        let output = project.name_of(Path::new(&path).with_extension("dasm"));
        documents::save_compiled(project, &output, &dasm, overwrite)?;
        written = Some(output);
    }
    let problems = wire::problems(project, locale, outcome.sources(), outcome.diagnostics());
    Ok(json!({ "written": written, "problems": problems }))
}

/// The DASM that compiling would write, if the program has no errors.
pub(super) fn listing(context: Context<'_>, subject: Subject) -> Result<Option<Value>, Refusal> {
    let files = ProjectFiles::new(context.project, subject.unsaved);
    let options = files.options();
    let (program, _) = draco_driver::compile(&files, &subject.path, &options);
    let link = |Statement { path, start, end, dasm }: &Statement| {
        let place = Place::new(context.project.name_of(path), *start, *end);
        json!({ "place": place, "first": dasm.start, "last": dasm.end - 1 })
    };
    let listing = program.and_then(|program| Listing::of(&program, &files, &options));
    listing.iter().try_for_each(|listing| wire::check_listing(&listing.text))?;
    Ok(listing.map(|Listing { text, statements }| {
        json!({ "text": text, "statements": Vec::from_iter(statements.iter().map(link)) })
    }))
}

pub(super) fn symbols(context: Context<'_>, subject: Subject) -> Result<Value, Refusal> {
    let files = ProjectFiles::new(context.project, subject.unsaved);
    let (symbols, outcome) = draco_driver::symbols(&files, &subject.path, &files.options());
    let row = |symbol: &Symbol| {
        json!({
            "name": symbol.name(),
            "type": symbol.type_name(),
            "role": symbol.role(),
            "scope": symbol.scope(),
            "position": symbol.position(),
            "size": symbol.size(),
            "place": Place::of(context.project, outcome.sources(), symbol.span()),
        })
    };
    Ok(wire::first_rows(symbols.iter(), row))
}
