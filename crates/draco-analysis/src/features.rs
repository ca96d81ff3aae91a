//! The questions that a workspace answers. A file that is not open gets an empty answer.

pub(crate) mod changes;
pub(crate) mod colours;
pub(crate) mod completion;
pub(crate) mod diagnostics;
pub(crate) mod hover;
mod navigation;
pub(crate) mod outline;
mod rename;
pub(crate) mod signatures;
