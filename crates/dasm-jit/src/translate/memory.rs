//! The heap: loads, stores, members and new records.
//!
//! Every pointer made here is to a cell of the heap, by a check in this file. None
//! relies on the analysis, or on anything that the program can write.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{AliasRegionData, InstBuilder, MemFlagsData, Value};
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::Instruction;
use dasm_vm::Handover;
use dasm_vm::cell::Cell;
use dasm_vm::heap::{Contents, Heap, RECORD_REACH, Run};

use super::Translator;
use super::body::At;
use super::frame::Frame;
use super::value::{Form, Operand};
use crate::analysis::Range;

/// Parts of memory that cannot overlap, so that a store to one lets Cranelift keep what it has
/// loaded from the others.
#[derive(Clone, Copy)]
pub(super) enum Region {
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

    pub(super) fn check_among(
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

    pub(super) fn pointer_to(&mut self, address: Value) -> Value {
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

    pub(super) fn flags(&mut self, region: Region) -> MemFlagsData {
        let user_id = match region {
            Region::Named(cell) if self.facts.globals.is_some() => 2 + cell % NAMED_REGIONS,
            Region::Named(_) | Region::Computed => 0,
            Region::Runs => 1,
        };
        let region = AliasRegionData { user_id, description: user_id.to_string().into() };
        MemFlagsData::trusted()
            .with_alias_region(Some(self.builder.func.dfg.alias_regions.insert(region)))
    }

    pub(super) fn heap(&mut self) -> &mut Heap {
        Handover(&mut self.context.machine).heap()
    }
}
