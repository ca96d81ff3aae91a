//! The layout of a function's frame.

use std::collections::{BTreeSet, HashMap};

use crate::ir::{Body, Op, Value};
use crate::lifetimes::Lifetime;

/// The cell of a frame that takes the function's result.
pub(super) const RESULT: usize = 0;

pub(super) fn local(cell: u32) -> usize {
    RESULT + 1 + cell as usize
}

/// C's temporaries are global, so one that must outlive a call gets a cell after the locals.
/// Gives those cells by temporary, and the size of the frame.
pub(super) fn spills(body: &Body, lifetimes: &[Lifetime]) -> (HashMap<u32, usize>, usize) {
    let (mut cells, mut size) = (HashMap::new(), local(body.locals));
    let mut taken: HashMap<usize, usize> = HashMap::new();
    for (temporary, lifetime) in (0..).zip(lifetimes).filter(|(_, it)| it.spans_call) {
        let next = taken.entry(lifetime.stretch).or_insert(local(body.locals));
        cells.insert(temporary, *next);
        *next += 1;
        size = size.max(*next);
    }
    (cells, size)
}

/// The variables that may be read before they are assigned, and must not show what an earlier call
/// left in their cells: those that are read first, and those whose first assignment can be skipped.
pub(super) fn unassigned(body: &Body) -> BTreeSet<u32> {
    let mut positions = vec![0; body.labels as usize];
    for (at, instruction) in body.instructions.iter().enumerate() {
        if let Op::Label(label) = instruction.op {
            positions[label.0 as usize] = at;
        }
    }
    // The places ahead that the jumps so far lead to.
    let mut landings = BTreeSet::new();
    // For each variable, where control may arrive without having assigned it.
    let mut unassigned_from = HashMap::new();
    let mut unassigned = BTreeSet::new();
    for (at, instruction) in body.instructions.iter().enumerate() {
        landings.remove(&at);
        for (index, operand) in instruction.mentions().enumerate() {
            let Value::Local(cell) = operand.value else { continue };
            let assigns = instruction.op == Op::Copy && index == 1 && !operand.is_indirect;
            let first_landing = landings.first().copied().unwrap_or(usize::MAX);
            let from =
                *unassigned_from.entry(cell).or_insert(if assigns { first_landing } else { at });
            if at >= from && cell >= body.parameters {
                unassigned.insert(cell);
            }
        }
        if let Op::Jump(label) | Op::JumpIf(_, label) = instruction.op {
            landings.extend(Some(positions[label.0 as usize]).filter(|&landing| landing > at));
        }
    }
    unassigned
}
