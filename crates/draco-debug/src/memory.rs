//! A stopped run as the machine has it: cells.

use std::collections::HashMap;
use std::ops::Range;

use dasm_vm::{Probe, StackCells, cell};

use crate::inspector::Inspector;
use crate::values::{Part, Storage, differ};
use crate::view::{Area, Cell, Page};

pub(crate) fn cells(inspector: Inspector<'_>, area: Area, range: Range<usize>) -> Page<Cell> {
    let Some((_, machine)) = inspector.dasm() else { return Page::empty() };
    let pick: for<'a> fn(StackCells<'a>) -> &'a [cell::Cell] = match area {
        Area::Heap => return heap(inspector, machine, range),
        Area::Operands => |stacks| stacks.operands,
        Area::Stack => |stacks| stacks.locals,
        Area::Arguments => |stacks| stacks.staged,
        Area::Ret => |stacks| stacks.ret,
    };
    let (now, before) =
        (pick(machine.stacks()), inspector.previous_machine().map(|it| pick(it.stacks())));
    let mut names = match area {
        Area::Stack => stack_names(inspector, machine, range.start..range.end.min(now.len())),
        _ => HashMap::new(),
    };
    Page::of(now.len(), range, |address| {
        let is_new = |before: &[_]| before.get(address).is_none_or(|&it| differ(it, now[address]));
        let (value, name) = (now[address].to_f64(), names.remove(&address));
        Some(Cell { address, value, name, changed: before.is_some_and(is_new) })
    })
}

fn heap(inspector: Inspector<'_>, machine: &Probe, range: Range<usize>) -> Page<Cell> {
    let (ranges, before) = (machine.heap_in_use(), inspector.previous_machine());
    let total = ranges.iter().map(Range::len).sum();
    let mut addresses = ranges.into_iter().flatten().skip(range.start);
    let mut names: HashMap<_, _> = by_address(inspector.globals()).collect();
    Page::of(total, range, |_| {
        let address = addresses.next()?;
        let cell = machine.heap().cells()[address];
        let changed = before.is_some_and(|before| differ(before.heap_cell(address), cell));
        Some(Cell { address, value: cell.to_f64(), name: names.remove(&address), changed })
    })
}

/// The names of the variables in the frames that have some of `cells`.
fn stack_names(
    inspector: Inspector<'_>,
    machine: &Probe,
    cells: Range<usize>,
) -> HashMap<usize, String> {
    let base = |depth| machine.frame(depth).1;
    // Calls may be a million deep, so the frame that has the first cell is found by halving.
    let (mut first, mut last) = (0, machine.depth());
    while first < last {
        let middle = (first + last).div_ceil(2);
        (first, last) =
            if base(middle) <= cells.start { (middle, last) } else { (first, middle - 1) };
    }
    let depths = (first..=machine.depth()).take_while(|&depth| base(depth) < cells.end);
    let variables = depths.flat_map(|depth| inspector.locals(depth));
    by_address(variables.filter(|it| matches!(it.storage, Storage::Stack(_))).collect()).collect()
}

fn by_address(variables: Vec<Part>) -> impl Iterator<Item = (usize, String)> {
    variables.into_iter().filter_map(|part| match part.storage {
        Storage::Stack(address) | Storage::Heap(address) => Some((address, part.name)),
        Storage::Row(_) | Storage::Temporary(_) => None,
    })
}
