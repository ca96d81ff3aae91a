//! Windows.

mod code_page;
mod win32;

use std::ffi::{OsStr, OsString};
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::{panic, thread};

use draco_diagnostics::LineDecoder;
use glob::{MatchOptions, Pattern};
use known_folders::{KnownFolder, get_known_folder_path};
use winapi_util::{HandleRef, console};
use windows_sys::Win32::System::Console::{
    ENABLE_PROCESSED_OUTPUT, ENABLE_VIRTUAL_TERMINAL_PROCESSING,
};

pub(crate) use self::win32::is_running;
use super::Stream;

/// What the first thread has on Linux. It is only reserved.
const STACK_BYTES: usize = 8 << 20;

/// The first thread has too small a stack.
pub(crate) fn start<T: Send>(main: impl FnOnce() -> T + Send) -> io::Result<T> {
    thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, main)?;
        Ok(thread.join().unwrap_or_else(|cause| panic::resume_unwind(cause)))
    })
}

/// An old console refuses. A terminal that is no console, such as Git Bash's, names itself in `TERM`.
pub(crate) fn enable_colours(stream: Stream) -> bool {
    // Left to itself, the library that colours diagnostics does so only where it finds a console.
    yansi::enable();
    let handle = match stream {
        Stream::Output => HandleRef::stdout(),
        Stream::Errors => HandleRef::stderr(),
    };
    let Ok(mode) = console::mode(&handle) else {
        return anstyle_query::term_supports_ansi_color();
    };
    let mode = mode | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING;
    console::set_mode(&handle, mode).is_ok()
}

/// A console is read as UTF-16, but into a pipe or a file `echo` writes in the console's code page.
pub(crate) fn line_decoder() -> LineDecoder {
    LineDecoder::with_legacy(|bytes, text| code_page::likelier(bytes, text, win32::code_page()))
}

/// As after a double click. A shell would be attached to the console too.
pub(crate) fn has_own_window() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal() && win32::console_processes() == 1
}

/// It may have been moved, as to OneDrive or to a school's server.
pub(crate) fn documents_folder() -> Option<PathBuf> {
    get_known_folder_path(KnownFolder::Documents).or_else(std::env::home_dir)
}

/// Neither cmd nor PowerShell expands `*` and `?`, which no name can hold. Brackets are ordinary.
pub(crate) fn expand_wildcards(word: &OsStr) -> Option<Vec<OsString>> {
    let word = word.to_str()?;
    let (prefix, rest) = word.split_at(if word.starts_with(r"\\?\") { 4 } else { 0 });
    if !rest.contains(['*', '?']) {
        return None;
    }
    let literal = |sign: char| match sign {
        '*' | '?' => sign.to_string(),
        _ => Pattern::escape(&sign.to_string()),
    };
    let pattern = prefix.to_owned() + &String::from_iter(rest.chars().map(literal));
    let options = MatchOptions {
        case_sensitive: false,
        require_literal_separator: true,
        require_literal_leading_dot: true,
    };
    let found = glob::glob_with(&pattern, options).into_iter().flatten().flatten();
    Some(found.map(PathBuf::into_os_string).collect())
}
