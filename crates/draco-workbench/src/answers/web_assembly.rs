//! The WebAssembly that a browser is given for a program.

use draco_pipeline::front::Code;
use serde_json::json;

use super::Subject;
use crate::problems::{self, Refusal};
use crate::wire::{self, Place, View};

/// Its text, with the source line behind each run of its lines. Lines count from 1.
pub(super) fn text(subject: &Subject<'_>) -> Result<View, Refusal> {
    let (program, outcome) =
        draco_pipeline::compile(&subject.files, subject.path(), &subject.options);
    let Some(Code::Module(module)) = program.map(|program| program.code) else {
        return Ok(subject.view(None, &outcome));
    };
    let listing =
        dasm_wasm::listing(&module).map_err(|reason| problems::no_web_assembly(&reason))?;
    wire::check_listing(&listing.text)?;

    let (map, sources) = (module.source_map(), outcome.sources());
    let line_of = |pc| match module.span(pc) {
        Some(span) => Some((sources[span.file()].name(), sources.position(span).line)),
        None => {
            let start = module.functions()[module.function_at(pc).index()].code.start;
            map.origin(start, pc).map(|origin| (map.file_name(origin), origin.line as usize))
        }
    };
    let lines: Vec<_> = listing.origins.iter().map(|origin| origin.and_then(line_of)).collect();
    let statements =
        wire::runs(&lines, |(name, line)| Place::line(subject.saved.name_of(name), line));
    Ok(subject.view(Some(json!({ "text": listing.text, "statements": statements })), &outcome))
}
