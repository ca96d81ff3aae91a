//! The files as the editor sees them: its buffers, over what is saved.

use std::collections::HashMap;
use std::ffi::OsString;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use draco_pipeline::Files;
use draco_pipeline::inspect::tidy;

/// It marks a buffer as UTF-8, and keeps a mark at the buffer's own start from being dropped.
const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

pub(crate) struct Overlay<'a> {
    pub(crate) saved: &'a dyn Files,
    /// By canonical path: the path under which the buffer is open, and its text.
    pub(crate) buffers: HashMap<&'a Path, (&'a Path, &'a str)>,
}

impl Overlay<'_> {
    /// The path by which the editor knows a file.
    pub(crate) fn name(&self, real: &Path) -> PathBuf {
        self.buffers.get(real).map_or(real, |&(name, _)| name).to_owned()
    }

    /// The path of each buffer at or below `place`, from there on.
    fn below<'a>(&'a self, place: &'a Path) -> impl Iterator<Item = &'a Path> {
        self.buffers.keys().filter_map(move |real| real.strip_prefix(place).ok())
    }
}

impl Files for Overlay<'_> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.saved.canonicalize(path).or_else(|error| {
            let real = real_path(self.saved, path);
            if self.below(&real).next().is_some() { Ok(real) } else { Err(error) }
        })
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        match self.buffers.get(real_path(self.saved, path).as_path()) {
            Some((_, text)) => Ok(Box::new(BYTE_ORDER_MARK.chain(text.as_bytes()))),
            None => self.saved.open(path),
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        let real = real_path(self.saved, folder);
        let unsaved = self.below(&real).filter_map(|rest| rest.iter().next());
        let mut names: Vec<_> = unsaved.map(OsString::from).collect();
        match self.saved.list(folder) {
            Ok(saved) => names.extend(saved),
            Err(error) if names.is_empty() => return Err(error),
            Err(_) => {}
        }
        names.sort();
        names.dedup();
        Ok(names)
    }
}

/// The canonical path that a file has, or will have once it is saved.
pub(crate) fn real_path(saved: &dyn Files, path: &Path) -> PathBuf {
    let real = path.ancestors().find_map(|ancestor| {
        Some(saved.canonicalize(ancestor).ok()?.join(path.strip_prefix(ancestor).ok()?))
    });
    tidy(real.as_deref().unwrap_or(path))
}
