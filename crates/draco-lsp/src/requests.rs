//! A handler for each request about a file.

use std::path::PathBuf;

use draco_analysis::{Point, QuickFix, Refusal, Replacement};
use lsp_types::request::{self as method, Request as _};
use lsp_types::{self as lsp, CodeActionKind};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::problems::Failure;
use crate::session::Session;
use crate::{convert, tokens};

pub(crate) fn answer(session: &Session, name: &str, parameters: Value) -> Result<Value, Failure> {
    let call = Call { session, parameters };
    match name {
        method::Completion::METHOD => call.handle(completion),
        method::HoverRequest::METHOD => call.handle(hover),
        method::SignatureHelpRequest::METHOD => call.handle(signature_help),
        method::GotoDefinition::METHOD => call.handle(definition),
        method::References::METHOD => call.handle(references),
        method::PrepareRenameRequest::METHOD => call.try_handle(prepare_rename),
        method::Rename::METHOD => call.try_handle(rename),
        method::DocumentSymbolRequest::METHOD => call.handle(symbols),
        method::SemanticTokensFullRequest::METHOD => call.handle(all_tokens),
        method::SemanticTokensRangeRequest::METHOD => call.handle(some_tokens),
        method::Formatting::METHOD => call.handle(formatting),
        method::CodeActionRequest::METHOD => call.handle(code_actions),
        _ => Err(Failure::UnknownMethod(name.to_owned())),
    }
}

struct Call<'a> {
    session: &'a Session,
    parameters: Value,
}

impl Call<'_> {
    fn handle<P: DeserializeOwned, R: Serialize>(
        self,
        handler: fn(&Session, P) -> R,
    ) -> Result<Value, Failure> {
        self.try_handle(|session, parameters| Ok(handler(session, parameters)))
    }

    fn try_handle<P: DeserializeOwned, R: Serialize>(
        self,
        handler: impl FnOnce(&Session, P) -> Result<R, Refusal>,
    ) -> Result<Value, Failure> {
        let parameters = serde_json::from_value(self.parameters).map_err(Failure::BadParameters)?;
        Ok(json!(handler(self.session, parameters).map_err(Failure::Refused)?))
    }
}

type Place = lsp::TextDocumentPositionParams;

fn cursor(session: &Session, place: &Place) -> (PathBuf, Point) {
    (session.uris.path(&place.text_document.uri), convert::point(place.position))
}

fn completion(session: &Session, place: Place) -> Vec<lsp::CompletionItem> {
    let (path, point) = cursor(session, &place);
    session
        .workspace
        .completions(&path, point)
        .into_iter()
        .enumerate()
        .map(|(rank, it)| convert::completion(rank, it, &session.client))
        .collect()
}

fn hover(session: &Session, place: Place) -> Option<lsp::Hover> {
    let (path, point) = cursor(session, &place);
    Some(convert::hover(session.workspace.hover(&path, point)?, &session.client))
}

fn signature_help(session: &Session, place: Place) -> Option<lsp::SignatureHelp> {
    let (path, point) = cursor(session, &place);
    let help = session.workspace.signature_help(&path, point)?;
    Some(lsp::SignatureHelp {
        signatures: help
            .overloads
            .iter()
            .map(|it| convert::signature(it, &session.client))
            .collect(),
        active_signature: Some(help.active as u32),
        active_parameter: help.overloads.get(help.active).map(|it| it.active as u32),
    })
}

fn definition(session: &Session, place: Place) -> Option<lsp::Location> {
    let (path, point) = cursor(session, &place);
    convert::location(&session.workspace.definition(&path, point)?, &session.uris)
}

fn references(session: &Session, parameters: lsp::ReferenceParams) -> Vec<lsp::Location> {
    let (path, point) = cursor(session, &parameters.text_document_position);
    let found = session.workspace.references(&path, point, parameters.context.include_declaration);
    found.iter().filter_map(|location| convert::location(location, &session.uris)).collect()
}

