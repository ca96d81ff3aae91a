//! The instructions that a script is compiled to.
//!
//! Every operand is a register. The variables have the first ones, in order of declaration; the rest
//! hold constants and intermediate results.

use draco_diagnostics::{Sources, Span};

use crate::native::Figure;
use crate::value::Value;

#[derive(Debug)]
pub(crate) struct Program {
    pub(crate) code: Vec<Instruction>,
    /// Where each instruction comes from.
    pub(crate) sites: Vec<Site>,
    pub(crate) drawings: Vec<Drawing>,
    /// What each register holds at the start.
    pub(crate) registers: Vec<Value>,
    /// Run-time errors quote names and operators as they were written.
    pub(crate) sources: Sources,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Register(pub(crate) u32);

impl Register {
    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// The index of an instruction.
pub(crate) type Address = u32;

/// Each operator is a variant of its own, so that one jump table reaches it.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Instruction {
    Move {
        to: Register,
        from: Register,
    },
    Negate {
        to: Register,
        from: Register,
    },
    /// `++` adds 1, `--` adds -1, and a plus sign adds 0.
    Offset {
        to: Register,
        from: Register,
        by: f32,
    },
    Add(Operation),
    Subtract(Operation),
    Multiply(Operation),
    Divide(Operation),
    Remainder(Operation),
    Power(Operation),
    Jump(Address),
    JumpIf {
        condition: Register,
        is: bool,
        target: Address,
    },
    JumpIfEqual(Test),
    JumpIfNotEqual(Test),
    JumpIfLess(Test),
    JumpIfLessOrEqual(Test),
    JumpIfGreater(Test),
    JumpIfGreaterOrEqual(Test),
    Print(Register),
    RunDasm(Register),
    /// An index into [`Program::drawings`].
    Draw(u32),
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Operation {
    pub(crate) to: Register,
    pub(crate) left: Register,
    pub(crate) right: Register,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Test {
    pub(crate) left: Register,
    pub(crate) right: Register,
    pub(crate) target: Address,
}

impl Instruction {
    /// Where it jumps to, if it is a jump.
    pub(crate) fn target_mut(&mut self) -> Option<&mut Address> {
        match self {
            Self::Jump(target) | Self::JumpIf { target, .. } => Some(target),
            Self::JumpIfEqual(test)
            | Self::JumpIfNotEqual(test)
            | Self::JumpIfLess(test)
            | Self::JumpIfLessOrEqual(test)
            | Self::JumpIfGreater(test)
            | Self::JumpIfGreaterOrEqual(test) => Some(&mut test.target),
            _ => None,
        }
    }
}

/// A call to a drawing function, which has too many operands for an instruction.
#[derive(Debug)]
pub(crate) struct Drawing {
    pub(crate) figure: Figure,
    pub(crate) arguments: Vec<(Register, Span)>,
    /// The checker has warned about a literal colour already, if there was cause.
    pub(crate) literal_colour: bool,
}

/// The source of one instruction.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Site {
    pub(crate) statement: Span,
    pub(crate) operator: Span,
    /// With a single operand, both are that one.
    pub(crate) operands: [Span; 2],
}
