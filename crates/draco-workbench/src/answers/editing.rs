//! The editor's questions, put to the analysis library.

use std::cell::LazyCell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use draco_analysis::{
    Colour, Coloured, Completion, NameKind, Overload, Point, Region, Replacement, Settings, Unit,
    Workspace,
};
use draco_pipeline::{Language, Position, Severity};
use serde::Deserialize;
use serde_json::{Value, json};

use super::Subject;
use crate::problems::Refusal;
use crate::wire::{self, Fix, Place, Problem};

/// A longer text is shown in one colour: the page would spend longer on it than a key press may.
const MAX_COLOURED_BYTES: usize = 2 << 20;

#[derive(Deserialize)]
pub(super) struct Cursor {
    /// A line and a column, from 1.
    point: [u32; 2],
}

/// Each token's line from 0, its first and last UTF-16 units in that line, and its class.
pub(super) fn colours(
    subject: &Subject<'_>,
) -> Result<Vec<(u32, u32, u32, &'static str)>, Refusal> {
    if subject.edited.unsaved.values().any(|text| text.len() > MAX_COLOURED_BYTES) {
        return Ok(Vec::new());
    }
    let (workspace, path) = open(subject, Unit::Utf16)?;
    let token = |Coloured { region: Region { start, end }, colour }| {
        let class = match colour {
            Colour::Word(kind) | Colour::Declaration(kind) | Colour::Use(kind) => class_of(kind)?,
            Colour::Comment => "comment",
            Colour::Text => "text",
            Colour::Number => "number",
            Colour::Operator => return None,
        };
        Some((start.line, start.column, end.column, class))
    };
    Ok(workspace.colours(&path).into_iter().filter_map(token).collect())
}

/// The problems of a file and of those that it imports.
pub(super) fn check(subject: &Subject<'_>) -> Result<Vec<Problem>, Refusal> {
    let (workspace, main) = open(subject, Unit::Utf32)?;
    let program =
        LazyCell::new(|| draco_pipeline::check(&subject.files, [&main], &subject.options));
    let mut by_file = workspace.problems();
    by_file.retain(|path, _| *path == main || program.inputs().contains(path));
    let everywhere = Region { start: Point::default(), end: Point { line: u32::MAX, column: 0 } };
    let mut all = Vec::new();
    for (path, problems) in by_file {
        let mut fixes: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for fix in workspace.quick_fixes(&path, everywhere) {
            let edits = edits(subject, &path, fix.replacements);
            fixes.entry(fix.problem).or_default().push(Fix { title: fix.title, edits });
        }
        all.extend(problems.into_iter().map(|problem| Problem {
            fixes: fixes.remove(&Some(problem.clone())).unwrap_or_default(),
            severity: if problem.is_error { Severity::Error } else { Severity::Warning }.key(),
            kind: problem.kind,
            code: problem.code,
            message: problem.message,
            details: problem.details,
            place: Some(place(subject, &path, problem.region)),
        }));
    }
    Ok(wire::foremost(all, |it| it.severity == Severity::Error.key())
        .map(|it| it.advised(subject.locale))
        .collect())
}

pub(super) fn complete(subject: &Subject<'_>, cursor: Cursor) -> Result<Vec<Value>, Refusal> {
    let (workspace, path, point) = open_at(subject, cursor)?;
    let describe = |completion: Completion| {
        json!({
            "label": completion.label,
            "filter": completion.filter,
            "kind": class_of(completion.kind).unwrap_or("name"),
            "detail": completion.detail,
            "reference": completion.reference,
            "place": place(subject, &path, completion.region),
        })
    };
    Ok(workspace.completions(&path, point).into_iter().map(describe).collect())
}

pub(super) fn hover(subject: &Subject<'_>, cursor: Cursor) -> Result<Option<Value>, Refusal> {
    let (workspace, path, point) = open_at(subject, cursor)?;
    Ok(workspace.hover(&path, point).map(|hover| {
        let place = place(subject, &path, hover.region);
        json!({ "place": place, "code": hover.code, "explanation": hover.explanation })
    }))
}

/// The signature of the call being typed: up to the present parameter, that one, and the rest.
pub(super) fn signature(subject: &Subject<'_>, cursor: Cursor) -> Result<Option<Value>, Refusal> {
    let (workspace, path, point) = open_at(subject, cursor)?;
    let help = workspace.signature_help(&path, point);
    let overload = help.as_ref().and_then(|help| help.overloads.get(help.active));
    Ok(overload.map(|Overload { label, parameters, active, .. }| {
        let Range { start, end } = parameters.get(*active).cloned().unwrap_or(0..0);
        json!([label[..start], label[start..end], label[end..]])
    }))
}

pub(super) fn definition(subject: &Subject<'_>, cursor: Cursor) -> Result<Option<Place>, Refusal> {
    let (workspace, path, point) = open_at(subject, cursor)?;
    Ok(workspace.definition(&path, point).map(|found| place(subject, &found.path, found.region)))
}

pub(super) fn format(subject: &Subject<'_>) -> Result<Option<Vec<(Place, String)>>, Refusal> {
    let (workspace, path) = open(subject, Unit::Utf32)?;
    Ok(workspace.format(&path).map(|replacements| edits(subject, &path, replacements)))
}

/// The page's buffers, and the canonical path of the one that is asked about.
fn open(subject: &Subject<'_>, unit: Unit) -> Result<(Workspace, PathBuf), Refusal> {
    let Subject { saved: project, locale, .. } = *subject;
    let settings = Settings { locale, unit, ..Settings::default() };
    let mut workspace = Workspace::new(project.clone(), settings);
    workspace.set_root(project.root());
    for (path, text) in &subject.edited.unsaved {
        if let (Ok(real), Some(language)) = (project.resolve(path), Language::of(path)) {
            workspace.open(&real, language, text.clone());
        }
    }
    Ok((workspace, project.resolve(&subject.edited.path)?))
}

fn open_at(subject: &Subject<'_>, cursor: Cursor) -> Result<(Workspace, PathBuf, Point), Refusal> {
    let [line, column] = cursor.point.map(|number| number.saturating_sub(1));
    let (workspace, path) = open(subject, Unit::Utf32)?;
    Ok((workspace, path, Point { line, column }))
}

fn place(subject: &Subject<'_>, path: &Path, Region { start, end }: Region) -> Place {
    let position =
        |Point { line, column }| Position { line: line as usize + 1, column: column as usize + 1 };
    Place::new(subject.saved.name_of(path), position(start), position(end))
}

fn edits(subject: &Subject<'_>, path: &Path, all: Vec<Replacement>) -> Vec<(Place, String)> {
    all.into_iter().map(|it| (place(subject, path, it.region), it.text)).collect()
}

/// Variables and the like keep the colour of plain text.
fn class_of(kind: NameKind) -> Option<&'static str> {
    match kind {
        NameKind::Keyword | NameKind::Type | NameKind::Instruction => Some("keyword"),
        NameKind::Function | NameKind::Label => Some("function"),
        NameKind::Structure => Some("structure"),
        NameKind::Register | NameKind::Member | NameKind::Parameter | NameKind::Variable => None,
    }
}
