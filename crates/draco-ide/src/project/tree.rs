//! The project's folders: what they hold, and adding to them.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::time::UNIX_EPOCH;

use draco_driver::{file_names, saving};
use draco_workbench::Refusal;
use include_dir::{Dir, include_dir};
use serde::Serialize;

use super::DiskProject;
use crate::problems;

/// The most names that are listed for one folder.
const MAX_ENTRIES: usize = 2_000;

static EXAMPLES: Dir<'_> = include_dir!("$DRACO_EXAMPLES");

#[derive(Serialize)]
pub(crate) struct Folder {
    entries: Vec<Entry>,
    /// How many more there are.
    omitted: usize,
}

#[derive(Serialize)]
struct Entry {
    name: String,
    folder: bool,
}

/// Folders first. Hidden names, and links that lead outside, are left out.
pub(crate) fn list(project: &DiskProject, path: &str) -> Option<Folder> {
    let describe = |entry: fs::DirEntry| {
        let name = entry.file_name().into_string().ok().filter(|name| !name.starts_with('.'))?;
        let mut kind = entry.file_type().ok()?;
        if kind.is_symlink() {
            kind =
                project.resolve(&project.name_of(entry.path())).ok()?.metadata().ok()?.file_type();
        }
        Some(Entry { name, folder: kind.is_dir() })
    };
    let found = fs::read_dir(project.resolve(path).ok()?).ok()?;
    let mut entries: Vec<_> = found.flatten().filter_map(describe).collect();
    entries.sort_by_cached_key(|entry| (!entry.folder, entry.name.to_lowercase()));
    let omitted = entries.len().saturating_sub(MAX_ENTRIES);
    entries.truncate(MAX_ENTRIES);
    Some(Folder { entries, omitted })
}

/// Changes when the file does, and costs no reading.
pub(crate) fn stamp(project: &DiskProject, path: &str) -> Option<String> {
    let metadata = project.resolve(path).ok()?.metadata().ok()?;
    let modified = metadata.modified().ok()?.duration_since(UNIX_EPOCH).unwrap_or_default();
    Some(format!("{}/{}", modified.as_nanos(), metadata.len()))
}

pub(crate) fn create_file(
    project: &DiskProject,
    path: &str,
    contents: &[u8],
) -> Result<(), Refusal> {
    create(project, path, |real| File::create_new(real)?.write_all(contents))
}

pub(crate) fn create_folder(project: &DiskProject, path: &str) -> Result<(), Refusal> {
    create(project, path, |real| fs::create_dir(real))
}

/// Never replaces anything. A link is itself renamed, not what it leads to.
pub(crate) fn rename(project: &DiskProject, from: &str, to: &str) -> Result<(), Refusal> {
    project.resolve(from)?;
    let (folder, name) = from.rsplit_once('/').unwrap_or(("", from));
    if name.is_empty() {
        return Err(Refusal::outside(from));
    }
    let source = project.resolve(folder)?.join(name);
    create(project, to, |target| {
        // Where letter case does not matter, `a.dpp` exists already under the name `A.dpp`.
        let is_respelt = from.to_lowercase() == to.to_lowercase()
            && same_file::is_same_file(&source, target).unwrap_or(false);
        match target.exists() {
            true if is_respelt => saving::rename(&source, &project.root().join(to)),
            true => Err(ErrorKind::AlreadyExists.into()),
            false => saving::rename(&source, target),
        }
    })
}

/// Copies the examples into the project, except over files that it has.
pub(crate) fn add_examples(project: &DiskProject) -> Result<(), Refusal> {
    let mut folders = vec![&EXAMPLES];
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        for file in folder.files() {
            let path = project.name_of(file.path());
            if !project.resolve(&path)?.exists() {
                create_file(project, &path, file.contents())?;
            }
        }
    }
    Ok(())
}

fn create(
    project: &DiskProject,
    path: &str,
    make: impl FnOnce(&Path) -> io::Result<()>,
) -> Result<(), Refusal> {
    let _writing = project.lock();
    let unwritable = |error| problems::unwritable(path, &error);
    // On any system, since a project travels. The folders that it has already stay usable.
    let is_old = |folder: &&Path| project.root().join(folder).is_dir();
    let old = Path::new(path).ancestors().skip(1).find(is_old).unwrap_or(Path::new(""));
    let new = Path::new(path).strip_prefix(old).expect("it is an ancestor");
    file_names::check(new).map_err(unwritable)?;
    let real = project.resolve(path)?;
    fs::create_dir_all(real.with_file_name("")).and_then(|()| make(&real)).map_err(unwritable)
}
