//! What the editor says that it can do, and what the server offers in return.

use draco_analysis::{Settings, Unit};
use draco_diagnostics::{Locale, locale_named};
use lsp_types::{
    CodeActionKind, CodeActionOptions, CompletionItemKind, CompletionOptions, MarkupKind, OneOf,
    PositionEncodingKind, RenameOptions, SemanticTokensFullOptions, SemanticTokensOptions,
    ServerCapabilities, SignatureHelpOptions, SymbolKind, TextDocumentSyncKind,
    TextDocumentSyncOptions, Uri, WorkspaceFoldersServerCapabilities, WorkspaceServerCapabilities,
};
use serde::Deserialize;
use serde_json::Value;

use crate::tokens;

/// What the command line asked for.
#[derive(Debug, Clone, Copy, Default)]
pub struct Preferences {
    /// It outranks the editor's.
    pub chosen_locale: Option<Locale>,
    /// It serves if the editor names none.
    pub system_locale: Locale,
    /// The editor can turn it on too.
    pub strict: bool,
    /// It outranks the one that `initialize` names.
    pub editor_process: Option<u32>,
    /// Tells whether a process is running. With it, the server does not outlive its editor.
    pub is_running: Option<fn(u32) -> bool>,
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
    pub(crate) folders: Vec<Uri>,
    pub(crate) nests_symbols: bool,
    pub(crate) takes_parameter_offsets: bool,
    pub(crate) can_watch_files: bool,
    pub(crate) hover_markup: MarkupKind,
    pub(crate) completion_markup: MarkupKind,
    pub(crate) signature_markup: MarkupKind,
    /// The protocol's first version had no kind for a structure, so a class may have to do.
    pub(crate) structure_completion: CompletionItemKind,
    pub(crate) structure_symbol: SymbolKind,
    pub(crate) takes_related_places: bool,
    /// False if it says that it takes only commands, of which the server has none.
    pub(crate) takes_code_actions: bool,
    prepares_renames: bool,
    takes_action_kinds: bool,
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
        let text = &can["textDocument"];
        let (completions, actions) = (&text["completion"], &text["codeAction"]);
        let takes_action_kinds = actions["codeActionLiteralSupport"].is_object();
        Self {
            settings,
            hover_markup: markup(&text["hover"]["contentFormat"]),
            completion_markup: markup(&completions["completionItem"]["documentationFormat"]),
            signature_markup: markup(&signatures["documentationFormat"]),
            structure_completion: match completions["completionItemKind"]["valueSet"].is_array() {
                true => CompletionItemKind::STRUCT,
                false => CompletionItemKind::CLASS,
            },
            structure_symbol: match symbols["symbolKind"]["valueSet"].is_array() {
                true => SymbolKind::STRUCT,
                false => SymbolKind::CLASS,
            },
            takes_related_places: text["publishDiagnostics"]["relatedInformation"] == true,
            takes_code_actions: takes_action_kinds || actions.is_null(),
            prepares_renames: text["rename"]["prepareSupport"] == true,
            takes_action_kinds,
            folders: uris.filter_map(|uri| uri.as_str()?.parse().ok()).collect(),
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
            rename_provider: Some(match self.prepares_renames {
                true => OneOf::Right(RenameOptions {
                    prepare_provider: Some(true),
                    work_done_progress_options: Default::default(),
                }),
                false => OneOf::Left(true),
            }),
            document_symbol_provider: Some(OneOf::Left(true)),
            semantic_tokens_provider: Some(colours.into()),
            document_formatting_provider: Some(OneOf::Left(true)),
            code_action_provider: Some(match self.takes_action_kinds {
                true => actions.into(),
                false => self.takes_code_actions.into(),
            }),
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

/// The first that we know of the formats that the editor lists, its favourite first.
fn markup(formats: &Value) -> MarkupKind {
    let mut formats = formats.as_array().into_iter().flatten();
    formats.find_map(|it| MarkupKind::deserialize(it).ok()).unwrap_or(MarkupKind::PlainText)
}
