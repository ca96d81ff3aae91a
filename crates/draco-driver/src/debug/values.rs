//! The values of a compiled program, read from the machine's cells by their types.

use std::fmt::Write;
use std::ops::Range;

use dasm_vm::cell::Cell;
use dasm_vm::heap::ARRAY_SIZES;
use dasm_vm::{Probe, Snapshot, number};
use draco_sema::Symbol;
use draco_sema::layout::{BOX_TYPE_NAME, LIST_ITEMS, LIST_LENGTH};
use draco_sema::types::{Primitive, Type};

use super::names::Names;
use super::view::{Page, Variable};

/// A text is shown up to this many characters.
const LONGEST_TEXT: usize = 10_000;

/// An array or a structure shows no more parts once its value is this many bytes long.
const LONGEST_PREVIEW: usize = 120;

/// How deep a value shows what is inside it. That is also what ends a cycle.
const PREVIEW_DEPTH: usize = 3;

/// A variable, an element or a member.
#[derive(Debug, Clone)]
pub(super) struct Part {
    pub(super) name: String,
    pub(super) ty: Type,
    pub(super) home: Home,
}

#[derive(Debug, Clone)]
pub(super) enum Home {
    Stack(usize),
    Heap(usize),
    /// A row of a larger array, which no cell refers to.
    Row(Elements),
}

#[derive(Debug, Clone)]
pub(super) struct Elements {
    first: usize,
    sizes: Vec<usize>,
}

impl Part {
    /// A variable or member whose cell counts from `base` of an area.
    pub(super) fn of(symbol: &Symbol, home: fn(usize) -> Home, base: usize) -> Self {
        let home = home(base + symbol.position().unwrap_or_default());
        Self { name: symbol.name().to_owned(), ty: symbol.ty(), home }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    pub(super) names: &'a Names,
    pub(super) machine: &'a Probe,
    /// The same run at the previous stop.
    pub(super) previous: Option<&'a Snapshot>,
}

impl Reader<'_> {
    pub(super) fn describe(self, part: &Part) -> Variable {
        let mut value = String::new();
        self.write(&mut value, part, 0);
        let mut type_name = self.names.base_name(part.ty);
        match self.elements(part).filter(|_| part.ty.is_array()) {
            Some(elements) => type_name.extend(elements.sizes.iter().map(|it| format!("[{it}]"))),
            None => type_name += &"[]".repeat(part.ty.rank.into()),
        }
        let before = self.previous.and_then(|previous| match part.home {
            Home::Stack(at) => previous.stacks().locals.get(at).copied(),
            Home::Heap(at) => Some(previous.heap_cell(at)),
            Home::Row(_) => None,
        });
        Variable {
            name: part.name.clone(),
            type_name,
            value,
            parts: self.count(part),
            address: self.address(part),
            changed: before.is_some_and(|before| differ(before, self.cell(part))),
        }
    }

    pub(super) fn unfold(self, whole: &Part, range: Range<usize>) -> Page<Variable> {
        Page::of(self.count(whole), range, |index| Some(self.describe(&self.part(whole, index)?)))
    }

    pub(super) fn is_null(self, part: &Part) -> bool {
        part.ty.is_reference() && !matches!(part.home, Home::Row(_)) && self.address(part).is_none()
    }

    /// How many parts it unfolds into.
    pub(super) fn count(self, whole: &Part) -> usize {
        match whole.ty.structure() {
            _ if self.is_null(whole) => 0,
            Some(structure) => self.names.members(structure).len(),
            None if is_sequence(whole.ty) => self.elements(whole).map_or(0, |it| it.sizes[0]),
            None => 0,
        }
    }

    pub(super) fn part(self, whole: &Part, index: usize) -> Option<Part> {
        if let Some(structure) = whole.ty.structure() {
            let member = *self.names.members(structure).get(index)?;
            return Some(Part::of(member, Home::Heap, self.address(whole)?));
        }
        let Elements { first, mut sizes } =
            self.elements(whole).filter(|_| is_sequence(whole.ty))?;
        if index >= sizes.remove(0) {
            return None;
        }
        let first =
            sizes.iter().fold(index, |at, &size| at.saturating_mul(size)).checked_add(first)?;
        let home =
            if sizes.is_empty() { Home::Heap(first) } else { Home::Row(Elements { first, sizes }) };
        let ty = whole.ty.item().unwrap_or_else(|| Type { rank: whole.ty.rank - 1, ..whole.ty });
        Some(Part { name: format!("[{index}]"), ty, home })
    }

    pub(super) fn cell(self, part: &Part) -> Cell {
        match part.home {
            Home::Stack(at) => self.machine.stacks().locals.get(at).copied().unwrap_or_default(),
            Home::Heap(at) => self.heap(at),
            Home::Row(_) => Cell::ZERO,
        }
    }

