//! The project's folder. Every path from the page is resolved here, and cannot leave it.

use std::collections::HashMap;
use std::ffi::OsString;
use std::io::{self, ErrorKind, Read};
use std::panic::RefUnwindSafe;
use std::path::{Component, MAIN_SEPARATOR, Path, PathBuf};
use std::sync::Arc;

use draco_diagnostics::{decode, unify_line_ends};
use draco_pipeline::{Files, MAX_SOURCE_BYTES, Options};

use crate::problems::{self, Refusal};

/// A folder of some storage, with the editor's unsaved text laid over it. As [`Files`], its
/// relative paths start at that folder.
#[derive(Clone)]
pub struct Project {
    storage: Arc<dyn Files + Send + Sync + RefUnwindSafe>,
    is_link: fn(&Path) -> bool,
    root: PathBuf,
    unsaved: Arc<HashMap<PathBuf, String>>,
}

impl Project {
    /// `root` is canonical. `is_link` tells a symbolic link, even one that leads nowhere.
    pub fn new(
        storage: Arc<dyn Files + Send + Sync + RefUnwindSafe>,
        root: PathBuf,
        is_link: fn(&Path) -> bool,
    ) -> Self {
        Self { storage, is_link, root, unsaved: Arc::default() }
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// What the page calls a file, given its canonical path or its path from the root.
    pub fn name_of(&self, path: impl AsRef<Path>) -> String {
        let path = path.as_ref();
        let relative = path.strip_prefix(&self.root).unwrap_or(path);
        relative.to_string_lossy().replace(MAIN_SEPARATOR, "/")
    }

    /// The canonical path that `path` has, or would have if it were created.
    pub fn resolve(&self, path: &str) -> Result<PathBuf, Refusal> {
        let mut real = self.root.clone();
        for part in Path::new(path).components() {
            let Component::Normal(name) = part else { return Err(Refusal::outside(path)) };
            real.push(name);
            match self.storage.canonicalize(&real) {
                Ok(target) if target.starts_with(&self.root) => real = target,
                Err(error) if !(self.is_link)(&real) => match error.kind() {
                    ErrorKind::NotFound => {}
                    _ => return Err(Refusal::unreadable(path, &error)),
                },
                // A link that leads nowhere might come to lead outside.
                _ => return Err(Refusal::outside(path)),
            }
        }
        // On Windows, a part such as `C:a` starts a new path.
        if real.starts_with(&self.root) { Ok(real) } else { Err(Refusal::outside(path)) }
    }

    /// Up to `most` bytes from the start of a saved file, if there is such a file.
    pub fn read(&self, path: &str, most: usize) -> Result<Option<Vec<u8>>, Refusal> {
        let mut bytes = Vec::new();
        let file = self.storage.open(&self.resolve(path)?);
        match file.and_then(|file| file.take(most as u64).read_to_end(&mut bytes)) {
            Ok(_) => Ok(Some(bytes)),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(Refusal::unreadable(path, &error)),
        }
    }

    pub(crate) fn with_unsaved(&self, unsaved: &HashMap<String, String>) -> Self {
        let located = unsaved
            .iter()
            .filter_map(|(path, text)| Some((self.resolve(path).ok()?, text.clone())));
        Self { unsaved: Arc::new(located.collect()), ..self.clone() }
    }

    /// With these, a program that reaches outside is told why it cannot.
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

impl Files for Project {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        let path = self.root.join(path);
        if self.unsaved.contains_key(&path) { Ok(path) } else { self.storage.canonicalize(&path) }
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        let real = self.inside(path)?;
        match self.unsaved.get(&real) {
            Some(text) => Ok(Box::new(text.as_bytes())),
            None => self.storage.open(&real),
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        self.storage.list(&self.inside(folder)?)
    }
}

/// What the editor shows of a file's bytes: its text, with `\n` to end each line.
pub fn text_of(path: &str, bytes: &[u8]) -> Result<String, Refusal> {
    if bytes.len() > MAX_SOURCE_BYTES {
        return Err(Refusal::too_large(path, MAX_SOURCE_BYTES));
    }
    let (text, _) = decode(bytes).map_err(|cause| problems::not_text(path, cause))?;
    Ok(unify_line_ends(text))
}
