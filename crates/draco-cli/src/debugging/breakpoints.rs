//! `break` and `delete`.

use std::collections::BTreeMap;
use std::path::Path;

use draco_diagnostics::Text;
use draco_driver::Files;
use draco_driver::debug::{Debugger, Document};

use super::request::Place;
use super::wording;

/// The documents that have had breakpoints, each with the name to show. The debugger has the lines.
#[derive(Default)]
pub(super) struct Breakpoints(BTreeMap<Document, String>);

impl Breakpoints {
    pub(super) fn add(
        &mut self,
        debugger: &mut Debugger,
        files: &dyn Files,
        place: Place<'_>,
    ) -> Result<Text, Text> {
        let (document, name) = find(debugger, files, place)?;
        let added = debugger.add_breakpoint(&document, place.line);
        let answer = match added.ok_or_else(|| wording::no_code(&name, place.line))?.line {
            Some(line) => wording::breakpoint_set(&name, place.line, line),
            None => wording::breakpoint_waits(&name, place.line),
        };
        self.0.insert(document, name);
        Ok(answer)
    }

    pub(super) fn delete(
        &mut self,
        debugger: &mut Debugger,
        files: &dyn Files,
        place: Option<Place<'_>>,
    ) -> Result<Text, Text> {
        let Some(place) = place else {
            for document in std::mem::take(&mut self.0).keys() {
                debugger.set_breakpoints(document, &[]);
            }
            return Ok(wording::no_breakpoints());
        };
        let (document, name) = find(debugger, files, place)?;
        if !debugger.remove_breakpoints(&document, place.line) {
            return Err(wording::no_breakpoint(&name, place.line));
        }
        Ok(wording::breakpoint_removed(&name, place.line))
    }

    pub(super) fn list(&self, debugger: &Debugger) -> Text {
        let mut list = String::new();
        for (document, name) in &self.0 {
            let mut lines: Vec<_> = debugger
                .breakpoints(document)
                .iter()
                .map(|it| it.line.unwrap_or(it.asked))
                .collect();
            lines.sort_unstable();
            lines.dedup();
            list.extend(lines.iter().map(|line| format!("{name}:{line}\n")));
        }
        if list.is_empty() { wording::no_breakpoints() } else { Text::new(&list, &list) }
    }
}

/// The document that a place is in, and its name.
fn find(
    debugger: &Debugger,
    files: &dyn Files,
    place: Place<'_>,
) -> Result<(Document, String), Text> {
    let find = |file| debugger.find_document(files, Path::new(file)).ok_or(wording::no_file(file));
    let document = place.file.map_or(Ok(debugger.main()), find)?;
    let name = debugger.text(&document).map(|text| text.name()).or(place.file);
    Ok((document, name.unwrap_or_default().to_owned()))
}
