//! The workspace, kept in step with the editor, and the diagnostics that the editor has been sent.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::PathBuf;

use draco_analysis::{Problem, Workspace};
use draco_pipeline::{Language, Locale};
use lsp_server::Notification;
use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidChangeWorkspaceFolders, DidCloseTextDocument,
    DidOpenTextDocument, DidSaveTextDocument, Notification as _,
};
use lsp_types::{
    DidChangeTextDocumentParams, DidChangeWorkspaceFoldersParams, DidCloseTextDocumentParams,
    DidOpenTextDocumentParams, PublishDiagnosticsParams, WorkspaceFolder,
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
    published: BTreeMap<PathBuf, Vec<Problem>>,
}

impl Session {
    pub(crate) fn new(mut workspace: Workspace, client: Client) -> Self {
        workspace.set_folders(&client.folders);
        let uris = Uris::new(client.folders.first());
        let (versions, touched, published) = Default::default();
        Self { workspace, client, uris, is_stale: false, versions, touched, published }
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

    /// The diagnostics of each file that was touched, or whose problems have changed.
    pub(crate) fn changed_diagnostics(&mut self) -> Vec<PublishDiagnosticsParams> {
        self.is_stale = false;
        let (mut now, mut paths) = (self.workspace.problems(), std::mem::take(&mut self.touched));
        now.values_mut().for_each(|problems| abridge(problems, self.client.settings.locale));
        let troubled = now.keys().chain(self.published.keys());
        paths.extend(troubled.filter(|&path| now.get(path) != self.published.get(path)).cloned());
        self.published = now;
        let news = paths.iter().filter_map(|path| {
            let problems = self.published.get(path).into_iter().flatten();
            Some(PublishDiagnosticsParams {
                uri: self.uris.uri(path)?,
                diagnostics: problems.map(|it| convert::diagnostic(it, &self.uris)).collect(),
                version: self.versions.get(path).copied(),
            })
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
        let paths = |folders: &[WorkspaceFolder]| -> Vec<_> {
            folders.iter().filter_map(|folder| file_path(&folder.uri)).collect()
        };
        let removed = paths(&event.removed);
        self.client.folders.retain(|folder| !removed.contains(folder));
        self.client.folders.extend(paths(&event.added));
        self.workspace.set_folders(&self.client.folders);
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
