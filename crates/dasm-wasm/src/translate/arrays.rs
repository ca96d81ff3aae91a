//! Elements, lengths and members, in a program that has kinds. No header ever changes there, so one
//! that a loop uses is read before it.

use dasm_flow::{Encoding, Range};
use dasm_vm::heap::ARRAY_SIZES;

use super::glue::word;
use super::hoisting::{Bet, Work};
use super::value::{Form, Value};
use super::{Label, Translator};
use crate::code::Plain::*;
use crate::code::{Access, Op, Role, Type};

const FIELD: Range = Range::whole(0.0, i32::MAX as f64);

impl Translator<'_> {
    pub(super) fn push_length(&mut self, array: Value, fail: Label) {
        let array = self.require_block(array, Bet::Bold, fail);
        let length = self.header(array, ARRAY_SIZES);
        self.push_as(length, Type::I64);
    }

    pub(super) fn push_element(&mut self, array: Value, indexes: &[Value], fail: Label) {
        let array = self.require_block(array, Bet::Bold, fail);
        let mut sizes = Vec::new();
        for (&index, field) in indexes.iter().zip(ARRAY_SIZES..) {
            sizes.push(self.header(array, field));
            self.check_index(index, sizes[sizes.len() - 1], fail);
        }
        // The last index is added last, since the rest is more often the same from turn to turn.
        let (first, (&last, rows)) = (self.header(array, 0), indexes.split_last().expect("a rank"));
        self.push_as(first, Type::I64);
        for (dimension, &index) in rows.iter().enumerate() {
            self.push_as(index, Type::I64);
            self.emit((dimension > 0).then_some(I64Add));
            self.apply(&[sizes[dimension + 1]], Type::I64, I64Mul);
        }
        self.emit((!rows.is_empty()).then_some(I64Add));
        self.apply(&[last], Type::I64, I64Add);
    }

    /// The address of a member takes no code, since a load can add its offset.
    pub(super) fn member(&mut self, record: Value, offset: u32, fail: Label) -> Form {
        self.require_block(record, Bet::Cautious, fail);
        match record.form {
            Form::Constant(address) => Form::Constant(address + f64::from(offset)),
            Form::Local(local, _) => Form::Offset(local, offset),
            Form::Offset(local, first) => Form::Offset(local, first + offset),
        }
    }

    pub(super) fn check_index(&mut self, index: Value, size: Value, fail: Label) {
        let is_inside = |index: Value, size: Value| {
            index.range.is_within(Range::whole(0.0, size.range.low - 1.0))
        };
        let check = |this: &mut Self, index, size, fail| {
            if !is_inside(index, size) {
                this.push_whole(index, fail);
                this.apply(&[size], Type::I64, I64GeU);
                this.branch(Op::BrIf, fail);
            }
            Some(index)
        };
        if is_inside(index, size) || self.guard_index(index, size) {
            return;
        }
        let (work, levels) = (Work::Index(index.form, size.form), self.levels_of(&[index, size]));
        let mut guard = |this: &mut Self, fail| check(this, index.outside(), size.outside(), fail);
        if self.hoisted(work, levels, Bet::Cautious, &mut guard).is_none() {
            check(self, index, size, fail);
        }
    }

    /// Sees to it that `address` is not null, and gives it with that in its range.
    fn require_block(&mut self, address: Value, bet: Bet, fail: Label) -> Value {
        if address.range.low < 1.0 {
            let (work, levels) = (Work::NotNull(address.form), self.levels_of(&[address]));
            let mut guard = |this: &mut Self, fail| {
                this.check_not_null(address.outside(), fail);
                Some(address)
            };
            if self.hoisted(work, levels, bet, &mut guard).is_none() {
                self.check_not_null(address, fail);
            }
        }
        Value { range: Range { low: address.range.low.max(1.0), ..address.range }, ..address }
    }

    /// A field of the header of an array that is not null.
    fn header(&mut self, array: Value, field: usize) -> Value {
        if let Some(value) = self.constant_header(array, field) {
            return Value::constant(value);
        }
        let (work, levels) = (Work::Header(array.form, field), self.levels_of(&[array]));
        let mut read = |this: &mut Self, fail| {
            this.require_block(array.outside(), Bet::Bold, fail);
            let kept = this.new_kept(FIELD, Type::I64);
            this.push_header(array, field);
            this.define(kept);
            Some(kept)
        };
        self.hoisted(work, levels, Bet::Bold, &mut read).unwrap_or_else(|| {
            let value = self.value_in(Role::Scratch(1 + field as u8), FIELD, Type::I64);
            self.push_header(array, field);
            self.define(value);
            value
        })
    }

    /// A constant address comes only from a named cell that never changes, and so keeps its array.
    fn constant_header(&self, array: Value, field: usize) -> Option<f64> {
        let address = array.form.as_constant().filter(|&address| address >= 1.0)?;
        Some(self.machine.heap().cells()[address as usize + field].to_f64())
    }

    pub(super) fn push_header(&mut self, array: Value, field: usize) {
        if let Some(value) = self.constant_header(array, field) {
            return self.emit([Op::I64(value as i64)]);
        }
        self.push_pointer(array, Encoding::Int64);
        self.emit([Op::Memory(Access::I64Load, word(field))]);
    }

    /// A value whose kind is not a number is a block, unless it is 0 or less.
    pub(super) fn check_not_null(&mut self, address: Value, fail: Label) {
        if address.range.low < 1.0 {
            let (of, is_null) =
                if address.range.is_whole { (Type::I64, I64LeS) } else { (Type::F64, F64Le) };
            self.apply(&[address, Value::constant(0.0)], of, is_null);
            self.branch(Op::BrIf, fail);
        }
    }
}
