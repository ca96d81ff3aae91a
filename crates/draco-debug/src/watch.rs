//! Watches a compiled program run, and tells what each of its statements did.
#![allow(missing_docs)]

mod cast;
mod cues;
mod narrator;
mod planting;
mod step;
mod touched;
mod watcher;

pub use self::step::{Change, Declared, MAX_SHOWN_CHARS, Step};
pub use self::watcher::{Progress, Unwatchable, Watcher};
