//! The files under a folder, and what their names say.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use draco_diagnostics::Locale;
use draco_pipeline::Language;
use draco_pipeline::inspect::FrontEnd;

use crate::results::{Mark, Reason, Verdict};
use crate::settings::{DIFFERENCES, Folder};
use crate::storage::{Entry, Storage};
use crate::wording::{self, shown};

/// Its paths start inside the folder.
#[derive(Default)]
pub(crate) struct Listing {
    pub(crate) files: BTreeSet<PathBuf>,
    /// The folders directly inside it, and the links to folders, which are not followed.
    pub(crate) folders: BTreeSet<PathBuf>,
    /// A failure for each folder that cannot be read.
    pub(crate) failures: Vec<Mark>,
}

impl Listing {
    /// Leaves out what is hidden, the difference pictures, and the folder `other`.
    pub(crate) fn of(
        folder: &Folder,
        other: Option<&Folder>,
        storage: &dyn Storage,
        locale: Locale,
    ) -> Self {
        let (mut listing, mut pending) = (Self::default(), vec![PathBuf::new()]);
        while let Some(parent) = pending.pop() {
            let names = storage.files().list(&folder.real.join(&parent)).unwrap_or_else(|error| {
                let message = wording::unreadable(&folder.join(&parent), &error);
                let verdict = Verdict::failed(Reason::FileError, &message, locale);
                listing.failures.push(Mark { name: shown(&parent), student: None, verdict });
                Vec::new()
            });
            for path in names.iter().filter(|it| !is_litter(it)).map(|it| parent.join(it)) {
                let real = folder.real.join(&path);
                // What cannot be looked at fails later, as whatever its name suggests.
                let guess = if path.extension().is_some() { Entry::File } else { Entry::Folder };
                match storage.entry(&real).unwrap_or(guess) {
                    _ if other.is_some_and(|other| other.real == real) => continue,
                    Entry::Folder => pending.push(path.clone()),
                    Entry::Link { to_folder: true } => {}
                    Entry::File | Entry::Link { to_folder: false } => {
                        listing.files.insert(path);
                        continue;
                    }
                }
                listing.folders.extend(parent.as_os_str().is_empty().then_some(path));
            }
        }
        listing
    }

    /// The programs of each `NAME`, with the one that best stands for it first.
    pub(crate) fn programs(&self) -> BTreeMap<PathBuf, Vec<&Path>> {
        let mut programs: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for file in self.files.iter().filter(|file| Language::of(file).is_some()) {
            programs.entry(file.with_extension("")).or_default().push(file.as_path());
        }
        programs.values_mut().for_each(|namesakes| namesakes.sort_by_key(|it| precedence(it)));
        programs
    }

    /// Each `NAME` that has a `NAME.out` or a `NAME.png`.
    pub(crate) fn answers(&self) -> BTreeSet<PathBuf> {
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

pub(crate) fn has_extension(file: &Path, extensions: &[&str]) -> bool {
    file.extension().is_some_and(|own| extensions.iter().any(|&it| own == it))
}

/// Whether a file or a folder among the submissions is the teacher's, for all to import.
pub(crate) fn is_shared(name: &OsStr) -> bool {
    starts_with(name, b'_')
}

fn is_litter(name: &OsStr) -> bool {
    starts_with(name, b'.') || name == DIFFERENCES || name == "__MACOSX"
}

fn starts_with(name: &OsStr, first: u8) -> bool {
    name.as_encoded_bytes().first() == Some(&first)
}
