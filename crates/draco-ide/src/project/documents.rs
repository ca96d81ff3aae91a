//! Reading and saving the files that are edited.

use std::io::ErrorKind;

use draco_diagnostics::{FileFormat, decode};
use draco_driver::MAX_SOURCE_BYTES;
use draco_workbench::{Refusal, text_of};
use serde::{Deserialize, Serialize};
use sha1::{Digest, Sha1};

use super::{DiskProject, replace};
use crate::problems;

#[derive(Serialize)]
pub(crate) struct Document {
    /// With `\n` line ends, whatever the file has.
    text: String,
    version: String,
}

#[derive(Deserialize)]
pub(crate) struct Save {
    path: String,
    text: String,
    /// The version that was edited.
    base: String,
    /// The user agrees to lose what another program wrote.
    #[serde(default)]
    overwrite: bool,
    /// The user agrees to UTF-8, should the file's own encoding not do.
    #[serde(default)]
    recode: bool,
}

pub(crate) fn read(project: &DiskProject, path: &str) -> Result<Document, Refusal> {
    let bytes = project
        .read(path, MAX_SOURCE_BYTES + 1)?
        .ok_or_else(|| Refusal::unreadable(path, &ErrorKind::NotFound.into()))?;
    Ok(Document { text: text_of(path, &bytes)?, version: digest(&bytes) })
}

/// Saves in the encoding and line ends that the file has, and gives its new version.
pub(crate) fn save(project: &DiskProject, save: &Save) -> Result<String, Refusal> {
    let _writing = project.lock();
    let path = &save.path;
    let old = project.read(path, MAX_SOURCE_BYTES + 1)?;
    if !save.overwrite && old.as_ref().is_some_and(|old| digest(old) != save.base) {
        return Err(problems::changed_on_disk(path));
    }
    let format = old.and_then(|old| decode(&old).ok()).map(|(_, format)| format);
    let bytes = encode(save, format.unwrap_or_default())?;
    if bytes.len() > MAX_SOURCE_BYTES {
        return Err(Refusal::too_large(path, MAX_SOURCE_BYTES));
    }
    write(project, path, &bytes)?;
    Ok(digest(&bytes))
}

/// Tells contents apart. Drafts store it, so it is the same in every release.
pub(super) fn digest(bytes: &[u8]) -> String {
    format!("{:x}", Sha1::digest(bytes))
}

fn encode(save: &Save, format: FileFormat) -> Result<Vec<u8>, Refusal> {
    if let Some(bytes) = format.encode(&save.text) {
        return Ok(bytes);
    }
    if !save.recode {
        let lacking = save.text.chars().find(|it| format.encode(&it.to_string()).is_none());
        return Err(problems::unencodable(&save.path, lacking.unwrap_or_default()));
    }
    // Only Windows-1252 lacks characters, and its line ends are those of UTF-8.
    let line_end = format.encode("\n").unwrap_or_default();
    Ok(save.text.replace('\n', &String::from_utf8_lossy(&line_end)).into_bytes())
}

pub(crate) fn write(project: &DiskProject, path: &str, bytes: &[u8]) -> Result<(), Refusal> {
    replace(&project.resolve(path)?, bytes).map_err(|error| problems::unwritable(path, &error))
}
