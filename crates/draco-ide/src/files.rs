//! Questions about the project's files and folders.

use draco_driver::Locale;
use draco_workbench::{Refusal, Reply};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::project::{DiskProject, documents, drafts, tree};

#[derive(Deserialize)]
struct Watched {
    folders: Vec<String>,
    files: Vec<String>,
}

#[derive(Deserialize)]
struct Named {
    path: String,
}

#[derive(Deserialize)]
struct Creation {
    path: String,
    folder: bool,
}

#[derive(Deserialize)]
struct Renaming {
    from: String,
    to: String,
}

/// `None` if the route is not about files.
pub(crate) fn answer(
    project: &DiskProject,
    locale: Locale,
    route: &str,
    question: &[u8],
) -> Option<Result<Reply, Refusal>> {
    Some(match route {
        "project" => Reply::of(question, |()| Ok(describe(project, locale))),
        "look" => Reply::of(question, |watched| Ok(look(project, &watched))),
        "read" => Reply::of(question, |Named { path }| documents::read(project, &path)),
        "save" => Reply::of(question, |save| documents::save(project, &save)),
        "create" => Reply::of(question, |Creation { path, folder }| match folder {
            true => tree::create_folder(project, &path),
            false => tree::create_file(project, &path, b""),
        }),
        "rename" => Reply::of(question, |Renaming { from, to }| tree::rename(project, &from, &to)),
        "examples" => Reply::of(question, |()| tree::add_examples(project)),
        "draft" => Reply::of(question, |draft| drafts::keep(project, draft)),
        "discard" => Reply::of(question, |Named { path }| drafts::discard(project, &path)),
        _ => return None,
    })
}

/// All that the page needs in order to start.
fn describe(project: &DiskProject, locale: Locale) -> Value {
    let (root, mut about) = (project.root(), draco_workbench::languages(locale));
    about["root"] = dunce::simplified(root).to_string_lossy().into();
    about["name"] = root.file_name().unwrap_or(root.as_os_str()).to_string_lossy().into();
    about["drafts"] = json!(drafts::all(project));
    about
}

/// The present state of what the page shows.
fn look(project: &DiskProject, watched: &Watched) -> Value {
    let folders = watched.folders.iter().map(|path| tree::list(project, path));
    let stamps = watched.files.iter().map(|path| tree::stamp(project, path));
    json!({ "folders": Vec::from_iter(folders), "stamps": Vec::from_iter(stamps) })
}
