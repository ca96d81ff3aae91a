//! Makes a step of each instruction of a DASM file.

use dasm_syntax::Addressing;
use dasm_syntax::instruction::{Area, Instruction, Pc, Slot};
use dasm_vm::number::write_plain;
use draco_debug::stepper::State;
use draco_diagnostics::{Diagnostic, FileId, Span};
use serde::Serialize;

use super::Step;
use super::builder::operand;
use super::log::Log;

/// The most operands that a step keeps, from the top.
const MAX_SHOWN_OPERANDS: usize = 16;

/// A number whose digits are more than this is shown with an exponent.
const LONGEST_NUMBER: usize = 24;

/// What an instruction has left in the machine.
#[derive(Debug, Clone)]
pub struct Effect {
    pub pc: Pc,
    /// Those on top, the deepest first.
    operands: Vec<f64>,
    /// How many there are in all.
    pub height: usize,
    pub written: Option<Store>,
}

/// As the table shows it.
#[derive(Debug, Clone, Serialize)]
pub struct Store {
    /// `stack[3]`, `heap[0]`, `arg[1]` or `$ret`.
    pub cell: String,
    pub value: String,
}

#[derive(Debug)]
pub(super) struct Instructions {
    pub(super) log: Log,
    file: FileId,
    running: Option<Running>,
}

/// What can be known of an instruction only before it runs.
#[derive(Debug)]
struct Running {
    pc: Pc,
    depth: usize,
    store: Option<Store>,
}

impl Instructions {
    pub(super) fn new(file: FileId) -> Self {
        Self { log: Log::default(), file, running: None }
    }

    pub(super) fn depart(&mut self, now: State<'_>) {
        self.running = Some(Running::next(now));
    }

    /// The call to `$principal` that nobody wrote makes no step.
    pub(super) fn arrive(&mut self, now: State<'_>) {
        if let Some(running) = self.running.take()
            && let Some(span) = now.module.span(running.pc)
        {
            self.log.add(span, running.step(now), now);
        }
    }

    /// An instruction that fails has changed nothing.
    pub(super) fn fail(&mut self, error: &Diagnostic, now: State<'_>) {
        let running = Running { store: None, ..Running::next(now) };
        let span = now.module.span(running.pc).unwrap_or(Span::new(self.file, 0..0));
        self.log.add(span, Step { error: Some(error.clone()), ..running.step(now) }, now);
    }
}

impl Running {
    fn next(now: State<'_>) -> Self {
        let (pc, calls) = (now.machine.pc(), now.machine.depth());
        let is_in_entry = calls > 0 && now.module.is_implied(now.machine.frame(0).0);
        let store = match now.module.code()[pc] {
            Instruction::Set(area, slot) | Instruction::Tee(area, slot) => {
                Some(Store { cell: cell(area, slot, now), value: number(operand(0, now).to_f64()) })
            }
            _ => None,
        };
        Self { pc, depth: calls - usize::from(is_in_entry), store }
    }

    fn step(self, now: State<'_>) -> Step {
        let all = now.machine.stacks().operands;
        let top = &all[all.len().saturating_sub(MAX_SHOWN_OPERANDS)..];
        let operands = top.iter().map(|cell| cell.to_f64()).collect();
        let effect = Effect { pc: self.pc, operands, height: all.len(), written: self.store };
        Step { depth: self.depth, effect: Some(effect), ..Step::default() }
    }
}

fn cell(area: Area, slot: Slot, now: State<'_>) -> String {
    let address = match slot {
        Slot::Ret => return "$ret".to_owned(),
        Slot::Calc if area == Area::Local && now.module.addressing() == Addressing::Framed => {
            return format!("arg[{}]", now.machine.stacks().staged.len());
        }
        Slot::Calc => operand(1, now).to_f64(),
        Slot::Cell(cell) => cell.into(),
        Slot::Wild(number) => number,
    };
    format!("{}[{}]", if area == Area::Local { "stack" } else { "heap" }, number(address))
}

impl Effect {
    /// Those that are kept, the deepest first.
    pub fn operands(&self) -> impl Iterator<Item = String> {
        self.operands.iter().map(|&value| number(value))
    }

    /// `[1, 2]`, with the top on the right.
    pub fn stack(&self) -> String {
        let hidden = (self.height > self.operands.len()).then(|| "…".to_owned());
        format!("[{}]", Vec::from_iter(hidden.into_iter().chain(self.operands())).join(", "))
    }
}

fn number(value: f64) -> String {
    let mut digits = String::new();
    write_plain(&mut digits, value);
    if digits.len() > LONGEST_NUMBER { format!("{value:e}") } else { digits }
}
