//! What a debugger is told, and what it tells.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use draco_diagnostics::Diagnostic;
use draco_pipeline::Status;

/// A way to move. Every move forwards also stops at a breakpoint.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Command {
    /// To the next breakpoint, or to the end.
    Continue,
    /// To the next line, passing over calls and `RunMultDasm`.
    Next,
    /// To the next line that runs, entering calls and `RunMultDasm`.
    StepInto,
    /// To just after the running call returns.
    StepOut,
    /// To the next DASM instruction. In a page, to the next line.
    Instruction,
    /// Undoes a `Next` or a `StepInto`. After anything else, goes to the line that ran last.
    Back,
    /// To the DASM instruction that ran last. In a page, to the line.
    BackInstruction,
    /// Ends the run where it is. It can still be looked at, and stepped back.
    Stop,
}

/// Why the program is not running.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// It is before its first statement.
    Start,
    /// The command is done.
    Step,
    /// It has reached a breakpoint.
    Breakpoint,
    /// A [`Pauser`] asked for it.
    Paused,
    /// It wants a line of input. Give one and resume, and the command goes on.
    NeedsInput,
    /// The run is over. Only going back moves it.
    Ended(Status),
}

/// Something that a console should show.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The program printed this.
    Printed(String),
    /// The program took this line of input. After a step back it takes the same line again.
    Read(String),
    /// A warning, which comes once however often its cause is stepped over.
    Warned(Diagnostic),
    /// The run went back. Only so much of what it had done, counted from its start, still stands.
    #[non_exhaustive]
    Rewound {
        /// Bytes of output.
        printed: u64,
        /// Lines of input.
        read: usize,
        /// Shapes of the picture.
        drawn: usize,
    },
}

/// Pauses a debugger's command, from any thread. Clones share their state.
#[derive(Debug, Clone, Default)]
pub struct Pauser(Arc<AtomicBool>);

impl Pauser {
    /// Makes the command in progress end at once, with [`Reason::Paused`].
    pub fn pause(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub(crate) fn is_raised(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    pub(crate) fn lower(&self) {
        self.0.store(false, Ordering::Relaxed);
    }
}
