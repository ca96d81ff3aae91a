//! The outside world, as a running program sees it.

use std::collections::VecDeque;

use draco_canvas::{Picture, Shape};
use draco_diagnostics::{Diagnostic, Text, text};

use crate::limits::Halt;
use crate::streams::Streams;

/// The console, the canvas and the files. Any method that gives a [`Halt`] ends the run with it.
pub trait Host {
    /// Shows text on the console.
    fn write(&mut self, text: &str) -> Result<(), Halt>;

    /// Gives the next line of input.
    fn read_line(&mut self) -> Input;

    /// Adds a shape to the picture.
    fn draw(&mut self, shape: Shape) -> Result<(), Halt>;

    /// Hears of a tolerated form that only the run could find, such as a computed `#FFFF`.
    fn warn(&mut self, warning: Diagnostic) -> Result<(), Halt>;

    /// Gives the text of the file that the program calls `path`, or the reason why not. By default
    /// there are no files.
    fn read_file(&mut self, _path: &str) -> Result<String, Text> {
        Err(text!("this run has no files", "esta ejecución no tiene archivos"))
    }

    /// The arguments that the program was started with. By default there are none.
    fn arguments(&self) -> &[String] {
        &[]
    }

    /// The streams of a run that may take several machines. By default each machine has its own.
    #[doc(hidden)]
    fn streams(&mut self) -> Option<&mut Streams> {
        None
    }
}

/// A host's answer to a request for input.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// A line, without its line end.
    Line(String),
    /// There will be no more lines.
    End,
    /// There is no line yet. The run pauses, and asks again when it is resumed.
    Pending,
    /// No line can be given, and the run ends.
    Halt(Halt),
}

/// A host that keeps everything in memory, and whose input is given beforehand.
#[derive(Debug, Default)]
pub struct Recorder {
    input: VecDeque<String>,
    output: String,
    picture: Picture,
    warnings: Vec<Diagnostic>,
}

impl Recorder {
    /// A recorder that answers requests for input with the lines of `input`.
    pub fn with_input(input: &str) -> Self {
        Self { input: input.lines().map(str::to_owned).collect(), ..Self::default() }
    }

    /// What has been printed.
    pub fn output(&self) -> &str {
        &self.output
    }

    /// What has been drawn.
    pub fn picture(&self) -> &Picture {
        &self.picture
    }

    /// What has been warned of.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }
}

impl Host for Recorder {
    fn write(&mut self, text: &str) -> Result<(), Halt> {
        self.output.push_str(text);
        Ok(())
    }

    fn read_line(&mut self) -> Input {
        self.input.pop_front().map_or(Input::End, Input::Line)
    }

    fn draw(&mut self, shape: Shape) -> Result<(), Halt> {
        self.picture.push(shape).map_err(|_| Halt::Shapes)
    }

    fn warn(&mut self, warning: Diagnostic) -> Result<(), Halt> {
        self.warnings.push(warning);
        Ok(())
    }
}
