//! The heap: one run of addresses, whose blocks never move.
//!
//! ```text
//! 0                  first_block                              limit
//! | the program's own | pages of blocks, made by the built-ins  | guard |
//! ```
//!
//! A program may read and write any cell below the limit; the guard stays 0 for ever.

mod allocator;
mod cells;
mod collector;
mod packing;
mod pages;
pub(crate) mod snapshot;

use std::ops::Range;

use dasm_flow::{Encoding, KindId, Kinds};
use dasm_syntax::Module;
use dasm_syntax::instruction::{Area, Pc};

use self::allocator::Allocator;
pub use self::allocator::{Contents, Run};
pub use self::cells::Cells;
pub use self::collector::Marker;
pub(crate) use self::packing::Packing;
use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::limits::{Halt, MAX_DIMENSIONS};
use crate::machine::Options;

/// Blocks start this far up to leave a program cells of its own, and so that a collector without
/// kinds seldom takes a small number for an address.
const FIRST_BLOCK: usize = 3 << 20;

/// Enough cells for the longest array header to be read from any address up to `len`.
const GUARD: usize = ARRAY_SIZES + MAX_DIMENSIONS;

/// Every address fits a signed 32-bit integer, with room to spare.
const MOST_CELLS: usize = (1 << 31) - (1 << 24);

/// An array or a text is a header of: the address of its first element, its number of dimensions,
/// and from this offset on the size of each. The elements lie in row order.
pub const ARRAY_SIZES: usize = 2;

/// The cells before the characters of a text that has its own.
pub const TEXT_HEADER: usize = ARRAY_SIZES + 1;

/// The longest text that generated code makes by itself. A longer one may be able to grow where it
/// is, which the machine knows how to do.
pub const LONGEST_SHORT_TEXT: usize = 45;

/// The bits of a cell that `$text_sum` reads: all that a character's code has. Reading no more keeps
/// the sum whole and exact, even for a forged text.
pub const CODE_BITS: u64 = 0x1F_FFFF;

/// No record starts within this many cells of the end of the heap. So once its address has been
/// checked, its first members need no check of their own.
pub const RECORD_REACH: usize = 256;

/// The cells of the heap, and the record of which are in use.
#[derive(Debug)]
pub struct Heap {
    cells: Cells,
    first_block: usize,
    /// The cells that the program names by number. The collector starts from them.
    named: Vec<u32>,
    allocator: Allocator,
    packing: Option<Packing>,
    /// What to report when the heap reaches its limit.
    full: Halt,
}

impl Heap {
    pub(crate) fn new(module: &Module, options: &Options) -> Self {
        let below_blocks =
            if module.code().iter().any(|at| at.allocates()) { FIRST_BLOCK } else { 0 };
        let capacity = options.limits.max_cells().min(MOST_CELLS);
        let mut reserved =
            (!options.heap_grows).then(|| Cells::reserved(below_blocks, capacity)).flatten();
        if !cfg!(windows) && !options.heap_is_gradual {
            reserved.iter_mut().for_each(Cells::commit_all);
        }
        let len = reserved.as_ref().map_or(below_blocks + capacity, Cells::limit);

        let mut named: Vec<u32> =
            module.code().iter().filter_map(|at| at.cell_in(Area::Global)).collect();
        named.retain(|&cell| (cell as usize) < len);
        named.sort_unstable();
        named.dedup();
        let past_named = named.last().map_or(0, |&cell| cell as usize + 1);
        let first_block =
            if below_blocks == 0 { len } else { past_named.max(below_blocks).min(len) };
        let cells = reserved.unwrap_or_else(|| Cells::growing(first_block, len));

        let allocator =
            Allocator::new(first_block..len.saturating_sub(RECORD_REACH), options.collects_always);
        let bytes = (len - below_blocks) as u64 * 8;
        let is_whole = len == below_blocks + capacity;
        let full = if is_whole { Halt::Memory(bytes) } else { Halt::MemoryRefused(bytes) };
        Self { cells, first_block, named, allocator, packing: None, full }
    }

    /// The addresses at which blocks can be now. It ends where the guard starts.
    #[inline]
    pub fn blocks(&self) -> Range<usize> {
        self.first_block..*self.cells.end()
    }

    /// The addresses at which blocks can ever be.
    pub fn addresses(&self) -> Range<usize> {
        self.first_block..self.cells.limit()
    }

