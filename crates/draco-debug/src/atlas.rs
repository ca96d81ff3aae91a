//! All the code that a run has loaded, and the breakpoints in it. Going back forgets none of it.

use std::collections::BTreeMap;
use std::sync::Arc;

use draco_diagnostics::{Diagnostic, FileId, Span};

use crate::chart::Chart;
use crate::lines::{Lines, Spot};
use crate::page_chart::PageChart;
use crate::view::{Breakpoint, Document, Location};
use draco_pipeline::library::Library;
use draco_pipeline::relay::Relay;

#[derive(Debug)]
pub(crate) struct Atlas {
    library: Library,
    /// In the order in which they were loaded.
    documents: Vec<(Document, FileId)>,
    files: BTreeMap<Document, FileId>,
    page: Option<Arc<PageChart>>,
    /// By the file that each was parsed or compiled from.
    charts: BTreeMap<FileId, Arc<Chart>>,
    asked: BTreeMap<Document, Vec<usize>>,
    /// The instructions with a breakpoint, in order: of each chart, and under `None` of the page.
    marks: BTreeMap<Option<FileId>, Vec<usize>>,
}

impl Atlas {
    pub(crate) fn new(library: Library) -> Self {
        let (documents, files, charts, asked, marks) = Default::default();
        Self { library, documents, files, page: None, charts, asked, marks }
    }

    pub(crate) fn add_page(&mut self, chart: Arc<PageChart>, document: Document, file: FileId) {
        self.add_document(document, file);
        self.page = Some(chart);
    }

    pub(crate) fn add_chart(&mut self, file: FileId, chart: Chart) -> Arc<Chart> {
        for (document, file) in &chart.documents {
            if self.file(document).is_none() {
                self.add_document(document.clone(), *file);
            }
        }
        let chart = Arc::new(chart);
        self.marks.insert(Some(file), self.find_marks(&[&chart.source_lines, &chart.dasm_lines]));
        self.charts.insert(file, Arc::clone(&chart));
        chart
    }

    fn add_document(&mut self, document: Document, file: FileId) {
        self.files.insert(document.clone(), file);
        self.documents.push((document, file));
    }

    /// The file that the page calls `written` at `span`, and its chart.
    pub(crate) fn load(
        &mut self,
        relay: &mut Relay<'_>,
        written: &str,
        span: Span,
    ) -> Result<(FileId, Arc<Chart>), Vec<Diagnostic>> {
        let loaded = self.library.load(relay, written, span)?;
        let (module, opened) = (&loaded.module, &loaded.opened);
        if let Some(chart) = self.charts.get(&opened.file) {
            return Ok((opened.file, Arc::clone(chart)));
        }
        let loader = &mut relay.loader;
        let source = match module.source_map().files.first() {
            _ if opened.language.is_compiled() => Some(opened.clone()),
            Some(main) => self.library.source_beside(loader, &opened.place, &main.name),
            None => None,
        };
        let chart = Chart::new(loader, Arc::clone(module), opened, source.as_ref());
        Ok((opened.file, self.add_chart(opened.file, chart)))
    }

    pub(crate) fn documents(&self) -> &[(Document, FileId)] {
        &self.documents
    }

    pub(crate) fn file(&self, document: &Document) -> Option<FileId> {
        self.files.get(document).copied()
    }

    pub(crate) fn location(&self, Spot { file, line, column }: Spot) -> Location {
        let known = self.documents.iter().find(|&&(_, known)| known == file);
        let (document, _) = known.expect("a chart's spots lie in its documents");
        Location { document: document.clone(), line, column }
    }

    pub(crate) fn set_breakpoints(&mut self, document: &Document, lines: &[usize]) {
        self.asked.insert(document.clone(), lines.to_vec());
        let page = self.page.iter().map(|page| (None, self.find_marks(&[&page.lines])));
        let charts = self.charts.iter().map(|(&file, chart)| {
            (Some(file), self.find_marks(&[&chart.source_lines, &chart.dasm_lines]))
        });
        self.marks = page.chain(charts).collect();
    }

    pub(crate) fn breakpoints(&self, document: &Document) -> Vec<Breakpoint> {
        let file = self.file(document);
        let place = |asked| {
            let charts = self.charts.values().flat_map(|it| [&it.source_lines, &it.dasm_lines]);
            let all = charts.chain(self.page.iter().map(|page| &page.lines));
            all.filter_map(|lines| Some(lines.first_from(file?, asked)?.0)).min()
        };
        let asked = self.asked.get(document).into_iter().flatten();
        asked.map(|&asked| Breakpoint { asked, line: place(asked) }).collect()
    }

    /// The instructions with a breakpoint in the chart of `file`, or else in the page.
    pub(crate) fn marks(&self, file: Option<FileId>) -> &[usize] {
        self.marks.get(&file).map_or(&[], Vec::as_slice)
    }

    fn find_marks(&self, tables: &[&Lines]) -> Vec<usize> {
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
