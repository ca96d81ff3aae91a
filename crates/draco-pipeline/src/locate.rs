//! From a path that a program wrote to the file that it means.

mod folders;

use std::io::{self, ErrorKind};
use std::iter;
use std::path::{Component, MAIN_SEPARATOR, Path, PathBuf};

pub(crate) use self::folders::Folders;
pub use self::folders::folded;
use self::folders::looks_the_same;
use crate::files::{Files, tidy};

/// A file that exists.
#[derive(Debug, Clone)]
pub struct Place {
    /// For messages and compiled code. It is relative unless somebody wrote an absolute path.
    pub name: String,
    /// Its canonical path.
    pub real: PathBuf,
}

impl Place {
    pub(crate) fn new(name: &Path, real: PathBuf) -> Self {
        Self { name: shown(name), real }
    }

    /// Where the paths that the file contains start from.
    pub(crate) fn folder(&self) -> &Path {
        self.real.parent().unwrap_or(&self.real)
    }
}

pub(crate) struct Found {
    pub(crate) place: Place,
    /// The path as it should have been written, if its letter case was wrong.
    pub(crate) respelt: Option<String>,
}

pub(crate) enum Miss {
    /// With a path that may have been meant.
    Absent(Option<String>),
    Outside,
    Unreadable(io::Error),
}

/// Finds the file that `from` calls `written`. It must lie below `root`, a canonical path, if any.
pub(crate) fn locate(
    files: &dyn Files,
    folders: &mut Folders,
    from: &Place,
    written: &Path,
    root: Option<&Path>,
) -> Result<Found, Miss> {
    let is_outside = |path: &Path| root.is_some_and(|root| !path.starts_with(root));
    let joined = from.folder().join(written);
    let (real, spelt) = match files.canonicalize(&joined) {
        Ok(real) => (real, written.to_owned()),
        Err(error) => match search(files, folders, from.folder(), written) {
            Ok(found) => found,
            // Whether a file outside the project exists is none of the program's business.
            Err(dead_end) if is_outside(&dead_end.folder) => return Err(Miss::Outside),
            Err(_) if written.is_relative() && is_outside(&tidy(&joined)) => {
                return Err(Miss::Outside);
            }
            Err(dead_end) if is_absence(&error) => return Err(Miss::Absent(dead_end.similar)),
            Err(_) => return Err(Miss::Unreadable(error)),
        },
    };
    if is_outside(&real) {
        return Err(Miss::Outside);
    }
    let place = Place::new(&name(files, from, &spelt, &real), real);
    let respelt =
        Some(shown(&spelt)).filter(|it| spelt != written && !looks_the_same(it, &shown(written)));
    Ok(Found { place, respelt })
}

/// A path like `missing` that exists, to suggest in its place.
pub(crate) fn similar(files: &dyn Files, missing: &Path) -> Option<String> {
    match search(files, &mut Folders::default(), &files.canonicalize(Path::new(".")).ok()?, missing)
    {
        Ok((_, spelt)) => Some(shown(&spelt)),
        Err(dead_end) => dead_end.similar,
    }
}

pub(crate) fn is_absence(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory)
}

/// A path as text, alike on every system.
pub(crate) fn shown(path: &Path) -> String {
    path.to_string_lossy().replace(MAIN_SEPARATOR, "/")
}

struct DeadEnd {
    /// The last folder that the path reached.
    folder: PathBuf,
    similar: Option<String>,
}

/// Follows `written` one name at a time, in any letter case. Gives its canonical path and its true
/// spelling.
fn search(
    files: &dyn Files,
    folders: &mut Folders,
    start: &Path,
    written: &Path,
) -> Result<(PathBuf, PathBuf), DeadEnd> {
    let (mut folder, mut spelt) = (start.to_owned(), PathBuf::new());
    let mut parts = written.iter();
    while let Some(part) = parts.next() {
        if let Ok(real) = files.canonicalize(&folder.join(part)) {
            folder = real;
            spelt.push(part);
            continue;
        }
        let wanted = part.to_string_lossy();
        if let Some(name) = folders.alike(files, &folder, &wanted)
            && let Ok(real) = files.canonicalize(&folder.join(name))
        {
            folder = real;
            spelt.push(name);
            continue;
        }
        let similar = folders.meant(files, &folder, &wanted).map(|name| {
            spelt.extend(iter::once(name.as_ref()).chain(parts));
            shown(&spelt)
        });
        return Err(DeadEnd { folder, similar });
    }
    Ok((folder, spelt))
}

/// A name for `real` that leads to it from the current folder.
fn name(files: &dyn Files, from: &Place, spelt: &Path, real: &Path) -> PathBuf {
    let plain = tidy(&Path::new(&from.name).with_file_name("").join(spelt));
    // A symbolic link on the way can make the plain name lead somewhere else.
    if files.canonicalize(&plain).is_ok_and(|reached| reached == real) {
        return plain;
    }
    match files.canonicalize(Path::new(".")) {
        Ok(here) if plain.is_relative() => {
            let shared = iter::zip(&here, real).take_while(|(a, b)| a == b).count();
            let up = here.components().skip(shared).map(|_| Component::ParentDir);
            up.chain(real.components().skip(shared)).collect()
        }
        _ => real.to_owned(),
    }
}
