//! Places, diagnostics and views as the page receives them. The page's `backend/types.ts` is the other side.

use std::slice;

use draco_diagnostics::{Diagnostic, Locale, Position, Severity, Sources, Span, locale_named};
use draco_trace::{Heading, Sheet, SheetRow};
use serde::Serialize;
use serde_json::{Value, json};

use crate::advice;
use crate::problems::{self, Refusal};
use crate::project::Project;

/// The most diagnostics that the page is given at once.
pub(crate) const MAX_PROBLEMS: usize = 500;

/// The most rows of a table that is sent again after every edit.
const MAX_TABLE_ROWS: usize = 10_000;

/// The most DASM or C that is shown beside its source, and so sent again after every edit.
const MAX_LISTING_BYTES: usize = 8 << 20;

/// The locale that the page calls `tag`.
pub fn locale(tag: &str) -> Locale {
    locale_named(tag).unwrap_or_default()
}

/// A stretch of a file. Each end is a line and a column.
#[derive(Serialize)]
pub(crate) struct Place {
    path: String,
    start: [usize; 2],
    end: [usize; 2],
}

impl Place {
    pub(crate) fn new(path: String, start: Position, end: Position) -> Self {
        Self { path, start: [start.line, start.column], end: [end.line, end.column] }
    }

    pub(crate) fn line(path: String, line: usize) -> Self {
        Self { path, start: [line, 1], end: [line, u32::MAX as usize] }
    }

    pub(crate) fn of(project: &Project, sources: &Sources, span: Span) -> Self {
        let path = project.name_of(sources[span.file()].name());
        Self::new(path, sources.position(span), sources.position(span.after()))
    }
}

/// What a panel shows of a program, and the first error, which is why there may be nothing.
#[derive(Serialize)]
pub(crate) struct View {
    view: Option<Value>,
    error: Option<Problem>,
}

impl View {
    pub(crate) fn new(
        project: &Project,
        locale: Locale,
        view: Option<Value>,
        sources: &Sources,
        found: &[Diagnostic],
    ) -> Self {
        let error = found.iter().find(|it| it.is_error()).map(slice::from_ref).unwrap_or_default();
        Self { view, error: problems(project, locale, sources, error).pop() }
    }
}

pub(crate) fn desk_check(project: &Project, sheet: &Sheet, wants_input: bool) -> View {
    let heading = |it: &Heading| json!({ "kind": it.kind, "title": it.title, "asked": it.kind.is_question() });
    let row = |row: &SheetRow| {
        let place = row.place.as_ref().map(|it| Place::line(project.name_of(&it.file), it.line));
        json!({ "cells": row.cells, "depth": row.depth, "place": place })
    };
    let view = json!({
        "headings": Vec::from_iter(sheet.headings.iter().map(heading)),
        "rows": Vec::from_iter(sheet.rows.iter().map(row)),
        "notes": sheet.notes,
        "score": sheet.score,
        "wantsInput": wants_input,
        "csv": sheet.to_tabbed(),
    });
    View { view: Some(view), error: None }
}

/// As many rows as the page is given, and how many there are.
pub(crate) fn first_rows<'a, T: 'a>(
    all: impl IntoIterator<Item = &'a T, IntoIter: ExactSizeIterator>,
    row: impl Fn(&T) -> Value,
) -> Value {
    let all = all.into_iter();
    let total = all.len();
    json!({ "total": total, "items": Vec::from_iter(all.take(MAX_TABLE_ROWS).map(row)) })
}

/// Each run of a listing's lines that have one origin, with its place. Lines count from 1.
pub(crate) fn runs<T: Copy + PartialEq>(
    origins: &[Option<T>],
    place: impl Fn(T) -> Place,
) -> Vec<Value> {
    let mut last = 0;
    let describe = |run: &[Option<T>]| {
        let first = last + 1;
        last += run.len();
        run[0].map(|origin| json!({ "place": place(origin), "first": first, "last": last }))
    };
    origins.chunk_by(PartialEq::eq).filter_map(describe).collect()
}

pub(crate) fn check_listing(text: &str) -> Result<(), Refusal> {
    match text.len() {
        ..=MAX_LISTING_BYTES => Ok(()),
        _ => Err(problems::long_listing(MAX_LISTING_BYTES)),
    }
}

#[derive(Serialize)]
pub(crate) struct Problem {
    pub(crate) severity: &'static str,
    pub(crate) kind: &'static str,
    pub(crate) code: &'static str,
    pub(crate) message: String,
    /// The remark on its place, its notes and its help.
    pub(crate) details: Vec<String>,
    pub(crate) place: Option<Place>,
    pub(crate) fixes: Vec<Fix>,
}

impl Problem {
    /// With the IDE's own help, where it has one, in place of the usual.
    pub(crate) fn advised(mut self, locale: Locale) -> Self {
        let help = advice::help(self.code, self.severity == Severity::Error.key());
        if let Some((usual, help)) = self.details.last_mut().zip(help) {
            help.get(locale).clone_into(usual);
        }
        self
    }
}

#[derive(Serialize)]
pub(crate) struct Fix {
    pub(crate) title: String,
    pub(crate) edits: Vec<(Place, String)>,
}

/// What a compilation or a run found. Fixes come only with what is found while typing.
pub(crate) fn problems(
    project: &Project,
    locale: Locale,
    sources: &Sources,
    diagnostics: &[Diagnostic],
) -> Vec<Problem> {
    let problem = |diagnostic: &Diagnostic| {
        let remark = diagnostic.labels().first().map(|label| label.message());
        let details = remark.into_iter().chain(diagnostic.notes()).chain(diagnostic.help());
        let details = details.map(|text| text.get(locale)).filter(|text| !text.is_empty());
        Problem {
            severity: diagnostic.severity().key(),
            kind: diagnostic.kind().key(),
            code: diagnostic.code().id(),
            message: diagnostic.message().get(locale).to_owned(),
            details: details.map(str::to_owned).collect(),
            place: diagnostic.span().map(|span| Place::of(project, sources, span)),
            fixes: Vec::new(),
        }
        .advised(locale)
    };
    foremost(diagnostics.iter().collect(), |it| it.is_error()).map(problem).collect()
}

/// As many problems as the page is given. Warnings are left out first, lest they hide an error.
pub(crate) fn foremost<T>(mut all: Vec<T>, is_error: fn(&T) -> bool) -> impl Iterator<Item = T> {
    all.sort_by_key(|problem| !is_error(problem));
    all.into_iter().take(MAX_PROBLEMS)
}