fn prepare_rename(
    session: &Session,
    place: Place,
) -> Result<Option<lsp::PrepareRenameResponse>, Refusal> {
    let (path, point) = cursor(session, &place);
    let (region, placeholder) = match session.workspace.prepare_rename(&path, point) {
        Err(Refusal::NoName) => return Ok(None),
        prepared => prepared?,
    };
    let range = convert::range(region);
    Ok(Some(lsp::PrepareRenameResponse::RangeWithPlaceholder { range, placeholder }))
}

fn rename(session: &Session, parameters: lsp::RenameParams) -> Result<lsp::WorkspaceEdit, Refusal> {
    let (path, point) = cursor(session, &parameters.text_document_position);
    Ok(workspace_edit(session, session.workspace.rename(&path, point, &parameters.new_name)?))
}

fn workspace_edit(
    session: &Session,
    files: impl IntoIterator<Item = (PathBuf, Vec<Replacement>)>,
) -> lsp::WorkspaceEdit {
    let convert =
        |(path, edits): (PathBuf, _)| Some((session.uris.uri(&path)?, convert::edits(edits)));
    lsp::WorkspaceEdit::new(files.into_iter().filter_map(convert).collect())
}

fn symbols(
    session: &Session,
    parameters: lsp::DocumentSymbolParams,
) -> lsp::DocumentSymbolResponse {
    let uri = &parameters.text_document.uri;
    let outlines = session.workspace.outline(&session.uris.path(uri));
    if session.client.nests_symbols {
        Vec::from_iter(outlines.into_iter().map(|it| convert::nested_symbol(it, &session.client)))
            .into()
    } else {
        convert::flat_symbols(&outlines, uri, &session.client).into()
    }
}

fn all_tokens(session: &Session, parameters: lsp::SemanticTokensParams) -> lsp::SemanticTokens {
    tokens::encode(session.workspace.colours(&session.uris.path(&parameters.text_document.uri)))
}

fn some_tokens(
    session: &Session,
    parameters: lsp::SemanticTokensRangeParams,
) -> lsp::SemanticTokens {
    let wanted = convert::region(parameters.range);
    let mut pieces = session.workspace.colours(&session.uris.path(&parameters.text_document.uri));
    pieces.retain(|piece| wanted.start < piece.region.end && piece.region.start < wanted.end);
    tokens::encode(pieces)
}

fn formatting(
    session: &Session,
    parameters: lsp::DocumentFormattingParams,
) -> Option<Vec<lsp::TextEdit>> {
    session.workspace.format(&session.uris.path(&parameters.text_document.uri)).map(convert::edits)
}

fn code_actions(session: &Session, parameters: lsp::CodeActionParams) -> Vec<lsp::CodeAction> {
    let path = session.uris.path(&parameters.text_document.uri);
    let lsp::CodeActionContext { only, trigger_kind, .. } = parameters.context;
    let is_wanted = |kind: &CodeActionKind| {
        let covers = |it: &CodeActionKind| {
            kind == it || kind.as_str().split('.').next() == Some(it.as_str())
        };
        session.client.takes_code_actions
            && only.as_ref().is_none_or(|only| only.iter().any(covers))
    };
    let action = |kind: CodeActionKind, fix: QuickFix| lsp::CodeAction {
        title: fix.title,
        is_preferred: (kind == CodeActionKind::QUICKFIX).then_some(fix.is_certain),
        kind: Some(kind),
        diagnostics: fix
            .problem
            .map(|it| vec![convert::diagnostic(&it, &session.uris, &session.client)]),
        edit: Some(workspace_edit(session, [(path.clone(), fix.replacements)])),
        ..Default::default()
    };

    let mut actions = Vec::new();
    if is_wanted(&CodeActionKind::QUICKFIX) {
        let fixes = session.workspace.quick_fixes(&path, convert::region(parameters.range));
        actions.extend(fixes.into_iter().map(|fix| action(CodeActionKind::QUICKFIX, fix)));
    }
    // Fixing all takes several checks, too many to make each time that the cursor moves.
    let is_idle = only.is_none() && trigger_kind == Some(lsp::CodeActionTriggerKind::AUTOMATIC);
    if is_wanted(&CodeActionKind::SOURCE_FIX_ALL) && !is_idle {
        let fix = session.workspace.fix_all(&path);
        actions.extend(fix.map(|fix| action(CodeActionKind::SOURCE_FIX_ALL, fix)));
    }
    actions
}
