//! Reading and writing variables, members and elements.

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Instruction, Slot};
use draco_diagnostics::Span;
use draco_sema::typed::{Assignment, Indirect, Place};
use draco_sema::types::Type;

use crate::generator::{Generator, Location};

/// A cell, as the operand of a get or a set names it.
pub(crate) type Operand = (Area, Slot);

/// The heap cell whose address is on the operand stack.
pub(crate) const ADDRESSED: Operand = (Area::Global, Slot::Calc);

impl<'a> Generator<'a> {
    pub(crate) fn read(&mut self, place: &'a Place, ty: Type, span: Span) {
        let (area, slot) = self.locate(place, span);
        if self.program.has_unset_elements && matches!(place, Place::Element { .. }) {
            // The check of any type refuses an element that was never set.
            self.emit(Instruction::Get(area, slot));
            self.call_builtin(self.range_check(ty), span);
        } else {
            self.load((area, slot), ty);
        }
    }

    pub(crate) fn address(&mut self, place: &'a Place, span: Span) {
        match place {
            Place::Local(cell) => self.get_local(*cell),
            _ => _ = self.locate(place, span),
        }
    }

    /// Gives each variable whose address is taken a record of its own, with the value that it has.
    pub(crate) fn move_lent_variables(&mut self) {
        for (cell, why) in self.frame.indirect.clone() {
            if why == Indirect::Lent {
                self.push(1);
                self.emit(Instruction::builtin(Builtin::New));
                let record = self.copy_aside(Type::INT);
                self.push(0);
                self.emit(Instruction::builtin(Builtin::Member));
                self.get_local(cell);
                self.store(ADDRESSED);
                self.take_back(record);
                self.set_local(cell);
            }
        }
    }

    pub(crate) fn assign(&mut self, assignment: &'a Assignment) {
        if self.assign_moving_item(assignment, false) {
            return;
        }
        let operand = self.locate(&assignment.place, assignment.place_span);
        self.value(&assignment.value);
        self.store(operand);
    }

    /// An assignment whose value reads the place. Given `old`, its type, the old value is pushed.
    pub(crate) fn update(&mut self, assignment: &'a Assignment, old: Option<Type>) {
        if old.is_none() && self.assign_moving_item(assignment, true) {
            return;
        }
        let operand = self.locate(&assignment.place, assignment.place_span);
        let mut address = None;
        let location = match assignment.place {
            Place::Local(cell) if operand != ADDRESSED => Location::Local(cell),
            Place::Global(cell) => Location::Global(cell),
            _ => Location::Indirect(address.insert(self.copy_aside(Type::INT)).cell),
        };
        let outer = self.frame.current.replace(location);
        if let Some(ty) = old {
            self.load(operand, ty);
            if let Some(address) = address {
                self.get_local(address.cell);
            }
        }
        self.value(&assignment.value);
        self.store(operand);
        self.frame.current = outer;
        if let Some(address) = address {
            self.release(address);
        }
    }

    pub(crate) fn current(&mut self, ty: Type) {
        match self.frame.current.expect("the checker puts `Current` only in updates and cases") {
            Location::Local(cell) => self.get_local(cell),
            Location::Global(cell) => self.load((Area::Global, Slot::Cell(cell)), ty),
            Location::Indirect(address) => {
                self.get_local(address);
                self.load(ADDRESSED, ty);
            }
        }
    }

    /// Pushes the address of a place, unless an operand can name its cell.
    fn locate(&mut self, place: &'a Place, span: Span) -> Operand {
        match place {
            Place::Local(cell) if self.frame.indirect.contains_key(cell) => {
                self.get_local(*cell);
                self.member(0, span)
            }
            Place::Local(cell) => (Area::Local, Slot::Cell(*cell)),
            Place::Global(cell) => (Area::Global, Slot::Cell(*cell)),
            Place::Member { record, offset } => {
                self.value(record);
                self.member(*offset, span)
            }
            Place::Element { array, indices } => {
                self.value(array);
                self.values(indices);
                self.call_counted(Builtin::Element, indices.len(), span);
                ADDRESSED
            }
            Place::Item { list, index } => {
                self.item(list, index, span);
                ADDRESSED
            }
        }
    }

    /// Turns the record on top into the address of one of its cells.
    pub(crate) fn member(&mut self, offset: u32, span: Span) -> Operand {
        self.push(offset);
        self.call_builtin(Builtin::Member, span);
        ADDRESSED
    }

    pub(crate) fn load(&mut self, (area, slot): Operand, ty: Type) {
        self.emit(Instruction::Get(area, slot));
        if area == Area::Global && ty != Type::FLOAT {
            // This tells native code that the value is whole, and cannot fail.
            self.emit(Instruction::builtin(self.range_check(ty)));
        }
    }

    pub(crate) fn store(&mut self, (area, slot): Operand) {
        self.emit(Instruction::Set(area, slot));
    }
}
