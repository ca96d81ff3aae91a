//! The library's answers in the protocol's types, and the protocol's places in the library's.

use draco_analysis::{
    Completion, Hover, Location, NameKind, Outline, Overload, Point, Problem, Region, Replacement,
};
use lsp_types as lsp;

use crate::client::Client;
use crate::uris::Uris;

pub(crate) fn point(position: lsp::Position) -> Point {
    Point { line: position.line, column: position.character }
}

pub(crate) fn region(range: lsp::Range) -> Region {
    Region { start: point(range.start), end: point(range.end) }
}

pub(crate) fn range(region: Region) -> lsp::Range {
    let position = |point: Point| lsp::Position::new(point.line, point.column);
    lsp::Range::new(position(region.start), position(region.end))
}

pub(crate) fn location(location: &Location, uris: &Uris) -> Option<lsp::Location> {
    Some(lsp::Location::new(uris.uri(&location.path)?, range(location.region)))
}

pub(crate) fn edits(replacements: Vec<Replacement>) -> Vec<lsp::TextEdit> {
    replacements.into_iter().map(|it| lsp::TextEdit::new(range(it.region), it.text)).collect()
}

pub(crate) fn hover(hover: Hover, client: &Client) -> lsp::Hover {
    let Hover { language, code, explanation, region } = hover;
    let kind = client.hover_markup.clone();
    let value = match kind {
        lsp::MarkupKind::Markdown => {
            format!("```{}\n{code}\n```\n\n{explanation}", language.name())
        }
        lsp::MarkupKind::PlainText => format!("{code}\n\n{explanation}"),
    };
    let contents = lsp::HoverContents::Markup(lsp::MarkupContent { kind, value });
    lsp::Hover { contents, range: Some(range(region)) }
}

/// The only markup in a reference is backquotes, which read as well in plain text.
fn documentation(reference: &str, kind: &lsp::MarkupKind) -> Option<lsp::Documentation> {
    let value = Some(reference.to_owned()).filter(|it| !it.is_empty())?;
    Some(match kind {
        lsp::MarkupKind::PlainText => lsp::Documentation::String(value),
        _ => lsp::Documentation::MarkupContent(lsp::MarkupContent { kind: kind.clone(), value }),
    })
}

pub(crate) fn diagnostic(problem: &Problem, uris: &Uris, client: &Client) -> lsp::Diagnostic {
    use lsp::DiagnosticSeverity as Severity;
    let (linked, told) = match client.takes_related_places {
        true => (&problem.related[..], &[][..]),
        false => (&[][..], &problem.related[..]),
    };
    let related = linked.iter().filter_map(|(place, message)| {
        let (location, message) = (location(place, uris)?, message.clone());
        Some(lsp::DiagnosticRelatedInformation { location, message })
    });
    let told = told.iter().map(|(Location { path, region }, message)| {
        let file = path.file_name().unwrap_or_default().display();
        format!("{file}:{}: {message}", region.start.line + 1)
    });
    let details = told.chain(problem.details.iter().cloned());
    lsp::Diagnostic {
        range: range(problem.region),
        severity: Some(if problem.is_error { Severity::ERROR } else { Severity::WARNING }),
        code: Some(lsp::NumberOrString::String(problem.code.to_owned())),
        source: Some("draco".to_owned()),
        message: details.fold(problem.message.clone(), |all, it| all + "\n" + &it),
        related_information: (!linked.is_empty()).then(|| related.collect()),
        ..Default::default()
    }
}

/// `rank` is its place in the list, which editors would otherwise sort by name.
pub(crate) fn completion(
    rank: usize,
    completion: Completion,
    client: &Client,
) -> lsp::CompletionItem {
    use lsp::CompletionItemKind as Kind;
    let kind = match completion.kind {
        NameKind::Keyword | NameKind::Type | NameKind::Instruction => Kind::KEYWORD,
        NameKind::Function => Kind::FUNCTION,
        NameKind::Structure => client.structure_completion,
        NameKind::Member => Kind::FIELD,
        NameKind::Parameter | NameKind::Variable | NameKind::Register => Kind::VARIABLE,
        NameKind::Label => Kind::REFERENCE,
    };
    let edit = lsp::TextEdit::new(range(completion.region), completion.label.clone());
    lsp::CompletionItem {
        label: completion.label,
        kind: Some(kind),
        detail: Some(completion.detail).filter(|detail| !detail.is_empty()),
        documentation: documentation(completion.reference, &client.completion_markup),
        sort_text: Some(format!("{rank:07}")),
        filter_text: Some(completion.filter),
        text_edit: Some(edit.into()),
        ..Default::default()
    }
}

pub(crate) fn signature(overload: &Overload, client: &Client) -> lsp::SignatureInformation {
    let units = |end: usize| overload.label[..end].encode_utf16().count() as u32;
    let parameters = overload.parameters.iter().map(|bytes| {
        let label = match client.takes_parameter_offsets {
            true => lsp::ParameterLabel::LabelOffsets([units(bytes.start), units(bytes.end)]),
            false => lsp::ParameterLabel::Simple(overload.label[bytes.clone()].to_owned()),
        };
        lsp::ParameterInformation { label, documentation: None }
    });
    lsp::SignatureInformation {
        label: overload.label.clone(),
        documentation: documentation(overload.reference, &client.signature_markup),
        parameters: Some(parameters.collect()),
        active_parameter: Some(overload.active as u32),
    }
}

#[expect(deprecated, reason = "the field `deprecated` cannot be left out")]
pub(crate) fn nested_symbol(outline: Outline, client: &Client) -> lsp::DocumentSymbol {
    lsp::DocumentSymbol {
        name: outline.name,
        detail: Some(outline.detail),
        kind: symbol_kind(outline.kind, client),
        tags: None,
        deprecated: None,
        range: range(outline.whole),
        selection_range: range(outline.name_region),
        children: Some(outline.children.into_iter().map(|it| nested_symbol(it, client)).collect()),
    }
}

#[expect(deprecated, reason = "the field `deprecated` cannot be left out")]
pub(crate) fn flat_symbols(
    outlines: &[Outline],
    uri: &lsp::Uri,
    client: &Client,
) -> Vec<lsp::SymbolInformation> {
    let symbol = |outline: &Outline, owner: Option<&Outline>| lsp::SymbolInformation {
        name: outline.name.clone(),
        kind: symbol_kind(outline.kind, client),
        tags: None,
        deprecated: None,
        location: lsp::Location::new(uri.clone(), range(outline.whole)),
        container_name: owner.map(|owner| owner.name.clone()),
    };
    let mut symbols = Vec::new();
    for outline in outlines {
        symbols.push(symbol(outline, None));
        symbols.extend(outline.children.iter().map(|child| symbol(child, Some(outline))));
    }
    symbols
}

fn symbol_kind(kind: NameKind, client: &Client) -> lsp::SymbolKind {
    match kind {
        NameKind::Function => lsp::SymbolKind::FUNCTION,
        NameKind::Structure => client.structure_symbol,
        NameKind::Member => lsp::SymbolKind::FIELD,
        NameKind::Label => lsp::SymbolKind::CONSTANT,
        _ => lsp::SymbolKind::VARIABLE,
    }
}
