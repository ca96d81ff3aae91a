//! Questions about a whole program: its DASM and its symbols.

use std::path::Path;

use draco_debug::{Listing, Statement};
use draco_pipeline::{Language, Symbol};
use serde::Deserialize;
use serde_json::{Value, json};

use super::{Context, Reply, Subject};
use crate::problems::{self, Refusal};
use crate::wire::{self, Place};

/// How every file that the compiler writes begins.
const COMPILED_MARK: &[u8] = b"// DASM format ";

#[derive(Deserialize)]
struct Compilation {
    path: String,
    /// The user agrees to lose DASM that a person wrote.
    #[serde(default)]
    overwrite: bool,
}

/// Makes the `.dasm` to go beside its source. A file in a language that is not compiled is only checked.
pub(super) fn compile(
    Context { project, locale }: Context<'_>,
    question: &[u8],
) -> Result<Reply, Refusal> {
    let mut written = None;
    let reply = Reply::of(question, |Compilation { path, overwrite }| {
        let (program, outcome) = draco_pipeline::compile(project, &path, &project.options());
        let is_compiled = Language::of(&path).is_some_and(Language::is_compiled);
        if let Some(dasm) = program.filter(|_| is_compiled).and_then(|program| program.to_dasm()) {
            let output = project.name_of(Path::new(&path).with_extension("dasm"));
            let start = project.read(&output, COMPILED_MARK.len())?.unwrap_or_default();
            if !overwrite && !COMPILED_MARK.starts_with(&start) {
                return Err(problems::written_by_hand(&output));
            }
            written = Some((output, dasm));
        }
        let problems = wire::problems(project, locale, outcome.sources(), outcome.diagnostics());
        Ok(json!({ "written": written.as_ref().map(|(path, _)| path), "problems": problems }))
    })?;
    Ok(Reply { written, ..reply })
}

/// The DASM that compiling would write, if the program has no errors.
pub(super) fn listing(context: Context<'_>, subject: Subject) -> Result<Option<Value>, Refusal> {
    let files = context.project.with_unsaved(subject.unsaved);
    let options = files.options();
    let (program, _) = draco_pipeline::compile(&files, &subject.path, &options);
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
    let files = context.project.with_unsaved(subject.unsaved);
    let (symbols, outcome) = draco_pipeline::symbols(&files, &subject.path, &files.options());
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
