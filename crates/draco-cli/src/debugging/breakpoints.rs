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
        let mut lines: Vec<_> = debugger.breakpoints(&document).iter().map(|it| it.asked).collect();
        lines.retain(|&line| line != place.line);
        let set = debugger.set_breakpoints(&document, &[&lines[..], &[place.line]].concat());
        let answer = match set.last().and_then(|breakpoint| breakpoint.line) {
            Some(line) => wording::breakpoint_set(&name, place.line, line),
            None if debugger.text(&document).is_none() => {
                wording::breakpoint_waits(&name, place.line)
            }
            None => {
                debugger.set_breakpoints(&document, &lines);
                return Err(wording::no_code(&name, place.line));
            }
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
        let all = debugger.breakpoints(&document);
        let kept = all.iter().filter(|it| it.asked != place.line && it.line != Some(place.line));
        let kept: Vec<_> = kept.map(|it| it.asked).collect();
        if kept.len() == all.len() {
            return Err(wording::no_breakpoint(&name, place.line));
        }
        debugger.set_breakpoints(&document, &kept);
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

/// The document that a place is in, and its name. One that a page has yet to run is on the disk,
/// beside the page or by its path from the current folder.
fn find(
    debugger: &Debugger,
    files: &dyn Files,
    place: Place<'_>,
) -> Result<(Document, String), Text> {
    let main = debugger.main();
    let named = |document: Document, otherwise: &str| {
        let name = debugger.text(&document).map_or(otherwise, |text| text.name()).to_owned();
        (document, name)
    };
    let Some(file) = place.file else { return Ok(named(main, "")) };
    let (documents, path) = (debugger.documents(), Path::new(file));
    let whole = documents.iter().find(|(_, text)| Path::new(text.name()) == path);
    let by_end = || documents.iter().find(|(_, text)| Path::new(text.name()).ends_with(path));
    if let Some((document, _)) = whole.or_else(by_end) {
        return Ok(named(document.clone(), file));
    }
    let beside =
        if let Document::File(main) = &main { main.with_file_name(path) } else { path.into() };
    let real = files.canonicalize(&beside).or_else(|_| files.canonicalize(path));
    let (document, name) = named(Document::File(real.map_err(|_| wording::no_file(file))?), file);
    // Only a page, whose outermost frame has no DASM, loads more as it runs.
    let outermost = debugger.frames(0..0).total.saturating_sub(1);
    let may_load = debugger.frames(outermost..usize::MAX).items.iter().all(|it| it.dasm.is_none());
    if may_load || debugger.text(&document).is_some() {
        Ok((document, name))
    } else {
        Err(wording::no_file(file))
    }
}
