//! Texts as people read them: their order, their parts and their letter case.

use std::ops::Range;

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
    copy_of(heap, whole.start + start..whole.start + end)
}

/// Unlike [`part`], it leaves out the character at `end`, and cannot reach past the text.
pub(super) fn slice(heap: &mut Heap, text: Cell, start: Cell, end: Cell) -> Result<Cell, Trap> {
    let (whole, start, end) = (texts::characters(heap, text)?, int(start)?, int(end)?);
    if start < 0 || start > end || end as usize > whole.len() {
        return Err(Fault::from(Misuse::BadTextSlice { start, end, length: whole.len() }).into());
    }
    copy_of(heap, whole.start + start as usize..whole.start + end as usize)
}

pub(super) fn trimmed(heap: &mut Heap, text: Cell) -> Result<Cell, Trap> {
    let whole = texts::characters(heap, text)?;
    let is_kept = |&at: &usize| !texts::character(heap.cells()[at]).is_ok_and(char::is_whitespace);
    let start = whole.clone().find(is_kept).unwrap_or(whole.end);
    let end = (start..whole.end).rfind(is_kept).map_or(start, |last| last + 1);
    copy_of(heap, start..end)
}

fn copy_of(heap: &mut Heap, characters: Range<usize>) -> Result<Cell, Trap> {
    let (text, room) = texts::allocate(heap, characters.len(), characters.len())?;
    heap.cells_mut().copy_within(characters, room);
    Ok(text)
}

/// The standard library's search takes linear time, however the texts repeat themselves.
pub(super) fn find(heap: &Heap, text: Cell, part: Cell) -> Result<Cell, Fault> {
    let mut found = None;
    if texts::codes(heap, part)?.len() <= texts::codes(heap, text)?.len() {
        let (text, part) = (string(heap, text)?, string(heap, part)?);
        found = text.find(&part).map(|bytes| text[..bytes].chars().count());
    }
    Ok(found.map_or(Cell::int(-1), Cell::index))
}

pub(super) fn recased(
    heap: &mut Heap,
    text: Cell,
    recase: fn(&str) -> String,
) -> Result<Cell, Trap> {
    let recased = recase(&string(heap, text)?);
    texts::from_str(heap, &recased)
}
