//! Finds the blocks that the program can still reach.
//!
//! Cells have no types, so any number that falls inside a block is taken for its address. That may
//! keep a dead block a little longer, but never frees a live one; and it is why nothing moves.

use std::ops::Range;

use super::cells::Cells;
use super::pages::Pages;
use crate::cell::Cell;

/// `None` if there is no memory for the list of blocks that are still to be scanned.
pub(super) fn mark(
    pages: &mut Pages,
    cells: &Cells,
    mut roots: impl Iterator<Item = Cell>,
) -> Option<()> {
    for page in &mut pages.table {
        page.marks.fill(0);
    }
    let mut unscanned = Vec::new();
    roots.try_for_each(|root| visit(pages, root, &mut unscanned))?;
    while let Some(block) = unscanned.pop() {
        for &cell in &cells[block.start as usize..block.end as usize] {
            visit(pages, cell, &mut unscanned)?;
        }
    }
    Some(())
}

#[inline(always)]
fn visit(pages: &mut Pages, cell: Cell, unscanned: &mut Vec<Range<u32>>) -> Option<()> {
    if let Some(block) = cell.natural().and_then(|address| pages.block_at(address))
        && pages.mark(&block)
        && block.has_addresses
    {
        unscanned.try_reserve(1).ok()?;
        unscanned.push(block.cells.start as u32..block.cells.end as u32);
    }
    Some(())
}
