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
mod pages;
pub(crate) mod snapshot;

use dasm_syntax::Module;
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Callee, Instruction};

use self::allocator::Allocator;
pub use self::allocator::{Contents, Run};
pub use self::cells::Cells;
use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::limits::{Halt, MAX_DIMENSIONS};
use crate::machine::Options;

/// Blocks start this far up so that the collector seldom takes a small number for an address.
const FIRST_BLOCK: usize = 3 << 20;

/// Enough cells for the longest array header to be read from any address up to `len`.
const GUARD: usize = ARRAY_SIZES + MAX_DIMENSIONS;

/// Every address fits a signed 32-bit integer, with room to spare.
const MOST_CELLS: usize = (1 << 31) - (1 << 24);

/// An array or a text is a header of: the address of its first element, its number of dimensions,
/// and from this offset on the size of each. The elements lie in row order.
pub const ARRAY_SIZES: usize = 2;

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
    /// What to report when the heap is full.
    full: Halt,
}

impl Heap {
    pub(crate) fn new(module: &Module, options: &Options) -> Self {
        let below_blocks = if module.code().iter().any(allocates) { FIRST_BLOCK } else { 0 };
        let capacity = options.limits.max_cells().min(MOST_CELLS);
        let is_growing = options.heap_grows || cfg!(target_family = "wasm");
        let reserved = (!is_growing).then(|| Cells::reserved(below_blocks, capacity));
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
        let full = Halt::Memory(len.saturating_sub(below_blocks) as u64 * 8);
        Self { cells, first_block, named, allocator, full }
    }

    /// The addresses at which blocks can be. It ends where the guard starts.
    #[inline]
    pub fn blocks(&self) -> std::ops::Range<usize> {
        self.first_block..self.cells.end()
    }

    /// The address of cell 0, for native code, if the cells are reserved. The guard follows the last cell.
    pub fn cells_pointer(&mut self) -> *mut Cell {
        self.cells.as_mut_ptr()
    }

    /// For native code: the run from which blocks of `size` cells are cut, and how many cells each
    /// really takes. `None` if such a block is too large to come from a run.
    pub fn run_pointer(&mut self, size: usize, contents: Contents) -> Option<(*mut Run, usize)> {
        self.allocator.run_pointer(size, contents)
    }

    /// The value of the cell at `address`.
    #[inline]
    pub(crate) fn load(&self, address: Cell) -> Result<Cell, Trap> {
        let index = address.natural().filter(|&index| index < self.cells.limit());
        Ok(self.cells[index.ok_or_else(|| bad_address(address.to_f64(), self.full))?])
    }

    /// The cell at `address`, for writing.
    #[inline]
    pub(crate) fn cell(&mut self, address: Cell) -> Result<&mut Cell, Trap> {
        let cell = address.natural().and_then(|index| self.cells.provide(index));
        cell.ok_or_else(|| bad_address(address.to_f64(), self.full))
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
            if may_help { Trap::NeedsCollection } else { self.full.into() }
        })
    }

    /// The block that `address` lies in.
    #[inline]
    pub(crate) fn block_at(&self, address: usize) -> Option<std::ops::Range<usize>> {
        self.allocator.pages.block_at(address).map(|block| block.cells)
    }

    /// What the block that `address` lies in may hold.
    pub(crate) fn contents_at(&self, address: usize) -> Contents {
        match self.allocator.pages.block_at(address) {
            Some(block) if !block.has_addresses => Contents::Numbers,
            _ => Contents::Addresses,
        }
    }

    /// Frees every block that cannot be reached from `roots` or from the named cells.
    pub(crate) fn collect(&mut self, roots: &[&[Cell]]) -> Result<(), Halt> {
        let named = self.named.iter().map(|&cell| self.cells[cell as usize]);
        let scanned = self.named.len() + roots.iter().map(|cells| cells.len()).sum::<usize>();
        let roots = roots.iter().flat_map(|cells| cells.iter().copied()).chain(named);
        collector::mark(&mut self.allocator.pages, &self.cells, roots).ok_or(self.full)?;
        self.allocator.sweep(scanned);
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

/// Whether the instruction itself may make a block, and so start a collection.
pub fn allocates(instruction: &Instruction) -> bool {
    use Builtin::{
        Argument, Calculate, Characters, Clone, Concat, Items, LowerCase, New, NewArray,
        NewRefArray, ReadFile, ReadLine, Row, Substring, Text, UpperCase,
    };
    matches!(
        instruction,
        Instruction::Call(Callee::Builtin(
            New | NewArray
                | NewRefArray
                | Row
                | Items
                | Clone
                | Text
                | Concat
                | Characters
                | Substring
                | UpperCase
                | LowerCase
                | Calculate
                | ReadLine
                | ReadFile
                | Argument
        ))
    )
}
