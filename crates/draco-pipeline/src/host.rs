//! The console of a running program.

use std::collections::VecDeque;

use dasm_vm::Halt;
use draco_canvas::Shape;
use draco_diagnostics::{Diagnostic, Sources, unify_line_ends};

/// Hears of a run while it happens. An `Err` ends the run with that [`Halt`].
///
/// The driver enforces the limits and keeps the picture, so only `write` is required. A method that
/// waits should watch the run's [`Stop`](crate::Stop), because nothing else can interrupt it.
pub trait Host {
    /// Shows text on the console. A line may come in several pieces.
    fn write(&mut self, text: &str) -> Result<(), Halt>;

    /// Gives the next line of input without its line end, or `None` if there is no more.
    fn read_line(&mut self) -> Result<Option<String>, Halt> {
        Ok(None)
    }

    /// Whether a `Run` should pause in place of calling `read_line`.
    #[doc(hidden)]
    fn awaits_input(&self) -> bool {
        false
    }

    /// Hears of a shape as it is added to the picture.
    fn draw(&mut self, _shape: &Shape) -> Result<(), Halt> {
        Ok(())
    }

    /// Hears of warnings as they are found, each once. They are in the run's outcome too.
    fn warn(&mut self, _sources: &Sources, _warnings: &[Diagnostic]) {}
}

/// A host that keeps what is printed, and whose input is given beforehand.
#[derive(Debug, Clone, Default)]
pub struct Recorder {
    input: VecDeque<String>,
    output: String,
}

impl Recorder {
    /// A recorder with no input.
    pub fn new() -> Self {
        Self::default()
    }

    /// A recorder that answers requests for input with the lines of `input`.
    pub fn with_input(input: &str) -> Self {
        let input = unify_line_ends(input.strip_prefix('\u{FEFF}').unwrap_or(input).to_owned());
        Self { input: input.lines().map(str::to_owned).collect(), output: String::new() }
    }

    /// What has been printed.
    pub fn output(&self) -> &str {
        &self.output
    }
}

impl Host for Recorder {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        self.output.push_str(text);
        Ok(())
    }

    fn read_line(&mut self) -> Result<Option<String>, Halt> {
        Ok(self.input.pop_front())
    }
}
