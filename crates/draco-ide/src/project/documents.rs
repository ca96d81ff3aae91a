//! Reading and saving the files that are edited.

use std::io::{ErrorKind, Read};

use draco_diagnostics::{FileFormat, Source, decode};
use draco_driver::MAX_SOURCE_BYTES;
use serde::{Deserialize, Serialize};
use sha1::{Digest, Sha1};

use super::{Project, open_file, replace};
use crate::problems::{self, Refusal};

/// How every file that the compiler writes begins.
const COMPILED_MARK: &[u8] = b"// DASM format ";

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

pub(crate) fn read(project: &Project, path: &str) -> Result<Document, Refusal> {
    let bytes = bytes_of(project, path, MAX_SOURCE_BYTES + 1)?
        .ok_or_else(|| problems::unreadable(path, &ErrorKind::NotFound.into()))?;
    check_size(path, &bytes)?;
    let (text, _) = decode(&bytes).map_err(|cause| problems::not_text(path, cause))?;
    Ok(Document { text: Source::new(path, text).text().to_owned(), version: digest(&bytes) })
}

/// Saves in the encoding and line ends that the file has, and gives its new version.
pub(crate) fn save(project: &Project, save: &Save) -> Result<String, Refusal> {
    let _writing = project.lock();
    let path = &save.path;
    let old = bytes_of(project, path, MAX_SOURCE_BYTES + 1)?;
    if !save.overwrite && old.as_ref().is_some_and(|old| digest(old) != save.base) {
        return Err(problems::changed_on_disk(path));
    }
    let format = old.and_then(|old| decode(&old).ok()).map(|(_, format)| format);
    let bytes = encode(save, format.unwrap_or_default())?;
    check_size(path, &bytes)?;
    write(project, path, &bytes)?;
    Ok(digest(&bytes))
}

/// Writes the compiler's output. DASM that a person wrote is replaced only on request.
pub(crate) fn save_compiled(
    project: &Project,
    path: &str,
    dasm: &str,
    overwrite: bool,
) -> Result<(), Refusal> {
    let _writing = project.lock();
    let start = bytes_of(project, path, COMPILED_MARK.len())?.unwrap_or_default();
    if !overwrite && !COMPILED_MARK.starts_with(&start) {
        return Err(problems::written_by_hand(path));
    }
    write(project, path, dasm.as_bytes())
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

fn check_size(path: &str, bytes: &[u8]) -> Result<(), Refusal> {
    match bytes.len() {
        ..=MAX_SOURCE_BYTES => Ok(()),
        _ => Err(problems::too_large(path, MAX_SOURCE_BYTES)),
    }
}

/// Up to `most` bytes from the start of a file, if there is such a file.
fn bytes_of(project: &Project, path: &str, most: usize) -> Result<Option<Vec<u8>>, Refusal> {
    let mut bytes = Vec::new();
    let file = open_file(&project.resolve(path)?);
    match file.and_then(|file| file.take(most as u64).read_to_end(&mut bytes)) {
        Ok(_) => Ok(Some(bytes)),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(problems::unreadable(path, &error)),
    }
}

fn write(project: &Project, path: &str, bytes: &[u8]) -> Result<(), Refusal> {
    replace(&project.resolve(path)?, bytes).map_err(|error| problems::unwritable(path, &error))
}
