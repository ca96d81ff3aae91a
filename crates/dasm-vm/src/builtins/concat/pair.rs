//! The commonest joins, of two parts, made without gathering them first.
//!
//! Whatever is unusual, wrong or in need of a collection is left untouched for the general join.

use std::ops::Range;

use dasm_syntax::instruction::Format;

use super::LONG;
use crate::builtins::{arrays, texts};
use crate::cell::Cell;
use crate::heap::{Cells, Heap, TEXT_HEADER};

enum Part {
    /// A character other than 0.
    One(Cell),
    Text(Range<usize>),
}

#[inline(always)]
pub(super) fn join(heap: &mut Heap, parts: &[Cell]) -> Option<Cell> {
    let &[left_format, left, right_format, right] = parts else { return None };
    match (Part::of(heap, left_format, left)?, Part::of(heap, right_format, right)?) {
        (left, right) if left.len().max(right.len()) < LONG => {
            let (text, first) = texts::allocate(heap, left.len() + right.len(), 0).ok()?;
            let middle = first + left.len();
            left.write(heap.cells_mut(), first);
            right.write(heap.cells_mut(), middle);
            Some(text)
        }
        (Part::Text(text), Part::One(code)) => append_in_place(heap, text, code),
        _ => None,
    }
}

#[inline(always)]
fn append_in_place(heap: &mut Heap, text: Range<usize>, code: Cell) -> Option<Cell> {
    let block = heap.block_at(text.start)?;
    let has_room = text.start >= block.start + TEXT_HEADER && text.end < block.end;
    if !has_room || !heap.cells()[text.end].is_zero() {
        return None;
    }
    let longer = arrays::view(heap, text.start, &[Cell::index(text.len() + 1)]).ok()?;
    heap.cells_mut()[text.end] = code;
    Some(longer)
}

impl Part {
    #[inline(always)]
    fn of(heap: &Heap, format: Cell, value: Cell) -> Option<Self> {
        const CHARACTER: i32 = Format::Character as i32;
        const WHOLE: i32 = Format::Whole as i32;
        match (format.as_int()?, value.as_int()?) {
            (0, header) if heap.blocks().contains(&(header as usize)) => {
                let text = texts::characters_at(heap, header as usize)?;
                Some(match heap.cells()[text.clone()] {
                    [only] if !only.is_zero() => Self::One(only),
                    _ => Self::Text(text),
                })
            }
            (CHARACTER, 1..=255) => Some(Self::One(value)),
            (WHOLE, digit @ 0..=9) => Some(Self::One(Cell::int('0' as i32 + digit))),
            _ => None,
        }
    }

    #[inline(always)]
    fn len(&self) -> usize {
        match self {
            Self::One(_) => 1,
            Self::Text(text) => text.len(),
        }
    }

    #[inline(always)]
    fn write(self, cells: &mut Cells, address: usize) {
        match self {
            Self::One(code) => cells[address] = code,
            Self::Text(text) => cells.copy_within(text, address),
        }
    }
}
