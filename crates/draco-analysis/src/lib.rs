//! What an editor asks about a program, answered for every language and on broken source too.
//!
//! This crate serves Draco's language server and its IDE, and promises nothing to other users. It
//! knows no protocol. A `Workspace` holds the editor's buffers, and reads all else through
//! [`draco_pipeline::Files`].
//!
//! ```
//! use draco_analysis::{Point, Settings, Workspace};
//! use draco_pipeline::{Language, MemoryFiles};
//! use std::path::Path;
//!
//! let files = MemoryFiles::new().with("/punto.dpp", "estructura Punto { entero x, y; }");
//! let mut workspace = Workspace::new(files, Settings::default());
//! let path = Path::new("/a.dpp");
//! let unfinished = "importar(\"punto.dpp\");\nvacio principal() { Punto p; imprimir(p.";
//! workspace.open(path, Language::of(path).unwrap(), unfinished.to_owned());
//!
//! let members = workspace.completions(path, Point { line: 1, column: 40 });
//! assert_eq!(members.iter().map(|it| &it.label).collect::<Vec<_>>(), ["x", "y"]);
//! ```
//!
//! | module | holds |
//! |---|---|
//! | `features` | One module for each question, with the type of its answer |
//! | `workspace`, `overlay`, `project` | The buffers, the files under them, and the search for importers |
//! | `program`, `index` | One check by the driver, reduced to tokens that know what they mean |
//! | `document`, `names`, `scope` | That form, which is the same for every language, and look-ups in it |
//! | `vocabulary` | Each language's own words, with a line about each |
//! | `lines` | Lines and columns as editors count them |

#![doc(hidden)]

mod document;
mod features;
mod index;
mod lines;
mod names;
mod overlay;
mod problems;
mod program;
mod project;
mod scope;
mod signature;
mod vocabulary;
mod workspace;

pub use self::{
    features::{
        changes::QuickFix,
        colours::{Colour, Coloured},
        completion::Completion,
        diagnostics::Problem,
        hover::Hover,
        outline::Outline,
        signatures::{Overload, SignatureHelp},
    },
    lines::{Location, Point, Region, Replacement, Unit},
    problems::Refusal,
    program::Settings,
    project::MAX_PROJECT_ENTRIES,
    vocabulary::NameKind,
    workspace::Workspace,
};
