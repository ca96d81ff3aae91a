//! The files that a running program reads. They must lie inside its project.

use std::io::Read;
use std::path::Path;

use draco_diagnostics::{Text, decode, unify_line_ends};

use crate::loader::Loader;
use crate::locate::{Folders, Miss, Place, locate};
use crate::problems::{io_reason, running as problems};

/// The largest file that a running program may read.
const MAX_DATA_BYTES: usize = 16 << 20;

/// The text of the file that `program` calls `written`, with `\n` to end each line; or why not.
pub(super) fn read(
    loader: &Loader<'_>,
    program: &Place,
    root: &Path,
    written: &str,
) -> Result<String, Text> {
    let found =
        locate(loader.files, &mut Folders::default(), program, Path::new(written), Some(root));
    let found = found.map_err(|miss| match miss {
        Miss::Absent(similar) => problems::absent_data(similar.as_deref()),
        Miss::Outside => problems::data_outside_project(),
        Miss::Unreadable(error) => io_reason(&error),
    })?;
    let mut bytes = Vec::new();
    let size = (loader.files.open(&found.place.real))
        .and_then(|file| file.take(MAX_DATA_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| io_reason(&error))?;
    if size > MAX_DATA_BYTES {
        return Err(problems::data_too_large(MAX_DATA_BYTES));
    }
    let (text, _) = decode(&bytes).map_err(|cause| cause.reason())?;
    Ok(unify_line_ends(text))
}
