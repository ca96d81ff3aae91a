//! Records and arrays.
//!
//! A program can write anything into a header, so nothing read from one is trusted: whatever it
//! says, the cells reached through it are checked to lie among the blocks.

use std::ops::Range;

use dasm_syntax::instruction::Pc;

use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::heap::{ARRAY_SIZES, Contents, Heap, RECORD_REACH};
use crate::limits::MAX_DIMENSIONS;

#[inline]
pub(crate) fn member(heap: &Heap, record: Cell, offset: Cell) -> Result<usize, Fault> {
    let start = heap.block_address(record)?;
    let offset = offset.natural().ok_or_else(|| Fault::BadOperand(offset.to_f64()))?;
    if start + offset.max(RECORD_REACH) >= heap.blocks().end {
        return Err(Fault::BadOperand(record.to_f64()));
    }
    Ok(start + offset)
}

#[inline(always)]
pub(crate) fn element(heap: &Heap, array: Cell, indexes: &[Cell]) -> Result<usize, Fault> {
    let header = heap.block_address(array)?;
    check_rank(indexes.len())?;
    let (mut offset, mut count) = (0_usize, 1_usize);
    for (dimension, &index) in indexes.iter().enumerate() {
        let size = word(heap.cells()[header + ARRAY_SIZES + dimension]);
        let index = check_index(index, size, dimension, indexes.len())?;
        offset = offset.wrapping_mul(size).wrapping_add(index);
        count = count.saturating_mul(size);
    }
    let elements = among_blocks(heap, word(heap.cells()[header]), count);
    Ok(elements.ok_or_else(|| Fault::BadOperand(array.to_f64()))?.start + offset)
}

/// The addresses of an array's elements, if it is one.
pub(crate) fn elements(heap: &Heap, array: Cell) -> Option<Range<usize>> {
    Some(Array::at(heap, array).ok()?.elements)
}

/// `$index`: the check of an index against a size that no header holds.
#[inline]
pub(super) fn index(index: Cell, size: Cell) -> Result<Cell, Fault> {
    let size = size.natural().ok_or_else(|| Fault::BadSize(size.to_f64()))?;
    check_index(index, size, 0, 1).map(Cell::index)
}

pub(super) fn length(heap: &Heap, array: Cell) -> Result<Cell, Fault> {
    Ok(Cell::index(word(heap.cells()[heap.block_address(array)? + ARRAY_SIZES])))
}

pub(super) fn new(
    heap: &mut Heap,
    pc: Pc,
    sizes: &[Cell],
    contents: Contents,
) -> Result<Cell, Trap> {
    check_rank(sizes.len())?;
    let mut count = 1_usize;
    for size in sizes {
        count = count.saturating_mul(size.natural().ok_or(Fault::BadSize(size.to_f64()))?);
    }
    let header_size = ARRAY_SIZES + sizes.len();
    let header = heap.allocate_array(pc, header_size, count, contents)?;
    Ok(write_header(heap, header, header + header_size, sizes))
}

pub(super) fn row(heap: &mut Heap, array: Cell, index: Cell) -> Result<Cell, Trap> {
    let Array { sizes, elements } = Array::at(heap, array)?;
    let rows = word(heap.cells()[sizes.start]);
    let index = check_index(index, rows, 0, sizes.len())?;
    check_rank(sizes.len() - 1)?;
    let inner_sizes = heap.cells()[sizes][1..].to_vec();
    view(heap, elements.start + index * (elements.len() / rows), &inner_sizes)
}

pub(super) fn items(heap: &mut Heap, array: Cell) -> Result<Cell, Trap> {
    let elements = Array::at(heap, array)?.elements;
    view(heap, elements.start, &[Cell::index(elements.len())])
}

pub(super) fn fill(heap: &mut Heap, pc: Pc, array: Cell, values: &[Cell]) -> Result<Cell, Fault> {
    let target = Array::at(heap, array)?;
    if values.len() > target.elements.len() {
        let source = format!("[{}]", values.len()).into();
        return Err(Fault::ShapeMismatch { destination: target.shape(heap), source });
    }
    target.elements.zip(values).for_each(|(address, &value)| heap.write(pc, address, value));
    Ok(array.normalised())
}

