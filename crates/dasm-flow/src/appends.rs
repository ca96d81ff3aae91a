//! The variables to which texts are appended, as in `s = s + x`.
//!
//! Texts never change, so each append makes a new one. But if nothing has read the variable since
//! the last append, nothing else holds its text, and no program can tell if that is lengthened where
//! it lies. So a back end may leave spare cells after such a text, and keep count of them until the
//! variable is next *shared*: read or set in any other way.

use std::collections::{HashMap, HashSet};

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Instruction, Pc};

use crate::{Place, Program, Variable};

/// The most instructions that work out what one append adds.
const LONGEST_PARTS: usize = 200;

#[derive(Debug, Default)]
pub struct Appends {
    appended: HashMap<Pc, Variable>,
    shared: HashMap<Pc, Variable>,
}

impl Appends {
    pub(crate) fn new(program: &Program) -> Self {
        let (mut appends, mut own, mut variables) =
            (Self::default(), HashSet::new(), HashSet::new());
        let blocks =
            program.blocks.all.iter().filter(|it| it.is_reachable && program.kinds.is_some());
        let all = blocks.flat_map(|block| block.code.clone().map(|pc| (block.function, pc)));
        for (function, pc) in all.clone() {
            // A parameter starts as a text that its caller holds.
            if let Some((variable, read)) = append_at(program, pc)
                && program.live[program.first_block(function)].binary_search(&variable).is_err()
            {
                appends.appended.insert(pc, variable);
                own.extend([read, pc + 1]);
                variables.insert((function, variable));
            }
        }
        for (function, pc) in all.filter(|_| !variables.is_empty()) {
            if let Some(variable) = variable_at(program, pc)
                && variables.contains(&(function, variable))
                && !own.contains(&pc)
            {
                appends.shared.insert(pc, variable);
            }
        }
        appends
    }

    /// The variable to which the `$concat` at `pc` appends.
    pub fn appended_at(&self, pc: Pc) -> Option<Variable> {
        self.appended.get(&pc).copied()
    }

    /// The variable whose text can no longer be lengthened once the instruction at `pc` has run.
    pub fn shared_at(&self, pc: Pc) -> Option<Variable> {
        self.shared.get(&pc).copied()
    }
}

/// The variable, and the instruction that reads it as the first part.
fn append_at(program: &Program, pc: Pc) -> Option<(Variable, Pc)> {
    let code = program.module.code();
    let block = &program.blocks[program.blocks.at(pc)].code;
    let is_kept = || block.contains(&(pc + 1)) && matches!(code[pc + 1], Instruction::Set(..));
    if code[pc] != Instruction::builtin(Builtin::Concat) || !is_kept() {
        return None;
    }
    let variable = variable_at(program, pc + 1).filter(|&it| it != Variable::RET)?;
    // The first part is a format and a value, on top of what lies below the whole join.
    let first_part = program.heights(pc + 1).operands + 1;
    let height_after = |at: Pc| program.heights(at + 1).operands;
    let uses = |at| variable_at(program, at) == Some(variable);
    let mut earlier = (block.start..pc).rev().take(LONGEST_PARTS);
    let read = earlier.find(|&at| height_after(at) <= first_part || uses(at))?;
    let is_first = uses(read) && height_after(read) == first_part;
    (is_first && matches!(code[read], Instruction::Get(..))).then_some((variable, read))
}

fn variable_at(program: &Program, pc: Pc) -> Option<Variable> {
    use Instruction::{Get, Set, Tee};
    let (Get(area, slot) | Set(area, slot) | Tee(area, slot)) = program.module.code()[pc] else {
        return None;
    };
    if let Place::Variable(variable) = Place::of(area, slot) { Some(variable) } else { None }
}
