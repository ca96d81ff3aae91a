//! Where sources come from.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::io::{self, ErrorKind, Read};
use std::path::{Component, Path, PathBuf};

/// A tree of files: a disk, an editor's buffers, an archive.
///
/// Each method reports a path that leads nowhere as [`ErrorKind::NotFound`].
pub trait Files {
    /// The one absolute path that every spelling of this file or folder shares, with all symbolic
    /// links followed. The driver tells files apart by it, and decides by it what lies in a project.
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf>;

    /// The bytes of a file, in any encoding that Draco reads.
    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>>;

    /// The names in a folder. They serve to forgive a path's letter case and to suggest a name.
    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>>;
}

/// Files in memory. A relative path starts at the top folder, and folders need no creating.
#[derive(Debug, Clone, Default)]
pub struct MemoryFiles {
    files: BTreeMap<PathBuf, Vec<u8>>,
}

impl MemoryFiles {
    /// No files yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file, or replaces it.
    pub fn insert(&mut self, path: impl AsRef<Path>, contents: impl Into<Vec<u8>>) {
        self.files.insert(from_the_top(path.as_ref()), contents.into());
    }

    /// Takes a file away, if it is there.
    #[doc(hidden)]
    pub fn remove(&mut self, path: impl AsRef<Path>) {
        self.files.remove(&from_the_top(path.as_ref()));
    }

    /// [`insert`](Self::insert), for a chain of calls.
    #[must_use]
    pub fn with(mut self, path: impl AsRef<Path>, contents: impl Into<Vec<u8>>) -> Self {
        self.insert(path, contents);
        self
    }

    /// The path of each file at or below `place`, from there on.
    fn below<'a>(&'a self, place: &'a Path) -> impl Iterator<Item = &'a Path> {
        self.files
            .range(place.to_owned()..)
            .map_while(move |(path, _)| path.strip_prefix(place).ok())
    }
}

impl Files for MemoryFiles {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        let path = from_the_top(path);
        let exists = path.parent().is_none() || self.below(&path).next().is_some();
        if exists { Ok(path) } else { Err(ErrorKind::NotFound.into()) }
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        let contents = self.files.get(&self.canonicalize(path)?).ok_or(ErrorKind::IsADirectory)?;
        Ok(Box::new(contents.as_slice()))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        let folder = self.canonicalize(folder)?;
        if self.files.contains_key(&folder) {
            return Err(ErrorKind::NotADirectory.into());
        }
        let names: BTreeSet<_> =
            self.below(&folder).filter_map(|rest| rest.iter().next()).collect();
        Ok(names.into_iter().map(OsString::from).collect())
    }
}

fn from_the_top(path: &Path) -> PathBuf {
    tidy(&Path::new("/").join(path))
}

/// `path` without `.`, and without `..` wherever it undoes a name. Symbolic links are not considered.
pub fn tidy(path: &Path) -> PathBuf {
    let mut parts = Vec::new();
    for part in path.components() {
        match (part, parts.last()) {
            (Component::CurDir, _) | (Component::ParentDir, Some(Component::RootDir)) => {}
            (Component::ParentDir, Some(Component::Normal(_))) => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.into_iter().collect()
}
