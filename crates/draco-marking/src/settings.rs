//! What the teacher asked for.

use std::path::{Path, PathBuf};

use draco_pipeline::{Canvas, Locale, Options};

/// The folder, inside the one being tested, that receives the difference pictures.
pub const DIFFERENCES: &str = "draco-diffs";

pub struct Settings {
    pub folder: Folder,
    /// The folder of `--expected`.
    pub answers: Option<Folder>,
    pub blesses: bool,
    pub options: Options,
    pub canvas: Canvas,
    pub locale: Locale,
}

pub struct Folder {
    /// As the user wrote it, for messages.
    pub given: PathBuf,
    /// Its canonical path.
    pub real: PathBuf,
}

impl Folder {
    /// The path from the current folder to something inside this one.
    pub(crate) fn join(&self, inner: impl AsRef<Path>) -> PathBuf {
        let path = self.given.join(inner);
        path.strip_prefix(".").map_or_else(|_| path.clone(), Path::to_owned)
    }
}
