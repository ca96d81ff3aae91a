//! The library, asked as an editor would ask it.

mod broken;
mod changes;
mod completion;
mod diagnostics;
mod library;
mod reading;
mod rename;
mod siblings;
mod support;
