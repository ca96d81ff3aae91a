//! The wording of the driver's diagnostics.

pub(crate) mod debugging;
pub(crate) mod files;
pub(crate) mod paths;
pub(crate) mod running;

pub use files::io_reason;
