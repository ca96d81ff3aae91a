//! The server, over a connection in memory.

mod capabilities;
mod features;
mod protocol;
mod support;
