//! What can be known of a DASM program before it runs. It serves the collector and any back end,
//! and knows none of them. Nothing here is a promise to embedders.
//!
//! | analysis | finds |
//! |---|---|
//! | `Blocks`, `CallGraph` | Basic blocks and inner loops; which functions recur, and which may collect |
//! | Liveness | The variables that may still be read, and so each function's parameters |
//! | `Kinds` | Which values are addresses and of what, and which parts of the heap cannot overlap |
//! | `Facts` | The range of every value, and so how narrowly each part of the heap can be stored |
//! | `Loop`, `Effects` | What a loop changes, and how it counts its turns |
//! | `Appends` | Where a text can be lengthened in place |
//! | `deferred` | Which checks of decimals imply which |
//!
//! ```
//! use dasm_flow::{Encoding, Facts, Program};
//! use draco_diagnostics::{Source, Sources};
//!
//! let text = "9 1 Call $new_array  4 1 Call $element  200 Set_global $calc";
//! let mut sources = Sources::new();
//! let file = sources.add(Source::new("a.dasm", text));
//! let module = dasm_syntax::parse(&sources, file).0.unwrap();
//!
//! let program = Program::new(module.into()).unwrap();
//! let facts = Facts::new(&program, 1000..2000).unwrap();
//! assert_eq!(facts.encodings(&program), [Encoding::Byte]);
//! ```
#![allow(missing_docs)]

mod appends;
mod blocks;
mod calls;
#[doc(hidden)]
pub mod deferred;
mod kinds;
mod liveness;
mod loops;
mod program;
mod ranges;

#[doc(hidden)]
pub use {
    appends::Appends,
    blocks::{Block, BlockId, Blocks},
    calls::CallGraph,
    kinds::{Field, FrameKinds, Kind, KindId, Kinds, Region, RegionId},
    liveness::Variable,
    loops::{Counter, Effects, Loop},
    program::{Place, Program, Unanalysable},
    ranges::{Encoding, Facts, Range, given_index, result_of},
};
