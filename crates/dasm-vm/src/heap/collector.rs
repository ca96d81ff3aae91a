//! Finds the blocks that the program can still reach.
//!
//! Cells have no types, so any number that falls inside a block is taken for its address. That may
//! keep a dead block a little longer, but never frees a live one; and it is why nothing moves.

use std::ops::Range;

use super::pages::Pages;
use crate::cell::Cell;

pub(super) fn mark(pages: &mut Pages, cells: &[Cell], roots: impl Iterator<Item = Cell>) {
    for page in &mut pages.table {
        page.marks.fill(0);
    }
    let mut unscanned = Vec::new();
    roots.for_each(|root| visit(pages, root, &mut unscanned));
    while let Some(block) = unscanned.pop() {
        for &cell in &cells[block.start as usize..block.end as usize] {
            visit(pages, cell, &mut unscanned);
        }
    }
}

#[inline(always)]
fn visit(pages: &mut Pages, cell: Cell, unscanned: &mut Vec<Range<u32>>) {
    if let Some(block) = cell.natural().and_then(|address| pages.block_at(address))
        && pages.mark(&block)
        && block.has_addresses
    {
        unscanned.push(block.cells.start as u32..block.cells.end as u32);
    }
}
