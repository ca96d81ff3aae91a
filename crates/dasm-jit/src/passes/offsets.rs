//! Integers that differ by a constant. The program's integers never wrap round, so that constant
//! decides how they compare.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{DataFlowGraph, InstructionData, Opcode, Value};

/// So many additions are looked through.
const LONGEST_CHAIN: usize = 12;

pub(super) fn constant(dfg: &DataFlowGraph, value: Value) -> Option<i64> {
    match dfg.insts[dfg.value_def(value).inst()?] {
        InstructionData::UnaryImm { imm, .. } => Some(imm.bits()),
        _ => None,
    }
}

/// `a - b`, if that is a constant.
pub(super) fn difference(dfg: &DataFlowGraph, a: Value, b: Value) -> Option<i64> {
    let [(a, more), (b, less)] = [split(dfg, a)?, split(dfg, b)?];
    (a == b).then_some(more - less)
}

/// The outcome of a signed comparison of two integers, of which the first is greater by `difference`.
pub(super) fn outcome(comparison: IntCC, difference: i64) -> Option<bool> {
    Some(match comparison {
        IntCC::Equal => difference == 0,
        IntCC::NotEqual => difference != 0,
        IntCC::SignedLessThan => difference < 0,
        IntCC::SignedLessThanOrEqual => difference <= 0,
        IntCC::SignedGreaterThan => difference > 0,
        IntCC::SignedGreaterThanOrEqual => difference >= 0,
        _ => return None,
    })
}

/// A 64-bit integer as another, or nothing, and a small constant that is added to it.
fn split(dfg: &DataFlowGraph, mut value: Value) -> Option<(Option<Value>, i64)> {
    let small = |value| constant(dfg, value).filter(|&it| i32::try_from(it).is_ok());
    let mut offset = 0;
    for _ in 0..LONGEST_CHAIN {
        value = Some(dfg.resolve_aliases(value)).filter(|&it| dfg.value_type(it) == I64)?;
        if let Some(whole) = small(value) {
            return Some((None, offset + whole));
        }
        let Some(InstructionData::Binary { opcode, args: [a, b] }) =
            dfg.value_def(value).inst().map(|it| dfg.insts[it])
        else {
            break;
        };
        (value, offset) = match (opcode, small(b)) {
            (Opcode::Iadd, Some(more)) => (a, offset + more),
            (Opcode::Isub, Some(less)) => (a, offset - less),
            _ => break,
        };
    }
    Some((Some(value), offset))
}
