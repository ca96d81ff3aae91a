//! `$concat`: one new text from any number of texts, numbers and characters.
//!
//! `s = s + x` in a loop would take quadratic time if it copied `s` each turn. So a long first part
//! is extended in place when the cells after it are still unclaimed, and the result is a new header
//! over the same characters. The old text is a prefix of the new, and does not change.

use std::ops::Range;

use dasm_syntax::instruction::Format;

use super::{arrays, texts};
use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::heap::Heap;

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
    pub(super) fn concat(&mut self, heap: &mut Heap, parts: &[Cell]) -> Result<Cell, Trap> {
        self.short.clear();
        self.long.clear();
        for &[format, value] in parts.as_chunks().0 {
            self.gather(heap, format, value)?;
        }
        let length = self.short.len() + self.long.iter().map(|(_, text)| text.len()).sum::<usize>();

        let mut capacity = length;
        if let Some((0, prefix)) = self.long.first()
            && length - prefix.len() < prefix.len()
        {
            if self.may_extend(heap, prefix, length) {
                let text = arrays::view(heap, prefix.start, &[Cell::index(length)])?;
                self.write(heap, prefix.end, 1);
                return Ok(text);
            }
            capacity += length / 2;
        }
        let (text, first) = texts::allocate(heap, length, capacity)?;
        self.write(heap, first, 0);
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

    /// Whether `prefix` can grow to `length` within its block. A 0 after it means that nothing has
    /// been added there; so what is added must not start with a 0 itself.
    fn may_extend(&self, heap: &Heap, prefix: &Range<usize>, length: usize) -> bool {
        let first_added = match self.long.get(1) {
            Some((0, text)) => Some(&heap.cells()[text.start]),
            _ => self.short.first(),
        };
        heap.block_end(prefix.start).is_some_and(|end| prefix.start + length <= end)
            && heap.cells()[prefix.end].is_zero()
            && first_added.is_none_or(|character| !character.is_zero())
    }

    /// Writes the characters from `address` on, leaving out the first `skipped` long texts.
    #[inline]
    fn write(&self, heap: &mut Heap, mut address: usize, skipped: usize) {
        let (cells, mut written) = (heap.cells_mut(), 0);
        for (before, text) in &self.long[skipped..] {
            let short = &self.short[written..*before];
            cells[address..][..short.len()].copy_from_slice(short);
            cells.copy_within(text.clone(), address + short.len());
            (address, written) = (address + short.len() + text.len(), *before);
        }
        let rest = &self.short[written..];
        cells[address..][..rest.len()].copy_from_slice(rest);
    }
}
