//! Unsaved text, kept in the project so that it outlives the page and the server.
//!
//! Every later release must read what this one writes. `docs/ide.md` gives the format.

use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use draco_workbench::Refusal;
use serde::{Deserialize, Serialize};

use super::documents::digest;
use super::{DiskProject, replace};
use crate::problems;

const FOLDER: &str = ".draco/drafts";
const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
pub(crate) struct Draft {
    path: String,
    /// The version of the file that was edited.
    base: String,
    /// When it was last edited, in milliseconds since 1970.
    time: u64,
    text: String,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    format: u32,
    #[serde(flatten)]
    draft: Draft,
}

/// Those that this release understands. Any others are left as they are.
pub(crate) fn all(project: &DiskProject) -> Vec<Draft> {
    let entries = project.resolve(FOLDER).ok().and_then(|folder| fs::read_dir(folder).ok());
    let read = |entry: fs::DirEntry| {
        let path = format!("{FOLDER}/{}", entry.file_name().to_str()?);
        let file = project.read(&path, usize::MAX).ok()??;
        let Stored { format, draft } = serde_json::from_slice(&file).ok()?;
        (format == FORMAT && path == place_of(&draft.path)).then_some(draft)
    };
    entries.into_iter().flatten().flatten().filter_map(read).collect()
}

pub(crate) fn keep(project: &DiskProject, draft: Draft) -> Result<(), Refusal> {
    let _writing = project.lock();
    let real = project.resolve(&place_of(&draft.path))?;
    let json = serde_json::to_vec(&Stored { format: FORMAT, draft });
    replace(&real, &json.expect("strings and numbers always serialise"))
        .map_err(|error| problems::unwritable(FOLDER, &error))
}

pub(crate) fn discard(project: &DiskProject, path: &str) -> Result<(), Refusal> {
    let _writing = project.lock();
    let real = project.resolve(&place_of(path))?;
    match fs::remove_file(real) {
        Err(error) if error.kind() != ErrorKind::NotFound => {
            return Err(problems::unwritable(FOLDER, &error));
        }
        _ => {}
    }
    // With the last draft go its folders, so a project that is saved holds nothing of ours.
    for folder in Path::new(FOLDER).ancestors().take(2) {
        let _ = fs::remove_dir(project.root().join(folder));
    }
    Ok(())
}

fn place_of(path: &str) -> String {
    format!("{FOLDER}/{FORMAT}-{}.json", digest(path.as_bytes()))
}
