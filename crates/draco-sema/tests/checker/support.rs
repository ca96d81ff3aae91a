use draco_diagnostics::{Diagnostic, Locale, Report, Source, Sources, finalise};
use draco_language::definition::FrontEnd;
use draco_sema::{Checked, Input};
use draco_syntax::tree::Item;

pub(crate) struct Outcome {
    pub(crate) sources: Sources,
    /// Its diagnostics are those of the parser too, finalised.
    pub(crate) checked: Checked,
}

/// Leaves out the warnings of unused variables and dead code, which any short sample is full of.
pub(crate) fn check(source: &str) -> Outcome {
    let mut outcome = check_whole(source);
    outcome.checked.diagnostics.retain(|it| !matches!(it.code().id(), "D0380" | "D0381"));
    outcome
}

pub(crate) fn check_whole(source: &str) -> Outcome {
    check_files(&[("a.dpp", source)], false)
}

/// The main file comes first, and its extension picks the language. An import of any other name fails.
pub(crate) fn check_files(files: &[(&str, &str)], strict: bool) -> Outcome {
    let definition = match files[0].0.rsplit_once('.') {
        Some((_, "qz")) => &quetzal_front::DEFINITION,
        Some((_, "acl")) => &armus_front::DEFINITION,
        Some((_, "ome")) => &omedetou_front::DEFINITION,
        Some((_, "td")) => &testdesk_front::DEFINITION,
        _ => &dpp_front::DEFINITION,
    };
    let FrontEnd::Compiled(compiler) = definition.front_end else { unreachable!() };
    let mut sources = Sources::new();
    let mut diagnostics = Vec::new();
    let mut inputs = Vec::new();
    for &(name, text) in files {
        let file = sources.add(Source::new(name, text));
        let (tree, found) = compiler.parse(&sources, file, &[]);
        diagnostics.extend(found);
        let imports = tree.items.iter().filter_map(|item| match item {
            Item::Import(import) => Some(files.iter().position(|&(name, _)| name == import.path)),
            _ => None,
        });
        inputs.push(Input { imports: imports.collect(), tree });
    }
    let mut checked = draco_sema::check(&inputs, &sources, compiler.rules);
    checked.diagnostics.extend(diagnostics);
    finalise(&mut checked.diagnostics, strict);
    Outcome { sources, checked }
}

impl Outcome {
    pub(crate) fn diagnostics(&self) -> &[Diagnostic] {
        &self.checked.diagnostics
    }

    pub(crate) fn codes(&self) -> Vec<&'static str> {
        self.diagnostics().iter().map(|diagnostic| diagnostic.code().id()).collect()
    }

    pub(crate) fn rendered(&self, locale: Locale) -> String {
        Report::new(&self.sources, self.diagnostics(), locale).to_terminal(false)
    }
}
