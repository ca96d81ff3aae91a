//! The wording of the syntax problems that are peculiar to D++.

pub(crate) mod grammar;
pub(crate) mod slips;
