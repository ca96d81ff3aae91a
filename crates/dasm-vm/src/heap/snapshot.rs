//! Which parts of the heap have been used, and a copy of just those.

use std::collections::BTreeMap;
use std::ops::Range;

use super::allocator::Allocator;
use super::pages::PAGE;
use super::{Cells, Heap, RECORD_REACH};
use crate::cell::Cell;
use crate::limits::Halt;

/// The cells that a program has named or stored to by itself: of each page, from the first such
/// cell to the last. The heap is too large to search for them.
#[derive(Debug, Clone)]
pub(crate) struct Written(BTreeMap<usize, Range<usize>>);

impl Written {
    pub(crate) fn new(heap: &Heap) -> Self {
        let mut written = Self(BTreeMap::new());
        heap.named.iter().for_each(|&cell| written.add(cell as usize..cell as usize + 1, heap));
        written
    }

    pub(crate) fn add(&mut self, cells: Range<usize>, heap: &Heap) {
        let (mut start, end) = (cells.start, cells.end.min(heap.cells.limit()));
        while start < end {
            let part = start..end.min((start / PAGE + 1) * PAGE);
            let known = self.0.entry(start / PAGE).or_insert(part.clone());
            *known = known.start.min(part.start)..known.end.max(part.end);
            start = part.end;
        }
    }

    /// These cells and `others`, in order, with neighbours joined.
    fn with(&self, others: impl IntoIterator<Item = Range<usize>>) -> Vec<Range<usize>> {
        let mut stretches: Vec<_> = self.0.values().cloned().chain(others).collect();
        stretches.retain(|stretch| !stretch.is_empty());
        stretches.sort_by_key(|stretch| stretch.start);
        stretches.dedup_by(|next, last| {
            let touches = next.start <= last.end;
            if touches {
                last.end = last.end.max(next.end);
            }
            touches
        });
        stretches
    }
}

/// All that a heap held at one moment.
#[derive(Debug)]
pub(crate) struct HeapSnapshot {
    /// Each with its first address, in order. Every other cell was 0.
    stretches: Vec<(usize, Box<[Cell]>)>,
    allocator: Allocator,
    blocks: Range<usize>,
    full: Halt,
}

impl HeapSnapshot {
    pub(crate) fn cell(&self, address: usize) -> Cell {
        let after = self.stretches.partition_point(|&(start, _)| start <= address);
        let cell = self.stretches[..after].last().and_then(|(at, cells)| cells.get(address - at));
        cell.copied().unwrap_or_default()
    }
}

impl Heap {
    /// The addresses worth showing: the program's own cells, and the blocks handed out.
    pub(crate) fn in_use(&self, written: &Written) -> Vec<Range<usize>> {
        written.with(self.allocator.handed_out_stretches())
    }

    /// Every address that may hold something other than 0, in use or not.
    pub(crate) fn touched(&self, written: &Written) -> Vec<Range<usize>> {
        written.with([self.allocator.ever_used()])
    }

    pub(crate) fn snapshot(&self, written: &Written) -> HeapSnapshot {
        let copy =
            |stretch: Range<usize>| (stretch.start, stretch.map(|at| self.cells[at]).collect());
        let stretches = self.touched(written).into_iter().map(copy).collect();
        HeapSnapshot {
            stretches,
            allocator: self.allocator.clone(),
            blocks: self.first_block..self.cells.limit(),
            full: self.full,
        }
    }

    /// Makes a fresh heap of the same module and limits equal to `snapshot`.
    pub(crate) fn restore(&mut self, snapshot: &HeapSnapshot) -> Result<(), Halt> {
        // Under a cap on memory, the system may have granted this heap less than it did that one.
        if self.cells.limit() != snapshot.blocks.end {
            self.cells = Cells::growing(snapshot.blocks.start, snapshot.blocks.end);
            self.first_block = snapshot.blocks.start;
            self.full = snapshot.full;
        }
        let (used, refused) = (snapshot.allocator.ever_used(), self.refused());
        if !used.is_empty() {
            self.cells.provide(used.end + RECORD_REACH - 1).ok_or(refused)?;
        }
        for (start, cells) in &snapshot.stretches {
            for (address, &cell) in (*start..).zip(cells).filter(|(_, cell)| cell.to_bits() != 0) {
                *self.cells.provide(address).ok_or(refused)? = cell;
            }
        }
        self.allocator = snapshot.allocator.clone();
        Ok(())
    }
}
