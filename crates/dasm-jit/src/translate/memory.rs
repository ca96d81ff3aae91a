//! The heap: loads, stores, members, elements and new records.
//!
//! Every pointer made here is to a cell of the heap or its guard, by a check or a clamp in this
//! file. None relies on the analysis, or on anything that the program can write.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{AliasRegionData, InstBuilder, MemFlagsData, Value};
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::Instruction;
use dasm_vm::cell::Cell;
use dasm_vm::heap::{ARRAY_SIZES, Contents, Heap, RECORD_REACH, Run};
use dasm_vm::{Handover, MAX_DIMENSIONS};

use super::Translator;
use super::frame::Frame;
use super::machine::At;
use super::value::{CONSTANT, Form, Operand};
use crate::analysis::Range;

/// Parts of memory that cannot overlap, so that a store to one lets Cranelift keep what it has
/// loaded from the others.
#[derive(Clone, Copy)]
enum Region {
    Computed,
    Named(u32),
    Runs,
}

/// Named cells share this many regions.
const NAMED_REGIONS: u32 = 16;

impl Translator<'_> {
    pub(super) fn load(&mut self, at: At, address: Operand) -> Operand {
        let (pointer, flags) = (self.pointer(at, address), self.flags(Region::Computed));
        let cell = self.ins().load(I64, flags, pointer, 0);
        self.loaded(at, cell, Range::ANY)
    }

    pub(super) fn store(&mut self, at: At, address: Operand, value: Operand) {
        let (pointer, flags) = (self.pointer(at, address), self.flags(Region::Computed));
        let cell = self.encode(value);
        self.ins().store(flags, cell, pointer, 0);
    }

    pub(super) fn load_global(&mut self, at: At, cell: u32) -> Operand {
        if let Some(value) = self.settled_value(cell) {
            return Operand::constant(value);
        }
        let pointer = self.pointer(at, Operand::constant(cell.into()));
        let flags = self.flags(Region::Named(cell));
        let stored = self.ins().load(I64, flags, pointer, 0);
        self.loaded(at, stored, self.facts.global(cell))
    }

    pub(super) fn store_global(&mut self, at: At, cell: u32, value: Operand) {
        let pointer = self.pointer(at, Operand::constant(cell.into()));
        // Whoever loads the cell expects an integer whenever the cell's own range allows one.
        let is_int = self.facts.global(cell).is_within(Range::INT);
        let stored = if is_int { self.int(value) } else { self.encode(value) };
        let flags = self.flags(Region::Named(cell));
        self.ins().store(flags, stored, pointer, 0);
    }

    /// Inline code for `$member`, if its offset is a constant. One check serves for all the members
    /// of a record.
    pub(super) fn member(
        &mut self,
        at: At,
        frame: &mut Frame,
        operands: &[Operand],
    ) -> Option<Form> {
        let offset = Cell::number(operands[1].as_constant()?)
            .natural()
            .filter(|&offset| offset < RECORD_REACH)?;
        let member = Instruction::builtin(Builtin::Member);
        let record = frame.recall(member, &operands[..1]).unwrap_or_else(|| {
            let addresses = self.program.addresses.clone();
            let record = self.whole(at, operands[0], operands);
            self.check_among(
                at,
                record,
                addresses.start,
                addresses.len().saturating_sub(RECORD_REACH),
                operands,
            );
            let record = Operand { form: Form::Int(record), range: Range::INT };
            frame.remember(member, &operands[..1], record);
            record
        });
        let record = self.int(record);
        let (pointer, number) =
            (self.pointer_to(record), self.ins().iadd_imm_s(record, offset as i64));
        Some(Form::Address { number, pointer: self.ins().iadd_imm_s(pointer, offset as i64 * 8) })
    }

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
    ///
    /// All that depends on the array alone is free of branches, so that Cranelift can take it out
    /// of loops: what is not an array just comes out with a first size of 0. That leaves one
    /// comparison for each index.
    pub(super) fn element(&mut self, at: At, operands: &[Operand]) -> Option<Form> {
        let [array, indexes @ .., _] = operands else { return None };
        if !(1..=MAX_DIMENSIONS).contains(&indexes.len()) {
            return None;
        }
        let addresses = self.program.addresses.clone();
        let number = self.whole(at, *array, operands);
        let header = self.clamped_offset(number);
        let header = self.pointer_to(header);
        let header = self.ins().iadd_imm_s(header, addresses.start as i64 * 8);
        let mut field = |index: usize| match self.settled_field(*array, index) {
            Some(value) => self.word(value),
            None => {
                let value = self.ins().load(I32, CONSTANT, header, index as i32 * 8);
                self.ins().uextend(I64, value)
            }
        };
        let first = field(0);
        let mut sizes: Vec<_> =
            (0..indexes.len()).map(|dimension| field(ARRAY_SIZES + dimension)).collect();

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

    /// `$new`, cutting the record from its run if there is one with room. Gives a stored cell.
    pub(super) fn allocate(&mut self, at: At, size: Operand, roots: &[Operand]) -> Value {
        let cells = size.as_constant().and_then(|size| Cell::number(size).natural());
        let Some((run, cells)) =
            cells.and_then(|cells| self.heap().run_pointer(cells, Contents::Addresses))
        else {
            self.keep(roots);
            return self.perform(at, &[size]);
        };
        let [next_offset, end_offset] =
            [std::mem::offset_of!(Run, next), std::mem::offset_of!(Run, end)].map(|at| at as i32);
        let (run, flags) = (self.word(run as usize), self.flags(Region::Runs));
        let next = self.ins().load(I64, flags, run, next_offset);
        let end = self.ins().load(I64, flags, run, end_offset);
        let (quick, slow, done) =
            (self.builder.create_block(), self.cold_block(), self.builder.create_block());
        let record = self.builder.append_block_param(done, I64);
        let has_room = self.ins().icmp(IntCC::NotEqual, next, end);
        self.ins().brif(has_room, quick, &[], slow, &[]);

        self.builder.switch_to_block(quick);
        let after = self.ins().iadd_imm_s(next, cells as i64);
        self.ins().store(flags, after, run, next_offset);
        self.ins().jump(done, &[next.into()]);

        self.builder.switch_to_block(slow);
        self.keep(roots);
        let made = self.perform(at, &[size]);
        self.ins().jump(done, &[made.into()]);
        self.builder.switch_to_block(done);
        record
    }

    fn loaded(&mut self, at: At, cell: Value, range: Range) -> Operand {
        if self.is_fused(at.pc) && !range.is_within(Range::INT) {
            return Operand::new(Form::Stored(cell), Range::ANY);
        }
        self.decode(cell, range)
    }

    /// The pointer to the cell at `address`, which is checked unless it has been.
    fn pointer(&mut self, at: At, address: Operand) -> Value {
        if let Form::Address { pointer, .. } = address.form {
            return pointer;
        }
        let (number, count) = (self.whole(at, address, &[address]), self.program.addresses.end);
        let constant = address.as_constant().and_then(|address| Cell::number(address).natural());
        if constant.is_none_or(|address| address >= count) {
            self.check_among(at, number, 0, count, &[address]);
        }
        self.pointer_to(number)
    }

    fn check_among(
        &mut self,
        at: At,
        number: Value,
        first: usize,
        count: usize,
        operands: &[Operand],
    ) {
        let offset = self.ins().iadd_imm_s(number, -(first as i64));
        let is_among = self.ins().icmp_imm_s(IntCC::UnsignedLessThan, offset, count as i64);
        self.check(at, is_among, operands);
    }

    /// How far `address` is from the first block; if it is not among them, as far as the guard.
    fn clamped_offset(&mut self, address: Value) -> Value {
        let addresses = self.program.addresses.clone();
        let offset = self.ins().iadd_imm_s(address, -(addresses.start as i64));
        let guard = self.word(addresses.len());
        self.ins().umin(offset, guard)
    }

    fn pointer_to(&mut self, address: Value) -> Value {
        let cells = self.heap().cells_pointer() as u64;
        let (cells, bytes) = (self.large_constant(cells), self.ins().ishl_imm_u(address, 3));
        self.ins().iadd(cells, bytes)
    }

    /// The value of a named cell that can never change again: only the top-level code sets it, and
    /// that is over. Most constants and global arrays are such cells.
    fn settled_value(&mut self, cell: u32) -> Option<f64> {
        let is_settled = self.facts.globals.is_some()
            && Handover(&mut self.context.machine).is_past_top_level()
            && !self.program.set_by_functions.contains(&cell);
        let value = self.heap().cells().get(cell as usize).map(|value| value.to_f64());
        value.filter(|_| is_settled && (cell as usize) < self.program.addresses.start)
    }

    /// A field of the header of `array`, if that is a constant address among the blocks. A compiled
    /// program has such a constant only from a settled cell, which keeps the array alive for good.
    fn settled_field(&mut self, array: Operand, index: usize) -> Option<u32> {
        let header = Cell::number(array.as_constant()?)
            .natural()
            .filter(|header| self.program.addresses.contains(header))?;
        Some(self.heap().cells()[header + index].to_bits() as u32)
    }

    fn flags(&mut self, region: Region) -> MemFlagsData {
        let user_id = match region {
            Region::Named(cell) if self.facts.globals.is_some() => 2 + cell % NAMED_REGIONS,
            Region::Named(_) | Region::Computed => 0,
            Region::Runs => 1,
        };
        let region = AliasRegionData { user_id, description: user_id.to_string().into() };
        MemFlagsData::trusted()
            .with_alias_region(Some(self.builder.func.dfg.alias_regions.insert(region)))
    }

    fn heap(&mut self) -> &mut Heap {
        Handover(&mut self.context.machine).heap()
    }
}
