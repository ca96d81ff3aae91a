//! The project as the driver reads it.

use std::collections::HashMap;
use std::ffi::OsString;
use std::fs;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use draco_driver::{Files, Options};

use super::{Project, open_file};

/// The disk, from the project's folder down, with the editor's unsaved text laid over it.
pub(crate) struct ProjectFiles {
    root: PathBuf,
    unsaved: HashMap<PathBuf, String>,
}

impl ProjectFiles {
    pub(crate) fn new(project: &Project, unsaved: HashMap<String, String>) -> Self {
        let locate = |(path, text): (String, String)| Some((project.resolve(&path).ok()?, text));
        Self {
            root: project.root.clone(),
            unsaved: unsaved.into_iter().filter_map(locate).collect(),
        }
    }

    /// With these, the driver explains to a program that reaches outside why it cannot.
    pub(crate) fn options(&self) -> Options {
        Options::default().with_root(&self.root)
    }

    fn inside(&self, path: &Path) -> io::Result<PathBuf> {
        let real = self.canonicalize(path)?;
        if real.starts_with(&self.root) {
            Ok(real)
        } else {
            Err(ErrorKind::PermissionDenied.into())
        }
    }
}

impl Files for ProjectFiles {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        let path = self.root.join(path);
        if self.unsaved.contains_key(&path) { Ok(path) } else { fs::canonicalize(path) }
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        let real = self.inside(path)?;
        Ok(match self.unsaved.get(&real) {
            Some(text) => Box::new(text.as_bytes()),
            None => Box::new(open_file(&real)?),
        })
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        fs::read_dir(self.inside(folder)?)?.map(|entry| Ok(entry?.file_name())).collect()
    }
}
