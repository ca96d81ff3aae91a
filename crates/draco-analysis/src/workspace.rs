//! The editor's buffers, and the program that each belongs to.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use draco_diagnostics::Span;
use draco_pipeline::{Files, Language};

use crate::document::Document;
use crate::lines::{Point, Region, Replacement};
use crate::overlay::{Overlay, real_path};
use crate::program::{Program, Settings};
use crate::scope::Scope;

/// The files that an editor has open. Each is checked when it is first asked about, and again only
/// once it or something that it imports has changed.
pub struct Workspace {
    saved: Box<dyn Files + Send + Sync>,
    pub(crate) settings: Settings,
    pub(crate) folders: Vec<PathBuf>,
    root: Option<PathBuf>,
    buffers: BTreeMap<PathBuf, Buffer>,
}

struct Buffer {
    real: PathBuf,
    language: Language,
    /// Just as the editor has it, line ends included.
    text: String,
    /// The program of which this is the main file.
    program: OnceLock<Program>,
}

/// An open file, as a part of its program.
#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    pub(crate) program: &'a Program,
    pub(crate) document: &'a Document,
    line_end: &'static str,
}

impl Workspace {
    pub fn new(saved: impl Files + Send + Sync + 'static, settings: Settings) -> Self {
        let (folders, buffers) = Default::default();
        Self { saved: Box::new(saved), settings, folders, root: None, buffers }
    }

    /// Sets the project's folder, which neither an import nor `RunMultDasm` may leave.
    pub fn set_root(&mut self, root: &Path) {
        self.root = Some(root.to_owned());
        self.reload();
    }

    /// Sets the folders that are searched for the files that import an open one.
    pub fn set_folders(&mut self, folders: &[PathBuf]) {
        self.folders = folders.iter().map(|folder| real_path(&*self.saved, folder)).collect();
    }

    /// From now on `text` stands for the file, which need not exist. Paths are absolute.
    pub fn open(&mut self, path: &Path, language: Language, text: String) {
        let real = real_path(&*self.saved, path);
        self.buffers
            .insert(path.to_owned(), Buffer { real, language, text, program: OnceLock::new() });
        self.reload();
    }

    /// Replaces a region of an open file, or with `None` all of it.
    pub fn edit(&mut self, path: &Path, region: Option<Region>, text: &str) {
        let Some(buffer) = self.buffers.get_mut(path) else { return };
        let offset = |point| self.settings.unit.offset(&buffer.text, point);
        let (start, end) =
            region.map_or((0, buffer.text.len()), |it| (offset(it.start), offset(it.end)));
        buffer.text.replace_range(start.min(end)..end.max(start), text);
        buffer.program.take();
        let real = buffer.real.clone();
        for other in self.buffers.values_mut() {
            if other.program.get().is_some_and(|program| program.depends_on(&real)) {
                other.program.take();
            }
        }
    }

    /// From now on what is saved stands for the file.
    pub fn close(&mut self, path: &Path) {
        self.buffers.remove(path);
        self.reload();
    }

    /// Forgets all that was read, because saved files have changed.
    pub fn reload(&mut self) {
        for buffer in self.buffers.values_mut() {
            buffer.program.take();
        }
    }

    pub(crate) fn view(&self, path: &Path) -> Option<View<'_>> {
        let (program, text) = (self.home(path)?, &self.buffers.get(path)?.text);
        let first_end = text.find(['\r', '\n']).map_or("", |at| &text[at..]);
        let line_end = ["\r\n", "\r"].into_iter().find(|end| first_end.starts_with(end));
        Some(View {
            program,
            document: program.document(path)?,
            line_end: line_end.unwrap_or("\n"),
        })
    }

    pub(crate) fn cursor(&self, path: &Path, point: Point) -> Option<(View<'_>, usize)> {
        self.view(path).map(|view| (view, view.document.lines.offset(point)))
    }

    pub(crate) fn open_files(&self) -> impl Iterator<Item = (&Path, Language)> {
        self.buffers.iter().map(|(path, buffer)| (path.as_path(), buffer.language))
    }

    /// The program in which an open file is understood. One that cannot run by itself may use the
    /// names of whatever imports it, so its home is the largest open program that holds it.
    pub(crate) fn home(&self, path: &Path) -> Option<&Program> {
        let own = self.program(path)?;
        if !own.language.is_compiled() || own.entry().is_some() {
            return Some(own);
        }
        let alike = self.open_files().filter(|&(_, language)| language == own.language);
        let programs = alike.filter_map(|(other, _)| self.program(other));
        let holders = programs.filter(|program| program.document(path).is_some());
        holders.chain([own]).max_by_key(|program| program.documents.len())
    }

    fn program(&self, path: &Path) -> Option<&Program> {
        let buffer = self.buffers.get(path)?;
        Some(buffer.program.get_or_init(|| self.check(path, buffer.language, &[])))
    }

    /// Checks a program afresh, as it would be if some of its documents had other texts.
    pub(crate) fn check(
        &self,
        path: &Path,
        language: Language,
        changed: &[(&Document, String)],
    ) -> Program {
        let mut overlay = self.overlay_for(path);
        for (document, text) in changed {
            overlay.buffers.insert(&document.real, (&document.path, text));
        }
        Program::new(&overlay, path, language, self.settings, self.root.as_deref())
    }

    /// Where one file is open under two names, this has the buffer called `path`.
    pub(crate) fn overlay_for(&self, path: &Path) -> Overlay<'_> {
        let mut overlay = self.overlay();
        if let Some((path, buffer)) = self.buffers.get_key_value(path) {
            overlay.buffers.insert(&buffer.real, (path, &buffer.text));
        }
        overlay
    }

    pub(crate) fn overlay(&self) -> Overlay<'_> {
        let buffers = self.buffers.iter();
        let buffers =
            buffers.map(|(path, it)| (it.real.as_path(), (path.as_path(), it.text.as_str())));
        Overlay { saved: &*self.saved, buffers: buffers.collect() }
    }
}

impl<'a> View<'a> {
    pub(crate) fn scope(self) -> Scope<'a> {
        Scope { document: self.document, names: &self.program.names }
    }

    pub(crate) fn replacement(self, span: Span, text: &str) -> Replacement {
        Replacement { region: self.document.region(span), text: text.replace('\n', self.line_end) }
    }
}
