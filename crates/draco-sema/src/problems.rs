//! The wording of the checker's diagnostics, by subject.

pub(crate) mod arrays;
pub(crate) mod calls;
pub(crate) mod functions;
pub(crate) mod library;
pub(crate) mod lists;
pub(crate) mod misuses;
pub(crate) mod names;
pub(crate) mod objects;
pub(crate) mod operators;
pub(crate) mod statements;
pub(crate) mod suspicions;
pub(crate) mod synonyms;
pub(crate) mod types;
mod wording;
