//! What is wrong with the open files and with those that they import.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use draco_diagnostics::{Diagnostic, Locale, Text};

use crate::lines::{Location, Region};
use crate::program::Program;
use crate::workspace::Workspace;

/// A diagnostic in the editor's terms.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    pub region: Region,
    pub code: &'static str,
    /// The stage that found it, as in `draco check --json`.
    pub kind: &'static str,
    pub is_error: bool,
    pub message: String,
    /// A line or more for each of: the remark on the place, the help and the notes.
    pub details: Vec<String>,
    /// The remarks on other places.
    pub related: Vec<(Location, String)>,
}

impl Workspace {
    /// The problems of every file that has any, in source order.
    pub fn problems(&self) -> BTreeMap<PathBuf, Vec<Problem>> {
        let mut by_file: BTreeMap<_, Vec<_>> = BTreeMap::new();
        let mut seen = HashSet::new();
        let programs = self.open_files().filter_map(|(path, _)| self.home(path));
        for program in programs.filter(|program| seen.insert(&program.path)) {
            for diagnostic in program.diagnostics() {
                let path =
                    diagnostic.span().map_or(&program.path, |it| &program.document_of(it).path);
                let problem = Problem::new(diagnostic, program, self.settings.locale);
                by_file.entry(path.clone()).or_default().push(problem);
            }
        }
        for problems in by_file.values_mut() {
            problems.sort();
            problems.dedup();
        }
        by_file
    }
}

impl Problem {
    pub(super) fn new(diagnostic: &Diagnostic, program: &Program, locale: Locale) -> Self {
        let show = |text: &Text| text.get(locale).to_owned();
        let titled = |title, text: &Text| format!("{title}: {}", text.get(locale));
        let mut labels = diagnostic.labels().iter();
        let remark = labels.next().map(|label| show(label.message())).filter(|it| !it.is_empty());
        let help = diagnostic.help().map(|help| titled(locale.pick("help", "ayuda"), help));
        let notes = diagnostic.notes().iter().map(|note| titled(locale.pick("note", "nota"), note));
        Self {
            region: diagnostic
                .span()
                .map(|it| program.document_of(it).region(it))
                .unwrap_or_default(),
            code: diagnostic.code().id(),
            kind: diagnostic.kind().key(),
            is_error: diagnostic.is_error(),
            message: show(diagnostic.message()),
            details: remark.into_iter().chain(help).chain(notes).collect(),
            related: labels.map(|it| (program.location(it.span()), show(it.message()))).collect(),
        }
    }
}
