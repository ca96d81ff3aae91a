//! Marks programs against the output and the pictures expected of them. `docs/marking.md` is its manual.
//!
//! A door makes a `Plan` of the jobs in a folder, has `judge` give each its `Verdict` wherever and
//! whenever it likes, and gets the `Results`. Files come and go through its `Storage`. All of this
//! serves Draco's own doors, and may change in any version.
//!
//! | module | job |
//! |---|---|
//! | `settings`, `storage` | What the door provides |
//! | `listing`, `plan`, `students` | From the files in a folder to a list of jobs |
//! | `judge`, `sandbox` | Run one program, which may read only its own files |
//! | `answers`, `texts`, `pictures` | Compare what it printed and drew with the answers, or write those |
//! | `results`, `report`, `wording` | Tell the teacher |
#![allow(missing_docs)]

mod answers;
mod judge;
mod listing;
mod pictures;
mod plan;
#[doc(hidden)]
pub mod report;
mod results;
mod sandbox;
mod settings;
mod storage;
mod students;
mod texts;
mod wording;

#[doc(hidden)]
pub use self::{
    judge::judge,
    plan::{Job, Plan},
    results::{Reason, Results, Status, Tally, Verdict},
    settings::{DIFFERENCES, Folder, Settings},
    storage::{Entry, Storage},
};
