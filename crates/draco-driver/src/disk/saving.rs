//! Replaces a file whole or not at all, by renaming a draft over it.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

/// The waits, in milliseconds, for another program to let go of a file. They add up to 2 seconds.
const WAITS: [u64; 10] = [5, 15, 30, 50, 100, 200, 300, 400, 400, 500];

/// The drafts that are on the disk.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// A file beside `real`, with its permissions, which vanishes unless it takes that one's place.
struct Draft {
    path: PathBuf,
}

/// Gives a file new contents, whole or not at all, even if the power is cut.
pub fn replace_file(real: &Path, bytes: &[u8]) -> io::Result<()> {
    replace(real, |file| file.write_all(bytes).and_then(|()| file.sync_all()))
}

/// [`replace_file`] without the wait for the disk, for what can be made again.
pub fn replace_output(real: &Path, bytes: &[u8]) -> io::Result<()> {
    replace(real, |file| file.write_all(bytes))
}

/// Finds out whether the folder of `real` can be written to.
pub fn probe(real: &Path) -> io::Result<()> {
    Draft::create(real).map(drop)
}

/// Removes the drafts of every thread, for a process that is about to end. Until the result is
/// dropped, any write waits.
#[must_use]
pub fn abandon() -> impl Sized {
    let mut drafts = drafts();
    drafts.drain(..).for_each(|path| drop(fs::remove_file(path)));
    drafts
}

/// On Windows, an antivirus or an indexer holds a file for a moment after it is written, and it can
/// then be neither renamed nor replaced.
pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
    let mut waits = WAITS.into_iter().map(Duration::from_millis);
    loop {
        match fs::rename(from, to) {
            Err(error) if may_be_held(&error) => match waits.next() {
                Some(wait) => thread::sleep(wait),
                None if is_forbidden(to) => return Err(error),
                None => return Err(ErrorKind::ResourceBusy.into()),
            },
            result => return result,
        }
    }
}

/// Access denied, a sharing violation, or a lock violation.
fn may_be_held(error: &io::Error) -> bool {
    cfg!(windows) && matches!(error.raw_os_error(), Some(5 | 32 | 33))
}

/// Windows denies access to a file that is held too, but not to one that is only being opened.
fn is_forbidden(path: &Path) -> bool {
    File::options().write(true).open(path).is_err_and(|it| it.kind() == ErrorKind::PermissionDenied)
}

fn replace(real: &Path, fill: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
    let (draft, mut file) = Draft::create(real)?;
    fill(&mut file)?;
    drop(file);
    rename(&draft.path, real)
}

fn drafts() -> MutexGuard<'static, Vec<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Draft {
    fn create(real: &Path) -> io::Result<(Self, File)> {
        let (folder, mut drafts) = (real.with_file_name(""), drafts());
        let mut builder = tempfile::Builder::new();
        let builder = builder.prefix(".draco-").disable_cleanup(true);
        // Unlike the crate's own way, this gives the permissions that any new file would get.
        let (file, path) = builder.make_in(folder, |it| File::create_new(it))?.into_parts();
        drafts.push(path.to_path_buf());
        if let Ok(existing) = fs::metadata(real) {
            // Some file systems have no permissions to set.
            let _ = file.set_permissions(existing.permissions());
        }
        Ok((Self { path: path.to_path_buf() }, file))
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        let mut drafts = drafts();
        let _ = fs::remove_file(&self.path);
        drafts.retain(|path| *path != self.path);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_that_is_abandoned_or_fails_leaves_only_the_old_file() {
        let folder = tempfile::tempdir().unwrap();
        let (real, count) = (folder.path().join("a"), || fs::read_dir(&folder).unwrap().count());
        replace_file(&real, b"old").unwrap();
        let abandoned = replace(&real, |file| {
            assert_eq!(count(), 2);
            drop(abandon());
            file.write_all(b"new")
        });
        assert!(abandoned.is_err());
        assert!(replace(&real, |_| Err(ErrorKind::StorageFull.into())).is_err());
        assert_eq!((count(), &*fs::read(&real).unwrap()), (1, &b"old"[..]));
    }
}
