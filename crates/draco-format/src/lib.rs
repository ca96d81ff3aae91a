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

mod braces;
mod dasm;
mod dialect;
mod page;
mod pieces;
mod role;

use draco_diagnostics::{Diagnostic, FileId, Kind, Sources, finalise};

/// Several times what parsing the deepest source allowed needs.
const STACK_BYTES: usize = 64 << 20;

/// A language that can be formatted.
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

/// The formatted text of a file, or else its lexical and syntax errors, in source order.
///
/// Wrong names and types are no obstacle.
pub fn format(sources: &Sources, file: FileId, syntax: Syntax) -> Result<String, Vec<Diagnostic>> {
    let mut errors = stacker::grow(STACK_BYTES, || match syntax {
        Syntax::Dpp => dpp_front::parse(sources, file).1,
        Syntax::DracoScript => dracoscript::analysis::analyse(sources, file).1,
        Syntax::Dasm => dasm_syntax::parse(sources, file).1,
        Syntax::Quetzal => quetzal_front::parse(sources, file).1,
        Syntax::Armus => armus_front::parse(sources, file).1,
        Syntax::Omedetou => omedetou_front::parse(sources, file).1,
        Syntax::TestDesk => testdesk_front::parse(sources, file).1,
    });
    errors.retain(|it| it.is_error() && (it.kind() != Kind::Semantic || dasm::is_too_new(it)));
    finalise(&mut errors, false);
    if errors.is_empty() { Ok(format_unchecked(sources, file, syntax)) } else { Err(errors) }
}

/// [`format()`], for a caller that knows the file to be free of lexical and syntax errors.
#[doc(hidden)]
pub fn format_unchecked(sources: &Sources, file: FileId, syntax: Syntax) -> String {
    match syntax {
        Syntax::Dpp => braces::lay_out(sources, file, &dialect::DPP),
        Syntax::DracoScript => braces::lay_out(sources, file, &dialect::DRACOSCRIPT),
        Syntax::Dasm => dasm::lay_out(sources[file].text(), file),
        Syntax::Quetzal => braces::lay_out(sources, file, &dialect::QUETZAL),
        Syntax::Armus => braces::lay_out(sources, file, &dialect::ARMUS),
        Syntax::Omedetou => braces::lay_out(sources, file, &dialect::OMEDETOU),
        Syntax::TestDesk => braces::lay_out(sources, file, &dialect::TESTDESK),
    }
}
