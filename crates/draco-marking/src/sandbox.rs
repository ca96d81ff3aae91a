//! The files that a program under test may read.

use std::ffi::{OsStr, OsString};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use draco_pipeline::Files;

use crate::listing::is_shared;
use crate::settings::Settings;
use crate::storage::Storage;

/// The storage, without what lies outside the folder, among the answers or in a classmate's folder.
pub(crate) struct Sandbox<'a> {
    pub(crate) storage: &'a dyn Storage,
    pub(crate) settings: &'a Settings,
    pub(crate) home: Option<&'a OsStr>,
}

impl Sandbox<'_> {
    /// Whether `path` exists and, once its links are followed, is out of bounds.
    pub(crate) fn excludes(&self, path: &Path) -> bool {
        self.canonicalize(path).is_ok_and(|real| !self.admits(&real))
    }

    fn admits(&self, real: &Path) -> bool {
        let Settings { folder, answers, .. } = self.settings;
        let Ok(inner) = real.strip_prefix(&folder.real) else { return false };
        let nested_answers = answers.as_ref().filter(|it| it.real.starts_with(&folder.real));
        if nested_answers.is_some_and(|answers| real.starts_with(&answers.real)) {
            return false;
        }
        let mut parts = inner.iter();
        match (parts.next(), parts.next(), self.home) {
            (Some(owner), Some(_), Some(home)) => owner == home || is_shared(owner),
            _ => true,
        }
    }
}

impl Files for Sandbox<'_> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.storage.files().canonicalize(path)
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        let real = self.canonicalize(path)?;
        if self.admits(&real) {
            self.storage.files().open(&real)
        } else {
            Err(ErrorKind::PermissionDenied.into())
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        let (real, mut names) = (self.canonicalize(folder)?, self.storage.files().list(folder)?);
        names.retain(|name| self.admits(&real.join(name)));
        Ok(names)
    }
}