    /// For generated code: where address 0 would be, among the blocks' cells of `encoding`. It stays
    /// where it is only if the cells are reserved.
    pub fn memory(&mut self, encoding: Encoding) -> *mut u8 {
        let narrow = self.packing.as_mut().and_then(|packing| packing.base(encoding));
        narrow.unwrap_or_else(|| self.cells.base().cast())
    }

    /// For a program that runs long enough to be compiled.
    pub fn ask_for_large_pages(&mut self) {
        self.cells.ask_for_large_pages(self.first_block);
        self.packing.iter_mut().for_each(Packing::ask_for_large_pages);
    }

    /// What to report when there is no room.
    #[cold]
    fn full(&self) -> Halt {
        if self.cells.was_refused() { self.refused() } else { self.full }
    }

    fn refused(&self) -> Halt {
        Halt::MemoryRefused(self.cells.bytes() as u64)
    }

    /// For generated code: gives memory to the named cells, and says below which
    /// they all have it. Those that lie far up are left out.
    pub fn provide_named(&mut self) -> u32 {
        const NEAR: u32 = 1 << 20;
        let last = self.named.iter().copied().rfind(|&cell| cell < NEAR);
        last.filter(|&cell| self.cells.provide(cell as usize).is_some()).map_or(0, |cell| cell + 1)
    }

    /// Where those cells are, until one further up is written.
    pub fn named_memory(&mut self) -> *mut Cell {
        self.cells.low_pointer()
    }

    /// How the cells that the instruction at `pc` reaches are stored, if the heap is packed.
    #[inline]
    pub fn encoding_at(&self, pc: Pc) -> Option<Encoding> {
        self.packing.as_ref()?.encoding_at(pc)
    }

    /// The value at `address`, for the instruction at `pc`.
    #[inline]
    pub(crate) fn read(&self, pc: Pc, address: usize) -> Cell {
        match self.packing.as_ref().zip(self.encoding_at(pc)) {
            Some((packing, encoding)) => packing.load(&self.cells, encoding, address),
            None => self.cells[address],
        }
    }

    /// The reverse of [`read`](Self::read), for an address among the blocks.
    #[inline]
    pub(crate) fn write(&mut self, pc: Pc, address: usize, value: Cell) {
        match self.encoding_at(pc).zip(self.packing.as_mut()) {
            Some((encoding, packing)) => packing.store(&mut self.cells, encoding, address, value),
            None => self.cells[address] = value,
        }
    }

    /// Copies elements, for the instruction at `pc`.
    pub(crate) fn copy(&mut self, pc: Pc, from: Range<usize>, to: usize) {
        match self.encoding_at(pc).zip(self.packing.as_mut()) {
            Some((encoding, packing)) => packing.copy(&mut self.cells, encoding, from, to),
            None => self.cells.copy_within(from, to),
        }
    }

    /// The address of `header` cells and then `count` elements of 0, for the instruction at `pc`.
    #[inline]
    pub(crate) fn allocate_array(
        &mut self,
        pc: Pc,
        header: usize,
        count: usize,
        contents: Contents,
    ) -> Result<usize, Trap> {
        let size = count.saturating_add(header);
        let Some(narrow @ (Encoding::Byte | Encoding::Int32)) = self.encoding_at(pc) else {
            return self.allocate(size, contents);
        };
        let start = self.allocate(size, Contents::Narrow)?;
        let cleared =
            self.packing.as_mut().and_then(|it| it.clear(narrow, start + header..start + size));
        cleared.map(|()| start).ok_or_else(|| self.refused().into())
    }

    /// For native code: the run from which blocks of `size` cells are cut, and how many cells each
    /// really takes. `None` if such a block is too large to come from a run.
    pub fn run_pointer(&mut self, size: usize, contents: Contents) -> Option<(*mut Run, usize)> {
        self.allocator.run_pointer(size, contents)
    }

    /// For generated code, when the run at the address `run` is used up. It neither collects nor
    /// moves any memory, and says whether there is a new one.
    pub fn refill(&mut self, run: usize) -> bool {
        self.allocator.refill(&mut self.cells, run).is_some()
    }

