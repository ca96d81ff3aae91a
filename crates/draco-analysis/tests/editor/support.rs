//! A workspace with a cursor in it.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use draco_analysis::{Location, Point, Region, Replacement, Settings, Workspace};
use draco_pipeline::{Language, MemoryFiles};

/// Marks the cursor in a text.
const CURSOR: char = '‸';

pub(crate) struct Editor {
    pub(crate) workspace: Workspace,
    pub(crate) path: PathBuf,
    pub(crate) point: Point,
    texts: BTreeMap<PathBuf, String>,
}

pub(crate) fn path(name: &str) -> PathBuf {
    Path::new("/curso").join(name)
}

/// The point just after `text`, in UTF-16.
pub(crate) fn end_of(text: &str) -> Point {
    let last = text.rsplit('\n').next().unwrap();
    Point { line: text.matches('\n').count() as u32, column: last.encode_utf16().count() as u32 }
}

pub(crate) fn dpp(text: &str) -> Editor {
    Editor::new(&[("a.dpp", text)])
}

pub(crate) fn script(text: &str) -> Editor {
    Editor::new(&[("a.djs", text)])
}

pub(crate) fn dasm(text: &str) -> Editor {
    Editor::new(&[("a.dasm", text)])
}

impl Editor {
    /// The first file is open and unsaved, and has the cursor. The others are only saved.
    pub(crate) fn new(files: &[(&str, &str)]) -> Self {
        Self::with(Settings::default(), files)
    }

    pub(crate) fn with(settings: Settings, files: &[(&str, &str)]) -> Self {
        let (name, marked) = files[0];
        let saved = files[1..]
            .iter()
            .fold(MemoryFiles::new(), |all, &(name, text)| all.with(path(name), text));
        let mut editor = Self {
            workspace: Workspace::new(saved, settings),
            path: path(name),
            point: end_of(marked.split(CURSOR).next().unwrap()),
            texts: files.iter().map(|&(name, text)| (path(name), text.to_owned())).collect(),
        };
        editor.workspace.set_folders(&["/curso".into()]);
        editor.open(name, &marked.replace(CURSOR, ""));
        editor
    }

    pub(crate) fn open(&mut self, name: &str, text: &str) {
        self.workspace.open(&path(name), Language::of(name).unwrap(), text.to_owned());
        self.texts.insert(path(name), text.to_owned());
    }

    pub(crate) fn labels(&self) -> Vec<String> {
        self.workspace.completions(&self.path, self.point).into_iter().map(|it| it.label).collect()
    }

    /// The completions that the program itself declares.
    pub(crate) fn own_names(&self) -> Vec<String> {
        let all = self.workspace.completions(&self.path, self.point).into_iter();
        all.filter(|it| it.reference.is_empty()).map(|it| it.label).collect()
    }

    /// Each error, as `file:line`.
    pub(crate) fn errors(&self) -> Vec<String> {
        let mut shown = Vec::new();
        for (path, problems) in self.workspace.problems() {
            shown.extend(
                problems
                    .iter()
                    .filter(|it| it.is_error)
                    .map(|it| format!("{}:{}", short(&path), it.region.start.line)),
            );
        }
        shown
    }

    pub(crate) fn slice(&self, region: Region) -> &str {
        let text = &self.texts[&self.path];
        &text[offset(text, region.start)..offset(text, region.end)]
    }

    pub(crate) fn applied(&self, path: &Path, replacements: &[Replacement]) -> String {
        let mut text = self.texts[path].clone();
        let mut replacements = replacements.to_vec();
        replacements.sort_by_key(|it| it.region);
        for Replacement { region, text: new } in replacements.iter().rev() {
            text.replace_range(offset(&text, region.start)..offset(&text, region.end), new);
        }
        text
    }
}

pub(crate) fn place(location: &Location) -> String {
    let Point { line, column } = location.region.start;
    format!("{}:{line}:{column}", short(&location.path))
}

fn short(path: &Path) -> String {
    path.strip_prefix("/curso").unwrap().to_str().unwrap().replace('\\', "/")
}

/// Fails for a point that is not in the text.
fn offset(text: &str, point: Point) -> usize {
    let mut boundaries = (0..=text.len()).filter(|&at| text.is_char_boundary(at));
    boundaries.find(|&at| end_of(&text[..at]) == point).unwrap()
}
