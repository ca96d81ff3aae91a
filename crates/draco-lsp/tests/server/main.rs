//! The server, over a connection in memory.

mod features;
mod protocol;
mod support;
