//! The driver, as an embedder uses it.

mod beginners;
#[path = "../common/mod.rs"]
mod common;
mod corners;
mod fixes;
mod imports;
mod leniency;
mod library;
mod limits;
mod pages;
mod pseudocode;
mod released;
mod reports;
mod siblings;
mod suspicions;

use draco_driver::{Locale, MemoryFiles, Options, Outcome, Recorder, run};

use self::common::framed;

fn files(contents: &[(&str, &str)]) -> MemoryFiles {
    contents.iter().fold(MemoryFiles::new(), |files, (path, text)| files.with(path, *text))
}

/// Runs the first file. Gives what it printed, too.
fn run_first(contents: &[(&str, &str)], options: &Options) -> (String, Outcome) {
    let mut console = Recorder::new();
    let outcome = run(&files(contents), contents[0].0, options, &mut console);
    (console.output().to_owned(), outcome)
}

/// Each diagnostic as `severity code file:line`.
fn summary(outcome: &Outcome) -> Vec<String> {
    let sources = outcome.sources();
    let lines = outcome.diagnostics().iter().map(|diagnostic| {
        let place = diagnostic.span().map_or_else(String::new, |span| {
            format!(" {}:{}", sources[span.file()].name(), sources.position(span).line)
        });
        format!("{} {}{place}", diagnostic.severity().key(), diagnostic.code())
    });
    lines.collect()
}

fn shown(outcome: &Outcome) -> String {
    outcome.report(Locale::English).to_terminal(false)
}
