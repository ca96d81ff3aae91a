//! The folder that the IDE works in. Every path from the page is resolved here, and cannot leave it.

pub(crate) mod documents;
pub(crate) mod drafts;
pub(crate) mod sources;
pub(crate) mod tree;

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Component, MAIN_SEPARATOR, Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::problems::{self, Refusal};

#[derive(Debug)]
pub(crate) struct Project {
    /// Canonical.
    root: PathBuf,
    writing: Mutex<()>,
}

impl Project {
    pub(crate) fn open(folder: &Path) -> io::Result<Self> {
        let root = fs::canonicalize(folder)?;
        fs::read_dir(&root)?;
        Ok(Self { root, writing: Mutex::new(()) })
    }

    pub(crate) fn root(&self) -> &Path {
        &self.root
    }

    /// What the page calls a file, given its canonical path or its path from the root.
    pub(crate) fn name_of(&self, path: impl AsRef<Path>) -> String {
        let path = path.as_ref();
        let relative = path.strip_prefix(&self.root).unwrap_or(path);
        relative.to_string_lossy().replace(MAIN_SEPARATOR, "/")
    }

    /// The canonical path that `path` has, or would have if it were created.
    pub(crate) fn resolve(&self, path: &str) -> Result<PathBuf, Refusal> {
        let mut real = self.root.clone();
        for part in Path::new(path).components() {
            let Component::Normal(name) = part else { return Err(problems::outside(path)) };
            real.push(name);
            match fs::canonicalize(&real) {
                Ok(target) if target.starts_with(&self.root) => real = target,
                Err(error) if !real.is_symlink() => match error.kind() {
                    ErrorKind::NotFound => {}
                    _ => return Err(problems::unreadable(path, &error)),
                },
                // A link that leads nowhere might come to lead outside.
                _ => return Err(problems::outside(path)),
            }
        }
        // On Windows, a part such as `C:a` starts a new path.
        if real.starts_with(&self.root) { Ok(real) } else { Err(problems::outside(path)) }
    }

    /// Held from checking what is on the disk until it has been changed.
    fn lock(&self) -> MutexGuard<'_, ()> {
        self.writing.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Opens an ordinary file. Reading a pipe or a device could wait for ever.
fn open_file(real: &Path) -> io::Result<File> {
    match fs::metadata(real)? {
        metadata if metadata.is_file() => File::open(real),
        metadata if metadata.is_dir() => Err(ErrorKind::IsADirectory.into()),
        _ => Err(ErrorKind::Unsupported.into()),
    }
}

/// Gives a file new contents, whole or not at all, and the permissions that it had.
fn replace(real: &Path, bytes: &[u8]) -> io::Result<()> {
    let permissions = match fs::metadata(real) {
        Ok(existing) if existing.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        existing => existing.ok().map(|existing| existing.permissions()),
    };
    if permissions.as_ref().is_some_and(fs::Permissions::readonly) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    let folder = real.with_file_name("");
    fs::create_dir_all(&folder)?;
    let mut next =
        tempfile::Builder::new().prefix(".draco-").make_in(folder, |it| File::create_new(it))?;
    if let Some(permissions) = permissions {
        // Some file systems have no permissions to set.
        let _ = next.as_file().set_permissions(permissions);
    }
    next.write_all(bytes)?;
    next.as_file().sync_all()?;
    next.persist(real).map(drop).map_err(|failure| failure.error)
}
