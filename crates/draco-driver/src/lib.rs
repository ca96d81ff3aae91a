//! Checks, compiles and runs all of Draco's languages. This is the one crate that an embedder needs.
//!
//! Sources arrive through [`Files`], and the console is a [`Host`]: the driver prints nothing, and
//! opens no file unless it is given a `Disk`.
//! A wrong program is no `Err`; it is an [`Outcome`] with diagnostics.
//!
//! ```
//! use draco_driver::{Canvas, Locale, MemoryFiles, Options, Recorder, Status, run};
//! use std::time::Duration;
//!
//! let source = r##"vacio principal() { imprimir("Hola, " + leerCadena()); punto(9, 9, "#F40", 5); }"##;
//! let files = MemoryFiles::new().with("hola.dpp", source);
//! let options = Options::default().with_timeout(Duration::from_secs(5)).with_max_output(10_000);
//! let mut console = Recorder::with_input("Ana");
//!
//! let outcome = run(&files, "hola.dpp", &options, &mut console);
//! assert_eq!(outcome.status(), Status::Done, "{}", outcome.report(Locale::English).to_terminal(false));
//! assert_eq!(console.output(), "Hola, Ana\n");
//! assert!(outcome.picture().to_png(&Canvas::default()).starts_with(b"\x89PNG"));
//! ```
//!
//! | function | gives |
//! |---|---|
//! | [`check`] | The diagnostics of any number of files |
//! | [`symbols`] | The symbol table |
//! | [`compile`] | A [`Program`], to print as DASM or to run many times |
//! | [`run`] | All of a run: status, diagnostics and picture |
//! | [`debug::Debugger`] | A run that can be paused, looked into and stepped back |

#[cfg(feature = "disk")]
mod disk;

#[doc(inline)]
pub use draco_debug as debug;
#[doc(inline)]
pub use draco_pipeline::*;

#[cfg(feature = "disk")]
pub use self::disk::Disk;
#[cfg(feature = "disk")]
#[doc(hidden)]
pub use self::disk::saving;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/embedding.md")]
struct EmbeddingGuide;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/debugger.md")]
struct DebuggerGuide;

#[cfg(doctest)]
#[doc = include_str!("../tests/frozen/embedding.md")]
#[doc = include_str!("../tests/frozen/debugger.md")]
struct ReleasedGuides;
