//! The files under a folder, and what their names say.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use draco_diagnostics::Locale;
use draco_driver::Language;
use draco_driver::inspect::FrontEnd;
use walkdir::{DirEntry, WalkDir};

use super::case::{Case, Reason, Step, Verdict};
use super::settings::{DIFFERENCES, Folder};
use super::wording::{self, shown};

/// Its paths start inside the folder.
#[derive(Default)]
pub(super) struct Listing {
    pub(super) files: BTreeSet<PathBuf>,
    /// The folders directly inside it, and the links to folders, which are not followed.
    pub(super) folders: BTreeSet<PathBuf>,
    /// A failure for each folder that cannot be read.
    pub(super) failures: Vec<Case>,
}

impl Listing {
    /// Leaves out what is hidden, the difference pictures, and the folder `other`.
    pub(super) fn of(folder: &Folder, other: Option<&Folder>, locale: Locale) -> Self {
        let is_wanted = |entry: &DirEntry| {
            let name = entry.file_name();
            let is_litter = starts_with(name, b'.') || name == DIFFERENCES || name == "__MACOSX";
            !is_litter && other.is_none_or(|other| entry.path() != other.real)
        };
        let inner = |path: &Path| path.strip_prefix(&folder.real).unwrap_or(path).to_owned();
        let mut listing = Self::default();
        for entry in WalkDir::new(&folder.real).min_depth(1).into_iter().filter_entry(is_wanted) {
            match entry {
                Ok(entry) if !entry.path().is_dir() => {
                    listing.files.insert(inner(entry.path()));
                }
                Ok(entry) if entry.depth() == 1 => {
                    listing.folders.insert(inner(entry.path()));
                }
                Ok(_) => {}
                Err(error) => {
                    let path = inner(error.path().unwrap_or(&folder.real));
                    let message = wording::unreadable(&folder.join(&path), &error.into());
                    let step = Step::Settled(Verdict::failed(Reason::FileError, &message, locale));
                    listing.failures.push(Case { name: shown(&path), student: None, step });
                }
            }
        }
        listing
    }

    /// The programs of each `NAME`, with the one that best stands for it first.
    pub(super) fn programs(&self) -> BTreeMap<PathBuf, Vec<&Path>> {
        let mut programs: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for file in self.files.iter().filter(|file| Language::of(file).is_some()) {
            programs.entry(file.with_extension("")).or_default().push(file.as_path());
        }
        programs.values_mut().for_each(|namesakes| namesakes.sort_by_key(|it| precedence(it)));
        programs
    }

    /// Each `NAME` that has a `NAME.out` or a `NAME.png`.
    pub(super) fn answers(&self) -> BTreeSet<PathBuf> {
        let answers = self.files.iter().filter(|file| has_extension(file, &["out", "png"]));
        answers.map(|file| file.with_extension("")).collect()
    }
}

/// A page runs its namesakes, and DASM is compiled from its own.
fn precedence(program: &Path) -> u8 {
    match Language::of(program).map(Language::front_end) {
        Some(FrontEnd::Script) | None => 0,
        Some(FrontEnd::Compiled(_)) => 1,
        Some(FrontEnd::Dasm) => 2,
    }
}

pub(super) fn has_extension(file: &Path, extensions: &[&str]) -> bool {
    file.extension().is_some_and(|own| extensions.iter().any(|&it| own == it))
}

/// Whether a file or a folder among the submissions is the teacher's, for all to import.
pub(super) fn is_shared(name: &OsStr) -> bool {
    starts_with(name, b'_')
}

fn starts_with(name: &OsStr, first: u8) -> bool {
    name.as_encoded_bytes().first() == Some(&first)
}
