//! Reading and writing variables, members and elements.

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Instruction, Slot};
use draco_diagnostics::Span;
use draco_sema::typed::{Assignment, Place};
use draco_sema::types::Type;

use crate::generator::{Generator, Location};

/// A cell, as the operand of a get or a set names it.
type Operand = (Area, Slot);

/// The heap cell whose address is on the operand stack.
pub(crate) const ADDRESSED: Operand = (Area::Global, Slot::Calc);

impl<'a> Generator<'a> {
    pub(crate) fn read(&mut self, place: &'a Place, ty: Type, span: Span) {
        let operand = self.locate(place, span);
        self.load(operand, ty);
    }

    pub(crate) fn assign(&mut self, assignment: &'a Assignment) {
        let operand = self.locate(&assignment.place, assignment.place_span);
        self.value(&assignment.value);
        self.store(operand);
    }

    /// An assignment whose value reads the place. Given `old`, its type, the old value is pushed.
    pub(crate) fn update(&mut self, assignment: &'a Assignment, old: Option<Type>) {
        let operand = self.locate(&assignment.place, assignment.place_span);
        let mut address = None;
        let location = match assignment.place {
            Place::Local(cell) => Location::Local(cell),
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
            Place::Local(cell) => (Area::Local, Slot::Cell(*cell)),
            Place::Global(cell) => (Area::Global, Slot::Cell(*cell)),
            Place::Member { record, offset } => {
                self.value(record);
                self.push(*offset);
                self.call_builtin(Builtin::Member, span);
                ADDRESSED
            }
            Place::Element { array, indices } => {
                self.value(array);
                self.values(indices);
                self.call_counted(Builtin::Element, indices.len(), span);
                ADDRESSED
            }
        }
    }

    pub(crate) fn load(&mut self, (area, slot): Operand, ty: Type) {
        self.emit(Instruction::Get(area, slot));
        if area == Area::Global && ty != Type::FLOAT {
            self.declare_whole();
        }
    }

    pub(crate) fn store(&mut self, (area, slot): Operand) {
        self.emit(Instruction::Set(area, slot));
    }
}
