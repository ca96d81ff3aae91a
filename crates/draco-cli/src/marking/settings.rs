//! What the teacher asked for.

use std::path::{Path, PathBuf};
use std::time::Duration;

use draco_driver::{Canvas, Locale, Options};

/// The folder, inside the one being tested, that receives the difference pictures.
pub(super) const DIFFERENCES: &str = "draco-diffs";

pub(crate) struct Settings {
    pub(crate) folder: Folder,
    /// The folder of `--expected`.
    pub(crate) answers: Option<Folder>,
    pub(crate) blesses: bool,
    pub(crate) options: Options,
    pub(crate) canvas: Canvas,
    pub(crate) timeout: Duration,
    pub(crate) max_memory: u64,
    pub(crate) jobs: usize,
    pub(crate) locale: Locale,
}

pub(crate) struct Folder {
    /// As the user wrote it, for messages.
    pub(crate) given: PathBuf,
    /// Its canonical path.
    pub(crate) real: PathBuf,
}

impl Folder {
    /// The path from the current folder to something inside this one.
    pub(super) fn join(&self, inner: impl AsRef<Path>) -> PathBuf {
        let path = self.given.join(inner);
        path.strip_prefix(".").map_or_else(|_| path.clone(), Path::to_owned)
    }
}
