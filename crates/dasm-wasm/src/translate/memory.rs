//! The heap. Named cells are reached inline, and so are blocks in a program that has kinds. Without
//! kinds no header can be trusted, so the machine follows every address.

use dasm_flow::{Encoding, Place, Range};
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::Pc;
use dasm_vm::cell::Cell;
use dasm_vm::heap::ARRAY_SIZES;

use super::arithmetic::{Way, checked};
use super::glue::word;
use super::value::{Form, Frame, Value, type_of};
use super::{Label, Translator};
use crate::code::Plain::*;
use crate::code::{Access, Global, Op, Role, Type};
use crate::machine::run_address;

/// The table that cells of an encoding are in, the shift from an address to its bytes, how they are
/// loaded and stored, and as what.
fn layout(encoding: Encoding) -> (Global, i32, [Access; 2], Type) {
    match encoding {
        Encoding::Byte => (Global::Bytes, 0, [Access::I64Load8U, Access::I64Store8], Type::I64),
        Encoding::Int32 => (Global::Words, 2, [Access::I64Load32S, Access::I64Store32], Type::I64),
        Encoding::Int64 => (Global::Cells, 3, [Access::I64Load, Access::I64Store], Type::I64),
        Encoding::Float => (Global::Cells, 3, [Access::F64Load, Access::F64Store], Type::F64),
    }
}

