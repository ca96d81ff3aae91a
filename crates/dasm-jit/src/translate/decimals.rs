//! The range checks of decimals, made several at a time.
//!
//! D++ checks every decimal operation, and a comparison costs more than the operation does. But if
//! the sum of the squares of some results is small enough, so is each of them; and adding a square
//! is one instruction. So checks wait for as long as nothing could notice, and then one comparison
//! stands for them all. Only if that fails are they made one by one, in order.

use cranelift_codegen::ir::condcodes::FloatCC;
use cranelift_codegen::ir::{InstBuilder, Value};
use cranelift_module::Module;
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Callee, Instruction, Operation};

use super::Translator;
use super::body::At;
use super::deferred::{Check, SAFE};
use super::value::Operand;

/// Each check that waits keeps its value in a register.
const MOST_DEFERRED: usize = 10;

/// Whether checks may go on waiting past `instruction`: it shows nothing to the outside, and does no
/// harm if a float is out of range. A check of its own makes the waiting ones first.
pub(super) fn may_defer_past(instruction: Instruction) -> bool {
    use Builtin::{Abs, Decimal, Element, Finite, Int, Member, Sqrt};
    use Operation::{Add, Diff, Div, Gt, Gte, Lt, Lte, Mult};
    matches!(
        instruction,
        Instruction::Push(_)
            | Instruction::Get(..)
            | Instruction::Set(..)
            | Instruction::Tee(..)
            | Instruction::Operate(Add | Diff | Mult | Div | Lt | Gt | Lte | Gte)
            | Instruction::Call(Callee::Builtin(
                Decimal | Finite | Sqrt | Abs | Int | Member | Element
            ))
    )
}

impl Translator<'_> {
    /// Checks that a float is no further from 0 than `most`, now or soon.
    pub(super) fn check_decimal(&mut self, at: At, operand: Operand, most: f64) {
        let values_before = self.builder.func.dfg.num_values();
        self.deferred.checks.push(Check { at, operand, most, values_before });
        // What is known to be whole may be converted to an integer at any moment.
        if self.deferred.checks.len() == MOST_DEFERRED || operand.range.is_whole {
            self.make_deferred_checks();
        }
    }

    /// Makes every check that is waiting.
    pub(super) fn make_deferred_checks(&mut self) {
        let waiting = std::mem::take(&mut self.deferred);
        if waiting.checks.len() <= 1 {
            return self.check_each(&waiting.checks, false);
        }
        let witnesses = waiting.witnesses();
        let first = self.float(witnesses[0]);
        let (measure, most) = if witnesses.len() == 1 && witnesses[0].range.low >= 0.0 {
            (first, SAFE)
        } else {
            let mut sum = self.ins().fmul(first, first);
            for &operand in &witnesses[1..] {
                let value = self.float(operand);
                sum = self.add_square(sum, value);
            }
            (sum, SAFE * SAFE)
        };
        let most = self.float_constant(most);
        let is_safe = self.ins().fcmp(FloatCC::LessThanOrEqual, measure, most);
        let (one_by_one, done) = (self.cold_block(), self.builder.create_block());
        self.ins().brif(is_safe, done, &[], one_by_one, &[]);
        self.builder.switch_to_block(one_by_one);
        self.check_each(&waiting.checks, true);
        self.ins().jump(done, &[]);
        self.builder.switch_to_block(done);
    }

    fn check_each(&mut self, checks: &[Check], is_cold: bool) {
        for &Check { at, operand, most, .. } in checks {
            let mut float = self.float(operand);
            if operand.range.low < -most {
                float = if is_cold { self.ins().fabs(float) } else { self.absolute(float) };
            }
            let most = if is_cold { self.ins().f64const(most) } else { self.float_constant(most) };
            let fits = self.ins().fcmp(FloatCC::LessThanOrEqual, float, most);
            self.check(at, fits, &[operand]);
            if is_cold {
                self.mark_cold();
            }
        }
    }

    fn add_square(&mut self, sum: Value, value: Value) -> Value {
        if self.jit.isa().has_native_fma() {
            return self.ins().fma(value, value, sum);
        }
        let square = self.ins().fmul(value, value);
        self.ins().fadd(sum, square)
    }

    pub(super) fn absolute(&mut self, float: Value) -> Value {
        let all_but_the_sign = self.float_constant(f64::from_bits(u64::MAX >> 1));
        self.ins().band(float, all_but_the_sign)
    }
}
