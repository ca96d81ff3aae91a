//! One file with all that it imports, checked by the driver and indexed.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use draco_diagnostics::{Diagnostic, Locale, Span};
use draco_pipeline::inspect::{FrontEnd, Inspection, inspect};
use draco_pipeline::{Language, Options, Outcome};

use crate::document::Document;
use crate::index::{checked, dasm, guess, tokens};
use crate::lines::{Lines, Location, Unit};
use crate::names::{DefinitionId, Names};
use crate::overlay::Overlay;
use crate::vocabulary::{NameKind, Vocabulary};

#[derive(Debug, Clone, Copy, Default)]
pub struct Settings {
    /// The language of every answer.
    pub locale: Locale,
    /// Whether tolerated forms and extensions are errors.
    pub strict: bool,
    pub unit: Unit,
}

impl Settings {
    pub(crate) fn options(self, language: Language) -> Options {
        Options::default().with_language(language).with_strict(self.strict)
    }
}

pub(crate) struct Program {
    /// The path by which the editor knows the main file.
    pub(crate) path: PathBuf,
    pub(crate) language: Language,
    /// In the order of their files. There are none if the main file is not text.
    pub(crate) documents: Vec<Document>,
    pub(crate) names: Names,
    /// Each path in the source that leads to a file, with the path by which the editor knows that.
    pub(crate) links: Vec<(Span, PathBuf)>,
    outcome: Outcome,
}

impl Program {
    pub(crate) fn new(
        files: &Overlay<'_>,
        path: &Path,
        language: Language,
        settings: Settings,
        root: Option<&Path>,
    ) -> Self {
        let options = root.into_iter().fold(settings.options(language), Options::with_root);
        let Inspection { outcome, paths, links, symbols, variables } =
            inspect(files, path, &options);
        let sources = outcome.sources();
        let mut names = Names::new(Vocabulary::of(language, settings.locale, settings.strict));
        let mut documents = Vec::with_capacity(paths.len());
        for (file, real) in paths {
            let (path, lines) =
                (files.name(&real), Lines::new(sources[file].clone(), settings.unit));
            let document = documents.push_mut(Document::new(path, real, file, lines));
            if let Some(lexicon) = names.vocabulary.lexicon {
                tokens::split(document, sources, lexicon, &names.vocabulary);
            }
        }
        match (language.front_end(), &mut documents[..]) {
            (FrontEnd::Compiled(_), all) => checked::add_symbols(&symbols, all, &mut names),
            (FrontEnd::Script, [page]) => checked::add_variables(&variables, page, &mut names),
            (FrontEnd::Dasm, [file]) => dasm::index(file, &mut names),
            _ => {}
        }
        if names.vocabulary.lexicon.is_some() {
            let errors = outcome.diagnostics().iter().filter(|it| it.is_error());
            let broken: HashSet<_> = errors.filter_map(Diagnostic::span).map(Span::file).collect();
            for document in &mut documents {
                guess::resolve_rest(document, &mut names, broken.contains(&document.file));
            }
        }
        let links = links.into_iter().map(|(span, real)| (span, files.name(&real))).collect();
        Self { path: path.to_owned(), language, documents, names, links, outcome }
    }

    pub(crate) fn diagnostics(&self) -> &[Diagnostic] {
        self.outcome.diagnostics()
    }

    /// Whether the file with this canonical path was read for the program.
    pub(crate) fn depends_on(&self, real: &Path) -> bool {
        self.outcome.inputs().iter().any(|input| input == real)
    }

    pub(crate) fn document(&self, path: &Path) -> Option<&Document> {
        self.documents.iter().find(|document| document.path == path)
    }

    pub(crate) fn document_of(&self, span: Span) -> &Document {
        &self.documents[self.documents.partition_point(|document| document.file < span.file())]
    }

    pub(crate) fn location(&self, span: Span) -> Location {
        self.document_of(span).location(span)
    }

    /// The function or method at which the program starts.
    pub(crate) fn entry(&self) -> Option<DefinitionId> {
        let names = &self.names;
        let classes = names.iter().filter(|(_, it)| it.kind == NameKind::Structure);
        [None].into_iter().chain(classes.map(|(id, _)| Some(id))).find_map(|owner| {
            let mut entries = names.vocabulary.entries.iter();
            entries.find_map(|name| names.find(owner, name, NameKind::Function))
        })
    }
}
