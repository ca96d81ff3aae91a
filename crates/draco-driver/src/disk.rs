//! Files on the disk.

// This is the one place below the doors that may open a file.
#![allow(clippy::disallowed_methods)]

pub mod saving;

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use draco_pipeline::{Files, file_names};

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
        check_name(path)?;
        fs::canonicalize(path)
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        check_name(path)?;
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

/// On Windows, opening `con.dpp` would wait for the keyboard.
fn check_name(path: &Path) -> io::Result<()> {
    if cfg!(windows) { file_names::check(path) } else { Ok(()) }
}
