//! Questions about the project's files and folders.

use serde::Deserialize;
use serde_json::{Value, json};

use super::{Context, Subject, languages};
use crate::problems::Refusal;
use crate::project::documents::{self, Document, Save};
use crate::project::drafts::{self, Draft};
use crate::project::tree;

#[derive(Deserialize)]
pub(super) struct Watched {
    folders: Vec<String>,
    files: Vec<String>,
}

#[derive(Deserialize)]
pub(super) struct Creation {
    path: String,
    folder: bool,
}

#[derive(Deserialize)]
pub(super) struct Renaming {
    from: String,
    to: String,
}

/// All that the page needs in order to start.
pub(super) fn project(Context { project, locale }: Context<'_>, (): ()) -> Result<Value, Refusal> {
    let root = project.root();
    Ok(json!({
        "root": root.to_string_lossy(),
        "name": root.file_name().unwrap_or(root.as_os_str()).to_string_lossy(),
        "languages": languages::all(locale),
        "notation": draco_grammar::notation(locale),
        "drafts": drafts::all(project),
    }))
}

/// The present state of what the page shows.
pub(super) fn look(context: Context<'_>, watched: Watched) -> Result<Value, Refusal> {
    let folders = watched.folders.iter().map(|path| tree::list(context.project, path));
    let stamps = watched.files.iter().map(|path| tree::stamp(context.project, path));
    Ok(json!({ "folders": Vec::from_iter(folders), "stamps": Vec::from_iter(stamps) }))
}

pub(super) fn read(context: Context<'_>, subject: Subject) -> Result<Document, Refusal> {
    documents::read(context.project, &subject.path)
}

pub(super) fn save(context: Context<'_>, save: Save) -> Result<String, Refusal> {
    documents::save(context.project, &save)
}

pub(super) fn create(context: Context<'_>, creation: Creation) -> Result<(), Refusal> {
    if creation.folder {
        tree::create_folder(context.project, &creation.path)
    } else {
        tree::create_file(context.project, &creation.path, b"")
    }
}

pub(super) fn rename(context: Context<'_>, renaming: Renaming) -> Result<(), Refusal> {
    tree::rename(context.project, &renaming.from, &renaming.to)
}

pub(super) fn examples(context: Context<'_>, (): ()) -> Result<(), Refusal> {
    tree::add_examples(context.project)
}

pub(super) fn draft(context: Context<'_>, draft: Draft) -> Result<(), Refusal> {
    drafts::keep(context.project, draft)
}

pub(super) fn discard(context: Context<'_>, subject: Subject) -> Result<(), Refusal> {
    drafts::discard(context.project, &subject.path)
}
