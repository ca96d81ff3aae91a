//! Hands out blocks, and decides when it is time to collect.
//!
//! Small blocks are rounded up to one of a few sizes, and each page holds blocks of one size. They
//! are cut one after another from a *run* of unmarked blocks, so the usual allocation is an addition
//! and a comparison. Large blocks take whole pages.

use std::collections::BTreeSet;
use std::ops::Range;

use super::RECORD_REACH;
use super::cells::Cells;
use super::pages::{PAGE, Page, Pages, Use};
use crate::cell::Cell;

const SIZES: [u16; 27] = [
    2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 56, 64, 85, 102, 128, 170, 204,
    256, 341, 512,
];

/// For each size up to the largest, the index of the first entry of `SIZES` that holds it.
const SIZE_INDEXES: [u8; PAGE / 2 + 1] = {
    let mut indexes = [0; PAGE / 2 + 1];
    let mut size = 1;
    while size < indexes.len() {
        let previous = indexes[size - 1];
        indexes[size] = previous + (size > SIZES[previous as usize] as usize) as u8;
        size += 1;
    }
    indexes
};

/// At least this many cells are handed out between collections: few enough to stay in the cache.
const LEAST_ALLOWANCE: usize = 1 << 17;

/// Up to this many live cells the heap may triple between collections; past it, only double.
const SMALL_HEAP: usize = 1 << 21;

/// Whether the collector has to look inside a block.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Contents {
    /// Numbers or characters only.
    Numbers,
    /// Anything.
    Addresses,
    /// Numbers that are stored in a table of their own, so that the cells need not be zeroed.
    Narrow,
}

/// Zeroed cells, from `next` up to `end`, from which blocks of one size are cut.
#[derive(Debug, Clone, Copy, Default)]
#[repr(C)]
pub struct Run {
    /// The address of the next block.
    pub next: u64,
    /// The address just past the last.
    pub end: u64,
}

/// The state of one size of block with one kind of contents.
#[derive(Debug, Clone, Default)]
struct Class {
    run: Run,
    /// Pages with unmarked blocks, each with the first slot that has not been looked at.
    open_pages: Vec<(usize, usize)>,
}

#[derive(Debug, Clone)]
pub(super) struct Allocator {
    pub(super) pages: Pages,
    most_pages: usize,
    /// Pages from this one on have never been used, and need no zeroing.
    first_fresh_page: usize,
    /// Stretches of free pages inside the table, as (length, first page).
    gaps: BTreeSet<(usize, usize)>,
    classes: Vec<Class>,
    /// Cells handed out since the last collection, and how many may be before the next.
    handed_out: usize,
    allowance: usize,
    /// Cells handed out before the last collection.
    handed_out_earlier: u64,
    collects_always: bool,
    /// Cells of large blocks handed out, and cells scanned, that no fuel has been taken for yet.
    pub(super) work: usize,
}

impl Allocator {
    pub(super) fn new(addresses: Range<usize>, collects_always: bool) -> Self {
        Self {
            pages: Pages { start: addresses.start, table: Vec::new() },
            most_pages: addresses.len() / PAGE,
            first_fresh_page: 0,
            gaps: BTreeSet::new(),
            classes: vec![Class::default(); SIZES.len() * 2],
            handed_out: 0,
            handed_out_earlier: 0,
            allowance: if collects_always { 0 } else { LEAST_ALLOWANCE },
            collects_always,
            work: 0,
        }
    }

    pub(super) fn run_pointer(
        &mut self,
        size: usize,
        contents: Contents,
    ) -> Option<(*mut Run, usize)> {
        let (class, size) = classify(size, contents)?;
        Some((&raw mut self.classes[class].run, size))
    }

    /// The addresses of every page that has held a block.
    pub(super) fn ever_used(&self) -> Range<usize> {
        self.pages.start..self.pages.address(self.first_fresh_page)
    }

    /// The pages that hold blocks, less what is still to be cut from each run.
    pub(super) fn handed_out_stretches(&self) -> impl Iterator<Item = Range<usize>> {
        self.pages.table.iter().enumerate().flat_map(|(index, page)| {
            let start = self.pages.address(index);
            let (end, run) = match page.used_for {
                Use::Free => (start, Run::default()),
                Use::Small { class, size, .. } => {
                    (start + PAGE - PAGE % usize::from(size), self.classes[usize::from(class)].run)
                }
                Use::Large { .. } | Use::Continued { .. } => (start + PAGE, Run::default()),
            };
            let [cut, uncut] = [run.next, run.end].map(|at| (at as usize).clamp(start, end));
            [start..cut, uncut..end]
        })
    }

    /// Whether anything has been handed out since the last collection.
    pub(super) fn may_collect(&self) -> bool {
        self.handed_out > 0
    }

    /// Whether the run has had `cells` in all. One that collects always is taken to have.
    pub(super) fn has_handed_out(&self, cells: u64) -> bool {
        self.collects_always || self.handed_out_earlier + self.handed_out as u64 >= cells
    }

    /// Returns `None` if it is time to collect, or there is no room.
    #[inline(always)]
    pub(super) fn allocate(
        &mut self,
        cells: &mut Cells,
        size: usize,
        contents: Contents,
    ) -> Option<usize> {
        let Some((class, size)) = classify(size, contents) else {
            return self.allocate_large(cells, size, contents);
        };
        if self.classes[class].run.next == self.classes[class].run.end {
            self.classes[class].run = self.next_run(cells, class, size, contents)?;
        }
        let run = &mut self.classes[class].run;
        run.next += size as u64;
        Some(run.next as usize - size)
    }

