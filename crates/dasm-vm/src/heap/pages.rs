//! The table of pages: what each one holds, and which of its blocks are marked as reachable.

use std::ops::Range;

pub(super) const PAGE: usize = 1024;

/// The smallest block has two cells, so a page needs half as many marks as it has cells.
const MARK_WORDS: usize = PAGE / 2 / 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Use {
    Free,
    /// Blocks of one size. `reciprocal` divides an offset by `size` with a multiplication.
    Small {
        class: u8,
        size: u16,
        reciprocal: u32,
        has_addresses: bool,
    },
    /// The first of the `pages` pages of one block.
    Large {
        pages: u32,
        has_addresses: bool,
    },
    /// A later page of the block that starts at page `first`.
    Continued {
        first: u32,
    },
}

impl Use {
    pub(super) fn small(class: usize, size: usize, has_addresses: bool) -> Self {
        let reciprocal = (1_u32 << 22).div_ceil(size as u32);
        Self::Small { class: class as u8, size: size as u16, reciprocal, has_addresses }
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Page {
    pub(super) used_for: Use,
    pub(super) marks: [u64; MARK_WORDS],
}

impl Page {
    pub(super) fn new(used_for: Use) -> Self {
        Self { used_for, marks: [0; MARK_WORDS] }
    }

    pub(super) fn marked_blocks(&self) -> usize {
        self.marks.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The first slot from `slot` on whose mark equals `marked`, or `end` if there is none before.
    pub(super) fn find(&self, marked: bool, mut slot: usize, end: usize) -> usize {
        while slot < end {
            let word = if marked { self.marks[slot / 64] } else { !self.marks[slot / 64] };
            match word >> (slot % 64) {
                0 => slot = (slot / 64 + 1) * 64,
                rest => return end.min(slot + rest.trailing_zeros() as usize),
            }
        }
        end
    }
}

pub(super) struct Block {
    pub(super) cells: Range<usize>,
    pub(super) has_addresses: bool,
    page: usize,
    slot: usize,
}

/// The pages in use so far. Those past the end of the table are free.
#[derive(Debug, Clone)]
pub(super) struct Pages {
    /// The address of the first page.
    pub(super) start: usize,
    pub(super) table: Vec<Page>,
}

impl Pages {
    pub(super) fn address(&self, page: usize) -> usize {
        self.start + page * PAGE
    }

    /// The block that `address` lies anywhere in, whether or not it is in use.
    #[inline(always)]
    pub(super) fn block_at(&self, address: usize) -> Option<Block> {
        let offset = address.wrapping_sub(self.start);
        let mut page = offset / PAGE;
        let mut used_for = self.table.get(page)?.used_for;
        if let Use::Continued { first } = used_for {
            page = first as usize;
            used_for = self.table[page].used_for;
        }
        let (slot, size, has_addresses) = match used_for {
            Use::Small { size, reciprocal, has_addresses, .. } => {
                let (slot, size) = ((offset % PAGE * reciprocal as usize) >> 22, usize::from(size));
                if (slot + 1) * size > PAGE {
                    return None;
                }
                (slot, size, has_addresses)
            }
            Use::Large { pages, has_addresses } => (0, pages as usize * PAGE, has_addresses),
            Use::Free | Use::Continued { .. } => return None,
        };
        let start = self.address(page) + slot * size;
        Some(Block { cells: start..start + size, has_addresses, page, slot })
    }

    /// Marks the block that starts at `address`. If it was unmarked, says whether it has addresses.
    #[inline(always)]
    pub(super) fn mark_start(&mut self, address: usize) -> Option<bool> {
        let offset = address.wrapping_sub(self.start);
        let page = self.table.get_mut(offset / PAGE)?;
        let (slot, has_addresses) = match page.used_for {
            Use::Small { reciprocal, has_addresses, .. } => {
                ((offset % PAGE * reciprocal as usize) >> 22, has_addresses)
            }
            Use::Large { has_addresses, .. } => (0, has_addresses),
            Use::Free | Use::Continued { .. } => return None,
        };
        let (word, bit) = (&mut page.marks[slot / 64 % MARK_WORDS], 1 << (slot % 64));
        let was_unmarked = *word & bit == 0;
        *word |= bit;
        was_unmarked.then_some(has_addresses)
    }

    pub(super) fn is_marked(&self, block: &Block) -> bool {
        self.table[block.page].marks[block.slot / 64] >> (block.slot % 64) & 1 == 1
    }

    /// Marks a block, and says whether it was unmarked.
    #[inline(always)]
    pub(super) fn mark(&mut self, block: &Block) -> bool {
        let word = &mut self.table[block.page].marks[block.slot / 64 % MARK_WORDS];
        let bit = 1 << (block.slot % 64);
        let was_unmarked = *word & bit == 0;
        *word |= bit;
        was_unmarked
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_cell_of_a_page_leads_to_its_block() {
        for size in 2..=PAGE / 2 {
            let pages = Pages { start: 7, table: vec![Page::new(Use::small(0, size, true))] };
            for offset in 0..PAGE {
                let start = 7 + offset / size * size;
                let expected = (start + size <= 7 + PAGE).then_some(start..start + size);
                assert_eq!(pages.block_at(7 + offset).map(|block| block.cells), expected);
            }
        }
    }
}
