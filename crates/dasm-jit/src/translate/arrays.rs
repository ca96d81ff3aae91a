//! Arrays: elements and lengths.
//!
//! A program that has kinds never stores to a header, so what is read from one is trusted and
//! serves for as long as the array does. Any other can write anything there: each use reads the
//! header anew, and leaves to the machine whatever is not plainly an array.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, InstBuilder, Value};
use dasm_flow::{Encoding, Range};
use dasm_vm::MAX_DIMENSIONS;
use dasm_vm::cell::Cell;
use dasm_vm::heap::ARRAY_SIZES;

use super::Translator;
use super::body::At;
use super::memory::Alias;
use super::value::{CONSTANT, Form, Operand};
use crate::passes::anchors;

impl Translator<'_> {
    pub(super) fn length(&mut self, at: At, array: Operand) -> Option<Form> {
        if self.program.kinds.is_none() {
            return Some(Form::Int(self.or_else_perform(at, &[array], &[], |this, slow| {
                let header = this.unproven_header(at, array, &[array], slow);
                this.unproven_field(header, ARRAY_SIZES, slow)
            })));
        }
        self.check_not_null(at, array, &[array]);
        Some(self.field(array, ARRAY_SIZES).form)
    }

    /// Inline code for `$element`.
    pub(super) fn element(&mut self, at: At, operands: &[Operand]) -> Option<Form> {
        let [array, indexes @ .., _] = operands else { return None };
        if !(1..=MAX_DIMENSIONS).contains(&indexes.len()) {
            return None;
        }
        let Some(encoding) = self.encoding_at(at) else {
            let number = self.or_else_perform(at, operands, &[], |this, slow| {
                this.unproven_element(at, *array, indexes, operands, slow)
            });
            return Some(Form::Address { number, pointer: self.pointer_to(number) });
        };

        self.check_not_null(at, *array, operands);
        let sizes: Vec<_> = (0..indexes.len()).map(|it| self.trusted_size(*array, it)).collect();
        let mut number = self.trusted_first(*array);
        let mut pointer = self.pointer_in(encoding, number);
        for (dimension, &index) in indexes.iter().enumerate() {
            let (size, known) = (sizes[dimension], index.range);
            let index = self.whole(at, index, operands);
            if !known.is_within(Range::whole(0.0, size.range.low - 1.0)) {
                let size = self.int(size);
                let is_inside = self.ins().icmp(IntCC::UnsignedLessThan, index, size);
                self.check(at, is_inside, operands);
            }
            let mut stride = self.word(1);
            for &inner in &sizes[dimension + 1..] {
                let inner = self.int(inner);
                stride = self.ins().imul(stride, inner);
            }
            let stride_in_bytes = self.ins().imul_imm_s(stride, encoding.bytes() as i64);
            let [cells, bytes] = [stride, stride_in_bytes].map(|it| self.ins().imul(index, it));
            (number, pointer) = (self.ins().iadd(number, cells), self.ins().iadd(pointer, bytes));
        }
        Some(Form::Address { number, pointer })
    }

    /// The address of the first element, in a program that has kinds.
    pub(super) fn trusted_first(&mut self, array: Operand) -> Value {
        let first = self.field(array, 0);
        self.int(first)
    }

    pub(super) fn trusted_size(&mut self, array: Operand, dimension: usize) -> Operand {
        self.field(array, ARRAY_SIZES + dimension)
    }

    /// The address of an array, if it is a constant. Such a one comes from a named cell that never
    /// changes, which keeps the array for good; so the fields of its header are constants too.
    pub(super) fn constant_array(&self, array: Operand) -> Option<usize> {
        Cell::number(array.as_constant()?).natural().filter(|it| self.facts.addresses.contains(it))
    }

    fn field(&mut self, array: Operand, index: usize) -> Operand {
        if let Some(header) = self.constant_array(array) {
            return Operand::constant(self.heap().cells()[header + index].to_f64());
        }
        // The load may move above the check for null, and must find memory even then.
        let mut header = self.int(array);
        if self.program.kinds.as_ref().is_some_and(|kinds| kinds.has_negative_nulls) {
            let null = self.word(0);
            header = self.ins().smax(header, null);
        }
        let pointer = self.pointer_in(Encoding::Int64, header);
        let value = self.ins().load(I64, CONSTANT, pointer, index as i32 * 8);
        anchors::add(&mut self.builder, value);
        Operand::new(Form::Int(value), Range::whole(0.0, i32::MAX.into()))
    }

    fn unproven_element(
        &mut self,
        at: At,
        array: Operand,
        indexes: &[Operand],
        operands: &[Operand],
        slow: Block,
    ) -> Value {
        let header = self.unproven_header(at, array, operands, slow);
        let (mut offset, mut count) = (self.word(0), self.word(1));
        let (start, end) = (self.facts.addresses.start as i64, self.facts.addresses.end as i64);
        for (dimension, &index) in indexes.iter().enumerate() {
            let size = self.unproven_field(header, ARRAY_SIZES + dimension, slow);
            let index = self.whole(at, index, operands);
            let is_inside = self.ins().icmp(IntCC::UnsignedLessThan, index, size);
            self.go_on_if(is_inside, slow);
            let rows = self.ins().imul(offset, size);
            (offset, count) = (self.ins().iadd(rows, index), self.ins().imul(count, size));
            // Both factors have 31 bits, so no product overflows.
            if dimension > 0 {
                let is_possible = self.ins().icmp_imm_s(IntCC::SignedLessThanOrEqual, count, end);
                self.go_on_if(is_possible, slow);
            }
        }
        let first = self.unproven_field(header, 0, slow);
        let past = self.ins().iadd(first, count);
        let starts_well = self.ins().icmp_imm_s(IntCC::SignedGreaterThanOrEqual, first, start);
        self.go_on_if(starts_well, slow);
        let end = self.heap_end();
        let ends_well = self.ins().icmp(IntCC::SignedLessThanOrEqual, past, end);
        self.go_on_if(ends_well, slow);
        self.ins().iadd(first, offset)
    }

    /// The pointer to a header among the blocks. The guard holds whatever of it lies past them.
    fn unproven_header(
        &mut self,
        at: At,
        array: Operand,
        operands: &[Operand],
        slow: Block,
    ) -> Value {
        let header = self.whole(at, array, operands);
        let is_among = self.is_among_blocks(header, 0);
        self.go_on_if(is_among, slow);
        self.pointer_to(header)
    }

    /// A field that is stored as an integer, and is not negative.
    fn unproven_field(&mut self, header: Value, index: usize, slow: Block) -> Value {
        let flags = self.flags(Alias::Heap);
        let field = self.ins().load(I64, flags, header, index as i32 * 8);
        let is_plain = self.is_among(field, 0..1 << 31);
        self.go_on_if(is_plain, slow);
        field
    }
}
