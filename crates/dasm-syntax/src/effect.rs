//! What one instruction does to the heights of the stacks.

use crate::builtin::{Drawing, Operands};
use crate::instruction::{Area, Callee, Instruction, Pc, Slot};
use crate::module::{Addressing, Module};
use crate::verify::jump_targets;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Effect {
    pub(crate) pops: usize,
    pub(crate) pushes: usize,
    /// How many arguments are staged afterwards.
    pub(crate) staged: u32,
}

/// Why an instruction has no known effect.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Irregularity {
    /// It is sure to fail, since no cell has this number.
    ImpossibleCell(f64),
    /// It is sure to fail, since some arguments are staged but not as many as the call takes.
    PartlyStaged(Drawing),
    /// How much a built-in pops depends on a value.
    UnknownCount,
}

pub(crate) struct Effects<'a> {
    module: &'a Module,
    /// For each instruction, whether some jump leads to it.
    pub(crate) is_target: Vec<bool>,
}

impl<'a> Effects<'a> {
    pub(crate) fn new(module: &'a Module) -> Self {
        Self { module, is_target: jump_targets(module) }
    }

    /// Of the instruction at `pc`, with so many arguments `staged`. For a call to a function, it
    /// leaves out what that function does.
    pub(crate) fn at(&self, pc: Pc, mut staged: u32) -> Result<Effect, Irregularity> {
        let instruction = self.module.code()[pc];
        let (pops, pushes) = match instruction {
            Instruction::Get(_, Slot::Wild(number))
            | Instruction::Set(_, Slot::Wild(number))
            | Instruction::Tee(_, Slot::Wild(number)) => {
                return Err(Irregularity::ImpossibleCell(number));
            }
            Instruction::Get(_, Slot::Calc) => (1, 1),
            Instruction::Push(_) | Instruction::Get(..) => (0, 1),
            Instruction::Set(area, slot) | Instruction::Tee(area, slot) => {
                let is_framed = self.module.addressing() == Addressing::Framed;
                let stages = is_framed && (area, slot) == (Area::Local, Slot::Calc);
                staged += u32::from(stages);
                let pops = 1 + usize::from(slot == Slot::Calc && !stages);
                (pops, usize::from(matches!(instruction, Instruction::Tee(..))))
            }
            Instruction::Operate(operation) => operation.effect(),
            Instruction::Br(_) => (0, 0),
            Instruction::BrIf(_) => (1, 0),
            Instruction::Call(Callee::Builtin(builtin)) => {
                let pops = match builtin.operands() {
                    Operands::Fixed(count) => Some(count),
                    Operands::Counted { .. } => {
                        self.literal_before(pc).and_then(|n| builtin.pops(n))
                    }
                };
                (pops.ok_or(Irregularity::UnknownCount)?, usize::from(builtin.has_result()))
            }
            Instruction::Call(Callee::Drawing(drawing)) => match std::mem::take(&mut staged) {
                0 => (drawing.arguments(), 0),
                count if count as usize == drawing.arguments() => (0, 0),
                _ => return Err(Irregularity::PartlyStaged(drawing)),
            },
            Instruction::Call(Callee::Function(_)) | Instruction::End => {
                staged = 0;
                (0, 0)
            }
        };
        Ok(Effect { pops, pushes, staged })
    }

    /// The value on top of the operand stack at `pc`, if it can only be a literal pushed just before.
    fn literal_before(&self, pc: Pc) -> Option<f64> {
        match self.module.code()[pc.checked_sub(1)?] {
            Instruction::Push(literal) if !self.is_target[pc] => Some(literal.value()),
            _ => None,
        }
    }
}
