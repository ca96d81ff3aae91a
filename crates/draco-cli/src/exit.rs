//! Exit statuses.

pub(crate) use draco_driver::Exit;
