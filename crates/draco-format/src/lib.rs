//! Lays out each of Draco's languages in one style.
//!
//! Only the white space between tokens and comments changes, and formatting twice changes no more
//! than formatting once.
//!
//! ```
//! use draco_diagnostics::{Source, Sources};
//! use draco_format::{Syntax, format};
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.dpp", "principal(){imprimir( 1+2 );// tres\n}"));
//!
//! let formatted = format(&sources, file, Syntax::Dpp).unwrap();
//! assert_eq!(formatted, "principal() {\n    imprimir(1 + 2); // tres\n}\n");
//! ```

use draco_diagnostics::{Diagnostic, FileId, Sources};
use draco_pipeline::{Language, rewrite};

/// Short names for the languages of the first release. A [`Language`] names any.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// D++.
    Dpp,
    /// DracoScript.
    DracoScript,
    /// DASM.
    Dasm,
    /// Quetzal.
    Quetzal,
    /// Armus.
    Armus,
    /// Omedetou.
    Omedetou,
    /// TestDesk.
    TestDesk,
}

impl From<Syntax> for Language {
    fn from(syntax: Syntax) -> Self {
        Self::named(&format!("{syntax:?}")).expect("each variant is the name of its language")
    }
}

/// The formatted text of a file, or else its lexical and syntax errors, in source order.
///
/// Wrong names and types are no obstacle.
pub fn format(
    sources: &Sources,
    file: FileId,
    language: impl Into<Language>,
) -> Result<String, Vec<Diagnostic>> {
    rewrite::format_source(sources, file, language.into())
}
