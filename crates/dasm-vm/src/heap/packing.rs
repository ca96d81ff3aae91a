//! Cells stored as what they are known to hold, for native code.
//!
//! Once the heap is *packed*, a cell of a region holds a bare integer or float, with no need to test
//! which. Narrow elements move to tables of their own, which are indexed by the same addresses as
//! the heap. No address changes, and so nothing that a program can see.

use std::ops::Range;

use bytemuck::Pod;
use dasm_flow::{Encoding, Kinds, RegionId};
use dasm_syntax::instruction::Pc;

use super::cells::{Cells, holding_spare_memory};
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
    /// Packing for `code` instructions and `limit` cells. A narrow encoding for whose table the
    /// system has no memory is widened.
    pub(crate) fn new(
        kinds: &Kinds,
        mut of_regions: Vec<Encoding>,
        code: Pc,
        limit: usize,
    ) -> Self {
        let (bytes, words) = holding_spare_memory(|| {
            let bytes = Table::new(&mut of_regions, Encoding::Byte, limit);
            (bytes, Table::new(&mut of_regions, Encoding::Int32, limit))
        });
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

    /// The memory of a narrow encoding's table.
    pub(super) fn table(&mut self, encoding: Encoding) -> Option<*mut [u8]> {
        fn bytes_of<T>(items: &mut Vec<T>) -> *mut [u8] {
            std::ptr::slice_from_raw_parts_mut(
                items.as_mut_ptr().cast(),
                items.len() * size_of::<T>(),
            )
        }
        match encoding {
            Encoding::Byte => Some(bytes_of(&mut self.bytes.items)),
            Encoding::Int32 => Some(bytes_of(&mut self.words.items)),
            Encoding::Int64 | Encoding::Float => None,
        }
    }

    #[inline]
    pub(super) fn load(&self, cells: &Cells, encoding: Encoding, address: usize) -> Cell {
        let cell = || cells[address];
        match encoding {
            Encoding::Byte => Cell::int(self.bytes.items[address].into()),
            Encoding::Int32 => Cell::int(self.words.items[address]),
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
            Encoding::Byte => self.bytes.items[address] = value as u8,
            Encoding::Int32 => self.words.items[address] = value as i32,
            Encoding::Int64 => cells[address] = Cell::from_bits(value as i64 as u64),
            Encoding::Float => cells[address] = Cell::from_bits(value.to_bits()),
        }
    }

    /// Packs cells that are still as the interpreter left them. Zeros are left untouched, since
    /// the system may not have provided their memory yet.
    #[inline(never)]
    pub(super) fn convert(&mut self, cells: &mut Cells, region: RegionId, addresses: Range<usize>) {
        let encoding = self.encoding_of(region);
        self.clear(encoding, addresses.clone());
        for address in addresses {
            if cells[address].to_bits() != 0 {
                self.store(cells, encoding, address, cells[address]);
            }
        }
    }

    /// Gives the elements of a new array their zeros, if they are narrow.
    pub(super) fn clear(&mut self, encoding: Encoding, addresses: Range<usize>) {
        match encoding {
            Encoding::Byte => self.bytes.clear(addresses),
            Encoding::Int32 => self.words.clear(addresses),
            Encoding::Int64 | Encoding::Float => {}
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
            Encoding::Byte => self.bytes.items.copy_within(from, to),
            Encoding::Int32 => self.words.items.copy_within(from, to),
            Encoding::Int64 | Encoding::Float => cells.copy_within(from, to),
        }
    }
}

#[derive(Debug)]
struct Table<T> {
    items: Vec<T>,
    /// The addresses that have ever been given to an array lie within these. The rest hold 0.
    used: Range<usize>,
}

impl<T: Pod> Table<T> {
    fn new(encodings: &mut [Encoding], own: Encoding, limit: usize) -> Self {
        // In WebAssembly it grows with the heap, since zeroed memory is not had for nothing there.
        let length =
            if encodings.contains(&own) && !cfg!(target_family = "wasm") { limit } else { 0 };
        let items = bytemuck::try_zeroed_vec(length).unwrap_or_else(|()| {
            encodings.iter_mut().filter(|it| **it == own).for_each(|it| *it = Encoding::Int64);
            Vec::new()
        });
        Self { items, used: limit..0 }
    }

    fn clear(&mut self, addresses: Range<usize>) {
        self.items.resize(self.items.len().max(addresses.end), T::zeroed());
        let dirty = addresses.start.max(self.used.start)..addresses.end.min(self.used.end);
        self.items.get_mut(dirty).unwrap_or_default().fill(T::zeroed());
        self.used = self.used.start.min(addresses.start)..self.used.end.max(addresses.end);
    }
}
