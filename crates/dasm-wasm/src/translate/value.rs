//! Values, and the locals that hold the cells of a call.

use std::collections::BTreeMap;
use std::ops::Range as Blocks;

use dasm_flow::{BlockId, Range, Variable};

use super::{Label, Translator};
use crate::code::Plain::*;
use crate::code::{Op, Role, Slot, Type};

#[derive(Debug, Clone, Copy)]
pub(super) struct Value {
    pub(super) range: Range,
    pub(super) form: Form,
    /// How many values had been made with this one, which tells it from others in the same local.
    pub(super) birth: usize,
    pub(super) invariant: Option<Invariant>,
    /// The level of the loop whose counter it is, and what has been added to that.
    pub(super) counter: Option<(usize, i64)>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Form {
    Constant(f64),
    /// An `i32` holds only a truth value.
    Local(u32, Type),
    /// The address in an `i64` local, and so many cells more.
    Offset(u32, u32),
}

/// A value that is in its local from before the loop of `level` starts until that ends.
#[derive(Debug, Clone, Copy)]
pub(super) struct Invariant {
    pub(super) level: usize,
    /// Its range there. A condition inside the loop may have narrowed its own.
    pub(super) range: Range,
}

#[derive(Clone, Copy)]
pub(super) enum Binding {
    /// The cell is never set, and so needs no local of its own.
    Same(Value),
    /// It is the counter of the loop of this level, and has passed its test.
    Counter(usize),
}

impl Value {
    fn new(form: Form, range: Range) -> Self {
        Self { range, form, birth: 0, invariant: None, counter: None }
    }

    pub(super) fn constant(value: f64) -> Self {
        Self::new(Form::Constant(value), Range::point(value))
    }

    pub(super) fn local(local: u32, of: Type, range: Range) -> Self {
        Self::new(Form::Local(local, of), range)
    }

    pub(super) fn is_int(self) -> bool {
        self.range.is_within(Range::INT)
    }

    /// The outermost loop before which it is known.
    pub(super) fn level(self) -> usize {
        match self.form {
            Form::Constant(_) => 0,
            _ => self.invariant.map_or(usize::MAX, |it| it.level),
        }
    }

    /// The value as a preheader knows it.
    pub(super) fn outside(self) -> Self {
        Self { range: self.invariant.map_or(self.range, |it| it.range), ..self }
    }

    /// The same value, once it is known to be in `range`.
    pub(super) fn narrowed(self, range: Range) -> Self {
        let range = self.range.narrowed(range);
        self.form.as_constant().or(range.as_point()).map_or(Self { range, ..self }, Self::constant)
    }
}

impl Form {
    pub(super) fn as_constant(self) -> Option<f64> {
        if let Self::Constant(value) = self { Some(value) } else { None }
    }

    pub(super) fn local(self) -> Option<u32> {
        if let Self::Local(local, _) | Self::Offset(local, _) = self { Some(local) } else { None }
    }

    pub(super) fn value_type(self) -> Type {
        if let Self::Local(_, of) = self { of } else { Type::I64 }
    }
}

pub(super) fn type_of(range: Range) -> Type {
    if range.is_whole { Type::I64 } else { Type::F64 }
}

/// A call, part of the way through a block. Each cell is a constant or in its own local, except
/// that it may still be in that of the variable that it was read from, or in a preheader's.
#[derive(Clone, Default)]
pub(super) struct Frame {
    /// How many calls it is inlined in.
    pub(super) depth: u8,
    pub(super) variables: BTreeMap<Variable, Value>,
    pub(super) operands: Vec<Value>,
    pub(super) staged: Vec<Value>,
}

impl Frame {
    /// A variable that is not there is dead.
    pub(super) fn cell(&self, slot: Slot) -> Value {
        match slot {
            Slot::Variable(it) => self.variables.get(&it).copied().unwrap_or(Value::constant(0.0)),
            Slot::Operand(height) => self.operands[height],
            Slot::Staged(position) => self.staged[position],
        }
    }

    pub(super) fn pop(&mut self) -> Value {
        self.operands.pop().expect("verified code pops only what it pushed")
    }

