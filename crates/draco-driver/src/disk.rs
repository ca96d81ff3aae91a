//! Files on the disk.

// This is the one place below the doors that may open a file.
#![allow(clippy::disallowed_methods)]

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use draco_pipeline::Files;
use tempfile::NamedTempFile;

/// The file system, as [`Files`]. It needs the cargo feature `disk`.
///
/// It opens only ordinary files, since reading a pipe or a device could wait for ever. To keep a
/// program inside one folder, use [`Options::with_root`](crate::Options::with_root).
///
/// ```
/// use draco_driver::{Disk, Options, Status, check};
///
/// let outcome = check(&Disk::new(), ["no/such/file.dpp"], &Options::default());
/// assert_eq!(outcome.status(), Status::Unreadable);
/// ```
#[derive(Debug, Clone, Default)]
pub struct Disk {
    streams: Vec<PathBuf>,
}

impl Disk {
    /// Relative paths start at the current folder.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lets these paths be pipes or devices, as a file that the user names may be.
    #[must_use]
    pub fn with_streams(self, paths: &[PathBuf]) -> Self {
        Self { streams: paths.to_vec() }
    }
}

impl Files for Disk {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        fs::canonicalize(path)
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        let metadata = fs::metadata(path)?;
        if metadata.is_dir() {
            return Err(ErrorKind::IsADirectory.into());
        }
        if !metadata.is_file() && !self.streams.iter().any(|stream| stream == path) {
            return Err(ErrorKind::Unsupported.into());
        }
        Ok(Box::new(File::open(path)?))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        fs::read_dir(folder)?.map(|entry| Ok(entry?.file_name())).collect()
    }
}

/// An empty file beside `real`, with its permissions, which vanishes unless it is persisted.
pub fn draft_of(real: &Path) -> io::Result<NamedTempFile> {
    let folder = real.with_file_name("");
    // Unlike the crate's own way, this gives the permissions that any new file would get.
    let draft =
        tempfile::Builder::new().prefix(".draco-").make_in(folder, |it| File::create_new(it))?;
    if let Ok(existing) = fs::metadata(real) {
        // Some file systems have no permissions to set.
        let _ = draft.as_file().set_permissions(existing.permissions());
    }
    Ok(draft)
}

/// Gives a file new contents, whole or not at all, even if the power is cut.
pub fn replace_file(real: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut draft = draft_of(real)?;
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    draft.persist(real).map(drop).map_err(|failure| failure.error)
}
