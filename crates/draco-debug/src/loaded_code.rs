//! All the code that a run has loaded, and the breakpoints in it. Going back forgets none of it.

use std::collections::BTreeMap;
use std::sync::Arc;

use draco_diagnostics::{Diagnostic, FileId, Span};
use draco_pipeline::library::Library;
use draco_pipeline::relay::Relay;
use indexmap::IndexMap;

use crate::debug_info::DebugInfo;
use crate::line_table::{FilePosition, LineTable};
use crate::page_info::PageInfo;
use crate::view::{Breakpoint, Document, Location};

#[derive(Debug)]
pub(crate) struct LoadedCode {
    library: Library,
    /// In the order in which they were loaded.
    pub(crate) documents: IndexMap<Document, FileId>,
    page: Option<Arc<PageInfo>>,
    /// By the file that each was parsed or compiled from.
    modules: BTreeMap<FileId, Arc<DebugInfo>>,
    asked: BTreeMap<Document, Vec<usize>>,
    /// The instructions with a breakpoint, in order: of each module, and under `None` of the page.
    marks: BTreeMap<Option<FileId>, Vec<usize>>,
}

impl LoadedCode {
    pub(crate) fn new(library: Library) -> Self {
        let (documents, modules, asked, marks) = Default::default();
        Self { library, documents, page: None, modules, asked, marks }
    }

    pub(crate) fn add_page(&mut self, info: Arc<PageInfo>, document: Document, file: FileId) {
        self.documents.insert(document, file);
        self.page = Some(info);
    }

    pub(crate) fn add_module(&mut self, file: FileId, info: DebugInfo) -> Arc<DebugInfo> {
        for (document, file) in &info.documents {
            self.documents.entry(document.clone()).or_insert(*file);
        }
        let info = Arc::new(info);
        self.marks.insert(Some(file), self.find_marks(&[&info.source_lines, &info.dasm_lines]));
        self.modules.insert(file, Arc::clone(&info));
        info
    }

    /// The file that the page calls `written` at `span`, and its debug information.
    pub(crate) fn load(
        &mut self,
        relay: &mut Relay<'_>,
        written: &str,
        span: Span,
    ) -> Result<(FileId, Arc<DebugInfo>), Vec<Diagnostic>> {
        let loaded = self.library.load(relay, written, span)?;
        let (module, opened) = (&loaded.module, &loaded.opened);
        if let Some(info) = self.modules.get(&opened.file) {
            return Ok((opened.file, Arc::clone(info)));
        }
        let loader = &mut relay.loader;
        let source = match module.source_map().files.first() {
            _ if opened.language.is_compiled() => Some(opened.clone()),
            Some(main) => self.library.source_beside(loader, &opened.place, &main.name),
            None => None,
        };
        let info = DebugInfo::new(loader, Arc::clone(module), opened, source.as_ref());
        Ok((opened.file, self.add_module(opened.file, info)))
    }

    pub(crate) fn file(&self, document: &Document) -> Option<FileId> {
        self.documents.get(document).copied()
    }

    pub(crate) fn location(&self, FilePosition { file, line, column }: FilePosition) -> Location {
        let known = self.documents.iter().find(|&(_, &known)| known == file);
        let (document, _) = known.expect("every position lies in a loaded document");
        Location { document: document.clone(), line, column }
    }

    pub(crate) fn set_breakpoints(&mut self, document: &Document, lines: &[usize]) {
        self.asked.insert(document.clone(), lines.to_vec());
        let page = self.page.iter().map(|page| (None, self.find_marks(&[&page.lines])));
        let modules = self.modules.iter().map(|(&file, info)| {
            (Some(file), self.find_marks(&[&info.source_lines, &info.dasm_lines]))
        });
        self.marks = page.chain(modules).collect();
    }

    pub(crate) fn breakpoints(&self, document: &Document) -> Vec<Breakpoint> {
        let file = self.file(document);
        let place = |asked| {
            let modules = self.modules.values().flat_map(|it| [&it.source_lines, &it.dasm_lines]);
            let all = modules.chain(self.page.iter().map(|page| &page.lines));
            all.filter_map(|lines| Some(lines.first_from(file?, asked)?.0)).min()
        };
        let asked = self.asked.get(document).into_iter().flatten();
        asked.map(|&asked| Breakpoint { asked, line: place(asked) }).collect()
    }

    /// The instructions with a breakpoint in the module of `file`, or else in the page.
    pub(crate) fn marks(&self, file: Option<FileId>) -> &[usize] {
        self.marks.get(&file).map_or(&[], Vec::as_slice)
    }

    fn find_marks(&self, tables: &[&LineTable]) -> Vec<usize> {
        let mut marks = Vec::new();
        for (document, asked) in &self.asked {
            let Some(file) = self.file(document) else { continue };
            for lines in tables {
                let placed = asked.iter().filter_map(|&line| lines.first_from(file, line));
                marks.extend(placed.flat_map(|(_, starts)| starts));
            }
        }
        marks.sort_unstable();
        marks.dedup();
        marks
    }
}
