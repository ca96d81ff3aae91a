//! The heap: loads, stores, members and new records.
//!
//! Every pointer made here is to a cell of the heap. In a program that has kinds, an address that is
//! not null is known to be one; in any other, a check in this file sees to it.

use std::mem::offset_of;
use std::ops::Range as Addresses;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I64};
use cranelift_codegen::ir::{AliasRegionData, Block, InstBuilder, MemFlagsData, Value};
use dasm_flow::{Encoding, Range, RegionId};
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::Instruction;
use dasm_vm::cell::Cell;
use dasm_vm::heap::{Contents, Heap, RECORD_REACH, Run};

use super::Translator;
use super::body::At;
use super::frame::Frame;
use super::roots::Root;
use super::value::{Form, Operand};

/// Parts of memory that cannot overlap, so that what has been loaded from one outlasts a store to
/// another.
#[derive(Clone, Copy)]
pub(super) enum Alias {
    /// All the heap of a program without kinds.
    Heap,
    Region(RegionId),
    Named(u32),
    Runs,
}

/// Named cells share this many parts, and so do regions.
const ALIASES: u32 = 64;

impl Translator<'_> {
    pub(super) fn load(&mut self, at: At, address: Operand) -> Operand {
        let Some((region, encoding)) = self.region_at(at).zip(self.encoding_at(at)) else {
            let cell = self.load_cell(at, address, Alias::Heap);
            return self.loaded(at, cell, Range::ANY);
        };
        let (pointer, flags) =
            (self.computed(address, encoding), self.flags(Alias::Region(region)));
        let form = match encoding {
            Encoding::Byte => Form::Int(self.ins().uload8(I64, flags, pointer, 0)),
            Encoding::Int32 => Form::Int(self.ins().sload32(flags, pointer, 0)),
            Encoding::Int64 => Form::Int(self.ins().load(I64, flags, pointer, 0)),
            Encoding::Float => Form::Float(self.ins().load(F64, flags, pointer, 0)),
        };
        Operand::new(form, self.facts.regions[region.index()])
    }

    pub(super) fn store(&mut self, at: At, address: Operand, value: Operand) {
        let Some((region, encoding)) = self.region_at(at).zip(self.encoding_at(at)) else {
            let cell = self.encode(value);
            return self.store_cell(at, [address, value], cell, Alias::Heap);
        };
        let (pointer, flags) =
            (self.computed(address, encoding), self.flags(Alias::Region(region)));
        let stored = if encoding == Encoding::Float { self.float(value) } else { self.int(value) };
        match encoding {
            Encoding::Byte => self.ins().istore8(flags, stored, pointer, 0),
            Encoding::Int32 => self.ins().istore32(flags, stored, pointer, 0),
            Encoding::Int64 | Encoding::Float => self.ins().store(flags, stored, pointer, 0),
        };
    }

    /// The pointer to an address that is known to be in a region.
    fn computed(&mut self, address: Operand, encoding: Encoding) -> Value {
        if let Form::Address { pointer, .. } = address.form {
            return pointer;
        }
        let number = self.int(address);
        self.pointer_in(encoding, number)
    }

    fn load_cell(&mut self, at: At, address: Operand, alias: Alias) -> Value {
        self.with_cell(at, &[address], |this, pointer| {
            let flags = this.flags(alias);
            this.ins().load(I64, flags, pointer, 0)
        })
    }

    /// `operands` are the address and the value, of which `cell` is the stored form.
    fn store_cell(&mut self, at: At, operands: [Operand; 2], cell: Value, alias: Alias) {
        self.with_cell(at, &operands, |this, pointer| {
            let flags = this.flags(alias);
            this.ins().store(flags, cell, pointer, 0);
            cell
        });
    }

    /// Does `access` with the pointer to the cell whose address is the first of `operands`. An
    /// address that has no memory, or none yet, is left to the machine.
    fn with_cell(
        &mut self,
        at: At,
        operands: &[Operand],
        access: impl FnOnce(&mut Self, Value) -> Value,
    ) -> Value {
        let address = operands[0];
        let constant = address.as_constant().and_then(|address| Cell::number(address).natural());
        if matches!(address.form, Form::Address { .. })
            || constant.is_some_and(|address| self.heap().cells().get(address).is_some())
        {
            let pointer = self.computed(address, Encoding::Int64);
            return access(self, pointer);
        }
        let number = self.whole(at, address, operands);
        self.or_else_perform(at, operands, &[], |this, slow| {
            let end = this.heap_end();
            let has_memory = this.ins().icmp(IntCC::UnsignedLessThan, number, end);
            this.go_on_if(has_memory, slow);
            let pointer = this.pointer_to(number);
            access(this, pointer)
        })
    }

    /// The first address that has no memory. It can only grow.
    pub(super) fn heap_end(&mut self) -> Value {
        let cells = self.heap().cells();
        let (end, place) = (*cells.end(), std::ptr::from_ref(cells.end()) as usize);
        if end == cells.limit() {
            return self.word(end);
        }
        let place = self.word(place);
        self.ins().load(I64, MemFlagsData::trusted(), place, 0)
    }

    /// Whether `address` and the `reach` cells after it are all among the blocks.
    pub(super) fn is_among_blocks(&mut self, address: Value, reach: usize) -> Value {
        let (start, end) = (self.facts.addresses.start as i64, self.heap_end());
        let (past, none) = (self.ins().iadd_imm_s(end, -start - reach as i64), self.word(0));
        let (offset, count) = (self.ins().iadd_imm_s(address, -start), self.ins().smax(past, none));
        self.ins().icmp(IntCC::UnsignedLessThan, offset, count)
    }

    fn region_at(&self, at: At) -> Option<RegionId> {
        self.program.kinds.as_ref()?.region_at(at.pc)
    }

    /// How the cells that the instruction reaches are stored; `None` without kinds.
    pub(super) fn encoding_at(&self, at: At) -> Option<Encoding> {
        self.heap().encoding_at(at.pc)
    }

    pub(super) fn check_not_null(&mut self, at: At, address: Operand, operands: &[Operand]) {
        if address.range.low <= 0.0 {
            let is_there = self.is_not_null(address);
            self.check(at, is_there, operands);
        }
    }

    pub(super) fn is_not_null(&mut self, address: Operand) -> Value {
        let address = self.int(address);
        self.ins().icmp_imm_s(IntCC::SignedGreaterThan, address, 0)
    }

    pub(super) fn load_global(&mut self, at: At, cell: u32) -> Operand {
        if let Some(value) = self.final_value(cell) {
            return Operand::constant(value);
        }
        let stored = self.load_cell(at, Operand::constant(cell.into()), Alias::Named(cell));
        self.loaded(at, stored, self.facts.global(cell))
    }

    pub(super) fn store_global(&mut self, at: At, cell: u32, value: Operand) {
        // Whoever loads the cell expects an integer whenever the cell's own range allows one.
        let is_int = self.facts.global(cell).is_within(Range::INT);
        let stored = if is_int { self.int(value) } else { self.encode(value) };
        self.store_cell(at, [Operand::constant(cell.into()), value], stored, Alias::Named(cell));
    }

    /// Inline code for `$member`, if its offset is a constant. One check serves for all the members
    /// of a record.
    pub(super) fn member(
        &mut self,
        at: At,
        frame: &mut Frame,
        operands: &[Operand],
    ) -> Option<Form> {
        let offset = Cell::number(operands[1].as_constant()?).natural()?;
        let encoding = self.encoding_at(at);
        if encoding.is_none() && offset >= RECORD_REACH {
            return None;
        }
        let member = Instruction::builtin(Builtin::Member);
        let record = frame.recall(member, &operands[..1]).unwrap_or_else(|| {
            let record = self.whole(at, operands[0], operands);
            if encoding.is_some() {
                self.check_not_null(at, operands[0], operands);
            } else {
                let is_among = self.is_among_blocks(record, RECORD_REACH);
                self.check(at, is_among, operands);
            }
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
    pub(super) fn allocate(&mut self, at: At, size: Operand, roots: &[Root]) -> Option<Value> {
        let cells = Cell::number(size.as_constant()?).natural()?;
        let (run, cells) =
            self.context.machine.heap_mut().run_pointer(cells, Contents::Addresses)?;
        Some(self.or_else_perform(at, &[size], roots, |this, slow| {
            let (run, cells) = (this.word(run as usize), this.word(cells));
            this.cut_from(run, cells, slow)
        }))
    }

    /// The address of so many `cells` from a [`Run`]. If there is none, it goes to `slow`.
    pub(super) fn cut_from(&mut self, run: Value, cells: Value, slow: Block) -> Value {
        let offsets = [offset_of!(Run, next), offset_of!(Run, end)].map(|at| at as i32);
        let flags = self.flags(Alias::Runs);
        let [next, end] = offsets.map(|offset| self.ins().load(I64, flags, run, offset));
        let has_room = self.ins().icmp(IntCC::NotEqual, next, end);
        let (used_up, cutting) = (self.cold_block(), self.builder.create_block());
        self.ins().brif(has_room, cutting, &[next.into()], used_up, &[]);

        self.builder.switch_to_block(used_up);
        let is_refilled = self.refill(run);
        let next = self.ins().load(I64, flags, run, offsets[0]);
        self.ins().brif(is_refilled, cutting, &[next.into()], slow, &[]);

        let next = self.builder.append_block_param(cutting, I64);
        self.builder.switch_to_block(cutting);
        let after = self.ins().iadd(next, cells);
        self.ins().store(flags, after, run, offsets[0]);
        next
    }

    fn loaded(&mut self, at: At, cell: Value, range: Range) -> Operand {
        if self.is_fused(at.pc) && !range.is_within(Range::INT) {
            return Operand::new(Form::Stored(cell), Range::ANY);
        }
        self.decode(cell, range)
    }

    pub(super) fn is_among(&mut self, number: Value, addresses: Addresses<usize>) -> Value {
        let offset = self.ins().iadd_imm_s(number, -(addresses.start as i64));
        self.ins().icmp_imm_s(IntCC::UnsignedLessThan, offset, addresses.len() as i64)
    }

    /// The pointer to a whole cell.
    pub(super) fn pointer_to(&mut self, address: Value) -> Value {
        self.pointer_in(Encoding::Int64, address)
    }

    pub(super) fn pointer_in(&mut self, encoding: Encoding, address: Value) -> Value {
        let memory = self.context.machine.heap_mut().memory(encoding) as u64;
        let bytes = self.ins().imul_imm_s(address, encoding.bytes() as i64);
        let memory = self.memory_address(memory);
        self.ins().iadd(memory, bytes)
    }

    /// The value of a named cell that can never change again: only the top-level code sets it, and
    /// that is over. Most constants and global arrays are such cells.
    fn final_value(&self, cell: u32) -> Option<f64> {
        let is_final = self.facts.globals.is_some()
            && self.context.machine.is_past_top_level()
            && !self.program.set_by_functions.contains(&cell);
        let is_named = (cell as usize) < self.facts.addresses.start;
        (is_final && is_named).then(|| self.heap().cells()[cell as usize].to_f64())
    }

    pub(super) fn flags(&mut self, alias: Alias) -> MemFlagsData {
        let user_id = match alias {
            Alias::Named(cell) if self.program.kinds.is_some() => 2 + cell % ALIASES,
            Alias::Region(region) => 2 + ALIASES + region.index() as u32 % ALIASES,
            Alias::Named(_) | Alias::Heap => 0,
            Alias::Runs => 1,
        };
        let region = AliasRegionData { user_id, description: user_id.to_string().into() };
        MemFlagsData::trusted()
            .with_alias_region(Some(self.builder.func.dfg.alias_regions.insert(region)))
    }

    pub(super) fn heap(&self) -> &Heap {
        self.context.machine.heap()
    }
}
