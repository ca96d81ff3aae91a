//! The `draco` command: a thin door onto `draco-driver`. `docs/cli.md` is its manual.
//!
//! | module | holds |
//! |---|---|
//! | `commands` | The table of commands, and a module for each |
//! | `arguments` | Shared options, their values, `--help` and wrong usage |
//! | `terminal` | The locale, colour, and messages and reports outside a run |
//! | `console` | Standard input and output during a run |
//! | `debugging` | The conversation of `draco debug` |
//! | `output` | Writing results safely |
//! | `interrupt` | Ctrl-C |
//! | `system` | What differs between Windows and the rest |
//! | `double_click` | A start with no shell |
//! | `marking` | The disk, threads and processes of `draco test` |
//!
//! To use Draco from Rust, depend on `draco-driver` instead.

// This crate is the door to the files, the terminal and the clock.
#![allow(clippy::disallowed_methods)]

mod arguments;
mod codes;
mod commands;
mod console;
mod date;
mod debugging;
mod double_click;
mod interrupt;
mod marking;
mod output;
mod problems;
mod system;
mod terminal;

use std::ffi::OsString;
use std::process::ExitCode;

#[doc(hidden)]
pub use codes::catalogues;

use draco_driver::Exit;

use crate::problems::Refusal;
use crate::terminal::Terminal;

/// Does what the process's arguments ask.
#[doc(hidden)]
pub fn main() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().collect();
    let terminal = Terminal::detect(&arguments);
    let has_own_window = system::has_own_window();
    let ended = system::start(|| match arguments.len() {
        1 if has_own_window => double_click::open_ide(terminal),
        _ => commands::dispatch(&arguments, terminal),
    });
    let exit = ended.unwrap_or_else(|error| Err(error.into())).unwrap_or_else(|error| {
        let Refusal(problem) = error.downcast().unwrap_or_else(|it| problems::system_failure(&it));
        terminal.complain(&terminal.render_alone(problem));
        if has_own_window {
            double_click::keep_window_open(terminal);
        }
        Exit::Usage
    });
    ExitCode::from(exit as u8)
}