impl Translator<'_> {
    /// Takes up the tables' addresses, after anything that may have made them grow.
    pub(super) fn refresh_bases(&mut self) {
        for table in self.tables.clone() {
            let base = self.local(Role::Base(table), Type::I32);
            self.emit([Op::GetGlobal(table), Op::Set(base)]);
        }
    }

    pub(super) fn load(&mut self, frame: &mut Frame, place: Place, pc: Pc) {
        let (range, count) = match (place, self.region_at(pc)) {
            (Place::Global(cell), _) => {
                (self.constant_global(cell).unwrap_or(self.facts.global(cell)), 0)
            }
            (_, region) => (region.map_or(Range::ANY, |(range, _)| range), 1),
        };
        let result = self.result(frame, count, range, type_of(range));
        let address = self.address(frame, place, 0);
        match (place, self.region_at(pc)) {
            (Place::Global(cell), _) if cell < self.named => {
                if range.as_point().is_none() {
                    self.load_named(cell, result);
                }
            }
            (Place::Computed, Some((_, encoding))) => {
                let (_, _, [load, _], of) = layout(encoding);
                self.push_pointer(address, encoding);
                self.emit([Op::Memory(load, 0)]);
                self.convert(of, type_of(range));
                self.define(result);
            }
            _ => self.perform(frame, pc, &[address], Some(result)),
        }
        frame.operands.truncate(frame.operands.len() - count);
        frame.operands.push(range.as_point().map_or(result, Value::constant));
    }

    /// Pops a value into `place`, and gives it.
    pub(super) fn store(&mut self, frame: &mut Frame, place: Place, pc: Pc) -> Value {
        let (address, value) =
            (self.address(frame, place, 1), frame.operands[frame.operands.len() - 1]);
        match (place, self.region_at(pc)) {
            (Place::Global(cell), _) if cell < self.named => {
                self.emit([Op::GetGlobal(Global::Named)]);
                match self.facts.global(cell).is_within(Range::INT) {
                    true => self.push_as(value, Type::I64),
                    false => self.push_cell(value),
                }
                self.emit([Op::Memory(Access::I64Store, word(cell as usize))]);
            }
            (Place::Computed, Some((_, encoding))) => {
                let (_, _, [_, store], of) = layout(encoding);
                self.push_pointer(address, encoding);
                self.push_as(value, of);
                self.emit([Op::Memory(store, 0)]);
            }
            _ => self.perform(frame, pc, &[address, value], None),
        }
        frame
            .operands
            .truncate(frame.operands.len() - 1 - usize::from(matches!(place, Place::Computed)));
        value
    }

    /// The address of `place`. A computed one lies `depth` operands down.
    fn address(&self, frame: &Frame, place: Place, depth: usize) -> Value {
        match place {
            Place::Global(cell) => Value::constant(cell.into()),
            _ => frame.operands[frame.operands.len() - 1 - depth],
        }
    }

    fn region_at(&self, pc: Pc) -> Option<(Range, Encoding)> {
        let region = self.program.kinds.as_ref()?.region_at(pc)?;
        Some((self.facts.regions[region.index()], self.machine.heap().encoding_at(pc)?))
    }

    /// The value of a named cell that only the top-level code sets, once that code is over.
    fn constant_global(&self, cell: u32) -> Option<Range> {
        let is_constant = self.facts.globals.is_some()
            && self.machine.is_past_top_level()
            && !self.program.set_by_functions.contains(&cell)
            && cell < self.named;
        is_constant.then(|| Range::point(self.machine.heap().cells()[cell as usize].to_f64()))
    }

    /// A whole number of 32 bits is stored plainly in a cell that holds nothing else.
    fn load_named(&mut self, cell: u32, result: Value) {
        self.emit([Op::GetGlobal(Global::Named), Op::Memory(Access::I64Load, word(cell as usize))]);
        if !result.is_int() {
            let bits = self.local(Role::Scratch(0), Type::I64);
            self.emit([Op::Tee(bits), F64ConvertI64S.into()]);
            self.emit([
                Op::Get(bits),
                Op::I64(Cell::FLOAT_OFFSET as i64),
                I64Sub.into(),
                F64ReinterpretI64.into(),
            ]);
            self.emit([
                Op::Get(bits),
                Op::Get(bits),
                I64Extend32S.into(),
                I64Eq.into(),
                Select.into(),
            ]);
            self.convert(Type::F64, type_of(result.range));
        }
        self.define(result);
    }

    pub(super) fn push_pointer(&mut self, address: Value, encoding: Encoding) {
        let (table, shift, ..) = layout(encoding);
        let base = self.local(Role::Base(table), Type::I32);
        self.emit([Op::Get(base)]);
        self.push_as(address, Type::I32);
        if shift > 0 {
            self.emit([Op::I32(shift), I32Shl.into()]);
        }
        self.emit([I32Add]);
    }

    pub(super) fn on_heap(&mut self, builtin: Builtin, operands: &[Value]) -> Way<'static> {
        let operands = operands.to_vec();
        match builtin {
            Builtin::New => self.new_record(operands[0]).unwrap_or(Way::Machine),
            _ if self.program.kinds.is_none() => Way::Machine,
            Builtin::Concat => self.join(&operands).unwrap_or(Way::Machine),
            Builtin::TextSum => {
                Way::Quick(Box::new(move |this, slow| this.text_sum(operands[0], slow)))
            }
            Builtin::TextEqual => Way::Quick(Box::new(move |this, slow| {
                this.text_equal(operands[0], operands[1], slow)
            })),
            Builtin::Member => checked(Type::I64, move |this, fail| {
                this.check_not_null(operands[0], fail);
                this.apply(&operands, Type::I64, I64Add);
            }),
            Builtin::Length => checked(Type::I64, move |this, fail| {
                this.check_not_null(operands[0], fail);
                this.push_header(operands[0], ARRAY_SIZES);
            }),
            Builtin::Element if operands.len() > 2 => checked(Type::I64, move |this, fail| {
                this.push_element(operands[0], &operands[1..operands.len() - 1], fail);
            }),
            _ => Way::Machine,
        }
    }

    /// Cuts a record from its run, until that is used up.
    fn new_record(&mut self, size: Value) -> Option<Way<'static>> {
        let size = size.range.as_point().filter(|&it| it >= 0.0 && size.is_int())?;
        let heap = self.machine.heap_mut();
        let (run, cells) = run_address(heap, size as usize)?;
        let next = (run - run_address(heap, 0)?.0) as u32;
        Some(Way::Quick(Box::new(move |this, slow| {
            let record = this.local(Role::Scratch(0), Type::I64);
            this.cut_from_run(
                (Op::GetGlobal(Global::Runs), next),
                [Op::I64(cells as i64)],
                record,
                slow,
            );
            this.emit([Op::Get(record)]);
        })))
    }

    /// Puts in the local `block` the address of the next block of a run, which is at an offset from
    /// some pointer. `cells` pushes how many a block takes.
    pub(super) fn cut_from_run(
        &mut self,
        (base, next): (Op, u32),
        cells: impl IntoIterator<Item = Op>,
        block: u32,
        slow: Label,
    ) {
        self.emit([base, Op::Memory(Access::I64Load, next), Op::Tee(block)]);
        self.emit([base, Op::Memory(Access::I64Load, next + word(1)), I64Eq.into()]);
        self.branch(Op::BrIf, slow);
        self.emit([base, Op::Get(block)].into_iter().chain(cells));
        self.emit([I64Add.into(), Op::Memory(Access::I64Store, next)]);
    }

    fn push_element(&mut self, array: Value, indexes: &[Value], fail: Label) {
        self.check_not_null(array, fail);
        let size = self.local(Role::Scratch(1), Type::I64);
        for (dimension, &index) in indexes.iter().enumerate() {
            self.push_whole(index, fail);
            self.push_header(array, ARRAY_SIZES + dimension);
            self.emit([Op::Tee(size), I64GeU.into()]);
            self.branch(Op::BrIf, fail);
            if dimension == 0 {
                self.push_as(index, Type::I64);
            } else {
                self.emit([Op::Get(size), I64Mul.into()]);
                self.apply(&[index], Type::I64, I64Add);
            }
        }
        self.push_header(array, 0);
        self.emit([I64Add]);
    }

    /// A constant address comes only from a named cell that never changes, and so keeps its array.
    pub(super) fn push_header(&mut self, array: Value, field: usize) {
        if let Form::Constant(address @ 1.0..) = array.form {
            let value = self.machine.heap().cells()[address as usize + field];
            return self.emit([Op::I64(value.to_f64() as i64)]);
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

/// The tables that a program's regions are in. Headers are always among the cells.
pub(super) fn tables(encodings: &[Encoding], has_kinds: bool) -> Vec<Global> {
    let is_used = |&table: &Global| {
        table == Global::Cells || encodings.iter().any(|&it| layout(it).0 == table)
    };
    [Global::Cells, Global::Bytes, Global::Words]
        .into_iter()
        .filter(is_used)
        .filter(|_| has_kinds)
        .collect()
}
