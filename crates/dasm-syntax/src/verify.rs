//! Proves, without running it, that framed code keeps its operand stack in order.
//!
//! Verified code has one known height of the operand stack and one known number of staged
//! arguments at each instruction, and no function pops its caller's operands. That is what lets
//! native code keep operands in registers. Other code is not wrong; it only runs on the interpreter.
#![allow(missing_docs)]

use crate::effect::{Effect, Effects};
use crate::instruction::{Area, Callee, Instruction, Pc, Slot};
use crate::module::{Addressing, Module};

/// The sizes of the stacks before an instruction runs, counted from the start of its call.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Heights {
    pub operands: u32,
    pub staged: u32,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Verified {
    /// For each instruction; `None` where the program can never be.
    pub heights: Vec<Option<Heights>>,
    /// For each function, how many operands it leaves for its caller; `None` if it never returns.
    pub leaves: Vec<Option<u32>>,
}

/// Why a module cannot be verified.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unverified {
    Flat,
    /// Heap cell 0 does not start as 0, which whatever builds on the verifier takes for granted.
    PresetHeap,
    /// The instruction can be reached with different heights.
    UnevenHeights(Pc),
    /// The instruction pops more than its call has pushed.
    Underflow(Pc),
    /// What the instruction reads or pops depends on a value, or it is sure to fail.
    Irregular(Pc),
}

/// No honest code comes near this height, but calls that each double it would soon overflow.
const HIGHEST: usize = 1 << 24;

pub fn verify(module: &Module) -> Result<Verified, Unverified> {
    if module.addressing() == Addressing::Flat {
        return Err(Unverified::Flat);
    }
    if module.heap_start() != 0 {
        return Err(Unverified::PresetHeap);
    }
    if let Some(pc) = stray_instruction(module) {
        return Err(Unverified::Irregular(pc));
    }
    let functions = module.functions().len();
    let mut verifier = Verifier {
        module,
        effects: Effects::new(module),
        verified: Verified {
            heights: vec![None; module.code().len()],
            leaves: vec![None; functions],
        },
        pending: Vec::new(),
        waiting: vec![Vec::new(); functions],
    };
    verifier.reach(0, Heights::default())?;
    while let Some((pc, heights)) = verifier.pending.pop() {
        verifier.step(pc, heights)?;
    }
    Ok(verifier.verified)
}

/// A jump out of its function, or an `End` inside one. No text has either, but a builder can be
/// made to write them.
fn stray_instruction(module: &Module) -> Option<Pc> {
    module.functions().iter().find_map(|function| {
        function.code.clone().find(|&pc| match module.code()[pc] {
            Instruction::Br(label) | Instruction::BrIf(label) => {
                !function.code.contains(&module.target(label))
            }
            instruction => (instruction == Instruction::End) != (pc + 1 == function.code.end),
        })
    })
}

/// For each instruction, whether some jump leads to it.
pub fn jump_targets(module: &Module) -> Vec<bool> {
    let mut is_target = vec![false; module.code().len()];
    for target in (0..is_target.len()).filter_map(|pc| module.jump_target(pc)) {
        is_target[target] = true;
    }
    is_target
}

struct Verifier<'a> {
    module: &'a Module,
    effects: Effects<'a>,
    verified: Verified,
    pending: Vec<(Pc, Heights)>,
    /// For each function, the calls that wait to learn how many operands it leaves.
    waiting: Vec<Vec<(Pc, Heights)>>,
}

impl Verifier<'_> {
    fn step(&mut self, pc: Pc, before: Heights) -> Result<(), Unverified> {
        let instruction = self.module.code()[pc];
        let effect = self.effects.at(pc, before.staged).map_err(|_| Unverified::Irregular(pc));
        let Effect { pops, mut pushes, staged } = effect?;
        match instruction {
            Instruction::Get(Area::Local, Slot::Calc) => return Err(Unverified::Irregular(pc)),
            Instruction::Call(Callee::Function(function)) => {
                self.reach(
                    self.module.functions()[function.index()].code.start,
                    Heights::default(),
                )?;
                let Some(leaves) = self.verified.leaves[function.index()] else {
                    self.waiting[function.index()].push((pc, before));
                    return Ok(());
                };
                pushes = leaves as usize;
            }
            Instruction::End => {
                let function = self.module.function_at(pc).index();
                self.verified.leaves[function] = Some(before.operands);
                self.pending.append(&mut self.waiting[function]);
                return Ok(());
            }
            _ => {}
        }
        let kept = (before.operands as usize).checked_sub(pops).ok_or(Unverified::Underflow(pc))?;
        if kept + pushes > HIGHEST {
            return Err(Unverified::Irregular(pc));
        }
        let after = Heights { operands: (kept + pushes) as u32, staged };
        self.module.successors(pc).try_for_each(|next| self.reach(next, after))
    }

    fn reach(&mut self, pc: Pc, heights: Heights) -> Result<(), Unverified> {
        match self.verified.heights[pc].replace(heights) {
            None => self.pending.push((pc, heights)),
            Some(known) if known != heights => return Err(Unverified::UnevenHeights(pc)),
            Some(_) => {}
        }
        Ok(())
    }
}
