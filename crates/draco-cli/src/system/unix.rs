//! Linux and macOS, where the shell and the terminal do most of it.

use std::ffi::{OsStr, OsString};
use std::io;
use std::path::PathBuf;

use draco_diagnostics::LineDecoder;
use nix::errno::Errno;
use nix::sys::signal::kill;
use nix::unistd::Pid;

use super::Stream;

/// Runs all of the command.
pub(crate) fn start<T>(main: impl FnOnce() -> T) -> io::Result<T> {
    Ok(main())
}

/// Whether the terminal behind a stream will understand ANSI colours.
pub(crate) fn enable_colours(_: Stream) -> bool {
    true
}

/// For standard input.
pub(crate) fn line_decoder() -> LineDecoder {
    LineDecoder::default()
}

/// Whether the window was opened for this process, and closes with it.
pub(crate) fn has_own_window() -> bool {
    false
}

pub(crate) fn documents_folder() -> Option<PathBuf> {
    std::env::home_dir()
}

/// The paths that a word stands for, if it has wildcards that no shell has seen to.
pub(crate) fn expand_wildcards(_: &OsStr) -> Option<Vec<OsString>> {
    None
}

pub(crate) fn is_running(process: u32) -> bool {
    i32::try_from(process).is_ok_and(|id| kill(Pid::from_raw(id), None) != Err(Errno::ESRCH))
}
