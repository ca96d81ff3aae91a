//! The values of a compiled program, read from the machine's cells by their types.
#![allow(missing_docs)]

mod notation;

use std::ops::Range;

use dasm_vm::cell::Cell;
use dasm_vm::heap::ARRAY_SIZES;
use dasm_vm::{Probe, Snapshot};
use draco_sema::layout::{BOX_OBJECT, BOX_TAG, LIST_ITEMS, LIST_LENGTH};
use draco_sema::types::Type;
use draco_sema::{Symbol, SymbolId};

pub(crate) use self::notation::{write_character, write_text};
use crate::names::Names;
use crate::view::{Page, Variable};

/// A variable, an element or a member.
#[derive(Debug, Clone)]
pub struct Part {
    pub name: String,
    pub ty: Type,
    pub storage: Storage,
}

#[derive(Debug, Clone)]
pub enum Storage {
    Stack(usize),
    Heap(usize),
    /// A row of a larger array, which no cell refers to.
    Row(Elements),
    /// An operand or a result, which no variable holds.
    Temporary(Cell),
}

#[derive(Debug, Clone)]
pub struct Elements {
    first: usize,
    sizes: Vec<usize>,
}

impl Part {
    pub(crate) fn global(symbol: &Symbol) -> Self {
        Self::of(symbol, Storage::Heap, 0)
    }

    /// A variable or member whose cell counts from `base` of an area.
    fn of(symbol: &Symbol, storage: fn(usize) -> Storage, base: usize) -> Self {
        let storage = storage(base + symbol.position.unwrap_or_default());
        Self { name: symbol.name.to_string(), ty: symbol.ty, storage }
    }
}

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub(crate) names: &'a Names,
    pub machine: &'a Probe,
    /// The same run at the previous stop.
    pub(crate) previous: Option<&'a Snapshot>,
}

