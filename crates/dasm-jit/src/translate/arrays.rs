//! Arrays: elements and lengths.
//!
//! A program can write anything into a header. Every pointer made here is to a cell of the heap or
//! its guard whatever the header says, by a check or a clamp in this file.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Value};
use dasm_vm::MAX_DIMENSIONS;
use dasm_vm::cell::Cell;
use dasm_vm::heap::ARRAY_SIZES;

use super::Translator;
use super::body::At;
use super::value::{CONSTANT, Form, Operand};

/// The header of an array.
pub(super) struct Shape {
    /// The address of the first element.
    pub(super) first: Value,
    pub(super) sizes: Vec<Value>,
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
    pub(super) fn shape(
        &mut self,
        at: At,
        array: Operand,
        rank: usize,
        operands: &[Operand],
    ) -> Shape {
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
