//! The formatter, from the outside.

mod properties;
mod siblings;
mod style;

use draco_diagnostics::{Diagnostic, FileId, Source, Sources};
use draco_format::Syntax;

fn load(text: &str) -> (Sources, FileId) {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a", text));
    (sources, file)
}

fn format(text: &str, syntax: Syntax) -> Result<String, Vec<Diagnostic>> {
    let (sources, file) = load(text);
    draco_format::format(&sources, file, syntax)
}
