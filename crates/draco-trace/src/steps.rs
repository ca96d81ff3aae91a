//! What each statement or instruction of a run did.

mod accesses;
mod builder;
mod instructions;
mod instrument;
mod log;
mod recorder;
mod statements;
mod tracepoints;
mod variables;

use std::sync::Arc;

use draco_diagnostics::Diagnostic;

pub(crate) use self::instructions::{Effect, Store};
pub(crate) use self::recorder::Recorder;

/// The most characters that a step keeps of one value, of its input and of its output.
const MAX_SHOWN_CHARS: usize = 200;

/// A variable, a parameter or a field of a class.
#[derive(Debug, Clone)]
pub(crate) struct Declared {
    pub(crate) name: String,
    pub(crate) type_name: String,
    /// The function or class that declares it.
    pub(crate) owner: Option<String>,
    pub(crate) line: usize,
    /// Whether each call has one of its own.
    pub(crate) is_local: bool,
}

/// One statement that ran, one test of a condition, the start of one call, or one instruction of DASM.
#[derive(Debug, Clone, Default)]
pub struct Step {
    /// The run's clock when it was over.
    pub moment: u64,
    /// The name of its source.
    pub file: Arc<str>,
    pub line: usize,
    /// The start of its text.
    pub statement: String,
    /// How many calls are in progress, without the program's entry.
    pub depth: usize,
    /// The function that it enters, with its arguments: `f(1, 2)`.
    pub call: Option<String>,
    pub changes: Vec<Change>,
    /// Only in DASM.
    pub effect: Option<Effect>,
    /// A truth in the language's words, or the subject of a switch.
    pub condition: Option<String>,
    pub returned: Option<String>,
    /// The lines that it read, with `\n` between them.
    pub input: Option<String>,
    pub output: Option<String>,
    /// What ended the run here.
    pub error: Option<Diagnostic>,
}

/// A store to a variable, or to a part of one.
#[derive(Debug, Clone)]
pub struct Change {
    /// An index into the program's variables, in order of declaration.
    pub variable: usize,
    /// The way from the variable to the part, such as `[2].x`. Empty for the whole.
    pub path: String,
    pub value: String,
    /// What the whole variable then holds.
    pub whole: String,
}