    fn heap(self, address: usize) -> Cell {
        self.machine.heap().cells().get(address).copied().unwrap_or_default()
    }

    fn address(self, part: &Part) -> Option<usize> {
        self.cell(part).natural().filter(|&address| address != 0 && part.ty.is_reference())
    }

    /// Of an array, a list or a text.
    fn elements(self, part: &Part) -> Option<Elements> {
        if let Home::Row(elements) = &part.home {
            return Some(elements.clone());
        }
        let header = self.address(part)?;
        let word = |offset| self.heap(header + offset).natural();
        if part.ty.is_list() {
            let (length, array) = (word(LIST_LENGTH as usize)?, word(LIST_ITEMS as usize)?);
            return Some(Elements { first: self.heap(array).natural()?, sizes: vec![length] });
        }
        let sizes = (0..usize::from(part.ty.rank.max(1))).map(|it| word(ARRAY_SIZES + it));
        Some(Elements { first: word(0)?, sizes: sizes.collect::<Option<_>>()? })
    }

    fn write(self, out: &mut String, part: &Part, depth: usize) {
        let (words, cell) = (self.names.words, self.cell(part));
        match part.ty.primitive() {
            _ if self.is_null(part) => out.push_str(words.null),
            // An element that was never set holds the least float.
            Some(_) if cell.to_f64() == f64::MIN => out.push('?'),
            Some(Primitive::Bool) => {
                out.push_str(if cell.is_zero() { words.false_ } else { words.true_ })
            }
            Some(Primitive::Float) => number::write_decimal(out, cell.to_f64()),
            Some(Primitive::Char) => write_character(out, character(cell)),
            Some(Primitive::Text) => {
                let codes = self.elements(part).map_or(0..0, |it| it.first..it.first + it.sizes[0]);
                let longest = if depth == 0 { LONGEST_TEXT } else { LONGEST_PREVIEW };
                write_quoted(out, '"', codes.map(|at| character(self.heap(at))), longest);
            }
            Some(_) => number::write_plain(out, cell.to_f64()),
            None if part.ty == Type::FILE => out.push_str(words.file),
            None if part.ty == Type::ANY_OBJECT => self.write_boxed_type(out, part),
            None => self.write_parts(out, part, depth),
        }
    }

    fn write_boxed_type(self, out: &mut String, part: &Part) {
        let home = Home::Heap(self.address(part).unwrap_or_default() + BOX_TYPE_NAME as usize);
        let name = self.elements(&Part { name: String::new(), ty: Type::TEXT, home });
        let codes = name.map_or(0..0, |it| it.first..it.first + it.sizes[0].min(LONGEST_PREVIEW));
        out.extend(codes.map(|at| character(self.heap(at))));
    }

    fn write_parts(self, out: &mut String, whole: &Part, depth: usize) {
        let [open, close] = if whole.ty.is_list() { ['[', ']'] } else { ['{', '}'] };
        out.push(open);
        for (index, part) in (0..).map_while(|index| self.part(whole, index)).enumerate() {
            out.push_str(if index == 0 { "" } else { ", " });
            if depth == PREVIEW_DEPTH || out.len() > LONGEST_PREVIEW {
                out.push('…');
                break;
            }
            if !is_sequence(whole.ty) {
                let _ = write!(out, "{} = ", part.name);
            }
            self.write(out, &part, depth + 1);
        }
        out.push(close);
    }
}

/// Whether a value of this type has elements.
pub(super) fn is_sequence(ty: Type) -> bool {
    ty.is_array() || ty.is_list()
}

/// Whether two cells hold different values, however each is stored.
pub(super) fn differ(one: Cell, other: Cell) -> bool {
    one.to_bits() != other.to_bits() && one.to_f64() != other.to_f64()
}

pub(super) fn write_text(out: &mut String, text: &str) {
    write_quoted(out, '"', text.chars(), LONGEST_TEXT);
}

pub(super) fn write_character(out: &mut String, character: char) {
    write_quoted(out, '\'', [character].into_iter(), 1);
}

/// Escapes whatever would break the line, or act on a terminal.
fn write_quoted(out: &mut String, quote: char, mut text: impl Iterator<Item = char>, most: usize) {
    out.push(quote);
    for character in text.by_ref().take(most) {
        if character.is_control() || character == quote || character == '\\' {
            out.extend(character.escape_debug());
        } else {
            out.push(character);
        }
    }
    out.push(quote);
    out.extend(text.next().map(|_| '…'));
}

fn character(code: Cell) -> char {
    let character = code.natural().and_then(|code| char::from_u32(code as u32));
    character.unwrap_or(char::REPLACEMENT_CHARACTER)
}
