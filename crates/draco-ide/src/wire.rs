//! Places and diagnostics as the page receives them. `web/src/server/types.ts` is the other side.

use draco_diagnostics::{Diagnostic, Locale, Position, Sources, Span};
use serde::Serialize;

use crate::project::Project;

/// The most diagnostics that the page is given at once.
pub(crate) const MAX_PROBLEMS: usize = 500;

/// The locale that the page calls `tag`.
pub(crate) fn locale(tag: &str) -> Locale {
    if tag.starts_with("es") { Locale::Spanish } else { Locale::English }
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

    pub(crate) fn of(project: &Project, sources: &Sources, span: Span) -> Self {
        let path = project.name_of(sources[span.file()].name());
        Self::new(path, sources.position(span), sources.position(span.after()))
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
    };
    foremost(diagnostics.iter().collect(), |it| it.is_error()).map(problem).collect()
}

/// As many problems as the page is given. Warnings are left out first, lest they hide an error.
pub(crate) fn foremost<T>(mut all: Vec<T>, is_error: fn(&T) -> bool) -> impl Iterator<Item = T> {
    all.sort_by_key(|problem| !is_error(problem));
    all.into_iter().take(MAX_PROBLEMS)
}
