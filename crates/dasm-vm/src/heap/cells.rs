//! The memory behind the heap's addresses.
//!
//! Where the system provides memory only as it is touched, all of it is reserved at once and never
//! moves. WebAssembly has no such thing, so there it grows with use, in two parts: the program's
//! own cells and the blocks, whose addresses lie megabytes apart.

use std::ops::{Index, IndexMut, Range, RangeFrom};

use super::GUARD;
use crate::cell::Cell;

/// Under a cap on the process's memory, a reservation leaves this much for everything else.
const SPARE_BYTES: usize = if cfg!(target_family = "wasm") { 0 } else { 256 << 20 };

/// Cells by their addresses. One that has no memory yet reads as 0.
///
/// Only the cells from the origin up to the guard's end can be taken as a slice or written by index.
#[derive(Debug, Default)]
pub struct Cells {
    /// The cells below `origin`, as far as they have been written.
    low: Vec<Cell>,
    origin: usize,
    /// The cells from `origin` up to `end`, and then the guard.
    high: Vec<Cell>,
    end: usize,
    /// The first address that can never have memory.
    limit: usize,
    is_reserved: bool,
}

impl Cells {
    /// Reserves `below + capacity` cells or, if the system refuses, a smaller capacity.
    pub(super) fn reserved(below: usize, mut capacity: usize) -> Self {
        let high = holding_spare_memory(|| {
            loop {
                match bytemuck::try_zeroed_vec(below + capacity + GUARD) {
                    Ok(cells) => break cells,
                    Err(()) if capacity == 0 => break vec![Cell::ZERO; GUARD],
                    // A quarter and not a half, to leave the rest of the process some of what there is.
                    Err(()) => capacity /= 4,
                }
            }
        });
        let end = high.len() - GUARD;
        Self { high, end, limit: end, is_reserved: true, ..Self::default() }
    }

    /// Cells up to `limit` that have no memory yet, with the second part starting at `origin`.
    pub(super) fn growing(origin: usize, limit: usize) -> Self {
        Self { origin, high: vec![Cell::ZERO; GUARD], end: origin, limit, ..Self::default() }
    }

    /// Whether every cell has its memory already, and will never move.
    pub fn is_reserved(&self) -> bool {
        self.is_reserved
    }

    /// The bytes that have been asked of the system.
    pub fn bytes(&self) -> usize {
        (self.low.capacity() + self.high.capacity()) * size_of::<Cell>()
    }

    /// The address at which the guard starts, for now.
    #[inline]
    pub(super) fn end(&self) -> usize {
        self.end
    }

    /// The first address past the heap.
    pub fn limit(&self) -> usize {
        self.limit
    }

    /// The cell at `address`, if a program may use it and it has memory.
    #[inline]
    pub fn get(&self, address: usize) -> Option<&Cell> {
        match address.checked_sub(self.origin) {
            Some(offset) => self.high.get(offset).filter(|_| address < self.end),
            None => self.low.get(address),
        }
    }

    /// Like [`get`](Self::get), for writing.
    #[inline]
    pub(crate) fn get_mut(&mut self, address: usize) -> Option<&mut Cell> {
        match address.checked_sub(self.origin) {
            Some(offset) => self.high.get_mut(offset).filter(|_| address < self.end),
            None => self.low.get_mut(address),
        }
    }

    /// The cell at `address`, which is given memory if it has none. `None` if there is no more.
    #[inline]
    pub(super) fn provide(&mut self, address: usize) -> Option<&mut Cell> {
        if self.get(address).is_none() {
            self.grow_to(address)?;
        }
        self.get_mut(address)
    }

    #[cold]
    fn grow_to(&mut self, address: usize) -> Option<()> {
        if address >= self.limit {
            return None;
        }
        let Some(offset) = address.checked_sub(self.origin) else {
            return lengthen(&mut self.low, address + 1, self.origin);
        };
        lengthen(&mut self.high, offset + 1 + GUARD, self.limit - self.origin + GUARD)?;
        self.end = address + 1;
        Some(())
    }

