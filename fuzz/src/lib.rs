//! What each target demands of an input. `docs/fuzzing.md` tells how to run them.

pub mod engines;
pub mod format;
pub mod front_end;
mod mutation;
