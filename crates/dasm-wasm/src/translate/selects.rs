//! Turns a short branch into a `select`, which costs nothing when it is hard to predict.

use super::Translator;
use crate::code::Plain::*;
use crate::code::{Op, Role, Type};

/// The most instructions on one side, and the most locals that the two sides set.
const LONGEST_SIDE: usize = 14;
const MOST_SELECTED: usize = 4;

impl Translator<'_> {
    /// Looks at the end of the code, where a block is about to be closed. `has_else` allows a block
    /// just inside that one, to whose end only one branch leads.
    pub(super) fn select_sides(&mut self, has_else: bool) -> Option<()> {
        let code = &self.body.code;
        let last = side_before(code, code.len())?;
        let (branch, taken, not_taken) = match code[..last] {
            [.., Op::BrIf(0)] => (last - 1, &[][..], &code[last..]),
            [.., Op::Br(1), Op::End] if has_else => {
                let first =
                    side_before(code, last - 2).filter(|&it| code[it - 1] == Op::BrIf(0))?;
                (first - 1, &code[last..], &code[first..last - 2])
            }
            _ => return None,
        };
        let mut set: Vec<_> = taken.iter().chain(not_taken).filter_map(|op| op.written()).collect();
        set.sort_unstable();
        set.dedup();
        let type_of = |local: u32| self.body.locals[local as usize].1;
        if set.len() > MOST_SELECTED || set.iter().any(|&local| type_of(local) == Type::F64) {
            return None;
        }

        let types: Vec<_> = set.iter().map(|&local| type_of(local)).collect();
        let (taken, not_taken) = (taken.to_vec(), not_taken.to_vec());
        let inner_end = (branch + 1 != last).then_some(Op::End);
        let is_taken = self.local(Role::Choice, Type::I32);
        let others = types.into_iter().enumerate().map(|(it, of)| self.local(Role::Saved(it), of));
        let pairs: Vec<_> = set.into_iter().zip(others).collect();
        self.body.code.truncate(branch);
        self.emit([Op::Set(is_taken)].into_iter().chain(inner_end));
        // Each side starts from the same locals, and what the first leaves in them is put aside.
        self.emit(pairs.iter().flat_map(|&(local, other)| [Op::Get(local), Op::Set(other)]));
        self.emit(taken);
        for &(local, other) in &pairs {
            self.emit([Op::Get(local), Op::Get(other), Op::Set(local), Op::Set(other)]);
        }
        self.emit(not_taken);
        for (local, other) in pairs {
            self.emit([
                Op::Get(other),
                Op::Get(local),
                Op::Get(is_taken),
                Select.into(),
                Op::Set(local),
            ]);
        }
        Some(())
    }
}

/// Where the harmless instructions before `end` start, if they are few.
fn side_before(code: &[Op], end: usize) -> Option<usize> {
    let is_harmless = |op: &Op| match op {
        Op::Get(_) | Op::Set(_) | Op::I32(_) | Op::I64(_) | Op::Origin(_) => true,
        Op::Plain(plain) => matches!(plain, I64Add | I64Sub | I64ExtendI32S),
        _ => false,
    };
    let start = code[..end].iter().rposition(|op| !is_harmless(op))? + 1;
    let length = code[start..end].iter().filter(|op| !matches!(op, Op::Origin(_))).count();
    (length <= LONGEST_SIDE).then_some(start)
}
