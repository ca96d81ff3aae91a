//! What the editor says that it can do, and what the server offers in return.

use std::path::PathBuf;

use draco_analysis::{Settings, Unit};
use draco_diagnostics::{Locale, locale_named};
use lsp_types::{
    CodeActionKind, CodeActionOptions, CompletionOptions, OneOf, PositionEncodingKind,
    RenameOptions, SemanticTokensFullOptions, SemanticTokensOptions, ServerCapabilities,
    SignatureHelpOptions, TextDocumentSyncKind, TextDocumentSyncOptions,
    WorkspaceFoldersServerCapabilities, WorkspaceServerCapabilities,
};
use serde_json::Value;

use crate::tokens;
use crate::uris::file_path;

/// What the command line asked for.
#[derive(Debug, Clone, Copy, Default)]
pub struct Preferences {
    /// It outranks the editor's.
    pub chosen_locale: Option<Locale>,
    /// It serves if the editor names none.
    pub system_locale: Locale,
    /// The editor can turn it on too.
    pub strict: bool,
}

impl Preferences {
    pub(crate) fn locale(self) -> Locale {
        self.chosen_locale.unwrap_or(self.system_locale)
    }
}

const ENCODINGS: [(PositionEncodingKind, Unit); 3] = [
    (PositionEncodingKind::UTF8, Unit::Utf8),
    (PositionEncodingKind::UTF16, Unit::Utf16),
    (PositionEncodingKind::UTF32, Unit::Utf32),
];

pub(crate) struct Client {
    pub(crate) settings: Settings,
    pub(crate) folders: Vec<PathBuf>,
    pub(crate) nests_symbols: bool,
    pub(crate) takes_parameter_offsets: bool,
    pub(crate) can_watch_files: bool,
}

impl Client {
    /// Reads the parameters of `initialize` one at a time, so that a field which some editor fills
    /// in its own way spoils no other.
    pub(crate) fn new(parameters: &Value, preferences: Preferences) -> Self {
        let (can, options) = (&parameters["capabilities"], &parameters["initializationOptions"]);
        let tag = options["locale"].as_str().or(parameters["locale"].as_str());
        let named =
            tag.filter(|tag| !tag.is_empty()).map(|tag| locale_named(tag).unwrap_or_default());
        let mut encodings = can["general"]["positionEncodings"].as_array().into_iter().flatten();
        let unit =
            encodings.find_map(|name| ENCODINGS.into_iter().find(|it| name == it.0.as_str()));
        let settings = Settings {
            locale: preferences.chosen_locale.or(named).unwrap_or(preferences.system_locale),
            strict: preferences.strict || options["strict"] == true,
            unit: unit.map(|(_, unit)| unit).unwrap_or_default(),
        };

        let listed = parameters["workspaceFolders"].as_array().into_iter().flatten();
        let uris = listed.map(|folder| &folder["uri"]).chain([&parameters["rootUri"]]);
        let symbols = &can["textDocument"]["documentSymbol"];
        let signatures = &can["textDocument"]["signatureHelp"]["signatureInformation"];
        Self {
            settings,
            folders: uris.filter_map(|uri| file_path(&uri.as_str()?.parse().ok()?)).collect(),
            nests_symbols: symbols["hierarchicalDocumentSymbolSupport"] == true,
            takes_parameter_offsets: signatures["parameterInformation"]["labelOffsetSupport"]
                == true,
            can_watch_files: can["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"]
                == true,
        }
    }

    pub(crate) fn offer(&self) -> ServerCapabilities {
        let encoding = ENCODINGS.into_iter().find(|&(_, unit)| unit == self.settings.unit);
        let characters = |all: &str| Some(all.chars().map(String::from).collect());
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            save: Some(true.into()),
            ..Default::default()
        };
        let colours = SemanticTokensOptions {
            legend: tokens::legend(),
            range: Some(true),
            full: Some(SemanticTokensFullOptions::Bool(true)),
            ..Default::default()
        };
        let actions = CodeActionOptions {
            code_action_kinds: Some(vec![CodeActionKind::QUICKFIX, CodeActionKind::SOURCE_FIX_ALL]),
            ..Default::default()
        };
        ServerCapabilities {
            position_encoding: encoding.map(|(name, _)| name),
            text_document_sync: Some(sync.into()),
            completion_provider: Some(CompletionOptions {
                trigger_characters: characters(".$"),
                ..Default::default()
            }),
            hover_provider: Some(true.into()),
            signature_help_provider: Some(SignatureHelpOptions {
                // A language may put its arguments in square brackets.
                trigger_characters: characters("([,"),
                ..Default::default()
            }),
            definition_provider: Some(OneOf::Left(true)),
            references_provider: Some(OneOf::Left(true)),
            rename_provider: Some(OneOf::Right(RenameOptions {
                prepare_provider: Some(true),
                work_done_progress_options: Default::default(),
            })),
            document_symbol_provider: Some(OneOf::Left(true)),
            semantic_tokens_provider: Some(colours.into()),
            document_formatting_provider: Some(OneOf::Left(true)),
            code_action_provider: Some(actions.into()),
            workspace: Some(WorkspaceServerCapabilities {
                workspace_folders: Some(WorkspaceFoldersServerCapabilities {
                    supported: Some(true),
                    change_notifications: Some(OneOf::Left(true)),
                }),
                file_operations: None,
            }),
            ..Default::default()
        }
    }
}
