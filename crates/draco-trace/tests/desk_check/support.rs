//! Traces a program that is held in memory.

use draco_pipeline::{Locale, MemoryFiles, Options, Progress, compile};
use draco_trace::{DEFAULT_ROWS, Kind, Table, Tracer};

pub(crate) fn trace(files: &MemoryFiles, name: &str, input: &str, rows: usize) -> Option<Tracer> {
    let options = Options::default();
    let mut tracer = Tracer::new(&compile(files, name, &options).0?, files, &options, rows).ok()?;
    let mut input = input.lines().map(str::to_owned);
    while tracer.resume(files, u64::MAX) == Progress::NeedsInput {
        tracer.give_input(input.next());
    }
    Some(tracer)
}

pub(crate) fn table(name: &str, source: &str, input: &str) -> Table {
    let files = MemoryFiles::new().with(name, source);
    let errors =
        || compile(&files, name, &Options::default()).1.report(Locale::English).to_terminal(false);
    trace(&files, name, input, DEFAULT_ROWS).unwrap_or_else(|| panic!("{}", errors())).table()
}

/// Each row as its line, a `>` for each level of depth, and its cells that are not empty.
pub(crate) fn rows(table: &Table) -> Vec<String> {
    let sheet = table.sheet(Locale::English);
    let row = |row: &draco_trace::SheetRow| {
        let mut text = format!("{}{}", row.place.as_ref().unwrap().line, ">".repeat(row.depth));
        for (heading, cell) in sheet.headings.iter().zip(&row.cells) {
            match heading.kind {
                kind if kind.is_guide() || cell.text.is_empty() => {}
                Kind::Condition | Kind::Call => text += &format!(" {}", cell.text),
                _ => text += &format!(" {}:{}", heading.title, cell.text),
            }
        }
        text
    };
    sheet.rows.iter().map(row).collect()
}
