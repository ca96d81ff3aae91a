//! A script that is ready to run.

use std::sync::Arc;

use draco_diagnostics::{Diagnostic, FileId, Sources, finalise};
use draco_syntax::limits::with_room;

use crate::analysis::{Analysis, analyse};
use crate::bytecode::Program;
use crate::compile::compile;

/// A compiled script. Clones share the code.
#[derive(Debug, Clone)]
pub struct Script {
    pub(crate) program: Arc<Program>,
}

impl Script {
    /// Checks and compiles one file. There is a script unless a diagnostic is an error.
    ///
    /// The diagnostics are in source order, and ready to show.
    pub fn compile(sources: &Sources, file: FileId) -> (Option<Self>, Vec<Diagnostic>) {
        with_room(|| {
            let (analysis, mut diagnostics) = analyse(sources, file);
            finalise(&mut diagnostics, false);
            let is_sound = !diagnostics.iter().any(Diagnostic::is_error);
            (is_sound.then(|| Self::from_analysis(&analysis, sources)), diagnostics)
        })
    }

    /// Compiles a script whose analysis found no error.
    #[doc(hidden)]
    pub fn from_analysis(analysis: &Analysis, sources: &Sources) -> Self {
        Self { program: Arc::new(compile(&analysis.tree, &analysis.variables, sources)) }
    }
}