    /// Operands and staged arguments are added in their order.
    pub(super) fn add(&mut self, slot: Slot, value: Value) {
        match slot {
            Slot::Variable(variable) => _ = self.variables.insert(variable, value),
            Slot::Operand(_) => self.operands.push(value),
            Slot::Staged(_) => self.staged.push(value),
        }
    }
}

impl Translator<'_> {
    /// The cells of the state at the start of a block. The variables come last, since a move to one
    /// would overwrite any operand that is still in its local.
    pub(super) fn state(&self, block: BlockId) -> Vec<(Slot, Range)> {
        let Some(state) = &self.facts.states[block] else { return Vec::new() };
        let (variables, operands, staged) = self.program.split(block, state);
        let operands = operands.iter().enumerate().map(|(at, &range)| (Slot::Operand(at), range));
        let staged = staged.iter().enumerate().map(|(at, &range)| (Slot::Staged(at), range));
        operands
            .chain(staged)
            .chain(variables.map(|(it, range)| (Slot::Variable(it), range)))
            .collect()
    }

    /// Those that are not constant, and so need a local.
    pub(super) fn varying_state(&self, block: BlockId) -> Vec<(Slot, Range)> {
        self.state(block).into_iter().filter(|(_, range)| range.as_point().is_none()).collect()
    }

    /// The call as it is at the start of a block.
    pub(super) fn frame_at(&mut self, block: BlockId, depth: u8) -> Frame {
        let mut frame = Frame { depth, ..Frame::default() };
        for (slot, range) in self.state(block) {
            let value = match (range.as_point(), self.binding(depth, slot, block)) {
                (Some(value), _) => Value::constant(value),
                (_, Some(Binding::Same(value))) => value.narrowed(range),
                (_, Some(Binding::Counter(level))) => Value {
                    counter: Some((level, 0)),
                    ..self.home(depth, slot, range, type_of(range))
                },
                (_, None) => self.home(depth, slot, range, type_of(range)),
            };
            frame.add(slot, value);
        }
        frame
    }

    pub(super) fn bind(&mut self, depth: u8, slot: Slot, blocks: Blocks<BlockId>, to: Binding) {
        self.body.bindings.push((depth, slot, blocks, to));
    }

    pub(super) fn binding(&self, depth: u8, slot: Slot, block: BlockId) -> Option<Binding> {
        let mut all = self.body.bindings.iter();
        all.rfind(|it| (it.0, it.1) == (depth, slot) && it.2.contains(&block)).map(|it| it.3)
    }

    /// A new value of `range`, in the local that a cell has for that type.
    pub(super) fn home(&mut self, depth: u8, slot: Slot, range: Range, of: Type) -> Value {
        self.value_in(Role::Cell(depth, slot), range, of)
    }

    pub(super) fn value_in(&mut self, role: Role, range: Range, of: Type) -> Value {
        self.body.values += 1;
        Value { birth: self.body.values, ..Value::local(self.local(role, of), of, range) }
    }

    /// Pops the top of WebAssembly's stack into a value's local.
    pub(super) fn define(&mut self, value: Value) {
        if let Form::Local(local, _) = value.form {
            self.emit([Op::Set(local)]);
        }
    }

    /// Copies a value to another's local, unless it is there already.
    pub(super) fn copy(&mut self, from: Value, to: Value) {
        if let Form::Local(_, of) = to.form
            && from.form != to.form
        {
            self.push_as(from, of);
            self.define(to);
        }
    }

    /// The same value, in the cell's own local unless it is a constant.
    pub(super) fn moved(&mut self, value: Value, depth: u8, slot: Slot) -> Value {
        if value.form.local().is_none() {
            return value;
        }
        let home = self.home(depth, slot, value.range, value.form.value_type());
        self.copy(value, home);
        Value { form: home.form, invariant: None, ..value }
    }

    /// Like [`moved`](Self::moved), but a value stays in a local that only a set can change.
    pub(super) fn held(&mut self, value: Value, depth: u8, slot: Slot) -> Value {
        match value.form.local().map(|local| self.body.locals[local as usize].0) {
            Some(Role::Kept(_) | Role::Cell(_, Slot::Variable(Variable(1..)))) => value,
            _ => self.moved(value, depth, slot),
        }
    }

