//! The parser of D++, from the outside.

mod limits;
mod messages;
mod pseudocode;
mod recovery;
mod trees;

use draco_diagnostics::{Diagnostic, Source, Sources};
use draco_syntax::tree::File;

struct Parsed {
    sources: Sources,
    tree: File,
    diagnostics: Vec<Diagnostic>,
}

fn parse(source: &str) -> Parsed {
    let mut sources = Sources::new();
    let file = sources.add(Source::new("a.dpp", source));
    let (tree, diagnostics) = dpp_front::parse(&sources, file);
    Parsed { sources, tree, diagnostics }
}

fn codes(source: &str) -> Vec<&'static str> {
    parse(source).diagnostics.iter().map(|diagnostic| diagnostic.code().id()).collect()
}

fn in_principal(statements: &str) -> String {
    format!("vacio principal() {{ {statements} }}")
}
