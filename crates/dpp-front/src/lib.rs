//! The grammar and rules of D++.
//!
//! To check or run its programs from Rust, use `draco-driver`: the tree may change in any version.
//!
//! `parse` reads any text. What is wrong with it comes back as diagnostics, all in one pass, beside
//! a tree of everything that could be understood.
//!
//! ```
//! use draco_diagnostics::{Source, Sources};
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.dpp", "vacio principal() { imprimir(1) }"));
//! let (_tree, diagnostics) = dpp_front::parse(&sources, file);
//!
//! let fix = diagnostics[0].fix().unwrap();
//! assert_eq!(fix.edits()[0].replacement(), ";");
//! ```

mod codes;
mod dialect;
mod grammar;
mod lexicon;
mod problems;
mod rules;
mod slips;

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS};
#[doc(hidden)]
pub use dialect::{starts_label, starts_switch};
#[doc(hidden)]
pub use lexicon::LEXICON;
#[doc(hidden)]
pub use rules::RULES;

draco_syntax::parsers! {
    /// Parses one file. Pass the diagnostics through [`finalise`](draco_diagnostics::finalise) to show
    /// them.
    ///
    /// A file at the limits of nesting and of chained operators takes up to 3 MB of stack, or 16 MB
    /// in an unoptimised build.
    #[doc(hidden)]
    LEXICON, slips::mend, grammar::items
}
