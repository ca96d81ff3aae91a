//! Where the submissions and the answers are kept.

use std::io;
use std::path::Path;

use draco_diagnostics::Text;
use draco_pipeline::Files;

/// Files that can also be written: on a disk, in an archive or in memory.
pub trait Storage {
    /// To read them by. What has been written is among them.
    fn files(&self) -> &dyn Files;

    /// What is at `path` itself, without following a link there.
    fn entry(&self, path: &Path) -> io::Result<Entry>;

    /// Replaces a file whole or not at all, and makes any folders that it needs.
    fn write(&self, path: &Path, bytes: &[u8]) -> Result<(), Text>;

    /// Removes a file, if it can.
    fn remove(&self, path: &Path);

    fn is_link(&self, path: &Path) -> bool {
        self.entry(path).is_ok_and(|entry| matches!(entry, Entry::Link { .. }))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Entry {
    File,
    Folder,
    /// One may lead to a folder that cannot be read.
    Link {
        to_folder: bool,
    },
}
