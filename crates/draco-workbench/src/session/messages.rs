//! What the page and a session say to each other. The page's `backend/types.ts` is the other side.

use std::ops::Range;

use draco_debug::{Area, Command};
use draco_pipeline::Locale;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::wire::{self, Problem};

/// The page's first message.
#[derive(Deserialize)]
pub struct Start {
    pub(super) mode: Mode,
    pub(super) path: String,
    locale: String,
    #[serde(default)]
    pub(super) arguments: Vec<String>,
    #[serde(default)]
    pub(super) breakpoints: Vec<Breakpoints>,
}

impl Start {
    pub fn locale(&self) -> Locale {
        wire::locale(&self.locale)
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) enum Mode {
    Run,
    Debug,
}

/// A file, or the DASM compiled in memory from it.
#[derive(Serialize, Deserialize, Clone, PartialEq)]
pub struct Sheet {
    pub(super) path: String,
    pub(super) listing: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Breakpoints {
    pub(super) sheet: Sheet,
    pub(super) lines: Vec<usize>,
}

#[derive(Deserialize)]
#[serde(tag = "order", rename_all = "camelCase")]
pub enum Order {
    /// The page has shown the last update, and can take another.
    Shown,
    Stop,
    /// `None` is the end of the input.
    Input {
        line: Option<String>,
    },
    Pause,
    Move {
        #[serde(with = "CommandName")]
        step: Command,
    },
    Breakpoints(Breakpoints),
    Ask {
        id: u64,
        query: Query,
    },
    /// It is answered as `Ask` is, and with nothing if it must be given again.
    #[serde(rename_all = "camelCase")]
    Tabulate {
        id: u64,
        by_line: bool,
    },
}

/// The debugger's commands, as the page calls them.
#[derive(Deserialize)]
#[serde(remote = "Command", rename_all = "camelCase")]
enum CommandName {
    Continue,
    Next,
    #[serde(rename = "into")]
    StepInto,
    #[serde(rename = "out")]
    StepOut,
    Instruction,
    Back,
    BackInstruction,
}

#[derive(Deserialize)]
#[serde(tag = "about", rename_all = "camelCase")]
pub enum Query {
    Frames {
        range: Range<usize>,
    },
    /// Without a frame, the globals.
    Variables {
        frame: Option<usize>,
        path: Vec<usize>,
        range: Range<usize>,
    },
    Value {
        frame: usize,
        name: String,
    },
    Cells {
        #[serde(with = "Memory")]
        area: Area,
        range: Range<usize>,
    },
    /// How many of the heap's cells in use come before an address.
    HeapIndex {
        address: usize,
    },
    /// How many of them come before the first that has changed.
    HeapChange,
    Text {
        sheet: Sheet,
    },
}

#[derive(Deserialize)]
#[serde(remote = "Area", rename_all = "camelCase")]
enum Memory {
    Operands,
    Stack,
    Arguments,
    Ret,
    Heap,
}

#[derive(Serialize)]
#[serde(tag = "event", rename_all = "camelCase")]
pub(super) enum Event {
    Warned {
        problems: Vec<Problem>,
    },
    /// There is a new picture. It is `invisible` if all of it has the background's colour.
    Painted {
        invisible: bool,
    },
    /// The program is waiting for a line.
    Reading,
    /// The debugger is at rest. If the program is over, `ending` says how.
    Paused {
        reason: &'static str,
        ending: Option<Ending>,
        breakpoints: Vec<Breakpoints>,
    },
    Answer {
        id: u64,
        value: Value,
    },
    /// The session is over, though its last picture may be still to come.
    Ended {
        ending: Ending,
    },
    Crashed {
        message: String,
    },
}

#[derive(Serialize)]
pub(super) struct Ending {
    pub(super) status: &'static str,
    pub(super) problems: Vec<Problem>,
}
