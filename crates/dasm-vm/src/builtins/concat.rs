//! `$concat`: one new text from any number of texts, numbers and characters.
//!
//! `s = s + x` or `s = x + s` in a loop would take quadratic time if it copied `s` each turn. So a
//! long part that is most of the result is extended in place, when the cells beside it are still
//! unclaimed. The result is a new header over the same characters; the old text does not change.

mod pair;

use std::ops::Range;

use dasm_syntax::instruction::Format;

use super::{arrays, texts};
use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::heap::{Heap, TEXT_HEADER};

/// From this length on, a text is copied straight to its place, and may grow in place.
const LONG: usize = 48;

/// The parts of the text being made. It is kept between calls to save allocations.
#[derive(Debug, Default)]
pub(super) struct Joiner {
    /// The characters of all the parts but the long texts.
    short: Vec<Cell>,
    /// Where each long text is in the heap, after how many of the short characters come before it.
    long: Vec<(usize, Range<usize>)>,
    digits: String,
}

impl Joiner {
    /// Joins `parts`, which alternate between a format and a value.
    #[inline]
    pub(super) fn concat(&mut self, heap: &mut Heap, parts: &[Cell]) -> Result<Cell, Trap> {
        match pair::join(heap, parts) {
            Some(text) => Ok(text),
            None => self.join(heap, parts),
        }
    }

    #[inline(never)]
    fn join(&mut self, heap: &mut Heap, parts: &[Cell]) -> Result<Cell, Trap> {
        self.short.clear();
        self.long.clear();
        for &[format, value] in parts.as_chunks().0 {
            self.gather(heap, format, value)?;
        }
        if !self.long.is_empty() {
            return self.join_long(heap);
        }
        let (text, first) = texts::allocate(heap, self.short.len(), 0)?;
        heap.cells_mut()[first..][..self.short.len()].copy_from_slice(&self.short);
        Ok(text)
    }

    #[inline]
    fn gather(&mut self, heap: &Heap, format: Cell, value: Cell) -> Result<(), Fault> {
        if format.is_zero() {
            let text = texts::characters(heap, value)?;
            match heap.cells()[text.clone()] {
                _ if text.len() >= LONG => self.long.push((self.short.len(), text)),
                // A call to copy memory costs more than the whole of a text this short.
                [a] => self.short.push(a),
                [a, b] => self.short.extend([a, b]),
                [a, b, c] => self.short.extend([a, b, c]),
                [a, b, c, d] => self.short.extend([a, b, c, d]),
                ref characters => self.short.extend_from_slice(characters),
            }
            return Ok(());
        }
        let code = |byte: u8| Cell::int(byte.into());
        match (texts::format(format)?, value.as_int()) {
            (Format::Character, _) => self.short.push(Cell::int(texts::character(value)? as i32)),
            (Format::Whole, Some(digit @ 0..=9)) => self.short.push(code(b'0' + digit as u8)),
            (Format::Whole, Some(whole)) => {
                self.short.extend(itoa::Buffer::new().format(whole).bytes().map(code))
            }
            (format, _) => {
                self.digits.clear();
                texts::write_formatted(&mut self.digits, format, value)?;
                self.short.extend(self.digits.bytes().map(code));
            }
        }
        Ok(())
    }

    fn join_long(&self, heap: &mut Heap) -> Result<Cell, Trap> {
        let length = self.short.len().saturating_add(total_length(&self.long));
        let mut spare = 0;
        if let Some(core) = self.long.iter().position(|(_, text)| text.len() > length / 2) {
            if let Some(first) = self.place_around(heap, core, length) {
                let text = arrays::view(heap, first, &[Cell::index(length)])?;
                self.write(heap, first);
                return Ok(text);
            }
            spare = length / 2;
        }
        let (text, first) = texts::allocate(heap, length, spare)?;
        self.write(heap, first);
        Ok(text)
    }

    /// Where the result starts if the long text `core` stays where it is; `None` if it cannot.
    ///
    /// A 0 beside a text means that nothing has been added on that side. So what is added there
    /// must not touch it with a 0 of its own.
    #[inline]
    fn place_around(&self, heap: &Heap, core: usize, length: usize) -> Option<usize> {
        let (earlier, [(split, text), later @ ..]) = self.long.split_at(core) else { return None };
        let (block, first) =
            (heap.block_at(text.start)?, text.start.checked_sub(split + total_length(earlier))?);
        if first < block.start + TEXT_HEADER || first + length > block.end {
            return None;
        }
        let cells = heap.cells();
        let left = match earlier.last() {
            Some((at, neighbour)) if at == split => cells[neighbour.clone()].last(),
            _ => self.short[..*split].last(),
        };
        let right = match later.first() {
            Some((at, neighbour)) if at == split => cells[neighbour.clone()].first(),
            _ => self.short.get(*split),
        };
        let may_add = |added: Option<&Cell>, at: usize| {
            added.is_none_or(|added| !added.is_zero() && cells[at].is_zero())
        };
        (may_add(left, text.start - 1) && may_add(right, text.end)).then_some(first)
    }

    #[inline]
    fn write(&self, heap: &mut Heap, mut address: usize) {
        let (cells, mut written) = (heap.cells_mut(), 0);
        for (split, text) in &self.long {
            address += put(&self.short[written..*split], &mut cells[address..]);
            if text.start != address {
                cells.copy_within(text.clone(), address);
            }
            (address, written) = (address + text.len(), *split);
        }
        put(&self.short[written..], &mut cells[address..]);
    }
}

fn total_length(long: &[(usize, Range<usize>)]) -> usize {
    long.iter().map(|(_, text)| text.len()).fold(0, usize::saturating_add)
}

/// Copies `characters` to the start of `cells`, and returns how many they are.
#[inline]
fn put(characters: &[Cell], cells: &mut [Cell]) -> usize {
    match *characters {
        [] => {}
        [only] => cells[0] = only,
        _ => cells[..characters.len()].copy_from_slice(characters),
    }
    characters.len()
}
