//! The folder that the IDE works in, and all writing to it.

pub(crate) mod documents;
pub(crate) mod drafts;
pub(crate) mod tree;

use std::io::{self, ErrorKind};
use std::ops::Deref;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{fmt, fs};

use draco_driver::Disk;
use draco_driver::saving::replace_file;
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
    match fs::metadata(real) {
        Ok(existing) if existing.is_dir() => Err(ErrorKind::IsADirectory.into()),
        Ok(existing) if existing.permissions().readonly() => {
            Err(ErrorKind::PermissionDenied.into())
        }
        _ => fs::create_dir_all(real.with_file_name("")).and_then(|()| replace_file(real, bytes)),
    }
}
