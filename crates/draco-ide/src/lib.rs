//! The Draco IDE: a server on the loopback interface, and the page that it serves.
//!
//! ```no_run
//! use draco_diagnostics::Locale;
//!
//! let server = draco_ide::Server::bind("tareas".as_ref(), None, Locale::Spanish)?;
//! println!("{}", server.url());
//! server.run()?;
//! # Ok::<(), draco_ide::StartError>(())
//! ```
//!
//! The HTTP routes are private to the page, and change with it. `docs/ide.md` is the manual.

// This crate is a door: it is here to reach the disk and the clock.
#![allow(clippy::disallowed_methods)]

mod api;
mod files;
mod guard;
mod page;
mod problems;
mod project;
mod server;
mod session;

pub use problems::StartError;
pub use server::Server;
#[doc(hidden)]
pub use server::open_browser;
