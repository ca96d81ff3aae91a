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
        let (pointer, flags) = self.computed(at, address);
        let Some((region, encoding)) = self.region_at(at).zip(self.encoding_at(at)) else {
            let cell = self.ins().load(I64, flags, pointer, 0);
            return self.loaded(at, cell, Range::ANY);
        };
        let form = match encoding {
            Encoding::Byte => Form::Int(self.ins().uload8(I64, flags, pointer, 0)),
            Encoding::Int32 => Form::Int(self.ins().sload32(flags, pointer, 0)),
            Encoding::Int64 => Form::Int(self.ins().load(I64, flags, pointer, 0)),
            Encoding::Float => Form::Float(self.ins().load(F64, flags, pointer, 0)),
        };
        Operand::new(form, self.facts.regions[region.index()])
    }

    pub(super) fn store(&mut self, at: At, address: Operand, value: Operand) {
        let (pointer, flags) = self.computed(at, address);
        let encoding = self.encoding_at(at);
        let stored = match encoding {
            None => self.encode(value),
            Some(Encoding::Float) => self.float(value),
            Some(_) => self.int(value),
        };
        match encoding {
            Some(Encoding::Byte) => self.ins().istore8(flags, stored, pointer, 0),
            Some(Encoding::Int32) => self.ins().istore32(flags, stored, pointer, 0),
            _ => self.ins().store(flags, stored, pointer, 0),
        };
    }

    /// The pointer and the flags with which to reach a computed address.
    fn computed(&mut self, at: At, address: Operand) -> (Value, MemFlagsData) {
        let pointer = match (address.form, self.encoding_at(at)) {
            (Form::Address { pointer, .. }, _) => pointer,
            (_, Some(encoding)) => {
                let number = self.int(address);
                self.pointer_in(encoding, number)
            }
            (_, None) => self.checked_pointer(at, address),
        };
        (pointer, self.flags(self.region_at(at).map_or(Alias::Heap, Alias::Region)))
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
        let pointer = self.checked_pointer(at, Operand::constant(cell.into()));
        let flags = self.flags(Alias::Named(cell));
        let stored = self.ins().load(I64, flags, pointer, 0);
        self.loaded(at, stored, self.facts.global(cell))
    }

    pub(super) fn store_global(&mut self, at: At, cell: u32, value: Operand) {
        let pointer = self.checked_pointer(at, Operand::constant(cell.into()));
        // Whoever loads the cell expects an integer whenever the cell's own range allows one.
        let is_int = self.facts.global(cell).is_within(Range::INT);
        let stored = if is_int { self.int(value) } else { self.encode(value) };
        let flags = self.flags(Alias::Named(cell));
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
                let Addresses { start, end } = self.facts.addresses;
                let is_among = self.is_among(record, start..end.saturating_sub(RECORD_REACH));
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

    /// The address of so many `cells` from a [`Run`]. If that is used up, it goes to `slow`.
    pub(super) fn cut_from(&mut self, run: Value, cells: Value, slow: Block) -> Value {
        let offsets = [offset_of!(Run, next), offset_of!(Run, end)].map(|at| at as i32);
        let flags = self.flags(Alias::Runs);
        let [next, end] = offsets.map(|offset| self.ins().load(I64, flags, run, offset));
        let has_room = self.ins().icmp(IntCC::NotEqual, next, end);
        self.go_on_if(has_room, slow);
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

    fn checked_pointer(&mut self, at: At, address: Operand) -> Value {
        let (number, count) = (self.whole(at, address, &[address]), self.facts.addresses.end);
        let constant = address.as_constant().and_then(|address| Cell::number(address).natural());
        if constant.is_none_or(|address| address >= count) {
            let is_among = self.is_among(number, 0..count);
            self.check(at, is_among, &[address]);
        }
        self.pointer_to(number)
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
        let memory = self.context.machine.heap_mut().memory(encoding).cast::<u8>() as u64;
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
        let value = self.heap().cells().get(cell as usize).map(|value| value.to_f64());
        value.filter(|_| is_final && (cell as usize) < self.facts.addresses.start)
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
