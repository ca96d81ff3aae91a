//! What is valid DASM, and yet is worth telling whoever wrote the compiler behind it.

mod heights;
mod problems;
mod truths;

use draco_diagnostics::Diagnostic;

pub use self::heights::heights;
use crate::instruction::{Callee, Instruction, Operation};
use crate::module::Module;
use crate::problem::MAX_ERRORS;

/// The most warnings that one lint gives for a file. A compiler repeats its mistakes.
const MAX_WARNINGS: usize = 100;

/// Warns of each `Not` that seems to be meant as a logical one.
pub fn bitwise_nots(module: &Module) -> Vec<Diagnostic> {
    let spans = truths::misused_nots(module).into_iter().filter_map(|pc| module.span(pc));
    spans.take(MAX_WARNINGS).map(problems::bitwise_not).collect()
}

/// An error for each `Pot`, and each call to a built-in that the specification lacks.
pub fn unspecified(module: &Module) -> Vec<Diagnostic> {
    let refuse = |(pc, instruction): (usize, &Instruction)| match instruction {
        Instruction::Operate(Operation::Pot) => module.span(pc).map(problems::unspecified_power),
        Instruction::Call(Callee::Builtin(builtin)) => {
            Some(problems::unspecified_builtin(builtin.name(), module.span(pc)?))
        }
        _ => None,
    };
    module.code().iter().enumerate().filter_map(refuse).take(MAX_ERRORS).collect()
}
