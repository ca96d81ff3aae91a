//! Cells stored as what they are known to hold, for native code.
//!
//! Once the heap is *packed*, a cell of a region holds a bare integer or float, with no need to test
//! which. Narrow elements move to tables of their own, which are indexed by the same addresses as
//! the heap. No address changes, and so nothing that a program can see.

use std::ops::Range;

use bytemuck::Pod;
use dasm_flow::{Encoding, Kinds, RegionId};
use dasm_syntax::instruction::Pc;
use draco_memory::Buffer;

use super::Heap;
use super::cells::{Cells, reserve};
use crate::cell::Cell;

/// How each region is stored.
#[derive(Debug)]
pub(crate) struct Packing {
    of_regions: Vec<Encoding>,
    /// For each instruction that reaches into a region, that region's.
    of_instructions: Vec<Option<Encoding>>,
    bytes: Table<u8>,
    words: Table<i32>,
}

impl Packing {
    /// Packing for `code` instructions and the blocks of `heap`. A narrow encoding for whose table
    /// the system has no addresses is widened.
    pub(crate) fn new(kinds: &Kinds, mut of_regions: Vec<Encoding>, code: Pc, heap: &Heap) -> Self {
        let bytes = Table::new(&mut of_regions, Encoding::Byte, heap);
        let words = Table::new(&mut of_regions, Encoding::Int32, heap);
        let encoding_at = |pc| kinds.region_at(pc).map(|region| of_regions[region.index()]);
        Self { of_instructions: (0..code).map(encoding_at).collect(), of_regions, bytes, words }
    }

    /// The encoding of the cells that the instruction at `pc` reaches, if it reaches any.
    #[inline]
    pub(super) fn encoding_at(&self, pc: Pc) -> Option<Encoding> {
        self.of_instructions[pc]
    }

    pub(super) fn encoding_of(&self, region: RegionId) -> Encoding {
        self.of_regions[region.index()]
    }

    /// Where address 0 would be in a narrow encoding's table.
    pub(super) fn base(&mut self, encoding: Encoding) -> Option<*mut u8> {
        match encoding {
            Encoding::Byte => Some(self.bytes.base()),
            Encoding::Int32 => Some(self.words.base().cast()),
            Encoding::Int64 | Encoding::Float => None,
        }
    }

    /// Modest use of a table is not rounded up to large pages.
    pub(super) fn ask_for_large_pages(&mut self) {
        const MODEST_BYTES: usize = 8 << 20;
        self.bytes.items.ask_for_large_pages(MODEST_BYTES);
        self.words.items.ask_for_large_pages(MODEST_BYTES / size_of::<i32>());
    }

    #[inline]
    pub(super) fn load(&self, cells: &Cells, encoding: Encoding, address: usize) -> Cell {
        let cell = || cells[address];
        match encoding {
            Encoding::Byte => Cell::int(self.bytes.get(address).into()),
            Encoding::Int32 => Cell::int(self.words.get(address)),
            Encoding::Int64 if cell().as_int().is_some() => cell(),
            Encoding::Int64 => Cell::float(cell().to_bits() as i64 as f64),
            Encoding::Float => Cell::float(f64::from_bits(cell().to_bits())),
        }
    }

    #[inline]
    pub(super) fn store(
        &mut self,
        cells: &mut Cells,
        encoding: Encoding,
        address: usize,
        value: Cell,
    ) {
        let value = value.to_f64();
        match encoding {
            Encoding::Byte => self.bytes.set(address, value as u8),
            Encoding::Int32 => self.words.set(address, value as i32),
            Encoding::Int64 => cells[address] = Cell::from_bits(value as i64 as u64),
            Encoding::Float => cells[address] = Cell::from_bits(value.to_bits()),
        }
    }

    /// Packs cells that are still as the interpreter left them. Zeros are left untouched, since
    /// the system may not have provided their memory yet.
    #[inline(never)]
    pub(super) fn convert(
        &mut self,
        cells: &mut Cells,
        region: RegionId,
        addresses: Range<usize>,
    ) -> Option<()> {
        let encoding = self.encoding_of(region);
        self.clear(encoding, addresses.clone())?;
        for address in addresses {
            if cells[address].to_bits() != 0 {
                self.store(cells, encoding, address, cells[address]);
            }
        }
        Some(())
    }

    /// Gives the elements of a new array their zeros, if they are narrow. `None` if memory ran out.
    pub(super) fn clear(&mut self, encoding: Encoding, addresses: Range<usize>) -> Option<()> {
        match encoding {
            Encoding::Byte => self.bytes.clear(addresses),
            Encoding::Int32 => self.words.clear(addresses),
            Encoding::Int64 | Encoding::Float => Some(()),
        }
    }

    pub(super) fn copy(
        &mut self,
        cells: &mut Cells,
        encoding: Encoding,
        from: Range<usize>,
        to: usize,
    ) {
        match encoding {
            Encoding::Byte => self.bytes.copy(from, to),
            Encoding::Int32 => self.words.copy(from, to),
            Encoding::Int64 | Encoding::Float => cells.copy_within(from, to),
        }
    }
}

/// Items by the addresses of the blocks, as far as the last array that has been given any.
#[derive(Debug)]
struct Table<T> {
    items: Buffer<T>,
    first_block: usize,
}

impl<T: Pod> Table<T> {
    fn new(encodings: &mut [Encoding], own: Encoding, heap: &Heap) -> Self {
        let most = heap.addresses().len();
        let items = match heap.cells().is_reserved() && encodings.contains(&own) {
            true => reserve(most).unwrap_or_else(|| {
                encodings.iter_mut().filter(|it| **it == own).for_each(|it| *it = Encoding::Int64);
                Buffer::movable(0)
            }),
            false => Buffer::movable(most),
        };
        Self { items, first_block: heap.addresses().start }
    }

    fn base(&mut self) -> *mut T {
        self.items.as_mut_ptr().wrapping_sub(self.first_block)
    }

    #[inline]
    fn get(&self, address: usize) -> T {
        self.items[address - self.first_block]
    }

    #[inline]
    fn set(&mut self, address: usize, item: T) {
        self.items[address - self.first_block] = item;
    }

    fn copy(&mut self, from: Range<usize>, to: usize) {
        let [start, end, to] = [from.start, from.end, to].map(|it| it - self.first_block);
        // An empty array may lie past the last item.
        if start < end {
            self.items.copy_within(start..end, to);
        }
    }

    /// New items are 0 already, and the system may not have provided their memory yet.
    fn clear(&mut self, addresses: Range<usize>) -> Option<()> {
        let [start, end] = [addresses.start, addresses.end].map(|it| it - self.first_block);
        let dirty = start..end.min(self.items.len());
        self.items.get_mut(dirty).unwrap_or_default().fill(T::zeroed());
        self.items.lengthen(end)
    }
}
