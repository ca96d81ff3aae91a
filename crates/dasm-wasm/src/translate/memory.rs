//! The heap. Named cells are reached inline, and so are blocks in a program that has kinds. Without
//! kinds no header can be trusted, so the machine follows every address.

use dasm_flow::{Encoding, Place, Range};
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::Pc;
use dasm_vm::cell::Cell;

use super::arithmetic::{Way, checked};
use super::glue::word;
use super::hoisting::{Bet, Work};
use super::value::{Form, Frame, Value, type_of};
use super::{Label, Translator};
use crate::code::Plain::*;
use crate::code::{Access, Global, Name, Op, Role, Type};
use crate::exchange::REFILL;
use crate::machine::run_address;

/// A member that lies further into its record than this has its address worked out.
const FURTHEST_OFFSET: f64 = 1e6;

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
        let address = self.address(frame, place, 0);
        let region = self.program.kinds.as_ref().and_then(|kinds| kinds.region_at(pc));
        let levels = match (place, region) {
            (Place::Global(cell), _) if cell < self.named => {
                Some(self.levels_without(self.levels_of(&[]), |it| it.writes_named(cell)))
            }
            (Place::Computed, Some(region)) if self.is_checked_address(address) => {
                Some(self.levels_without(self.levels_of(&[address]), |it| it.writes_region(region)))
            }
            (Place::Computed, Some(_)) => Some(0..0),
            _ => None,
        };
        let result = match (levels, range.as_point()) {
            (None, _) => {
                let result = self.result(frame, count, range, type_of(range));
                self.perform(frame, pc, &[address], Some(result));
                result
            }
            (_, Some(value)) => Value::constant(value),
            (Some(levels), None) => {
                let work =
                    Work::Instruction(self.program.module.code()[pc], None, vec![address.form]);
                let mut early = |this: &mut Self, _| {
                    let kept = this.new_kept(range, type_of(range));
                    Some(this.load_into(kept, place, address, pc))
                };
                self.hoisted(work, levels, Bet::Cautious, &mut early).unwrap_or_else(|| {
                    let result = self.result(frame, count, range, type_of(range));
                    self.load_into(result, place, address, pc)
                })
            }
        };
        frame.operands.truncate(frame.operands.len() - count);
        frame.operands.push(result.narrowed(range));
    }

    /// Whether `address` is that of a cell wherever it is known, and not only where it is followed.
    fn is_checked_address(&self, address: Value) -> bool {
        match address.form {
            Form::Constant(it) => self.facts.addresses.contains(&(it as usize)),
            Form::Local(local, _) => matches!(self.body.locals[local as usize].0, Role::Kept(_)),
            Form::Offset(..) => true,
        }
    }

    fn load_into(&mut self, result: Value, place: Place, address: Value, pc: Pc) -> Value {
        if let Place::Global(cell) = place {
            self.load_named(cell, result);
        } else if let Some((_, encoding)) = self.region_at(pc) {
            let (_, _, [load, _], of) = layout(encoding);
            let offset = self.push_place(address, encoding);
            self.emit([Op::Memory(load, offset)]);
            self.convert(of, result.form.value_type());
            self.define(result);
        }
        result
    }

    /// Pops a value into `place`, and gives it.
    pub(super) fn store(&mut self, frame: &mut Frame, place: Place, pc: Pc) -> Value {
        self.end_expression();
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
                let offset = self.push_place(address, encoding);
                self.push_as(value, of);
                self.emit([Op::Memory(store, offset)]);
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

    /// Pushes a pointer, and gives the bytes that a load or a store must add to it.
    fn push_place(&mut self, address: Value, encoding: Encoding) -> u32 {
        let (form, cells) = match address.form {
            Form::Offset(record, cells) => (Form::Local(record, Type::I64), cells),
            form => (form, 0),
        };
        self.push_pointer(Value { form, ..address }, encoding);
        cells * encoding.bytes() as u32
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

    pub(super) fn on_heap(&mut self, builtin: Builtin, operands: &[Value], pc: Pc) -> Way<'static> {
        let operands = operands.to_vec();
        match builtin {
            Builtin::New => self.new_record(operands[0]).unwrap_or(Way::Machine),
            _ if self.program.kinds.is_none() => Way::Machine,
            Builtin::Concat => self.join(&operands, pc).unwrap_or(Way::Machine),
            Builtin::TextSum => {
                Way::Quick(Box::new(move |this, slow| this.text_sum(operands[0], slow)))
            }
            Builtin::TextEqual => Way::Quick(Box::new(move |this, slow| {
                this.text_equal(operands[0], operands[1], slow)
            })),
            Builtin::Member => match (operands[0].form, operands[1].form) {
                (
                    Form::Constant(1.0..) | Form::Local(_, Type::I64),
                    Form::Constant(offset @ 0.0..FURTHEST_OFFSET),
                ) => Way::Member(offset as u32),
                _ => checked(Type::I64, move |this, fail| {
                    this.check_not_null(operands[0], fail);
                    this.apply(&operands, Type::I64, I64Add);
                }),
            },
            Builtin::Length => {
                checked(Type::I64, move |this, fail| this.push_length(operands[0], fail))
            }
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
        self.open(Op::If);
        self.emit([Op::I32(REFILL as i32), base, Op::I32(next as i32), I32Add.into()]);
        self.emit([Op::Call(Name::Machine), I32Eqz.into()]);
        self.branch(Op::BrIf, slow);
        self.emit([base, Op::Memory(Access::I64Load, next), Op::Set(block)]);
        self.close();
        self.emit([base, Op::Get(block)].into_iter().chain(cells));
        self.emit([I64Add.into(), Op::Memory(Access::I64Store, next)]);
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
