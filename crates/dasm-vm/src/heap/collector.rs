//! Finds the blocks that the program can still reach. Nothing ever moves.
//!
//! In a program that has [kinds](dasm_flow::Kinds), the kind of each root says what it leads to, and
//! so on from there; blocks need no tags. In any other, a number that falls inside a block is taken
//! for its address. That may keep a dead block, but never frees a live one.

use std::ops::Range;

use dasm_flow::{Kind, KindId, Kinds, RegionId};

use super::packing::Packing;
use super::pages::{Block, Pages};
use super::{ARRAY_SIZES, Cells};
use crate::cell::Cell;

/// The marking of one collection, to which an engine gives its roots.
#[derive(Debug)]
pub struct Marker<'a> {
    pages: &'a mut Pages,
    cells: &'a mut Cells,
    kinds: Option<&'a Kinds>,
    packing: Option<&'a mut Packing>,
    /// Whether each cell that is reached has yet to be packed.
    is_packing: bool,
    /// The first addresses of blocks that are marked, and not yet looked into.
    unscanned: Vec<(u32, KindId)>,
    /// Single cells that roots point to. Their blocks are marked last, since marking one sooner
    /// would keep the rest of it from being scanned.
    pinned: Vec<(u32, RegionId)>,
    roots: usize,
    is_out_of_memory: bool,
}

impl<'a> Marker<'a> {
    pub(super) fn new(
        pages: &'a mut Pages,
        cells: &'a mut Cells,
        kinds: Option<&'a Kinds>,
        packing: Option<&'a mut Packing>,
        is_packing: bool,
    ) -> Self {
        pages.table.iter_mut().for_each(|page| page.marks.fill(0));
        let (unscanned, pinned) = (Vec::new(), Vec::new());
        Self {
            pages,
            cells,
            kinds,
            packing,
            is_packing,
            unscanned,
            pinned,
            roots: 0,
            is_out_of_memory: false,
        }
    }

    /// Keeps whatever `root` leads to. In a program without kinds, `kind` does not count.
    pub fn keep(&mut self, root: Cell, kind: KindId) {
        self.roots += 1;
        if let Some(&Kind::Cell(region)) = self.kinds.map(|kinds| kinds.kind(kind)) {
            if let Some(address) = root.natural().filter(|&at| self.pages.block_at(at).is_some()) {
                self.is_out_of_memory |= !push(&mut self.pinned, (address as u32, region));
            }
        } else if self.kinds.is_none() || kind != KindId::NUMBER {
            self.visit(root, kind);
        }
    }

    pub(super) fn keep_named(&mut self, cell: u32, kind: KindId) {
        self.keep(self.cells[cell as usize], kind);
    }

    /// Marks all that the roots lead to, and says how many they were. `None` if memory ran out.
    pub(super) fn finish(mut self) -> Option<usize> {
        let Some(kinds) = self.kinds else {
            while let Some((start, kind)) = self.unscanned.pop() {
                let block = self.pages.block_at(start as usize)?;
                for address in block.cells {
                    self.visit(self.cells[address], kind);
                }
            }
            return (!self.is_out_of_memory).then_some(self.roots);
        };

        let mut pinned = std::mem::take(&mut self.pinned);
        pinned.sort_unstable_by_key(|&(address, _)| address);
        pinned.dedup();
        for &(address, region) in &pinned {
            let holds = kinds.region(region).holds;
            self.keep(self.address_in(region, address as usize), holds);
        }
        while let Some((start, kind)) = self.unscanned.pop() {
            let has_links = !kinds.links(kind).is_empty() && !self.is_packing;
            if !has_links || self.follow_links(kinds, start as usize, kind).is_none() {
                self.scan(kinds, start as usize, kind);
            }
        }
        pinned.retain(|&(at, _)| self.block_at(at).is_some_and(|it| !self.pages.is_marked(&it)));
        for (address, region) in pinned {
            self.pages.mark(&self.block_at(address)?);
            self.pack(region, address as usize..address as usize + 1);
        }
        (!self.is_out_of_memory).then_some(self.roots)
    }