    #[cold]
    fn next_run(
        &mut self,
        cells: &mut Cells,
        class: usize,
        size: usize,
        contents: Contents,
    ) -> Option<Run> {
        if let Some(run) = self.next_open_run(cells, class) {
            return Some(run);
        }
        if self.handed_out > self.allowance {
            return None;
        }
        let page = self.take_pages(cells, 1)?;
        let has_addresses = contents == Contents::Addresses;
        self.pages.table[page] = Page::new(Use::small(class, size, has_addresses));
        self.first_fresh_page = self.first_fresh_page.max(page + 1);
        self.classes[class].open_pages.push((page, 0));
        self.next_open_run(cells, class)
    }

    /// Puts another run in place of the one at the address `run`, if some page in use has one.
    pub(super) fn refill(&mut self, cells: &mut Cells, run: usize) -> Option<()> {
        let class = run.wrapping_sub(self.classes.as_ptr().addr()) / size_of::<Class>();
        self.classes.get(class)?;
        self.classes[class].run = self.next_open_run(cells, class)?;
        Some(())
    }

    #[inline]
    fn next_open_run(&mut self, cells: &mut Cells, class: usize) -> Option<Run> {
        if self.handed_out > self.allowance {
            return None;
        }
        let (size, slots) =
            (usize::from(SIZES[class / 2]), usize::from(PAGE as u16 / SIZES[class / 2]));
        let open_pages = &mut self.classes[class].open_pages;
        loop {
            let (page, slot) = open_pages.last_mut()?;
            let first = self.pages.table[*page].find(false, *slot, slots);
            if first == slots {
                open_pages.pop();
                continue;
            }
            let most = if self.collects_always { first + 1 } else { slots };
            *slot = self.pages.table[*page].find(true, first, most);
            let [next, end] = [first, *slot].map(|slot| self.pages.address(*page) + slot * size);
            cells[next..end].fill(Cell::ZERO);
            self.handed_out += end - next;
            return Some(Run { next: next as u64, end: end as u64 });
        }
    }

    #[cold]
    fn allocate_large(
        &mut self,
        cells: &mut Cells,
        size: usize,
        contents: Contents,
    ) -> Option<usize> {
        if self.may_collect() && self.handed_out.saturating_add(size) > self.allowance {
            return None;
        }
        let count = size.div_ceil(PAGE);
        let first = self.take_pages(cells, count)?;
        let has_addresses = contents == Contents::Addresses;
        self.pages.table[first..first + count]
            .fill(Page::new(Use::Continued { first: first as u32 }));
        self.pages.table[first].used_for = Use::Large { pages: count as u32, has_addresses };

        let used_before = first..self.first_fresh_page.clamp(first, first + count);
        if contents != Contents::Narrow {
            cells[self.pages.address(used_before.start)..self.pages.address(used_before.end)]
                .fill(Cell::ZERO);
        }
        self.first_fresh_page = self.first_fresh_page.max(first + count);
        self.handed_out += count * PAGE;
        self.work = self.work.saturating_add(count * PAGE);
        Some(self.pages.address(first))
    }

    /// Takes `count` free pages in a row, from the smallest gap that has them or else the end.
    fn take_pages(&mut self, cells: &mut Cells, count: usize) -> Option<usize> {
        if let Some(&(length, first)) = self.gaps.range((count, 0)..).next() {
            self.gaps.remove(&(length, first));
            if length > count {
                self.gaps.insert((length - count, first + count));
            }
            return Some(first);
        }
        let first = self.pages.table.len();
        if count > self.most_pages - first {
            return None;
        }
        cells.provide(self.pages.address(first + count) + RECORD_REACH - 1)?;
        self.pages.table.try_reserve(count).ok()?;
        self.pages.table.resize(first + count, Page::new(Use::Free));
        Some(first)
    }

    /// Makes every unmarked block available again. The collector started from `roots` cells.
    pub(super) fn sweep(&mut self, roots: usize) {
        for class in &mut self.classes {
            class.run = Run::default();
            class.open_pages.clear();
        }
        self.gaps.clear();
        let (mut live, mut gap_start, mut page) = (0, 0, 0);
        while let Some(&Page { used_for, .. }) = self.pages.table.get(page) {
            let marked = self.pages.table[page].marked_blocks();
            let (count, size) = match used_for {
                Use::Small { size, .. } => (1, usize::from(size)),
                Use::Large { pages, .. } => (pages as usize, pages as usize * PAGE),
                Use::Free | Use::Continued { .. } => (1, 0),
            };
            if marked == 0 {
                self.pages.table[page..page + count]
                    .iter_mut()
                    .for_each(|page| page.used_for = Use::Free);
            } else {
                if gap_start < page {
                    self.gaps.insert((page - gap_start, gap_start));
                }
                gap_start = page + count;
                live += marked * size;
                if let Use::Small { class, .. } = used_for
                    && marked < PAGE / size
                {
                    self.classes[usize::from(class)].open_pages.push((page, 0));
                }
            }
            page += count;
        }
        self.pages.table.truncate(gap_start);

        // Collecting ever more often to win a few cells each time would look like a hang.
        if live > self.most_pages * PAGE / 64 * 63 {
            self.classes.iter_mut().for_each(|class| class.open_pages.clear());
            self.gaps.clear();
            self.most_pages = self.pages.table.len();
        }
        self.handed_out_earlier += std::mem::take(&mut self.handed_out) as u64;
        self.work = self.work.saturating_add(roots + live);
        if !self.collects_always {
            self.allowance = LEAST_ALLOWANCE.max(roots + live + live.min(SMALL_HEAP));
        }
    }
}

/// The class of a small block, and its rounded size.
#[inline]
fn classify(size: usize, contents: Contents) -> Option<(usize, usize)> {
    let index = usize::from(*SIZE_INDEXES.get(size)?);
    Some((index * 2 + usize::from(contents == Contents::Addresses), SIZES[index].into()))
}
