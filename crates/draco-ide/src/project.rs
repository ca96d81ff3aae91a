//! The folder that the IDE works in, and all writing to it.

pub(crate) mod documents;
pub(crate) mod drafts;
pub(crate) mod tree;

use std::fmt;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::ops::Deref;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use draco_driver::Disk;
use draco_workbench::Project;

/// A [`Project`] that can be written to.
pub(crate) struct DiskProject {
    project: Project,
    writing: Mutex<()>,
}

impl DiskProject {
    pub(crate) fn open(folder: &Path) -> io::Result<Self> {
        let root = fs::canonicalize(folder)?;
        fs::read_dir(&root)?;
        let project = Project::new(Arc::new(Disk::new()), root, Path::is_symlink);
        Ok(Self { project, writing: Mutex::new(()) })
    }

    /// Held from checking what is on the disk until it has been changed.
    pub(crate) fn lock(&self) -> MutexGuard<'_, ()> {
        self.writing.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Deref for DiskProject {
    type Target = Project;

    fn deref(&self) -> &Project {
        &self.project
    }
}

impl fmt::Debug for DiskProject {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.root().fmt(formatter)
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
