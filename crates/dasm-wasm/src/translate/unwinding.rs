//! The ways out to the machine: unwinding, and having it perform one instruction.

use dasm_flow::Variable;
use dasm_syntax::instruction::Pc;
use dasm_vm::cell::Cell;

use super::Translator;
use super::glue::word;
use super::value::{Form, Frame, Value};
use crate::bets::Assumption;
use crate::code::Plain::*;
use crate::code::{Access, Global, Name, Op, Role, Slot, Type};
use crate::exchange::{FLOAT_RESULT, FUEL, Kept, OPERANDS, Site, WHOLE_RESULT};

impl Translator<'_> {
    /// Leaves the instruction at `pc` to the interpreter.
    pub(super) fn exit(&mut self, frame: &Frame, pc: Pc) {
        let fuel = self.local(Role::Fuel, Type::I32);
        self.emit([Op::Unwinding]);
        self.pay_for_loop();
        self.emit([
            Op::GetGlobal(Global::Exchange),
            Op::Get(fuel),
            Op::Memory(Access::I32Store, word(FUEL)),
        ]);
        self.unwind(frame, pc);
    }

    /// The same, because `assumption` has failed.
    pub(super) fn exit_against(&mut self, assumption: Assumption, frame: &Frame, pc: Pc) {
        let innermost = self.exits.len();
        self.exit(frame, pc);
        self.exits[innermost].assumption = Some(assumption);
    }

    /// Pops the `i32` that says whether to exit.
    pub(super) fn exit_if(&mut self, frame: &Frame, pc: Pc) {
        self.open(Op::If);
        self.exit(frame, pc);
        self.close();
    }

    /// Writes the records of a call at `pc` and of those that it is inlined in, and returns.
    pub(super) fn unwind(&mut self, frame: &Frame, pc: Pc) {
        let waiting = std::mem::take(&mut self.body.waiting);
        let (mut words, top) = (0, self.local(Role::Base(Global::Top), Type::I32));
        self.emit([Op::GetGlobal(Global::Top), Op::Set(top)]);
        for (pc, frame) in
            [(pc, frame)].into_iter().chain(waiting.iter().rev().map(|(pc, it)| (*pc, it)))
        {
            let (site, values) = self.site(frame, pc);
            let number = Value::constant(self.exits.len() as f64);
            self.exits.push(site);
            for value in [number].into_iter().chain(values) {
                self.emit([Op::Get(top)]);
                let (of, store) = match value.form {
                    Form::Local(_, Type::F64) => (Type::F64, Access::F64Store),
                    _ => (Type::I64, Access::I64Store),
                };
                self.push_as(value, of);
                self.emit([Op::Memory(store, word(words))]);
                words += 1;
            }
        }
        self.body.waiting = waiting;
        self.longest_unwinding = self.longest_unwinding.max(words);
        self.emit([
            Op::Get(top),
            Op::I32(word(words) as i32),
            I32Add.into(),
            Op::SetGlobal(Global::Top),
        ]);
        for of in self.body.results.clone() {
            self.push_as(Value::constant(0.0), of);
        }
        self.emit([Op::I32(-1), Return.into()]);
    }

    /// How a call at `pc` passes to or from the interpreter, and the values that take a word.
    pub(super) fn site(&self, frame: &Frame, pc: Pc) -> (Site, Vec<Value>) {
        let function = self.program.blocks[self.program.blocks.at(pc)].function;
        let stacks = (1 + self.program.frame_sizes[function.index()]..)
            .zip(frame.operands.iter().chain(&frame.staged));
        let cells =
            frame.variables.iter().map(|(&Variable(position), it)| (position, it)).chain(stacks);
        let kept = |(position, value): (usize, &Value)| match value.form {
            Form::Constant(constant) => (position, Kept::Constant(constant)),
            form => (position, Kept::Word(form.value_type())),
        };
        let values = cells.clone().map(|(_, &it)| it).filter(|it| it.form.local().is_some());
        (Site { pc, cells: cells.map(kept).collect(), assumption: None }, values.collect())
    }

    /// Has the machine carry out the instruction at `pc`, and defines its `result`. If it cannot,
    /// `frame` is what the interpreter is given.
    pub(super) fn perform(
        &mut self,
        frame: &Frame,
        pc: Pc,
        operands: &[Value],
        result: Option<Value>,
    ) {
        self.end_expression();
        self.most_operands = self.most_operands.max(operands.len());
        for (position, &operand) in operands.iter().enumerate() {
            self.emit([Op::GetGlobal(Global::Exchange)]);
            self.push_cell(operand);
            self.emit([Op::Memory(Access::I64Store, word(OPERANDS + position))]);
        }
        self.emit([
            Op::I32(pc as i32),
            Op::I32(operands.len() as i32),
            Op::Call(Name::Perform),
            I32Eqz.into(),
        ]);
        self.exit_if(frame, pc);
        if self.program.module.code()[pc].allocates() {
            self.refresh_bases();
        }
        if let Some(result @ Value { form: Form::Local(_, of), .. }) = result {
            let (load, at, loaded) = match of {
                Type::F64 => (Access::F64Load, FLOAT_RESULT, Type::F64),
                _ => (Access::I64Load, WHOLE_RESULT, Type::I64),
            };
            self.emit([Op::GetGlobal(Global::Exchange), Op::Memory(load, word(at))]);
            self.convert(loaded, of);
            self.define(result);
        }
    }

    /// Pushes the `i64` that is a value's form as a [`Cell`].
    pub(super) fn push_cell(&mut self, value: Value) {
        if let Form::Constant(constant) = value.form {
            return self.emit([Op::I64(Cell::number(constant).to_bits() as i64)]);
        }
        if value.is_int() {
            return self.push_as(value, Type::I64);
        }
        self.push_as(value, Type::F64);
        self.emit([I64ReinterpretF64.into(), Op::I64(Cell::FLOAT_OFFSET as i64), I64Add.into()]);
    }

    /// Where an instruction that pops `count` operands leaves a result of this range and type.
    pub(super) fn result(
        &mut self,
        frame: &Frame,
        count: usize,
        range: dasm_flow::Range,
        of: Type,
    ) -> Value {
        self.home(frame.depth, Slot::Operand(frame.operands.len() - count), range, of)
    }
}
