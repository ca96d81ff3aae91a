//! Texts as people read them: their order, their parts and their letter case.

use super::texts;
use crate::arithmetic::int;
use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::heap::Heap;
use crate::misuse::Misuse;

pub(super) fn string(heap: &Heap, text: Cell) -> Result<String, Fault> {
    let mut string = String::new();
    texts::decode(texts::codes(heap, text)?, &mut string)?;
    Ok(string)
}

pub(super) fn order(heap: &Heap, a: Cell, b: Cell) -> Result<Cell, Fault> {
    let codes = |text| texts::codes(heap, text).map(|codes| codes.iter().map(|code| code.whole()));
    Ok(Cell::int(codes(a)?.cmp(codes(b)?) as i32))
}

/// The empty part is the one whose `last` lies just before its `first`.
pub(super) fn part(heap: &mut Heap, text: Cell, first: Cell, last: Cell) -> Result<Cell, Trap> {
    let (whole, first, last) = (texts::characters(heap, text)?, int(first)?, int(last)?);
    let end = usize::try_from(i64::from(last) + 1).ok().map(|end| end.min(whole.len()));
    let bounds = usize::try_from(first).ok().zip(end).filter(|(start, end)| start <= end);
    let Some((start, end)) = bounds else {
        return Err(Fault::from(Misuse::BadSubstring { first, last, length: whole.len() }).into());
    };
    let (part, room) = texts::allocate(heap, end - start, end - start)?;
    heap.cells_mut().copy_within(whole.start + start..whole.start + end, room);
    Ok(part)
}

pub(super) fn recased(
    heap: &mut Heap,
    text: Cell,
    recase: fn(&str) -> String,
) -> Result<Cell, Trap> {
    let recased = recase(&string(heap, text)?);
    texts::from_str(heap, &recased)
}