    #[inline(always)]
    fn visit(&mut self, cell: Cell, kind: KindId) {
        if let Some(address) = cell.natural()
            && let Some(block) = self.pages.block_at(address)
            && self.pages.mark(&block)
            && (block.has_addresses || self.must_scan(kind))
        {
            self.is_out_of_memory |= !push(&mut self.unscanned, (block.cells.start as u32, kind));
        }
    }

    /// Whether a block of `kind` needs looking into even if it was made for numbers.
    #[inline(always)]
    fn must_scan(&self, kind: KindId) -> bool {
        self.kinds.is_some_and(|kinds| !kinds.is_leaf(kind) || self.is_packing)
    }

    /// The quick way to scan a record. It gives up on one whose addresses are not plain integers.
    #[inline(always)]
    fn follow_links(&mut self, kinds: &Kinds, start: usize, kind: KindId) -> Option<()> {
        let cells = &self.cells[start..];
        // What was made first is marked first, which goes through memory in order.
        for &(offset, holds) in kinds.links(kind).iter().rev() {
            let address = cells.get(offset)?.as_int()?;
            if let Some(has_addresses) = self.pages.mark_start(address as usize)
                && (!kinds.is_leaf(holds)
                    || has_addresses && matches!(kinds.kind(holds), Kind::Array(_)))
            {
                self.is_out_of_memory |= !push(&mut self.unscanned, (address as u32, holds));
            }
        }
        Some(())
    }

    #[inline(never)]
    fn scan(&mut self, kinds: &Kinds, start: usize, kind: KindId) {
        match *kinds.kind(kind) {
            Kind::Record(ref fields) => {
                for field in fields {
                    let address = start + field.offset;
                    self.scan_cells(kinds, field.region, address..address + 1);
                }
            }
            Kind::Array(region) => {
                let word = |offset: usize| self.cells[start + offset].natural().unwrap_or(0);
                let sizes = (0..word(1)).map(|dimension| word(ARRAY_SIZES + dimension));
                let (first, count) = (word(0), sizes.fold(1, usize::saturating_mul));
                match self.pages.block_at(first) {
                    // An empty array's first element may lie in the next block.
                    _ if count == 0 => {}
                    Some(block) if block.cells.start == start => {
                        self.scan_cells(kinds, region, first..first + count);
                    }
                    // A view: its elements are in the block of the array that they were made for.
                    _ => self.visit(Cell::index(first), kind),
                }
            }
            Kind::Number | Kind::Cell(_) | Kind::Characters => {}
        }
    }

    #[inline(always)]
    fn scan_cells(&mut self, kinds: &Kinds, region: RegionId, addresses: Range<usize>) {
        let holds = kinds.region(region).holds;
        if holds != KindId::NUMBER {
            for address in addresses.clone() {
                self.visit(self.address_in(region, address), holds);
            }
        }
        self.pack(region, addresses);
    }

    #[inline(always)]
    fn pack(&mut self, region: RegionId, addresses: Range<usize>) {
        if let Some(packing) = &mut self.packing
            && self.is_packing
        {
            self.is_out_of_memory |= packing.convert(self.cells, region, addresses).is_none();
        }
    }

    /// The address that a cell of `region` holds. Packed as an integer, it looks as it did before.
    #[inline(always)]
    fn address_in(&self, region: RegionId, at: usize) -> Cell {
        let cell = self.cells[at];
        if cell.as_int().is_some() { cell } else { self.unpacked(region, at) }
    }

    #[cold]
    fn unpacked(&self, region: RegionId, at: usize) -> Cell {
        match &self.packing {
            Some(packing) if !self.is_packing => {
                packing.load(self.cells, packing.encoding_of(region), at)
            }
            _ => self.cells[at],
        }
    }

    fn block_at(&self, address: u32) -> Option<Block> {
        self.pages.block_at(address as usize)
    }
}

/// Says whether there was memory for it.
#[inline(always)]
fn push<T>(list: &mut Vec<T>, item: T) -> bool {
    let has_room = list.len() < list.capacity() || grow(list);
    if has_room {
        list.push(item);
    }
    has_room
}

#[cold]
fn grow<T>(list: &mut Vec<T>) -> bool {
    list.try_reserve(1).is_ok()
}
