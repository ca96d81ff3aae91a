//! A stopped run as the machine has it: cells.

use std::collections::HashMap;
use std::ops::Range;

use dasm_vm::{Probe, StackCells, cell};

use crate::debugger::Debugger;
use crate::values::{Part, Storage, differ};
use crate::view::{Area, Cell, Page};

/// The machine's memory.
impl Debugger {
    /// The cells of an area. `range` counts the cells in use, which in the heap are not addresses.
    pub fn cells(&self, area: Area, range: Range<usize>) -> Page<Cell> {
        let Some((_, machine)) = self.dasm() else { return Page::empty() };
        let pick: for<'a> fn(StackCells<'a>) -> &'a [cell::Cell] = match area {
            Area::Heap => return self.heap(machine, range),
            Area::Operands => |stacks| stacks.operands,
            Area::Stack => |stacks| stacks.locals,
            Area::Arguments => |stacks| stacks.staged,
            Area::Ret => |stacks| stacks.ret,
        };
        let (now, before) =
            (pick(machine.stacks()), self.previous_machine().map(|it| pick(it.stacks())));
        let mut names = match area {
            Area::Stack => self.stack_names(machine, range.start..range.end.min(now.len())),
            _ => HashMap::new(),
        };
        Page::of(now.len(), range, |address| {
            let is_new =
                |before: &[_]| before.get(address).is_none_or(|&it| differ(it, now[address]));
            let (value, name) = (now[address].to_f64(), names.remove(&address));
            Some(Cell { address, value, name, changed: before.is_some_and(is_new) })
        })
    }

    /// The addresses of the heap that are in use, in order.
    #[doc(hidden)]
    pub fn heap_stretches(&self) -> Vec<Range<usize>> {
        self.dasm().map_or_else(Vec::new, |(_, machine)| machine.heap_in_use())
    }

    /// How many of the heap's cells in use lie below `address`: its index in [`cells`](Self::cells).
    #[doc(hidden)]
    pub fn heap_index(&self, address: usize) -> usize {
        let below = |used: &Range<usize>| address.clamp(used.start, used.end) - used.start;
        self.heap_stretches().iter().map(below).sum()
    }

    fn heap(&self, machine: &Probe, range: Range<usize>) -> Page<Cell> {
        let (ranges, before) = (machine.heap_in_use(), self.previous_machine());
        let total = ranges.iter().map(Range::len).sum();
        let mut addresses = ranges.into_iter().flatten().skip(range.start);
        let mut names: HashMap<_, _> = by_address(self.globals()).collect();
        Page::of(total, range, |_| {
            let address = addresses.next()?;
            let cell = machine.heap().cells()[address];
            let changed = before.is_some_and(|before| differ(before.heap_cell(address), cell));
            Some(Cell { address, value: cell.to_f64(), name: names.remove(&address), changed })
        })
    }

    /// The names of the variables in the frames that have some of `cells`.
    fn stack_names(&self, machine: &Probe, cells: Range<usize>) -> HashMap<usize, String> {
        let base = |depth| machine.frame(depth).1;
        // Calls may be a million deep, so the frame that has the first cell is found by halving.
        let (mut first, mut last) = (0, machine.depth());
        while first < last {
            let middle = (first + last).div_ceil(2);
            (first, last) =
                if base(middle) <= cells.start { (middle, last) } else { (first, middle - 1) };
        }
        let depths = (first..=machine.depth()).take_while(|&depth| base(depth) < cells.end);
        let variables = depths.flat_map(|depth| self.locals(depth));
        by_address(variables.filter(|it| matches!(it.storage, Storage::Stack(_))).collect())
            .collect()
    }
}

fn by_address(variables: Vec<Part>) -> impl Iterator<Item = (usize, String)> {
    variables.into_iter().filter_map(|part| match part.storage {
        Storage::Stack(address) | Storage::Heap(address) => Some((address, part.name)),
        Storage::Row(_) | Storage::Temporary(_) => None,
    })
}
