//! `--fix`, and what it says of its work.

use std::path::{Path, PathBuf};

use draco_diagnostics::{Fix, Locale, Text, text};
use draco_driver::rewrite::{self, MAX_FIX_ROUNDS, Mended};
use draco_driver::{Disk, Options, Outcome};
use indexmap::{IndexMap, IndexSet};

use crate::output;
use crate::problems::Refusal;
use crate::terminal::Terminal;

/// What is left to say of the fixes, once the remaining problems have been shown.
#[derive(Default)]
pub(super) struct Summary {
    text: String,
    /// Some file could not be written.
    pub(super) has_failed: bool,
    is_unfinished: bool,
}

/// Rewrites each of the files that has a certain fix. A pipe can be read only once, and is left out.
pub(super) fn apply(files: &[PathBuf], options: &Options, terminal: Terminal) -> Summary {
    let mut summary = Summary::default();
    for path in files {
        let Some(mended) = rewrite::fix(&Disk::new(), path, options) else { continue };
        match output::replace_source(path, &mended.bytes) {
            Ok(()) => summary.text += &describe(path, &mended, terminal.locale),
            Err(Refusal(problem)) => {
                summary.text += &terminal.render_alone(problem);
                summary.has_failed = true;
            }
        }
        summary.is_unfinished |= mended.is_unfinished;
    }
    summary
}

impl Summary {
    /// `remaining` is the check of the files as they are now.
    pub(super) fn show(&self, remaining: &Outcome, terminal: Terminal) {
        terminal.complain(&self.text);
        if self.has_failed || self.is_unfinished {
            return;
        }
        let fixes = remaining.diagnostics().iter().filter_map(|it| it.fix());
        let edits = fixes.filter(|fix| fix.is_certain()).flat_map(Fix::edits);
        let files: IndexSet<_> = edits.map(|edit| edit.span().file()).collect();
        for file in files {
            terminal.complain(left_alone(remaining.sources()[file].name()).get(terminal.locale));
        }
    }
}

fn describe(path: &Path, mended: &Mended, locale: Locale) -> String {
    let path = path.display();
    let heading = match mended.problems.len() {
        1 => text!("Fixed 1 problem in `{path}`:\n", "Se corrigió 1 problema en `{path}`:\n"),
        count => text!(
            "Fixed {count} problems in `{path}`:\n",
            "Se corrigieron {count} problemas en `{path}`:\n"
        ),
    };
    let mut counts = IndexMap::<_, usize>::new();
    mended.problems.iter().for_each(|it| *counts.entry(it.get(locale)).or_default() += 1);
    let mut lines = heading.get(locale).to_owned();
    lines.extend(counts.iter().map(|(message, count)| format!("{count:>5}  {message}\n")));
    if mended.is_unfinished {
        let note = text!(
            "note: the limit is {MAX_FIX_ROUNDS} rounds of fixes; run `--fix` again for the rest\n",
            "nota: el límite es de {MAX_FIX_ROUNDS} rondas de correcciones; repite `--fix` para el resto\n"
        );
        lines += note.get(locale);
    }
    lines
}

fn left_alone(name: &str) -> Text {
    text!(
        "note: `{name}` was not changed, since `--fix` rewrites only the files that you name\n",
        "nota: `{name}` no se modificó, pues `--fix` solo reescribe los archivos que nombras\n"
    )
}
