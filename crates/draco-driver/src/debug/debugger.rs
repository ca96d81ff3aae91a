//! The debugger's interface.
#![allow(unused)]

use std::ops::Range;

use draco_canvas::Picture;
use draco_diagnostics::{Diagnostic, Source, Sources};

use super::{Area, Breakpoint, Cell, Command, Document, Event, Frame, Page, Pauser, Reason, Scope, Variable};
use crate::{Files, Options, Program};

/// One run of a program, under control. It is `Send`.
#[derive(Debug)]
pub struct Debugger {}

impl Debugger {
    /// A run that is paused before its first statement, or has ended if it cannot start.
    pub fn new(program: &Program, files: &dyn Files, options: &Options) -> Self { unimplemented!() }
    /// Starts a command, in place of any in progress. Nothing runs until [`resume`](Self::resume).
    pub fn begin(&mut self, command: Command) { unimplemented!() }
    /// Works on the command for about `fuel` instructions, or less if much is printed. `None` means
    /// that there is more to do. Without a command, it repeats the last reason.
    pub fn resume(&mut self, files: &dyn Files, fuel: u64) -> Option<Reason> { unimplemented!() }
    /// Why the program is not running; `None` in the middle of a command.
    pub fn reason(&self) -> Option<Reason> { unimplemented!() }
    /// A handle that pauses the command in progress.
    pub fn pauser(&self) -> Pauser { unimplemented!() }
    /// Adds a line, without its line end, to the program's input.
    pub fn give_input(&mut self, line: impl Into<String>) { unimplemented!() }
    /// Says that there will be no more input.
    pub fn end_input(&mut self) { unimplemented!() }
    /// What has happened since the last call. Call it after each `resume`.
    pub fn take_events(&mut self) -> Vec<Event> { unimplemented!() }
    /// What has been drawn. It only grows, except at an [`Event::Rewound`].
    pub fn picture(&self) -> &Picture { unimplemented!() }
    /// The errors that ended the run, if any did.
    pub fn errors(&self) -> &[Diagnostic] { unimplemented!() }
    /// The texts that the spans of errors and warnings refer to.
    pub fn sources(&self) -> &Sources { unimplemented!() }
    /// The file that the program was compiled from.
    pub fn main(&self) -> Document { unimplemented!() }
    /// The documents that are loaded, each with its name and text.
    pub fn documents(&self) -> Vec<(Document, &Source)> { unimplemented!() }
    /// The name and text of a document, if it is loaded.
    pub fn text(&self, document: &Document) -> Option<&Source> { unimplemented!() }
    /// Replaces the breakpoints of a document, at any time, even in the middle of a command.
    pub fn set_breakpoints(&mut self, document: &Document, lines: &[usize]) -> Vec<Breakpoint> { unimplemented!() }
    /// The breakpoints of a document, in the order in which they were given.
    pub fn breakpoints(&self, document: &Document) -> Vec<Breakpoint> { unimplemented!() }
    /// The call stack. Frame 0 is where the program is; there is none once it has ended well.
    pub fn frames(&self, range: Range<usize>) -> Page<Frame> { unimplemented!() }
    /// The variables of a scope that are declared and in reach, or the parts of one of them: each
    /// index of `path` picks an item from the list before it, and unfolds it.
    pub fn variables(&self, scope: Scope, path: &[usize], range: Range<usize>) -> Page<Variable> { unimplemented!() }
    /// The value of a name, or of a path such as `a[i].sig.v`, as a frame sees it.
    pub fn evaluate(&self, frame: usize, path: &str) -> Result<Variable, draco_diagnostics::Text> { unimplemented!() }
    /// The cells of an area. `range` counts the cells in use, which in the heap are not addresses.
    pub fn cells(&self, area: Area, range: Range<usize>) -> Page<Cell> { unimplemented!() }
    /// The addresses of the heap that are in use, in order.
    pub fn heap_stretches(&self) -> Vec<Range<usize>> { unimplemented!() }
}
