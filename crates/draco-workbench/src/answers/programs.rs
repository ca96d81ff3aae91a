//! Questions about a whole program: its DASM and its symbols.

use draco_debug::{Listing, Statement};
use draco_pipeline::{Language, Symbol};
use serde::Deserialize;
use serde_json::{Value, json};

use super::{Reply, Subject};
use crate::problems::{self, Refusal};
use crate::wire::{self, Place};

/// How every file that the compiler writes begins.
const COMPILED_MARK: &[u8] = b"// DASM format ";

#[derive(Deserialize)]
pub(super) struct Compilation {
    /// The user agrees to lose DASM that a person wrote.
    #[serde(default)]
    overwrite: bool,
}

/// Makes the `.dasm` to go beside its source. A file in a language that is not compiled is only checked.
pub(super) fn compile(subject: &Subject<'_>, asked: Compilation) -> Result<Reply, Refusal> {
    let (project, path, locale) = (subject.saved, subject.path(), subject.locale);
    let (program, outcome) = draco_pipeline::compile(project, path, &subject.options);
    let is_compiled = Language::of(path).is_some_and(Language::is_compiled);
    let mut written = None;
    if let Some(dasm) = program.filter(|_| is_compiled).and_then(|program| program.to_dasm()) {
        let output = project.name_of(path.with_extension("dasm"));
        let start = project.read(&output, COMPILED_MARK.len())?.unwrap_or_default();
        if !asked.overwrite && !COMPILED_MARK.starts_with(&start) {
            return Err(problems::written_by_hand(&output));
        }
        written = Some((output, dasm));
    }
    let problems = wire::problems(project, locale, outcome.sources(), outcome.diagnostics());
    let answer = json!({ "written": written.as_ref().map(|(path, _)| path), "problems": problems });
    Ok(Reply { written, ..Reply::new(answer)? })
}

/// The DASM that compiling would write, if the program has no errors.
pub(super) fn listing(subject: &Subject<'_>) -> Result<Option<Value>, Refusal> {
    let Subject { files, options, .. } = subject;
    let (program, _) = draco_pipeline::compile(files, subject.path(), options);
    let link = |Statement { path, start, end, dasm }: &Statement| {
        let place = Place::new(subject.saved.name_of(path), *start, *end);
        json!({ "place": place, "first": dasm.start, "last": dasm.end - 1 })
    };
    let listing = program.and_then(|program| Listing::of(&program, files, options));
    listing.iter().try_for_each(|listing| wire::check_listing(&listing.text))?;
    Ok(listing.map(|Listing { text, statements }| {
        json!({ "text": text, "statements": Vec::from_iter(statements.iter().map(link)) })
    }))
}

pub(super) fn symbols(subject: &Subject<'_>) -> Value {
    let (symbols, outcome) =
        draco_pipeline::symbols(&subject.files, subject.path(), &subject.options);
    let row = |symbol: &Symbol| {
        json!({
            "name": symbol.name(),
            "type": symbol.type_name(),
            "role": symbol.role(),
            "scope": symbol.scope(),
            "position": symbol.position(),
            "size": symbol.size(),
            "place": subject.place(outcome.sources(), symbol.span()),
        })
    };
    wire::first_rows(symbols.iter(), row)
}
