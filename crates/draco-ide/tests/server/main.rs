//! The server, as the page meets it: each test starts one on loopback, over a folder of its own.

// The tests prepare and inspect real folders.
#![allow(clippy::disallowed_methods)]

mod confinement;
mod desk_check;
mod documents;
mod guards;
mod sessions;
mod support;
mod views;
