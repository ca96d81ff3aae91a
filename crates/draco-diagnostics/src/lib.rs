//! Source files, spans and diagnostics, in Spanish and English.
//!
//! Every stage of Draco reports through one record, [`Diagnostic`]. It holds its prose in both
//! languages, so the [`Locale`] is chosen only when a [`Report`] is rendered for a terminal, as
//! JSON or as HTML.
//!
//! An embedder only reads diagnostics, and gets these types from `draco-driver`. What makes one is
//! for Draco's own crates, and may change:
//!
//! ```
//! use draco_diagnostics::{Diagnostic, Locale, Report, Source, Sources, Span, codes, text};
//!
//! codes! { UNKNOWN_NAME = "D9999", Semantic; }
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.dpp", "imprimir(nadie);"));
//! let unknown = Diagnostic::error(UNKNOWN_NAME, text!("unknown name", "nombre desconocido"))
//!     .at(Span::new(file, 9..14), text!("not declared", "sin declarar"));
//!
//! let shown = Report::new(&sources, &[unknown], Locale::Spanish).to_terminal(false);
//! assert!(shown.starts_with("error[D9999]: nombre desconocido"));
//! assert!(shown.contains("a.dpp:1:10"));
//! ```

mod charset;
mod code;
#[doc(hidden)]
pub mod columns;
mod diagnostic;
mod encoding;
#[doc(hidden)]
pub mod explanation;
mod fix;
#[doc(hidden)]
pub mod html;
mod input;
mod palette;
mod report;
mod source;
mod span;
#[doc(hidden)]
pub mod spelling;
mod suggest;
mod text;

pub use code::{Code, Kind};
#[doc(hidden)]
pub use diagnostic::finalise;
pub use diagnostic::{Diagnostic, Label, Severity};
#[doc(hidden)]
pub use encoding::{FileFormat, NotText, decode, unify_line_ends};
pub use fix::{Edit, Fix};
#[doc(hidden)]
pub use input::{LineDecoder, MAX_INPUT_LINE};
#[doc(hidden)]
pub use palette::Palette;
#[doc(hidden)]
pub use report::MAX_DIAGNOSTICS_SHOWN;
pub use report::Report;
pub use source::{Position, Source, Sources};
pub use span::{FileId, Span};
#[doc(hidden)]
pub use suggest::closest;
pub use text::{Locale, Text};
#[doc(hidden)]
pub use text::{locale_named, shortened};
