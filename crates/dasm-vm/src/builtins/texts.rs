//! Texts: arrays of character codes that never change once made.

use std::ops::Range;

use dasm_syntax::instruction::Format;

use super::arrays;
use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::heap::{ARRAY_SIZES, CODE_BITS, Contents, Heap, TEXT_HEADER};
use crate::number;

/// The cells that hold the characters of `text`.
#[inline]
pub(super) fn characters(heap: &Heap, text: Cell) -> Result<Range<usize>, Fault> {
    characters_at(heap, heap.block_address(text)?).ok_or_else(|| Fault::BadOperand(text.to_f64()))
}

/// The same for a `header` that is known to be among the blocks.
#[inline(always)]
pub(super) fn characters_at(heap: &Heap, header: usize) -> Option<Range<usize>> {
    let field = |field| arrays::word(heap.cells()[header + field]);
    arrays::among_blocks(heap, field(0), field(ARRAY_SIZES))
}

/// A new text of `length` zeros, with `spare` unclaimed cells on each side; and its first character.
#[inline(always)]
pub(super) fn allocate(
    heap: &mut Heap,
    length: usize,
    spare: usize,
) -> Result<(Cell, usize), Trap> {
    let header =
        heap.allocate(length.saturating_add(TEXT_HEADER + 2 * spare), Contents::Numbers)?;
    let first = header + TEXT_HEADER + spare;
    Ok((arrays::write_header(heap, header, first, &[Cell::index(length)]), first))
}

pub(super) fn from_codes(heap: &mut Heap, codes: &[Cell]) -> Result<Cell, Trap> {
    let (text, first) = allocate(heap, codes.len(), 0)?;
    for (cell, code) in heap.cells_mut()[first..].iter_mut().zip(codes) {
        *cell = code.normalised();
    }
    Ok(text)
}

pub(super) fn from_str(heap: &mut Heap, source: &str) -> Result<Cell, Trap> {
    let length = source.chars().count();
    let (text, first) = allocate(heap, length, length)?;
    for (cell, character) in heap.cells_mut()[first..].iter_mut().zip(source.chars()) {
        *cell = Cell::int(character as i32);
    }
    Ok(text)
}

#[inline]
pub(super) fn format(format: Cell) -> Result<Format, Fault> {
    let code = format.whole();
    let known = Format::ALL.into_iter().find(|&known| code == Some(known as i32));
    known.ok_or_else(|| Fault::BadFormat(format.to_f64()))
}

#[inline]
pub(super) fn write_formatted(out: &mut String, format: Format, value: Cell) -> Result<(), Fault> {
    match (format, value.as_int()) {
        (Format::Character, _) => out.push(character(value)?),
        (Format::Whole, Some(whole)) => out.push_str(itoa::Buffer::new().format(whole)),
        (Format::Whole, None) => number::write_plain(out, value.to_f64().trunc()),
        (Format::Decimal, _) => number::write_decimal(out, value.to_f64()),
    }
    Ok(())
}

/// A fraction is dropped, as `"%d"` drops it.
#[inline]
pub(super) fn character(code: Cell) -> Result<char, Fault> {
    let whole = code.natural().or_else(|| Cell::float(code.to_f64().trunc()).natural());
    let character = whole.and_then(|code| char::from_u32(code as u32));
    character.ok_or_else(|| Fault::NotACharacterCode(code.to_f64()))
}

/// Appends the characters in `cells`.
pub(super) fn decode(cells: &[Cell], out: &mut String) -> Result<(), Fault> {
    cells.iter().try_for_each(|&code| character(code).map(|character| out.push(character)))
}

pub(super) fn codes(heap: &Heap, text: Cell) -> Result<&[Cell], Fault> {
    Ok(&heap.cells()[characters(heap, text)?])
}

pub(super) fn sum(heap: &Heap, text: Cell) -> Result<Cell, Fault> {
    let sum: u64 =
        codes(heap, text)?.iter().map(|&code| arrays::word(code) as u64 & CODE_BITS).sum();
    Ok(Cell::number(sum as f64))
}

/// Null equals only null.
pub(super) fn equal(heap: &Heap, a: Cell, b: Cell) -> Result<bool, Fault> {
    if a.is_zero() || b.is_zero() {
        return Ok(a.is_zero() && b.is_zero());
    }
    let (a, b) = (codes(heap, a)?, codes(heap, b)?);
    Ok(a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.whole() == b.whole()))
}

pub(super) fn zero_ended(heap: &mut Heap, text: Cell) -> Result<Cell, Trap> {
    let source = characters(heap, text)?;
    let first = heap.allocate(source.len() + 1, Contents::Numbers)?;
    heap.cells_mut().copy_within(source, first);
    Ok(Cell::index(first))
}