pub(super) fn copy(heap: &mut Heap, pc: Pc, destination: Cell, source: Cell) -> Result<(), Fault> {
    let (destination, source) = (Array::at(heap, destination)?, Array::at(heap, source)?);
    if !destination.sizes(heap).eq(source.sizes(heap)) {
        let (destination, source) = (destination.shape(heap), source.shape(heap));
        return Err(Fault::ShapeMismatch { destination, source });
    }
    heap.copy(pc, source.elements, destination.elements.start);
    Ok(())
}

pub(super) fn clone(heap: &mut Heap, pc: Pc, array: Cell) -> Result<Cell, Trap> {
    let source = Array::at(heap, array)?;
    let sizes: Vec<_> = source.sizes(heap).map(Cell::index).collect();
    let clone = new(heap, pc, &sizes, heap.contents_at(source.elements.start))?;
    let destination = Array::at(heap, clone)?.elements.start;
    heap.copy(pc, source.elements, destination);
    Ok(clone)
}

/// A new header for elements that already exist, and that it keeps alive.
#[inline(always)]
pub(super) fn view(heap: &mut Heap, first_element: usize, sizes: &[Cell]) -> Result<Cell, Trap> {
    let header = heap.allocate(ARRAY_SIZES + sizes.len(), Contents::Addresses)?;
    Ok(write_header(heap, header, first_element, sizes))
}

#[inline]
pub(super) fn write_header(
    heap: &mut Heap,
    header: usize,
    first_element: usize,
    sizes: &[Cell],
) -> Cell {
    let cells = &mut heap.cells_mut()[header..][..ARRAY_SIZES + sizes.len()];
    cells[0] = Cell::index(first_element);
    cells[1] = Cell::index(sizes.len());
    for (cell, size) in cells[ARRAY_SIZES..].iter_mut().zip(sizes) {
        *cell = size.normalised();
    }
    Cell::index(header)
}

/// Where the parts of an array are.
struct Array {
    sizes: Range<usize>,
    elements: Range<usize>,
}

impl Array {
    #[inline]
    fn at(heap: &Heap, array: Cell) -> Result<Self, Fault> {
        let header = heap.block_address(array)?;
        let (first, rank) = (word(heap.cells()[header]), word(heap.cells()[header + 1]));
        if check_rank(rank).is_ok() {
            let sizes = header + ARRAY_SIZES..header + ARRAY_SIZES + rank;
            let count =
                heap.cells()[sizes.clone()].iter().fold(1, |n, &size| word(size).saturating_mul(n));
            if let Some(elements) = among_blocks(heap, first, count) {
                return Ok(Self { sizes, elements });
            }
        }
        Err(Fault::BadOperand(array.to_f64()))
    }

    fn sizes(&self, heap: &Heap) -> impl Iterator<Item = usize> {
        heap.cells()[self.sizes.clone()].iter().map(|&size| word(size))
    }

    fn shape(&self, heap: &Heap) -> Box<str> {
        self.sizes(heap).map(|size| format!("[{size}]")).collect()
    }
}

/// The `count` cells from `first` on, if they all lie among the blocks.
#[inline]
pub(super) fn among_blocks(heap: &Heap, first: usize, count: usize) -> Option<Range<usize>> {
    let cells = first..first.saturating_add(count);
    (cells.start >= heap.blocks().start && cells.end <= heap.blocks().end).then_some(cells)
}

/// A field of a header. Whatever a program has put there that can be no field counts as 0.
#[inline]
pub(super) fn word(cell: Cell) -> usize {
    cell.natural().unwrap_or(0)
}

#[inline]
fn check_rank(rank: usize) -> Result<(), Fault> {
    if (1..=MAX_DIMENSIONS).contains(&rank) { Ok(()) } else { Err(Fault::TooManyDimensions) }
}

#[inline(always)]
fn check_index(index: Cell, size: usize, dimension: usize, rank: usize) -> Result<usize, Fault> {
    index.natural().filter(|&index| index < size).ok_or_else(|| Fault::IndexOutOfRange {
        index: index.to_f64(),
        size: size as u32,
        dimension: dimension + 1,
        rank,
    })
}