    pub(super) fn set_variable(&mut self, frame: &mut Frame, variable: Variable, value: Value) {
        self.detach(frame, variable);
        let value = self.moved(value, frame.depth, Slot::Variable(variable));
        frame.variables.insert(variable, value);
    }

    /// Moves out of a variable's locals the operands and arguments that were read from it.
    pub(super) fn detach(&mut self, frame: &mut Frame, variable: Variable) {
        let role = Role::Cell(frame.depth, Slot::Variable(variable));
        let operands = frame.operands.iter_mut().zip((0..).map(Slot::Operand));
        for (value, slot) in operands.chain(frame.staged.iter_mut().zip((0..).map(Slot::Staged))) {
            if value.form.local().is_some_and(|it| self.body.locals[it as usize].0 == role) {
                *value = self.moved(*value, frame.depth, slot);
            }
        }
    }

    /// Gives each operand that is an offset its whole value, so that a copy of it changes nothing.
    pub(super) fn add_offsets(&mut self, frame: &mut Frame) {
        for (height, operand) in frame.operands.iter_mut().enumerate() {
            if matches!(operand.form, Form::Offset(..)) {
                *operand = self.moved(*operand, frame.depth, Slot::Operand(height));
            }
        }
    }

    /// Pushes a value that is known to fit the type.
    pub(super) fn push_as(&mut self, value: Value, wanted: Type) {
        let (local, of) = match (value.form, wanted) {
            (Form::Constant(it), Type::I32) => return self.emit([Op::I32(it as i32)]),
            (Form::Constant(it), Type::I64) => return self.emit([Op::I64(it as i64)]),
            (Form::Constant(it), Type::F64) => return self.emit([Op::F64(it)]),
            (Form::Local(local, of), _) => (local, of),
            (Form::Offset(local, _), _) => (local, Type::I64),
        };
        self.emit([Op::Get(local)]);
        if let Form::Offset(_, cells) = value.form {
            self.emit([Op::I64(cells.into()), I64Add.into()]);
        }
        self.convert(of, wanted);
    }

    /// Converts the top of WebAssembly's stack, which is known to fit.
    pub(super) fn convert(&mut self, from: Type, to: Type) {
        match (from, to) {
            (Type::I32, Type::I64) => self.emit([I64ExtendI32S]),
            (Type::I32, Type::F64) => self.emit([F64ConvertI32S]),
            (Type::I64, Type::I32) => self.emit([I32WrapI64]),
            (Type::I64, Type::F64) => self.emit([F64ConvertI64S]),
            (Type::F64, Type::I64) => self.emit([I64TruncSatF64S]),
            (Type::F64, Type::I32) => self.emit([I64TruncSatF64S, I32WrapI64]),
            _ => {}
        }
    }

    /// Pushes a value as `i64`, or goes to `fail` if it is not whole. One of 2^63 comes out less by 1.
    pub(super) fn push_whole(&mut self, value: Value, fail: Label) {
        self.push_as(value, Type::I64);
        if !value.range.is_whole {
            let whole = self.local(Role::Scratch(0), Type::I64);
            self.emit([Op::Tee(whole), F64ConvertI64S.into()]);
            self.push_as(value, Type::F64);
            self.emit([F64Ne]);
            self.branch(Op::BrIf, fail);
            self.emit([Op::Get(whole)]);
        }
    }

    /// Pushes the `i32` that says whether a value is 0.
    pub(super) fn push_is_zero(&mut self, value: Value) {
        match value.form {
            Form::Constant(it) => self.emit([Op::I32((it == 0.0).into())]),
            Form::Offset(..) => self.emit([Op::I32(0)]),
            Form::Local(local, Type::I32) => self.emit([Op::Get(local), I32Eqz.into()]),
            Form::Local(local, Type::I64) => self.emit([Op::Get(local), I64Eqz.into()]),
            Form::Local(local, Type::F64) => {
                self.emit([Op::Get(local), Op::F64(0.0), F64Eq.into()])
            }
        }
    }
}
