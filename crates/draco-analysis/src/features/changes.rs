//! Changes to a whole file or a part of it: the fixes that diagnostics carry, and formatting.

use std::path::Path;

use draco_diagnostics::{Diagnostic, Fix, Source, Span, decode, text};
use draco_pipeline::{Options, rewrite};

use super::diagnostics::Problem;
use crate::lines::{Region, Replacement};
use crate::workspace::{View, Workspace};

/// A menu of more is of no use, and fixing all at once has no limit.
const MAX_FIXES_OFFERED: usize = 100;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct QuickFix {
    pub title: String,
    pub replacements: Vec<Replacement>,
    /// Whether it is surely what the author meant.
    pub is_certain: bool,
    /// What it mends, if that is one problem.
    pub problem: Option<Problem>,
}

impl Workspace {
    /// The fixes of the problems on the lines of a region.
    pub fn quick_fixes(&self, path: &Path, region: Region) -> Vec<QuickFix> {
        let Some(view) = self.view(path) else { return Vec::new() };
        let locale = self.settings.locale;
        let is_near = |diagnostic: &Diagnostic| {
            let place = diagnostic.span().map(|span| view.program.location(span).region);
            place.is_some_and(|it| {
                it.start.line <= region.end.line && region.start.line <= it.end.line
            })
        };
        let near = fixes_in(view).filter(|(it, _)| is_near(it)).take(MAX_FIXES_OFFERED);
        near.map(|(diagnostic, fix)| QuickFix {
            title: fix.title().get(locale).to_owned(),
            replacements: fix
                .edits()
                .iter()
                .map(|it| view.replacement(it.span(), it.replacement()))
                .collect(),
            is_certain: fix.is_certain(),
            problem: Some(Problem::new(diagnostic, view.program, locale)),
        })
        .collect()
    }

    /// What `draco check --fix` would do to the file, if anything.
    pub fn fix_all(&self, path: &Path) -> Option<QuickFix> {
        let view = self.view(path).filter(|&it| fixes_in(it).any(|(_, fix)| fix.is_certain()))?;
        let mended = rewrite::fix(&self.overlay_for(path), path, &self.options(view))?;
        let title = text!("apply every certain fix", "aplica todas las correcciones seguras");
        let title = title.get(self.settings.locale).to_owned();
        let replacements = difference(view, &mended.bytes)?;
        Some(QuickFix { title, replacements, is_certain: true, problem: None })
    }

    /// What `draco fmt` would do to the file; `None` if it has syntax errors.
    pub fn format(&self, path: &Path) -> Option<Vec<Replacement>> {
        let view = self.view(path)?;
        let (formatted, _) = rewrite::format(&self.overlay_for(path), path, &self.options(view));
        difference(view, &formatted?.bytes)
    }

    fn options(&self, view: View<'_>) -> Options {
        self.settings.options(view.program.language)
    }
}

fn fixes_in(view: View<'_>) -> impl Iterator<Item = (&Diagnostic, &Fix)> {
    let fixes = view.program.diagnostics().iter().filter_map(|it| Some((it, it.fix()?)));
    fixes
        .filter(move |(_, fix)| fix.edits().iter().all(|it| it.span().file() == view.document.file))
}

/// What gives the file new contents, leaving alone what the old and the new share at either end.
fn difference(view: View<'_>, contents: &[u8]) -> Option<Vec<Replacement>> {
    let source = Source::new("", decode(contents).ok()?.0);
    let (old, new) = (view.document.lines.text(), source.text());
    let start = shared_length(old.chars(), new.chars());
    let kept = shared_length(old[start..].chars().rev(), new[start..].chars().rev());
    let span = Span::new(view.document.file, start..old.len() - kept);
    let change = (old != new).then(|| view.replacement(span, &new[start..new.len() - kept]));
    Some(change.into_iter().collect())
}

fn shared_length(one: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
    one.zip(other).take_while(|(one, other)| one == other).map(|(same, _)| same.len_utf8()).sum()
}