    #[inline]
    pub(crate) fn copy_within(&mut self, source: Range<usize>, destination: usize) {
        let source = self.offsets(source);
        self.high.copy_within(source, destination - self.origin);
    }

    /// Where cell 0 is, if it lies below the origin.
    pub(super) fn low_pointer(&mut self) -> *mut Cell {
        self.low.as_mut_ptr()
    }

    /// Where the cell at the origin is.
    pub(super) fn as_mut_ptr(&mut self) -> *mut Cell {
        self.high.as_mut_ptr()
    }

    #[inline]
    fn offsets(&self, addresses: Range<usize>) -> Range<usize> {
        addresses.start - self.origin..addresses.end - self.origin
    }
}

/// Reserves memory in a way that cannot take the last of what the process may have.
pub(super) fn holding_spare_memory<T>(reserve: impl FnOnce() -> T) -> T {
    let mut spare = Vec::<u8>::new();
    let _ = spare.try_reserve_exact(SPARE_BYTES);
    let _spare = std::hint::black_box(spare);
    reserve()
}

/// Lengthens `cells` with zeros. They will never be more than `most`.
///
/// Moving needs the old cells and the new at once, and WebAssembly never gives memory back. So the
/// capacities are `most`, a quarter of it, a sixteenth and so on: all of them together come to a
/// third more than the last. Capacity that is not used yet is not touched.
fn lengthen(cells: &mut Vec<Cell>, length: usize, most: usize) -> Option<()> {
    if length > cells.capacity() {
        let steps = std::iter::successors(Some(most), |step| Some(step / 4));
        let step = steps.take_while(|&step| step >= length).last()?;
        let modest = step.min(length + length / 8);
        [step, modest]
            .into_iter()
            .find(|all| cells.try_reserve_exact(all - cells.len()).is_ok())?;
    }
    cells.resize(length, Cell::ZERO);
    Some(())
}

impl Index<usize> for Cells {
    type Output = Cell;

    #[inline]
    fn index(&self, address: usize) -> &Cell {
        let high = self.high.get(address.wrapping_sub(self.origin));
        high.or_else(|| self.low.get(address)).unwrap_or(&Cell::ZERO)
    }
}

impl IndexMut<usize> for Cells {
    #[inline]
    fn index_mut(&mut self, address: usize) -> &mut Cell {
        &mut self.high[address - self.origin]
    }
}

impl Index<Range<usize>> for Cells {
    type Output = [Cell];

    #[inline]
    fn index(&self, addresses: Range<usize>) -> &[Cell] {
        &self.high[self.offsets(addresses)]
    }
}

impl IndexMut<Range<usize>> for Cells {
    #[inline]
    fn index_mut(&mut self, addresses: Range<usize>) -> &mut [Cell] {
        let offsets = self.offsets(addresses);
        &mut self.high[offsets]
    }
}

impl Index<RangeFrom<usize>> for Cells {
    type Output = [Cell];

    #[inline]
    fn index(&self, addresses: RangeFrom<usize>) -> &[Cell] {
        &self.high[addresses.start - self.origin..]
    }
}

impl IndexMut<RangeFrom<usize>> for Cells {
    #[inline]
    fn index_mut(&mut self, addresses: RangeFrom<usize>) -> &mut [Cell] {
        &mut self.high[addresses.start - self.origin..]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn growing_to_the_limit_asks_for_little_more_than_the_limit() {
        let (mut cells, mut asked) = (Cells::growing(1000, 1 << 20), Vec::new());
        for address in 1000..1 << 20 {
            *cells.provide(address).unwrap() = Cell::index(address);
            if asked.last() != Some(&cells.bytes()) {
                asked.push(cells.bytes());
            }
        }
        assert!(cells.provide(1 << 20).is_none());
        assert!(asked.len() < 10 && asked.iter().sum::<usize>() < (8 << 20) / 10 * 14, "{asked:?}");
        assert!((1000..1 << 20).all(|address| cells[address].natural() == Some(address)));
    }
}
