//! The workspace, kept in step with the editor, and the diagnostics that the editor has been sent.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::mem;
use std::path::PathBuf;

use draco_analysis::{Problem, Workspace};
use draco_pipeline::{Files, Language, Locale};
use lsp_server::Notification;
use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidChangeWorkspaceFolders, DidCloseTextDocument,
    DidOpenTextDocument, DidSaveTextDocument, Notification as _,
};
use lsp_types::{
    DidChangeTextDocumentParams, DidChangeWorkspaceFoldersParams, DidCloseTextDocumentParams,
    DidOpenTextDocumentParams, PublishDiagnosticsParams, Uri,
};
use serde_json::from_value;

use crate::client::Client;
use crate::uris::{Uris, file_path};
use crate::{convert, problems};

/// The most problems of one file that the editor is sent, as it is after every edit.
const MAX_PROBLEMS_SENT: usize = 1000;

pub(crate) struct Session {
    pub(crate) workspace: Workspace,
    pub(crate) client: Client,
    pub(crate) uris: Uris,
    /// Whether the editor's diagnostics may be out of date.
    pub(crate) is_stale: bool,
    versions: HashMap<PathBuf, i32>,
    /// The files opened, edited or closed since diagnostics were last sent.
    touched: BTreeSet<PathBuf>,
    /// By the URI's text. The library's path for a file changes when that is opened or closed.
    published: BTreeMap<String, Publication>,
}

#[derive(PartialEq)]
struct Publication {
    uri: Uri,
    problems: Vec<Problem>,
}

impl Session {
    pub(crate) fn new(files: impl Files + Clone + Send + Sync + 'static, client: Client) -> Self {
        let uris = Uris::new(files.clone(), &client.folders);
        let workspace = Workspace::new(files, client.settings);
        let (versions, touched, published) = Default::default();
        let mut session =
            Self { workspace, client, uris, is_stale: false, versions, touched, published };
        session.set_folders();
        session
    }

    pub(crate) fn notice(&mut self, notification: Notification) -> serde_json::Result<()> {
        let Notification { method, params } = notification;
        match method.as_str() {
            DidOpenTextDocument::METHOD => self.open(from_value(params)?),
            DidChangeTextDocument::METHOD => self.change(from_value(params)?),
            DidCloseTextDocument::METHOD => self.close(from_value(params)?),
            DidSaveTextDocument::METHOD | DidChangeWatchedFiles::METHOD => self.workspace.reload(),
            DidChangeWorkspaceFolders::METHOD => self.change_folders(from_value(params)?),
            _ => return Ok(()),
        }
        self.is_stale = true;
        Ok(())
    }

    /// The diagnostics of each file that was touched, or whose problems have changed. Those that
    /// clear come first, since an editor may take two URIs for the same file.
    pub(crate) fn changed_diagnostics(&mut self) -> Vec<PublishDiagnosticsParams> {
        self.is_stale = false;
        let mut now = BTreeMap::new();
        for (path, mut problems) in self.workspace.problems() {
            abridge(&mut problems, self.client.settings.locale);
            let Some(uri) = self.uris.uri(&path) else { continue };
            now.insert(uri.as_str().to_owned(), Publication { uri, problems });
        }
        let before = mem::replace(&mut self.published, now);
        let changed = before.iter().chain(&self.published);
        let changed = changed.filter(|(key, _)| before.get(*key) != self.published.get(*key));
        let touched = mem::take(&mut self.touched).into_iter().filter_map(|it| self.uris.uri(&it));
        let mut uris: Vec<_> = changed.map(|(_, it)| it.uri.clone()).chain(touched).collect();
        uris.sort_by_cached_key(|it| {
            (self.published.contains_key(it.as_str()), it.as_str().to_owned())
        });
        uris.dedup();
        let news = uris.into_iter().map(|uri| {
            let problems = self.published.get(uri.as_str()).into_iter().flat_map(|it| &it.problems);
            let convert = |it| convert::diagnostic(it, &self.uris, &self.client);
            PublishDiagnosticsParams {
                diagnostics: problems.map(convert).collect(),
                version: self.versions.get(&self.uris.path(&uri)).copied(),
                uri,
            }
        });
        news.collect()
    }

    fn open(
        &mut self,
        DidOpenTextDocumentParams { text_document: file }: DidOpenTextDocumentParams,
    ) {
        let path = self.uris.remember(&file.uri);
        if let Some(language) = Language::of(&path).or_else(|| Language::named(&file.language_id)) {
            self.workspace.open(&path, language, file.text);
            self.versions.insert(path.clone(), file.version);
            self.touched.insert(path);
        }
    }

    fn change(&mut self, parameters: DidChangeTextDocumentParams) {
        let path = self.uris.path(&parameters.text_document.uri);
        let Some(version) = self.versions.get_mut(&path) else { return };
        *version = parameters.text_document.version;
        for change in parameters.content_changes {
            self.workspace.edit(&path, change.range.map(convert::region), &change.text);
        }
        self.touched.insert(path);
    }

    fn close(&mut self, parameters: DidCloseTextDocumentParams) {
        let path = self.uris.path(&parameters.text_document.uri);
        if self.versions.remove(&path).is_some() {
            self.workspace.close(&path);
            self.touched.insert(path);
        }
    }

    fn change_folders(
        &mut self,
        DidChangeWorkspaceFoldersParams { event }: DidChangeWorkspaceFoldersParams,
    ) {
        let removed: Vec<_> = event.removed.iter().map(|folder| file_path(&folder.uri)).collect();
        self.client.folders.retain(|folder| !removed.contains(&file_path(folder)));
        for folder in event.added {
            self.uris.learn_spellings(&folder.uri);
            self.client.folders.push(folder.uri);
        }
        self.set_folders();
    }

    fn set_folders(&mut self) {
        self.workspace
            .set_folders(&Vec::from_iter(self.client.folders.iter().filter_map(file_path)));
    }
}

/// Keeps errors before warnings, and has the last say how many are left out.
fn abridge(all: &mut Vec<Problem>, locale: Locale) {
    let Some(hidden @ 1..) = all.len().checked_sub(MAX_PROBLEMS_SENT) else { return };
    all.sort_by_key(|problem| !problem.is_error);
    all.truncate(MAX_PROBLEMS_SENT);
    all.sort();
    let note = problems::not_sent(hidden, MAX_PROBLEMS_SENT);
    all[MAX_PROBLEMS_SENT - 1].details.push(note.get(locale).to_owned());
}
