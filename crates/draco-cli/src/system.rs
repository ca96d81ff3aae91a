//! All that the command does differently on Windows. Each module offers the same functions.

#[cfg(not(windows))]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(not(windows))]
pub(crate) use self::unix::*;
#[cfg(windows)]
pub(crate) use self::windows::*;

/// Standard output or standard error.
#[derive(Clone, Copy)]
pub(crate) enum Stream {
    Output,
    Errors,
}