impl<'a> Reader<'a> {
    pub fn symbol(self, id: SymbolId) -> &'a Symbol {
        &self.names.symbols[id]
    }

    /// A global, or else a parameter or variable of the frame that starts at `base`.
    pub fn variable(self, symbol: &Symbol, base: usize) -> Part {
        if symbol.owner().is_none() {
            return Part::global(symbol);
        }
        let part = Part::of(symbol, Storage::Stack, base);
        let address = self.cell(&part).natural().filter(|_| symbol.is_indirect);
        Part { storage: address.map_or(part.storage, Storage::Heap), ..part }
    }

    pub(crate) fn describe(self, part: &Part) -> Variable {
        let mut type_name = self.names.element_name(part.ty);
        let undeclared = usize::from(self.names.rules.features.declares_last_index);
        let dimension = |size: &usize| format!("[{}]", size.saturating_sub(undeclared));
        match self.elements(part).filter(|_| part.ty.is_array()) {
            Some(elements) => type_name.extend(elements.sizes.iter().map(dimension)),
            None => type_name += &"[]".repeat(part.ty.rank.into()),
        }
        let before = self.previous.and_then(|previous| match part.storage {
            Storage::Stack(at) => previous.stacks().locals.get(at).copied(),
            Storage::Heap(at) => Some(previous.heap_cell(at)),
            Storage::Row(_) | Storage::Temporary(_) => None,
        });
        Variable {
            name: part.name.clone(),
            type_name,
            value: self.value(part),
            parts: self.count(part),
            address: self.address(part),
            changed: before.is_some_and(|before| differ(before, self.cell(part))),
        }
    }

    pub(crate) fn unfold(self, whole: &Part, range: Range<usize>) -> Page<Variable> {
        Page::of(self.count(whole), range, |index| Some(self.describe(&self.part(whole, index)?)))
    }

    pub(crate) fn is_null(self, part: &Part) -> bool {
        part.ty.is_reference()
            && !matches!(part.storage, Storage::Row(_))
            && self.address(part).is_none()
    }

    /// The object inside a box. Anything else stands for itself.
    pub(crate) fn unboxed(self, part: &Part) -> Part {
        let content = || {
            let tag = self.cell(&self.field(part, BOX_TAG, Type::INT)?).natural()?;
            self.field(part, BOX_OBJECT, *self.names.boxed.get(tag)?)
        };
        (part.ty == Type::ANY_OBJECT).then(content).flatten().unwrap_or_else(|| part.clone())
    }

    /// How many parts it unfolds into.
    pub fn count(self, whole: &Part) -> usize {
        let whole = &self.unboxed(whole);
        match whole.ty.structure() {
            _ if self.is_null(whole) => 0,
            Some(structure) => self.names.members(structure).len(),
            None if whole.ty.is_array() => self.elements(whole).map_or(0, |it| it.sizes[0]),
            None if whole.ty.is_list() => self.items(whole).map_or(0, |it| it.len()),
            None => 0,
        }
    }

    pub(crate) fn parts(self, whole: &Part) -> impl Iterator<Item = Part> {
        (0..).map_while(move |index| self.part(whole, index))
    }

    pub fn part(self, whole: &Part, index: usize) -> Option<Part> {
        let whole = &self.unboxed(whole);
        if let Some(structure) = whole.ty.structure() {
            let member = *self.names.members(structure).get(index)?;
            return Some(Part::of(member, Storage::Heap, self.address(whole)?));
        }
        if let Some(ty) = whole.ty.item() {
            let storage = Storage::Heap(self.items(whole)?.nth(index)?);
            return Some(Part { name: format!("[{index}]"), ty, storage });
        }
        let Elements { first, mut sizes } = self.elements(whole).filter(|_| whole.ty.is_array())?;
        if index >= sizes.remove(0) {
            return None;
        }
        let first =
            sizes.iter().fold(index, |at, &size| at.saturating_mul(size)).checked_add(first)?;
        let storage = if sizes.is_empty() {
            Storage::Heap(first)
        } else {
            Storage::Row(Elements { first, sizes })
        };
        let ty = Type { rank: whole.ty.rank - 1, ..whole.ty };
        Some(Part { name: format!("[{index}]"), ty, storage })
    }

    /// The element or member of `whole` that is a cell of the heap, and the way to it: `[1][2]`, `.x`.
    pub fn part_at(self, whole: &Part, address: usize) -> Option<(String, Part)> {
        let whole = &self.unboxed(whole);
        if whole.ty.structure().is_some() {
            let member = self.part(whole, address.checked_sub(self.address(whole)?)?)?;
            return Some((format!(".{}", member.name), member));
        }
        let (first, stride) = if whole.ty.is_list() {
            (self.items(whole)?.start, 1)
        } else {
            let Elements { first, sizes } = self.elements(whole).filter(|_| whole.ty.is_array())?;
            (first, sizes[1..].iter().try_fold(1, |all: usize, &size| all.checked_mul(size))?)
        };
        let part = self.part(whole, address.checked_sub(first)?.checked_div(stride)?)?;
        match part.storage {
            Storage::Row(_) => self.part_at(&part, address).map(|(way, it)| (part.name + &way, it)),
            _ => Some((part.name.clone(), part)),
        }
    }

    pub(crate) fn cell(self, part: &Part) -> Cell {
        match part.storage {
            Storage::Stack(at) => self.machine.stacks().locals.get(at).copied().unwrap_or_default(),
            Storage::Heap(at) => self.heap(at),
            Storage::Row(_) => Cell::ZERO,
            Storage::Temporary(cell) => cell,
        }
    }

    fn heap(self, address: usize) -> Cell {
        self.machine.heap().cells().get(address).copied().unwrap_or_default()
    }

    pub fn address(self, part: &Part) -> Option<usize> {
        self.cell(part).natural().filter(|&address| address != 0 && part.ty.is_reference())
    }

    /// A cell of the record of a list, a box or a file.
    fn field(self, whole: &Part, offset: u32, ty: Type) -> Option<Part> {
        let storage = Storage::Heap(self.address(whole)? + offset as usize);
        Some(Part { name: whole.name.clone(), ty, storage })
    }

    /// The addresses of a list's items.
    fn items(self, list: &Part) -> Option<Range<usize>> {
        let length = self.cell(&self.field(list, LIST_LENGTH, Type::INT)?).natural()?;
        let room = self.addresses(&self.field(list, LIST_ITEMS, Type { rank: 1, ..Type::INT })?);
        Some(room.start..room.start + length.min(room.len()))
    }

    /// The addresses of a text's characters, or of the elements of an array of one dimension.
    fn addresses(self, part: &Part) -> Range<usize> {
        self.elements(part).map_or(0..0, |it| it.first..it.first + it.sizes[0])
    }

    /// Of an array, or of a text.
    fn elements(self, part: &Part) -> Option<Elements> {
        if let Storage::Row(elements) = &part.storage {
            return Some(elements.clone());
        }
        let header = self.address(part)?;
        let word = |offset| self.heap(header + offset).natural();
        let sizes = (0..usize::from(part.ty.rank.max(1))).map(|it| word(ARRAY_SIZES + it));
        Some(Elements { first: word(0)?, sizes: sizes.collect::<Option<_>>()? })
    }
}

/// Whether two cells hold different values, however each is stored.
pub(crate) fn differ(one: Cell, other: Cell) -> bool {
    one.to_bits() != other.to_bits() && one.to_f64() != other.to_f64()
}
