//! What the page asks about a paused program, a page of rows at a time.

use std::ops::Range;

use draco_debug::{Area, Cell, Debugger, Document, Frame, Location, Page, Scope, Variable};
use serde_json::{Value, json};

use super::messages::{Query, Sheet};
use crate::project::Project;

/// The most rows in one answer.
const MAX_ROWS: usize = 1_000;

/// The most cells that are searched for a change, which must not hold up the next step.
const MAX_SEARCHED_CELLS: usize = 1 << 21;
const CELLS_AT_ONCE: usize = 1 << 16;

pub(super) fn answer(project: &Project, debugger: &Debugger, query: Query) -> Value {
    match query {
        Query::Frames { range } => page(debugger.frames(bounded(range)), |it| frame(project, it)),
        Query::Variables { frame, path, range } => {
            let scope = frame.map_or(Scope::Globals, Scope::Frame);
            page(debugger.variables(scope, &path, bounded(range)), variable)
        }
        Query::Value { frame, name } => {
            debugger.evaluate(frame, &name).map_or(Value::Null, variable)
        }
        Query::Cells { area, range } => page(debugger.cells(area, bounded(range)), cell),
        Query::HeapIndex { address } => debugger.heap_index(address).into(),
        Query::HeapChange => first_change(debugger).into(),
        Query::Text { sheet } => {
            let source = document(project, &sheet).and_then(|document| debugger.text(&document));
            source.map(|source| source.text()).into()
        }
    }
}

pub(super) fn document(project: &Project, sheet: &Sheet) -> Option<Document> {
    let real = project.resolve(&sheet.path).ok()?;
    Some(if sheet.listing { Document::Listing(real) } else { Document::File(real) })
}

fn first_change(debugger: &Debugger) -> Option<usize> {
    let starts = (0..MAX_SEARCHED_CELLS).step_by(CELLS_AT_ONCE);
    let pages = starts.map(|start| debugger.cells(Area::Heap, start..start + CELLS_AT_ONCE).items);
    pages.take_while(|cells| !cells.is_empty()).flatten().position(|cell| cell.changed)
}

fn bounded(Range { start, end }: Range<usize>) -> Range<usize> {
    start..end.min(start.saturating_add(MAX_ROWS))
}

fn page<T>(page: Page<T>, row: impl Fn(T) -> Value) -> Value {
    json!({ "total": page.total, "items": Vec::from_iter(page.items.into_iter().map(row)) })
}

fn frame(project: &Project, frame: Frame) -> Value {
    let line = |location: Location| {
        let (path, listing) = match &location.document {
            Document::File(path) => (path, false),
            Document::Listing(path) => (path, true),
            _ => return None,
        };
        let sheet = Sheet { path: project.name_of(path), listing };
        Some(json!({ "sheet": sheet, "line": location.line }))
    };
    json!({ "name": frame.function, "source": line(frame.source), "dasm": frame.dasm.and_then(line) })
}

fn variable(Variable { name, type_name, value, parts, address, changed, .. }: Variable) -> Value {
    json!({
        "name": name,
        "type": type_name,
        "value": value,
        "parts": parts,
        "address": address,
        "changed": changed,
    })
}

fn cell(Cell { address, value, name, changed, .. }: Cell) -> Value {
    // JSON has no infinities, so the number goes as text.
    let value = format!("{value:?}");
    let value = value.strip_suffix(".0").unwrap_or(&value);
    json!({ "address": address, "value": value, "name": name, "changed": changed })
}
