//! Texts: arrays of character codes that never change once made.

use std::ops::Range;

use dasm_syntax::instruction::Format;

use super::arrays::{self, Array};
use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::heap::{ARRAY_SIZES, Contents, Heap};
use crate::number;

const HEADER: usize = ARRAY_SIZES + 1;

/// From this length on, a text that is appended to is given room to grow in place.
const LONG: usize = 48;

/// Ends each formatted part in the scratch string of [`concat`]; no number contains it.
const PART_END: u8 = b';';

#[inline]
pub(super) fn characters(heap: &Heap, text: Cell) -> Result<Range<usize>, Fault> {
    Ok(Array::at(heap, text)?.elements)
}

/// A new text of `length` zeros, in a block with room for `capacity`; and its first character.
#[inline]
pub(super) fn allocate(
    heap: &mut Heap,
    length: usize,
    capacity: usize,
) -> Result<(Cell, usize), Trap> {
    let header = heap.allocate(capacity.saturating_add(HEADER), Contents::Numbers)?;
    let text = arrays::write_header(heap, header, header + HEADER, &[Cell::index(length)]);
    Ok((text, header + HEADER))
}

pub(super) fn from_codes(heap: &mut Heap, codes: &[Cell]) -> Result<Cell, Trap> {
    let (text, first) = allocate(heap, codes.len(), codes.len())?;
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

/// Joins `parts`, which alternate between a format and a value.
///
/// `s = s + x` in a loop would take quadratic time if it copied `s` each turn. So a long first
/// part is extended in place when the cells after it are still unclaimed, and the result is a new
/// header over the same characters. The old text is a prefix of the new, and does not change.
pub(super) fn concat(heap: &mut Heap, parts: &[Cell], numbers: &mut String) -> Result<Cell, Trap> {
    numbers.clear();
    let mut length = 0_usize;
    for &[format, value] in parts.as_chunks().0 {
        let before = numbers.len();
        length += match part_format(format)? {
            None => characters(heap, value)?.len(),
            Some(Format::Character) => character(value).map(|_| 1)?,
            Some(format) => {
                write_formatted(numbers, format, value)?;
                numbers.push(PART_END.into());
                numbers.len() - before - 1
            }
        };
    }

    let prefix = match *parts {
        [format, text, ..] if format.is_zero() && length > LONG => characters(heap, text)?,
        _ => 0..0,
    };
    let grows = prefix.len() >= LONG && length - prefix.len() < prefix.len();
    if grows && has_room_after(heap, &prefix, length) && starts_claim(heap, &parts[2..]) {
        let text = arrays::view(heap, prefix.start, &[Cell::index(length)])?;
        write_parts(heap, prefix.end..prefix.start + length, &parts[2..], numbers)?;
        return Ok(text);
    }
    let (text, first) = allocate(heap, length, if grows { length + length / 2 } else { length })?;
    write_parts(heap, first..first + length, parts, numbers)?;
    Ok(text)
}

/// Whether `prefix` can grow to `length` within its block. A 0 after it means that nobody has.
fn has_room_after(heap: &Heap, prefix: &Range<usize>, length: usize) -> bool {
    heap.block_end(prefix.start).is_some_and(|end| prefix.start + length <= end)
        && heap.cells()[prefix.end].is_zero()
}

/// Whether appending `parts` would leave a mark: a first character of 0 would look unclaimed.
fn starts_claim(heap: &Heap, parts: &[Cell]) -> bool {
    let first = parts.as_chunks().0.iter().find_map(|&[format, value]| match part_format(format) {
        Ok(None) => characters(heap, value).ok()?.next().map(|at| !heap.cells()[at].is_zero()),
        Ok(Some(Format::Character)) => Some(character(value) != Ok('\0')),
        _ => Some(true),
    });
    first.unwrap_or(true)
}

fn write_parts(
    heap: &mut Heap,
    mut room: Range<usize>,
    parts: &[Cell],
    numbers: &str,
) -> Result<(), Fault> {
    let mut digits = numbers.bytes();
    for &[format, value] in parts.as_chunks().0 {
        match part_format(format)? {
            None => {
                let source = characters(heap, value)?;
                // A forged text may have had its header overwritten since it was measured.
                if source.len() > room.len() {
                    return Err(Fault::BadOperand(value.to_f64()));
                }
                heap.cells_mut().copy_within(source.clone(), room.start);
                room.start += source.len();
            }
            Some(Format::Character) => {
                let code = Cell::int(character(value)? as i32);
                room.by_ref().take(1).for_each(|at| heap.cells_mut()[at] = code);
            }
            Some(_) => {
                let number = digits.by_ref().take_while(|&byte| byte != PART_END);
                number
                    .zip(&mut room)
                    .for_each(|(byte, at)| heap.cells_mut()[at] = Cell::int(byte.into()));
            }
        }
    }
    Ok(())
}

/// The format of a part; `None` for a text.
#[inline]
fn part_format(format: Cell) -> Result<Option<Format>, Fault> {
    if format.is_zero() { Ok(None) } else { self::format(format).map(Some) }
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

#[inline]
fn character(code: Cell) -> Result<char, Fault> {
    let character = code.natural().and_then(|code| char::from_u32(code as u32));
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
    // Codes have 21 bits. Reading no more keeps the sum whole and exact, even for a forged text.
    let sum: u64 = codes(heap, text)?.iter().map(|code| code.to_bits() & 0x1F_FFFF).sum();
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
