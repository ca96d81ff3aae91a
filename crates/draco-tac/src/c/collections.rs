//! Records, arrays and lists.
//!
//! An array is the address of a header: the address of its first element, and then the size of each
//! dimension. Records and lists lie as `draco_sema::layout` says.

use dasm_vm::arithmetic::UNSET;
use draco_sema::layout::{LIST_CELLS, LIST_ITEMS, LIST_LENGTH};
use draco_sema::types::Type;

use super::translator::Translator;
use super::writer::{Atom, ZERO};
use crate::ir::Operand;

impl Translator<'_, '_> {
    /// Even a record without members has an address of its own.
    pub(super) fn new_record(&mut self, cells: Atom) -> Atom {
        self.out.ask("allocate", &[if cells == ZERO { 1.into() } else { cells }])
    }

    pub(super) fn new_array(&mut self, sizes: &[Atom]) -> Atom {
        self.out.ask("array_new", &[&[sizes.len().into()], sizes].concat())
    }

    pub(super) fn new_list(&mut self, length: Atom) -> Atom {
        let (list, items) =
            (self.new_record((LIST_CELLS as usize).into()), self.new_array(&[length]));
        for (offset, value) in [(LIST_LENGTH, length), (LIST_ITEMS, items)] {
            let cell = self.out.heap(list, offset as usize);
            self.out.assign(cell, value);
        }
        list
    }

    pub(super) fn member(&mut self, record: Atom, offset: usize) -> Atom {
        self.require_address(record);
        self.out.displaced(record, offset)
    }

    pub(super) fn verify(&mut self, values: &[Atom], operands: &[Operand]) {
        let (index, array, dimension) = (values[0], values[1], operands[2].as_index());
        if dimension == 1 {
            self.require_address(array);
        }
        let offset = if operands[1].ty.is_list() { LIST_LENGTH as usize } else { dimension };
        let size = self.out.load_heap(array, offset);
        if !matches!(index, Atom::Number(0.0..)) {
            self.out.fail_if((index, "<", ZERO), "index", &[index, size]);
        }
        self.out.fail_if((index, ">=", size), "index", &[index, size]);
    }

    pub(super) fn element(&mut self, collection: Atom, position: Atom, ty: Type) -> Atom {
        let array = if ty.is_list() {
            self.out.load_heap(collection, LIST_ITEMS as usize)
        } else {
            collection
        };
        let first = self.out.load_heap(array, 0);
        self.out.operate(first, "+", position)
    }

    pub(super) fn put(&mut self, value: Atom, position: Atom, collection: Operand) {
        let array = self.read(collection);
        let address = self.element(array, position, collection.ty);
        let cell = self.out.heap(address, 0);
        self.out.assign(cell, value);
    }

    pub(super) fn copy_elements(&mut self, source: Atom, destination: Operand) {
        let arguments = [rank(destination.ty), self.read(destination), source];
        self.out.run("array_copy", &arguments);
    }

    pub(super) fn ask_of_array(&mut self, routine: &str, arguments: &[Atom], ty: Type) -> Atom {
        self.out.ask(routine, &[&[rank(ty)], arguments].concat())
    }

    pub(super) fn unset_all(&mut self, array: Atom, ty: Type) {
        self.out.run("array_fill", &[rank(ty), array, Atom::Number(UNSET)]);
    }

    pub(super) fn require_set(&mut self, element: Atom) {
        self.out.fail_if((element, "==", Atom::Number(UNSET)), "unset", &[]);
    }

    pub(super) fn require_address(&mut self, address: Atom) {
        if !matches!(address, Atom::Number(1.0..)) {
            self.out.fail_if((address, "==", ZERO), "null", &[]);
        }
    }
}

fn rank(ty: Type) -> Atom {
    usize::from(ty.rank).into()
}
