//! Draco's language server: a thin door from the Language Server Protocol onto `draco-analysis`.
//!
//! It serves the `draco lsp` command, and promises nothing to other users. `docs/editors.md` is its
//! manual.
//!
//! | module | holds |
//! |---|---|
//! | `server` | The life of a connection, from `initialize` to `exit` |
//! | `session` | The workspace, kept in step with the editor, and its diagnostics |
//! | `requests` | A handler for each request |
//! | `client` | What the editor can do, and what it is offered in return |
//! | `convert`, `tokens`, `uris` | From the library's terms to the protocol's |
//! | `transport` | Reading messages, malformed ones included |

#![doc(hidden)]

mod client;
mod convert;
mod problems;
mod requests;
mod server;
mod session;
mod tokens;
mod transport;
mod uris;

pub use self::{
    client::Preferences,
    server::{Ending, serve},
};
