//! Finds the programs that may use a name, whether or not their files are open.

use std::collections::{BTreeSet, HashSet, VecDeque};
use std::path::{Path, PathBuf};

use draco_pipeline::{Files, Language};

use crate::names::DefinitionId;
use crate::program::Program;
use crate::workspace::{View, Workspace};

/// The most files and folders that are looked at in search of those that import a file.
pub const MAX_PROJECT_ENTRIES: usize = 50_000;

/// Folders that tools fill. Those whose names start with a point are skipped too.
const SKIPPED_FOLDERS: [&str; 2] = ["node_modules", "target"];

/// The main files of the programs to look in.
pub(crate) struct Candidates {
    pub(crate) paths: BTreeSet<PathBuf>,
    /// False if the search stopped at its limit.
    pub(crate) is_complete: bool,
}

impl Workspace {
    /// Those that may mention a definition. A local name needs no search.
    pub(crate) fn candidates(&self, view: View<'_>, id: DefinitionId) -> Candidates {
        let Program { path, language, names, .. } = view.program;
        let mut candidates = Candidates { paths: [path.clone()].into(), is_complete: true };
        if names[id].is_shared() && language.is_compiled() {
            let open = self.open_files().filter(|(_, other)| other == language);
            candidates.paths.extend(open.map(|(path, _)| path.to_owned()));
            let near = [view.document, view.program.document_of(names[id].span)];
            self.search(&near.map(|document| document.real.as_path()), *language, &mut candidates);
        }
        candidates
    }

    /// Looks all through the workspace's folders. For a file outside them, it looks only beside
    /// the file and one folder up, since anything at all may lie below those.
    fn search(&self, near: &[&Path], language: Language, found: &mut Candidates) {
        let files = self.overlay();
        let is_inside = |path: &Path| self.folders.iter().any(|folder| path.starts_with(folder));
        let outside = near.iter().filter(|path| !is_inside(path));
        let around = outside.flat_map(|path| path.ancestors().skip(1).take(2));
        let mut queue: VecDeque<_> =
            around.map(Path::to_owned).chain(self.folders.clone()).collect();
        let mut seen: HashSet<_> = queue.iter().cloned().collect();
        while let Some(folder) = queue.pop_front() {
            for name in files.list(&folder).unwrap_or_default() {
                let text = name.to_string_lossy();
                if text.starts_with('.') || SKIPPED_FOLDERS.contains(&&*text) {
                    continue;
                }
                let is_source = Language::of(&name) == Some(language);
                if !is_source && !is_inside(&folder) {
                    continue;
                }
                let Ok(real) = files.canonicalize(&folder.join(&name)) else { continue };
                if seen.len() >= MAX_PROJECT_ENTRIES {
                    found.is_complete = false;
                    return;
                }
                if is_source {
                    found.paths.insert(files.name(&real));
                }
                if seen.insert(real.clone()) && is_inside(&real) {
                    queue.push_back(real);
                }
            }
        }
    }
}

/// What is the same definition in another program, if that holds its file.
pub(crate) fn counterpart(
    home: &Program,
    id: DefinitionId,
    other: &Program,
) -> Option<DefinitionId> {
    let span = home.names[id].span;
    let document = other.document(&home.document_of(span).path)?;
    document.word_at(span.start()).filter(|token| token.declares())?.definition()
}
