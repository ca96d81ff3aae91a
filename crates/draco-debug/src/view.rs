//! What a debugger shows of a program, as plain data.

use std::ops::Range;
use std::path::PathBuf;

/// A text with lines to stop at. Paths are canonical, as [`Files`](draco_pipeline::Files) gives them.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Document {
    /// A source file, a page or a `.dasm` file.
    File(PathBuf),
    /// The DASM compiled in memory from this main file.
    Listing(PathBuf),
}

/// Where a statement or an instruction starts.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The text that it is in.
    pub document: Document,
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
}

/// A line to stop at.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Breakpoint {
    /// The line that was asked for.
    pub asked: usize,
    /// The first line from there on that has code. `None` if there is none, or if the document is
    /// not loaded: a page loads each DASM file when it first runs it.
    pub line: Option<usize>,
}

/// Some items of a list that may be very long.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Page<T> {
    /// Those that were asked for, as far as they exist.
    pub items: Vec<T>,
    /// The length of the whole list.
    pub total: usize,
}

impl<T> Page<T> {
    pub(crate) fn of(
        total: usize,
        range: Range<usize>,
        item: impl FnMut(usize) -> Option<T>,
    ) -> Self {
        Self { items: (range.start..range.end.min(total)).map_while(item).collect(), total }
    }

    pub(crate) fn empty() -> Self {
        Self { items: Vec::new(), total: 0 }
    }
}

/// A call in progress, the top-level code of a program, or a page.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The function's name; `None` for top-level code and for a page.
    pub function: Option<String>,
    /// The statement that runs next, or that waits for a call. Without a source, this is `dasm`.
    pub source: Location,
    /// The instruction. A page has none.
    pub dasm: Option<Location>,
}

/// A group of variables.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scope {
    /// The parameters and local variables of a frame and then a method's fields, or a page's
    /// variables. The innermost is 0.
    Frame(usize),
    /// The global variables of the compiled program that is running.
    Globals,
}

/// A variable, an element of an array or a member of a structure.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variable {
    /// Its name, or for an element its index: `[2]`.
    pub name: String,
    /// Its type in the language's own words, with an array's present sizes: `entero[3][2]`.
    pub type_name: String,
    /// As the language prints it, with quotes round texts and characters. Whatever has parts
    /// shows the first of them, and an element never set is `?`. What is too long for a line ends
    /// in `…`.
    pub value: String,
    /// How many elements or members it unfolds into.
    pub parts: usize,
    /// The heap address of the text, array or structure that it refers to.
    pub address: Option<usize>,
    /// Whether it held something else at the previous stop.
    pub changed: bool,
}

/// A part of the DASM machine's memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Area {
    /// The operand stack, from its bottom.
    Operands,
    /// The frames of all calls, from the outermost.
    Stack,
    /// The arguments that wait for the next call.
    Arguments,
    /// The one cell `$ret`.
    Ret,
    /// The stretches of the heap that are in use, one after another.
    Heap,
}

/// One cell of memory.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Cell {
    /// Its place in its area.
    pub address: usize,
    /// What it holds.
    pub value: f64,
    /// The variable that lives in it, if one in scope does.
    pub name: Option<String>,
    /// Whether it held something else at the previous stop, or did not exist.
    pub changed: bool,
}
