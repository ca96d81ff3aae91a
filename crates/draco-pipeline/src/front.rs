//! Takes one file through its language's front end.
//!
//! Syntax trees are built, walked and dropped by recursion, so none outlives [`with_room`].

use std::sync::Arc;

use dasm_syntax::{Module, lint};
use draco_diagnostics::{Diagnostic, Sources, Span, finalise};
use draco_language::definition::FrontEnd;
use draco_sema::Checked;
pub use draco_syntax::limits::with_room;
use dracoscript::Script;
use dracoscript::analysis::{Analysis, analyse};

use crate::imports::Imports;
use crate::loader::{Loader, Opened};
use crate::problems::files as problems;
use crate::symbols::{Symbol, collect};
use crate::{dasm, page};

/// What can be run.
#[derive(Debug, Clone)]
pub enum Code {
    Module(Arc<Module>),
    Page(Script),
}

/// A file after its front end.
pub struct Unit {
    /// Finalised.
    pub diagnostics: Vec<Diagnostic>,
    /// Warnings of what a run would report as errors, should it get that far.
    forecasts: Vec<Diagnostic>,
    pub form: Form,
}

pub enum Form {
    Empty,
    Compiled(Checked),
    Page(Analysis),
    Dasm(Option<Module>),
}

impl Unit {
    pub fn analyse(loader: &mut Loader<'_>, main: &Opened) -> Self {
        let (mut diagnostics, mut forecasts) = (Vec::new(), Vec::new());
        let form = match main.language.front_end() {
            _ if loader.is_empty(main.file) => {
                diagnostics.push(problems::empty(&main.place.name, Span::new(main.file, 0..0)));
                Form::Empty
            }
            FrontEnd::Compiled(compiler) => {
                let imports = &mut Imports::new(loader, main);
                Form::Compiled(compiler.check_program(imports, main.file, &mut diagnostics))
            }
            FrontEnd::Script => {
                let analysis;
                (analysis, diagnostics) = analyse(&loader.store.sources, main.file);
                forecasts = page::survey(loader, &main.place, &analysis.imports, &mut diagnostics);
                Form::Page(analysis)
            }
            FrontEnd::Dasm => {
                let module;
                (module, diagnostics) =
                    dasm::read(&loader.store.sources, main.file, loader.options);
                Form::Dasm(module)
            }
        };
        finalise(&mut diagnostics, loader.options.strict);
        Self { diagnostics, forecasts, form }
    }

    /// Takes all that a check reports: the diagnostics, and warnings that a run does without.
    pub(crate) fn take_findings(&mut self, sources: &Sources) -> Vec<Diagnostic> {
        let mut findings = std::mem::take(&mut self.diagnostics);
        findings.append(&mut self.forecasts);
        if let Form::Dasm(Some(module)) = &self.form {
            findings.extend(lint::heights(module, sources));
        }
        findings
    }

    fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// There is code unless one of the diagnostics is an error.
    pub fn into_code(self, loader: &Loader<'_>) -> (Option<Code>, Vec<Diagnostic>) {
        let (sources, options) = (&loader.store.sources, loader.options);
        let has_errors = self.has_errors();
        let code = match self.form {
            _ if has_errors => None,
            Form::Empty | Form::Dasm(None) => None,
            Form::Compiled(checked) => {
                let options = dpp_codegen::Options { no_newline: options.omits_line_ends };
                Some(Code::Module(
                    dpp_codegen::generate(&checked.program, sources, &options).into(),
                ))
            }
            Form::Page(analysis) => Some(Code::Page(Script::from_analysis(&analysis, sources))),
            Form::Dasm(Some(module)) => Some(Code::Module(module.into())),
        };
        (code, self.diagnostics)
    }

    /// As far as the source could be understood.
    pub fn symbols(&mut self, loader: &Loader<'_>, main: &Opened) -> Vec<Symbol> {
        let sources = &loader.store.sources;
        let has_errors = self.has_errors();
        match &mut self.form {
            Form::Empty => Vec::new(),
            Form::Compiled(Checked { program, symbols, .. }) => {
                if !has_errors {
                    dpp_codegen::measure_frames(program, sources, symbols);
                }
                collect::of_program(sources, symbols)
            }
            Form::Page(analysis) => collect::of_page(sources, &analysis.variables),
            Form::Dasm(module) => collect::of_dasm(sources, main.file, module.as_ref()),
        }
    }
}

/// Whether Draco's compiler wrote the module.
pub fn is_compiled(module: &Module) -> bool {
    !module.source_map().files.is_empty()
}
