//! Reads files, each once, and keeps their texts.

use std::collections::{BTreeSet, HashMap};
use std::io::Read;
use std::path::{Path, PathBuf};

use draco_canvas::Picture;
use draco_diagnostics::{Diagnostic, FileFormat, FileId, Source, Sources, Span, decode};

use crate::files::Files;
use crate::language::Language;
use crate::locate::{self, Place};
use crate::options::Options;
use crate::outcome::{Outcome, Status};
use crate::problems::files as problems;

pub struct Loader<'a> {
    pub files: &'a dyn Files,
    pub options: &'a Options,
    pub store: &'a mut Store,
}

/// All that has been read so far.
#[derive(Debug, Clone, Default)]
pub struct Store {
    pub sources: Sources,
    /// The canonical form of the root that the options give.
    pub root: Option<PathBuf>,
    pub inputs: BTreeSet<PathBuf>,
    pub ids: HashMap<PathBuf, FileId>,
    formats: HashMap<FileId, FileFormat>,
    /// Each path written in a source, with the canonical path of the file that it leads to.
    pub links: Vec<(Span, PathBuf)>,
}

/// A file that has been read.
#[derive(Debug, Clone)]
pub struct Opened {
    pub place: Place,
    pub file: FileId,
    pub language: Language,
}

impl Loader<'_> {
    /// Reads a file that the caller named.
    pub fn open_main(&mut self, path: &Path) -> Result<Opened, Diagnostic> {
        if let (Some(root), None) = (&self.options.root, &self.store.root) {
            let real = self.files.list(root).and_then(|_| self.files.canonicalize(root));
            let real = real.map_err(|error| problems::bad_root(&locate::shown(root), &error))?;
            self.store.root = Some(real);
        }
        let name = locate::shown(path);
        // That a file is missing, or is a folder, matters more than its extension.
        let reader = self.files.open(path).map_err(|error| match locate::is_absence(&error) {
            true => problems::missing(&name, locate::similar(self.files, path)),
            false => problems::unreadable(&name, &error),
        })?;
        let language = self.options.language.or_else(|| Language::of(path));
        let language = language.ok_or_else(|| problems::unknown_extension(&name))?;
        // A pipe has no canonical path. It is taken to lie in the current folder.
        let real = self.files.canonicalize(path).unwrap_or_else(|_| {
            let here = self.files.canonicalize(Path::new(".")).unwrap_or_default();
            here.join(path.file_name().unwrap_or_default())
        });
        self.read(Place::new(path, real), language, reader)
    }

    /// Reads a file that a program named. The diagnostic has no place in the source yet.
    pub fn open(&mut self, place: Place, language: Language) -> Result<Opened, Diagnostic> {
        match self.files.open(&place.real) {
            Ok(reader) => self.read(place, language, reader),
            Err(error) => Err(problems::unreadable(&place.name, &error)),
        }
    }

    fn read(
        &mut self,
        place: Place,
        language: Language,
        reader: impl Read,
    ) -> Result<Opened, Diagnostic> {
        if let Some(&file) = self.store.ids.get(&place.real) {
            return Ok(Opened { place, file, language });
        }
        self.store.inputs.insert(place.real.clone());
        let (mut bytes, limit) = (Vec::new(), language.max_bytes());
        let read = reader.take(limit as u64 + 1).read_to_end(&mut bytes);
        if read.map_err(|error| problems::unreadable(&place.name, &error))? > limit {
            return Err(problems::too_large(&place.name, limit));
        }
        let (text, format) =
            decode(&bytes).map_err(|cause| problems::not_text(&place.name, cause))?;
        let file = self.store.sources.add(Source::new(&place.name, text));
        self.store.ids.insert(place.real.clone(), file);
        self.store.formats.insert(file, format);
        Ok(Opened { place, file, language })
    }

    /// From now on, reading the file gives `text`.
    pub fn replace(&mut self, opened: &Opened, text: String) -> Opened {
        let file = self.store.sources.add(Source::new(&opened.place.name, text));
        self.store.ids.insert(opened.place.real.clone(), file);
        Opened { file, ..opened.clone() }
    }

    /// `text`, as it would be saved by whatever saved a file that was read.
    pub fn encode(&self, file: FileId, text: &str) -> Option<Vec<u8>> {
        self.store.formats.get(&file)?.encode(text)
    }

    pub fn is_empty(&self, file: FileId) -> bool {
        self.store.sources[file].text().trim_start().is_empty()
    }
}

impl Store {
    pub(crate) fn into_outcome(self, status: Status, diagnostics: Vec<Diagnostic>) -> Outcome {
        let (sources, inputs) = (self.sources, self.inputs.into_iter().collect());
        Outcome { status, diagnostics, sources, inputs, picture: Picture::new() }
    }
}
