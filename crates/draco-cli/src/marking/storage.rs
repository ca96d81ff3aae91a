//! The disk, as marking reads and writes it.

use std::path::Path;
use std::{fs, io};

use draco_driver::{Disk, Files, Text};
use draco_marking::{DIFFERENCES, Entry, Settings, Storage};
use walkdir::WalkDir;

use crate::output::Output;

#[derive(Default)]
pub(super) struct DiskStorage(Disk);

impl Storage for DiskStorage {
    fn files(&self) -> &dyn Files {
        &self.0
    }

    fn entry(&self, path: &Path) -> io::Result<Entry> {
        Ok(match path.symlink_metadata()? {
            it if it.is_symlink() => Entry::Link { to_folder: path.is_dir() },
            it if it.is_dir() => Entry::Folder,
            _ => Entry::File,
        })
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> Result<(), Text> {
        // Should this fail, the write says why.
        let _ = fs::create_dir_all(path.with_file_name(""));
        let written = Output::new(path, &[]).and_then(|output| output.write(bytes));
        written.map_err(|refusal| refusal.0.message().clone())
    }

    fn remove(&self, path: &Path) {
        let _ = fs::remove_file(path);
    }
}

/// Clears away the folders of difference pictures that no longer hold any.
pub(super) fn remove_empty_folders(settings: &Settings) {
    let walk = WalkDir::new(settings.folder.real.join(DIFFERENCES));
    for entry in walk.follow_root_links(false).contents_first(true).into_iter().flatten() {
        if entry.file_type().is_dir() {
            let _ = fs::remove_dir(entry.path());
        }
    }
}
