//! Arrays and texts: elements, lengths and sums.
//!
//! A program can write anything into a header. Every pointer made here is to a cell of the heap or
//! its guard whatever the header says, by a check or a clamp in this file.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Value};
use dasm_vm::cell::Cell;
use dasm_vm::heap::{ARRAY_SIZES, CODE_BITS};
use dasm_vm::{Handover, MAX_DIMENSIONS, Recorder};

use super::Translator;
use super::machine::At;
use super::memory::Region;
use super::value::{CONSTANT, Form, Operand};

/// The header of an array.
struct Shape {
    /// The address of the first element.
    first: Value,
    sizes: Vec<Value>,
    /// For each dimension, how many cells lie between one index and the next.
    strides: Vec<Value>,
}

impl Translator<'_> {
    pub(super) fn length(&mut self, at: At, array: Operand) -> Option<Form> {
        if let Some(size) = self.settled_field(array, ARRAY_SIZES) {
            return Some(Form::Constant(f64::from(size as i32)));
        }
        let addresses = self.program.addresses.clone();
        let header = self.whole(at, array, &[array]);
        self.check_among(at, header, addresses.start, addresses.len(), &[array]);
        // This load must not move: by the time that the length is used, the array may be gone.
        let (pointer, flags) = (self.pointer_to(header), MemFlagsData::trusted().with_readonly());
        let size = self.ins().load(I32, flags, pointer, ARRAY_SIZES as i32 * 8);
        Some(Form::Int(self.ins().sextend(I64, size)))
    }

    /// Inline code for `$element`.
    pub(super) fn element(&mut self, at: At, operands: &[Operand]) -> Option<Form> {
        let [array, indexes @ .., _] = operands else { return None };
        if !(1..=MAX_DIMENSIONS).contains(&indexes.len()) {
            return None;
        }
        let Shape { first, sizes, strides } = self.shape(at, *array, indexes.len(), operands);
        let (mut number, mut pointer) = (first, self.pointer_to(first));
        for ((&index, size), stride) in indexes.iter().zip(sizes).zip(strides) {
            let index = self.whole(at, index, operands);
            let is_inside = self.ins().icmp(IntCC::UnsignedLessThan, index, size);
            self.check(at, is_inside, operands);
            let cells = self.ins().imul(index, stride);
            let bytes = self.ins().ishl_imm_u(cells, 3);
            (number, pointer) = (self.ins().iadd(number, cells), self.ins().iadd(pointer, bytes));
        }
        Some(Form::Address { number, pointer })
    }

    /// Reads the header of an array of `rank` dimensions.
    ///
    /// This is free of branches, so that it can be taken out of loops: what is not an array just
    /// comes out with a first size of 0. That leaves one comparison for each index.
    fn shape(&mut self, at: At, array: Operand, rank: usize, operands: &[Operand]) -> Shape {
        let addresses = self.program.addresses.clone();
        let number = self.whole(at, array, operands);
        let header = self.clamped_offset(number);
        let header = self.pointer_to(header);
        let header = self.ins().iadd_imm_s(header, addresses.start as i64 * 8);
        let mut field = |index: usize| match self.settled_field(array, index) {
            Some(value) => self.word(value),
            None => {
                let value = self.ins().load(I32, CONSTANT, header, index as i32 * 8);
                self.ins().uextend(I64, value)
            }
        };
        let first = field(0);
        let mut sizes: Vec<_> = (0..rank).map(|dimension| field(ARRAY_SIZES + dimension)).collect();

        // The cells in a row of each dimension, from the last to the first. No product can
        // overflow: the factors are kept to 32 bits, which is already more than any heap holds.
        let mut strides = vec![self.word(1); sizes.len()];
        let mut count = sizes[sizes.len() - 1];
        for dimension in (0..sizes.len() - 1).rev() {
            if dimension + 2 < sizes.len() {
                let most = self.word(u32::MAX);
                count = self.ins().umin(count, most);
            }
            strides[dimension] = count;
            count = self.ins().imul(count, sizes[dimension]);
        }
        let (start, all) = (self.clamped_offset(first), self.word(addresses.len()));
        let available = self.ins().isub(all, start);
        let (fits, none) =
            (self.ins().icmp(IntCC::UnsignedLessThanOrEqual, count, available), self.word(0));
        sizes[0] = self.ins().select(fits, sizes[0], none);

        Shape { first, sizes, strides }
    }

    /// Inline code for `$text_sum`.
    pub(super) fn text_sum(&mut self, at: At, text: Operand) -> Option<Form> {
        if let Some(address) = text.as_constant() {
            let mut machine = Handover(&mut self.context.machine);
            let sum = machine.perform(at.pc, &[Cell::number(address)], &mut Recorder::default());
            return sum.ok().map(|sum| Form::Constant(sum.to_f64()));
        }
        let Shape { first, sizes, .. } = self.shape(at, text, 1, &[text]);
        let [adding, empty, done] = [(); 3].map(|()| self.builder.create_block());
        let [pointer, sum, total] =
            [adding, adding, done].map(|block| self.builder.append_block_param(block, I64));
        let (start, zero, past) =
            (self.pointer_to(first), self.word(0), self.ins().iadd(first, sizes[0]));
        let end = self.pointer_to(past);
        self.ins().brif(sizes[0], adding, &[start.into(), zero.into()], empty, &[]);

        // The machine tells an empty text from what is no text at all.
        self.builder.switch_to_block(empty);
        self.mark_cold();
        self.perform(at, &[text]);
        self.ins().jump(done, &[zero.into()]);

        self.builder.switch_to_block(adding);
        let flags = self.flags(Region::Computed);
        let code = self.ins().load(I64, flags, pointer, 0);
        let code = self.ins().band_imm_u(code, CODE_BITS as i64);
        let (sum, next) = (self.ins().iadd(sum, code), self.ins().iadd_imm_s(pointer, 8));
        let goes_on = self.ins().icmp(IntCC::NotEqual, next, end);
        self.ins().brif(goes_on, adding, &[next.into(), sum.into()], done, &[sum.into()]);
        self.builder.switch_to_block(done);
        Some(Form::Int(total))
    }

    /// How far `address` is from the first block; if it is not among them, as far as the guard.
    fn clamped_offset(&mut self, address: Value) -> Value {
        let addresses = self.program.addresses.clone();
        let offset = self.ins().iadd_imm_s(address, -(addresses.start as i64));
        let guard = self.word(addresses.len());
        self.ins().umin(offset, guard)
    }

    /// A field of the header of `array`, if that is a constant address among the blocks. A compiled
    /// program has such a constant only from a settled cell, which keeps the array alive for good.
    fn settled_field(&mut self, array: Operand, index: usize) -> Option<u32> {
        let header = Cell::number(array.as_constant()?)
            .natural()
            .filter(|header| self.program.addresses.contains(header))?;
        Some(self.heap().cells()[header + index].to_bits() as u32)
    }
}
