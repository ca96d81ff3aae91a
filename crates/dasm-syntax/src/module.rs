//! A whole DASM program, with every name resolved.
#![allow(missing_docs)]

use std::ops::Range;

use draco_diagnostics::Span;

use crate::instruction::{Area, FunctionId, Instruction, LabelId, Operation, Pc, Slot};
use crate::source_map::SourceMap;

/// The function that runs after the code outside all functions.
pub const ENTRY: &str = "principal";

pub(crate) fn is_entry(function: &str) -> bool {
    function.trim_start_matches('$').eq_ignore_ascii_case(ENTRY)
}

/// What the number in `Get_local N` counts from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Addressing {
    /// The start of the running call's frame. The specification's form, and the compiler's.
    Framed,
    /// The start of the stack: calls make no frame, and the program keeps its own frame pointer.
    Flat,
}

impl Addressing {
    /// The form that `--addressing` calls `name`.
    #[doc(hidden)]
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "framed" => Some(Self::Framed),
            "flat" => Some(Self::Flat),
            _ => None,
        }
    }
}

/// A DASM program that is ready to run. `Display` gives the text of its `.dasm` file.
#[derive(Debug, Clone, PartialEq)]
pub struct Module {
    pub(crate) code: Vec<Instruction>,
    pub(crate) functions: Vec<Function>,
    pub(crate) labels: Vec<Label>,
    pub(crate) addressing: Addressing,
    /// What heap cell 0 starts as, if that was set.
    pub(crate) heap_start: Option<u32>,
    /// The `Call $principal` that the top-level code gets when it has none of its own.
    pub(crate) implied_call: Option<Pc>,
    /// Where each instruction stands in the DASM text; empty if the module was not parsed.
    pub(crate) spans: Vec<Option<Span>>,
    pub(crate) source_map: SourceMap,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Function {
    /// Without its `$`; empty for the top-level code.
    pub name: String,
    /// Its instructions, of which the last and only the last is `End`.
    pub code: Range<Pc>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Label {
    pub(crate) name: String,
    pub(crate) target: Pc,
    /// Where it stands, if the module was parsed.
    pub(crate) span: Option<Span>,
}

impl Module {
    /// The form of addressing: flat if the file contains `Get_local $calc`, unless it was set.
    pub fn addressing(&self) -> Addressing {
        self.addressing
    }

    /// Overrides the form of addressing.
    pub fn set_addressing(&mut self, addressing: Addressing) {
        self.addressing = addressing;
    }

    /// What heap cell 0 starts as, which unless it was set is 0 or 1.
    ///
    /// Flat code that reads that cell and stores by address keeps there its pointer to free cells.
    /// From 0, its first allocation would overwrite the pointer.
    pub fn heap_start(&self) -> u32 {
        let has = |instruction| self.code.contains(&instruction);
        self.heap_start.unwrap_or_else(|| {
            let allocates = self.addressing == Addressing::Flat
                && has(Instruction::Get(Area::Global, Slot::Cell(0)))
                && (has(Instruction::Set(Area::Global, Slot::Calc))
                    || has(Instruction::Tee(Area::Global, Slot::Calc)));
            allocates.into()
        })
    }

    /// Overrides what heap cell 0 starts as.
    pub fn set_heap_start(&mut self, first_free: u32) {
        self.heap_start = Some(first_free);
    }

    /// Turns each `Not` into `Eqz`, which is the logical one.
    #[doc(hidden)]
    pub fn make_not_logical(&mut self) {
        let not = Instruction::Operate(Operation::Not);
        for instruction in self.code.iter_mut().filter(|instruction| **instruction == not) {
            *instruction = Instruction::Operate(Operation::Eqz);
        }
    }

    /// Whether there is a `$principal`.
    pub fn has_entry(&self) -> bool {
        self.functions.iter().any(|function| is_entry(&function.name))
    }

    /// The code of all functions, one after another, starting with the top-level code.
    #[doc(hidden)]
    pub fn code(&self) -> &[Instruction] {
        &self.code
    }

    #[doc(hidden)]
    pub fn functions(&self) -> &[Function] {
        &self.functions
    }

    #[doc(hidden)]
    pub fn function_at(&self, pc: Pc) -> FunctionId {
        FunctionId(self.functions.partition_point(|function| function.code.end <= pc) as u32)
    }

    /// The cells that a frame of `function` has: up to the last one that it names.
    #[doc(hidden)]
    pub fn frame_size(&self, function: &Function) -> usize {
        let cells =
            self.code[function.code.clone()].iter().filter_map(|at| at.cell_in(Area::Local));
        cells.max().map_or(0, |last| (last as usize).saturating_add(1))
    }

    #[doc(hidden)]
    #[inline]
    pub fn target(&self, label: LabelId) -> Pc {
        self.labels[label.0 as usize].target
    }

    /// Where the instruction at `pc` jumps to, if it is a jump.
    #[doc(hidden)]
    pub fn jump_target(&self, pc: Pc) -> Option<Pc> {
        self.code[pc].label().map(|label| self.target(label))
    }

    /// Where its function can go on after the instruction at `pc`.
    pub(crate) fn successors(&self, pc: Pc) -> impl Iterator<Item = Pc> + use<> {
        let goes_on = !matches!(self.code[pc], Instruction::Br(_) | Instruction::End);
        self.jump_target(pc).into_iter().chain(goes_on.then_some(pc + 1))
    }

    /// Whether the instruction at `pc` is the call to `$principal` that nobody wrote.
    #[doc(hidden)]
    pub fn is_implied(&self, pc: Pc) -> bool {
        self.implied_call == Some(pc)
    }

    /// Where an instruction stands in the text that the module was parsed from.
    #[doc(hidden)]
    pub fn span(&self, pc: Pc) -> Option<Span> {
        self.spans.get(pc).copied().flatten()
    }

    #[doc(hidden)]
    pub fn source_map(&self) -> &SourceMap {
        &self.source_map
    }
}
