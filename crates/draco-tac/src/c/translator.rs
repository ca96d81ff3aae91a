//! The state of the translation of one function, and where its operands are kept. The sibling
//! modules each add the statements for one kind of instruction.

use std::collections::HashMap;

use draco_pipeline::stages::typed::Typed;
use draco_sema::typed::FunctionId;

use super::calls::Callees;
use super::frame;
use super::literals::Literals;
use super::writer::{Atom, Cell, Label, P, Writer};
use crate::ir::{self, Body, Code, Operand, Value};
use crate::lifetimes::{Lifetime, lifetimes};

/// What all the functions of a program share.
pub(super) struct Context<'a> {
    pub(super) code: &'a Code<'a>,
    pub(super) typed: &'a Typed<'a>,
    pub(super) callees: Callees,
    pub(super) literals: Literals<'a>,
}

pub(super) struct Translator<'a, 'b> {
    pub(super) context: &'b mut Context<'a>,
    pub(super) out: &'b mut Writer<'a>,
    pub(super) body: &'a Body,
    /// The first of the cells in which a function without source keeps its caller's place.
    pub(super) saved_place: Option<usize>,
    pub(super) lifetimes: Vec<Lifetime>,
    /// The temporaries that are kept in the frame, and the others.
    spills: HashMap<u32, usize>,
    registers: HashMap<u32, Atom>,
    /// How many of C's temporaries hold one of the code's, and the last instruction that needs any.
    reserved: u32,
    reserved_until: usize,
    labels: HashMap<u32, Label>,
}

impl<'a, 'b> Translator<'a, 'b> {
    /// `function` is `None` for the top-level code.
    pub(super) fn new(
        context: &'b mut Context<'a>,
        out: &'b mut Writer<'a>,
        function: Option<FunctionId>,
        body: &'a Body,
    ) -> Self {
        let lifetimes = lifetimes(body);
        let (spills, size) = frame::spills(body, &lifetimes);
        let is_support =
            function.is_some_and(|id| context.typed.program.functions[id.0 as usize].is_support);
        out.frame = size + if is_support { out.place_registers().len() } else { 0 };
        Self {
            context,
            out,
            body,
            saved_place: is_support.then_some(size),
            lifetimes,
            spills,
            registers: HashMap::new(),
            reserved: 0,
            reserved_until: 0,
            labels: HashMap::new(),
        }
    }

    /// Frees the temporaries that instruction `at` and those after it do not need.
    pub(super) fn free_temporaries(&mut self, at: usize) {
        if at > self.reserved_until {
            self.reserved = 0;
        }
        self.out.busy = self.reserved;
    }

    pub(super) fn label(&mut self, label: ir::Label) -> Label {
        *self.labels.entry(label.0).or_insert_with(|| self.out.label())
    }

    pub(super) fn read(&mut self, operand: Operand) -> Atom {
        let value = match operand.value {
            Value::Number(number) => Atom::Number(number),
            Value::Immediate(number) => Atom::Number(number.into()),
            Value::Text(text) => self.context.literals.address(self.context.code.texts[text]),
            Value::Temporary(it) if !self.spills.contains_key(&it) => self.registers[&it],
            value => {
                let cell = self.cell(value);
                self.out.keep(cell)
            }
        };
        if operand.is_indirect { self.out.load_heap(value, 0) } else { value }
    }

    pub(super) fn read_all(&mut self, operands: &[Operand]) -> Vec<Atom> {
        operands.iter().map(|&operand| self.read(operand)).collect()
    }

    pub(super) fn write(&mut self, target: Operand, value: Atom) {
        let cell = match target.value {
            _ if target.is_indirect => {
                let address = self.read(Operand { is_indirect: false, ..target });
                self.out.heap(address, 0)
            }
            Value::Temporary(it) if !self.spills.contains_key(&it) => {
                return self.hold(it, value);
            }
            variable => self.cell(variable),
        };
        self.out.assign(cell, value);
    }

    /// A temporary stays wherever its first value was worked out, unless another is kept there.
    fn hold(&mut self, temporary: u32, value: Atom) {
        if let Some(register) = self.registers.get(&temporary) {
            return self.out.assign(register, value);
        }
        let lifetime = self.lifetimes[temporary as usize];
        let is_fresh = matches!(value, Atom::Temporary(number) if number > self.reserved);
        let register = if is_fresh { value } else { self.out.keep(value) };
        self.registers.insert(temporary, register);
        (self.reserved, self.reserved_until) =
            (self.out.busy, self.reserved_until.max(lifetime.last));
    }

    fn cell(&mut self, variable: Value) -> Cell {
        match variable {
            Value::Global(cell) => self.out.stack((cell as usize).into(), 0),
            Value::Local(cell) => self.out.stack(P, frame::local(cell)),
            Value::Temporary(temporary) => self.out.stack(P, self.spills[&temporary]),
            _ => unreachable!("a constant has no cell"),
        }
    }
}
