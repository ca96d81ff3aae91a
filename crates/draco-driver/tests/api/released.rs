//! Every path of `draco_driver` that commit 43cf9a3 documented. This fails by not compiling.
//!
//! `scripts/semver` compares what the paths lead to.
#![expect(unused_imports)]

use draco_driver::debug::{
    Area, Breakpoint, Cell, Command, Debugger, Document, Event, Frame, Location, Page, Pauser,
    Reason, Scope, Variable,
};
use draco_driver::{
    Addressing, Canvas, Code, Colour, Diagnostic, Edit, Engine, FileId, Files, Fix, Halt, Host,
    Kind, Label, Language, Locale, MAX_CANVAS_SIDE, MAX_SOURCE_BYTES, MemoryFiles, NegativeSize,
    Options, Outcome, Picture, Position, Program, Recorder, Report, Severity, Shape, Size,
    SizeOutOfRange, Source, Sources, Span, Status, Stop, Symbol, Symbols, Text, TooManyShapes,
    check, compile, run, symbols,
};
