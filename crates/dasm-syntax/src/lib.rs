//! DASM, Draco's stack assembly, as text and as data.
//!
//! [`parse`] reads a file into a [`Module`], whose `Display` prints it back. A module is a whole
//! program: compiled ones also carry the source position of each statement, so that a run-time
//! error can name it.
//!
//! ```
//! use draco_diagnostics::{Source, Sources};
//!
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.dasm", "\"%d\" 5 2 diff PRINT"));
//! let (module, diagnostics) = dasm_syntax::parse(&sources, file);
//!
//! assert!(diagnostics.is_empty());
//! assert!(module.unwrap().to_string().ends_with("\"%d\"\n5\n2\nDiff\nPrint\n"));
//! ```

#[doc(hidden)]
pub mod bounds;
#[doc(hidden)]
pub mod builder;
#[doc(hidden)]
pub mod builtin;
mod codes;
mod comments;
mod effect;
#[doc(hidden)]
pub mod grammar;
#[doc(hidden)]
pub mod instruction;
#[doc(hidden)]
pub mod lexer;
mod link;
#[doc(hidden)]
pub mod lint;
#[doc(hidden)]
pub mod module;
mod print;
mod problem;
#[doc(hidden)]
pub mod source_map;
#[doc(hidden)]
pub mod verify;

#[doc(hidden)]
pub use codes::{CODES, EXPLANATIONS, NEWER_FORMAT};
#[doc(hidden)]
pub use comments::FORMAT_VERSION;
pub use link::parse;
#[doc(inline)]
pub use module::{Addressing, Module};
#[doc(hidden)]
pub use print::COMMENT_COLUMN;