    /// For generated code: by its length, the run for each short text and the cells that it takes.
    /// Then the same for texts that are appended to, which are given cells to spare.
    pub fn text_runs(&mut self) -> impl Iterator<Item = (*mut Run, usize)> {
        let lengths = 0..=LONGEST_SHORT_TEXT;
        let roomy = lengths.clone().map(|it| (it + it / 2 + 4).min(LONGEST_SHORT_TEXT));
        let run = |it| self.run_pointer(TEXT_HEADER + it, Contents::Numbers).expect("it is small");
        lengths.chain(roomy).map(run)
    }

    /// `value` as an address that a program may use.
    #[inline]
    pub(crate) fn address(&self, value: Cell) -> Result<usize, Trap> {
        let address = value.natural().filter(|&address| address < self.cells.limit());
        address.ok_or_else(|| bad_address(value.to_f64(), self.full))
    }

    /// What the instruction at `pc` does to store `value` at any address.
    #[inline]
    pub(crate) fn store(&mut self, pc: Pc, address: Cell, value: Cell) -> Result<(), Trap> {
        let address = self.address(address)?;
        match self.encoding_at(pc) {
            Some(_) => self.write(pc, address, value),
            // Native code counts on whole numbers in named cells being stored as integers.
            None => match self.cells.provide(address) {
                Some(cell) => *cell = value.normalised(),
                None => return Err(self.full().into()),
            },
        }
        Ok(())
    }

    /// Every cell, the guard included.
    #[inline]
    pub fn cells(&self) -> &Cells {
        &self.cells
    }

    #[inline]
    pub(crate) fn cells_mut(&mut self) -> &mut Cells {
        &mut self.cells
    }

    /// How many cells have been zeroed or scanned since this was last asked.
    pub(crate) fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.allocator.work)
    }

    /// `value` as an address among the blocks.
    #[inline]
    pub(crate) fn block_address(&self, value: Cell) -> Result<usize, Fault> {
        match value.natural() {
            Some(address) if self.blocks().contains(&address) => Ok(address),
            Some(0) => Err(Fault::Null),
            _ => Err(Fault::BadOperand(value.to_f64())),
        }
    }

    /// The address of `size` new cells, all 0.
    #[inline(always)]
    pub(crate) fn allocate(&mut self, size: usize, contents: Contents) -> Result<usize, Trap> {
        self.allocator.allocate(&mut self.cells, size, contents).ok_or_else(|| {
            let may_help =
                self.allocator.may_collect() && size <= self.cells.limit() - self.first_block;
            if may_help { Trap::NeedsCollection } else { self.full().into() }
        })
    }

    /// The block that `address` lies in.
    #[inline]
    pub(crate) fn block_at(&self, address: usize) -> Option<Range<usize>> {
        self.allocator.pages.block_at(address).map(|block| block.cells)
    }

    /// What the block that `address` lies in may hold.
    pub(crate) fn contents_at(&self, address: usize) -> Contents {
        match self.allocator.pages.block_at(address) {
            Some(block) if !block.has_addresses => Contents::Numbers,
            _ => Contents::Addresses,
        }
    }

    pub(crate) fn has_handed_out(&self, cells: u64) -> bool {
        self.allocator.has_handed_out(cells)
    }

    /// Frees every block that cannot be reached from the named cells or from what `roots` keeps.
    /// With `packing`, it packs those that can.
    pub(crate) fn collect(
        &mut self,
        kinds: Option<&Kinds>,
        packing: Option<Packing>,
        roots: impl FnOnce(&mut Marker<'_>),
    ) -> Result<(), Halt> {
        let (pages, is_packing) = (&mut self.allocator.pages, packing.is_some());
        self.packing = packing.or(self.packing.take());
        let mut marker =
            Marker::new(pages, &mut self.cells, kinds, self.packing.as_mut(), is_packing);
        match kinds {
            Some(kinds) => kinds.globals.iter().for_each(|&(it, kind)| marker.keep_named(it, kind)),
            None => self.named.iter().for_each(|&cell| marker.keep_named(cell, KindId::NUMBER)),
        }
        roots(&mut marker);
        let roots = marker.finish().ok_or_else(|| self.refused())?;
        self.allocator.sweep(roots);
        Ok(())
    }
}

/// An address that is whole and positive is only too far away, which is `limit`'s fault.
#[cold]
pub(crate) fn bad_address(address: f64, limit: Halt) -> Trap {
    if address >= 0.0 && address.fract() == 0.0 {
        limit.into()
    } else {
        Fault::BadAddress(address).into()
    }
}
