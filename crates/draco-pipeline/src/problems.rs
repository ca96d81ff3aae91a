//! The wording of the pipeline's diagnostics.

pub(crate) mod files;
pub(crate) mod paths;
pub(crate) mod running;

pub use files::io_reason;
