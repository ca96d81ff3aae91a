//! The memory behind the heap's addresses.
//!
//! Where addresses can be reserved, all of them are, and the cells never move. WebAssembly has no
//! such thing, so there they move as they grow, in two parts: the program's own cells and the
//! blocks, whose addresses lie megabytes apart.

use std::ops::{Index, IndexMut, Range, RangeFrom};

use draco_memory::Buffer;

use super::GUARD;
use crate::cell::Cell;

/// Under a cap on the process's addresses, a reservation leaves this much for everything else.
const SPARE_BYTES: usize = 256 << 20;

/// Cells by their addresses. One that has no memory yet reads as 0.
///
/// Only the cells from the origin up to the guard's end can be taken as a slice or written by index.
#[derive(Debug)]
pub struct Cells {
    /// The cells below `origin`, as far as they have been written.
    low: Buffer<Cell>,
    origin: usize,
    /// The cells from `origin` up to `end`, and then the guard.
    high: Buffer<Cell>,
    end: usize,
    /// The first address that can never have memory.
    limit: usize,
    was_refused: bool,
}

impl Cells {
    /// Reserves `below + capacity` cells or, if the system refuses, a smaller capacity.
    pub(super) fn reserved(below: usize, capacity: usize) -> Option<Self> {
        // A quarter and not a half, to leave the rest of the process some of what there is.
        let capacities = std::iter::successors(Some(capacity), |&it| (it > 0).then_some(it / 4));
        let (mut high, limit) = capacities
            .map(|capacity| below + capacity)
            .find_map(|limit| Some((reserve(limit + GUARD)?, limit)))?;
        high.lengthen(GUARD)?;
        Some(Self { low: Buffer::movable(0), origin: 0, high, end: 0, limit, was_refused: false })
    }

    /// Cells up to `limit` that move as they grow, with the second part starting at `origin`.
    pub(super) fn growing(origin: usize, limit: usize) -> Self {
        let (low, mut high) = (Buffer::movable(origin), Buffer::movable(limit - origin + GUARD));
        high.lengthen(GUARD).expect("the guard is a few cells");
        Self { low, origin, high, end: origin, limit, was_refused: false }
    }

    /// Commits memory to every reserved cell, if the system allows. Where memory costs nothing until
    /// it is touched, that saves asking whether a cell has any.
    pub(super) fn commit_all(&mut self) {
        if self.high.lengthen(self.limit + GUARD).is_some() {
            self.end = self.limit;
        }
    }

    /// Whether the cells will never move.
    pub fn is_reserved(&self) -> bool {
        self.high.is_reserved()
    }

    /// Whether the system has refused memory for a cell below the limit.
    pub(super) fn was_refused(&self) -> bool {
        self.was_refused
    }

    /// The bytes that have been asked of the system.
    pub fn bytes(&self) -> usize {
        self.low.bytes() + self.high.bytes()
    }

    /// The address at which the guard starts, for now. Native code reads it from here.
    #[inline]
    pub fn end(&self) -> &usize {
        &self.end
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
        let lengthened = match address.checked_sub(self.origin) {
            Some(offset) => self.high.lengthen(offset + 1 + GUARD).map(|()| self.end = address + 1),
            None => self.low.lengthen(address + 1),
        };
        self.was_refused = lengthened.is_none();
        lengthened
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

    /// Where cell 0 would be, if it lay with those from the origin on.
    pub(super) fn base(&mut self) -> *mut Cell {
        self.high.as_mut_ptr().wrapping_sub(self.origin)
    }

    pub(super) fn ask_for_large_pages(&mut self, first: usize) {
        self.high.ask_for_large_pages(first - self.origin);
    }

    #[inline]
    fn offsets(&self, addresses: Range<usize>) -> Range<usize> {
        addresses.start - self.origin..addresses.end - self.origin
    }
}

/// Reserves addresses in a way that cannot take the last of what the process may have.
pub(super) fn reserve<T: bytemuck::Zeroable + Copy>(most: usize) -> Option<Buffer<T>> {
    let _spare = Buffer::<u8>::reserved(SPARE_BYTES);
    Buffer::reserved(most)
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
