//! The driver's files, on the disk.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use draco_driver::Files;

pub(crate) struct Disk<'a> {
    /// What the user named, which may be a pipe. Whatever a program names must be an ordinary
    /// file, because reading anything else could wait for ever.
    named: &'a [PathBuf],
}

impl<'a> Disk<'a> {
    pub(crate) fn new(named: &'a [PathBuf]) -> Self {
        Self { named }
    }
}

impl Files for Disk<'_> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        fs::canonicalize(path)
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        let metadata = fs::metadata(path)?;
        if metadata.is_dir() {
            return Err(ErrorKind::IsADirectory.into());
        }
        if !metadata.is_file() && !self.named.iter().any(|named| named == path) {
            return Err(ErrorKind::Unsupported.into());
        }
        Ok(Box::new(File::open(path)?))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        fs::read_dir(folder)?.map(|entry| Ok(entry?.file_name())).collect()
    }
}
