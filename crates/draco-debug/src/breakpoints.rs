//! Breakpoints as a person asks for them: one at a time, in a file known by its name.

use std::path::Path;

use draco_pipeline::Files;

use crate::debugger::Debugger;
use crate::view::{Breakpoint, Document};

impl Debugger {
    /// The document whose name is `name`, or ends in it. Failing that, it is a file beside the main
    /// one or at that path, if the program has it or, being a page, may yet run it.
    #[doc(hidden)]
    pub fn find_document(&self, files: &dyn Files, name: &Path) -> Option<Document> {
        let documents = self.documents();
        let whole = documents.iter().find(|(_, text)| Path::new(text.name()) == name);
        let by_end = || documents.iter().find(|(_, text)| Path::new(text.name()).ends_with(name));
        if let Some((document, _)) = whole.or_else(by_end) {
            return Some(document.clone());
        }
        let beside = self.session.context.main.real.with_file_name(name);
        let real = files.canonicalize(&beside).or_else(|_| files.canonicalize(name)).ok()?;
        let is_page = self.control.execution.page.is_some();
        Some(Document::File(real)).filter(|document| is_page || self.text(document).is_some())
    }

    /// Adds a breakpoint, unless the document is loaded and has no code from `line` on.
    #[doc(hidden)]
    pub fn add_breakpoint(&mut self, document: &Document, line: usize) -> Option<Breakpoint> {
        let others = self.lines_without(document, |it| it.asked == line);
        let added = self.set_breakpoints(document, &[&others[..], &[line]].concat()).pop()?;
        if added.line.is_none() && self.text(document).is_some() {
            self.set_breakpoints(document, &others);
            return None;
        }
        Some(added)
    }

    /// Removes those that were asked for at `line`, or have moved to it. Tells whether there were any.
    #[doc(hidden)]
    pub fn remove_breakpoints(&mut self, document: &Document, line: usize) -> bool {
        let before = self.breakpoints(document).len();
        let others = self.lines_without(document, |it| it.asked == line || it.line == Some(line));
        self.set_breakpoints(document, &others).len() < before
    }

    fn lines_without(&self, document: &Document, skip: impl Fn(&Breakpoint) -> bool) -> Vec<usize> {
        self.breakpoints(document).iter().filter(|it| !skip(it)).map(|it| it.asked).collect()
    }
}
