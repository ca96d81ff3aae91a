//! The range checks of decimals, [made several at a time](dasm_flow::deferred). Only if that one
//! comparison fails are they made one by one, in order. Any other check makes the waiting ones first.

use cranelift_codegen::ir::condcodes::FloatCC;
use cranelift_codegen::ir::{InstBuilder, Value};
use cranelift_module::Module;
use dasm_flow::Range;
use dasm_flow::deferred::{Check, MOST_DEFERRED, Number, SAFE};

use super::Translator;
use super::body::At;
use super::value::{Form, Operand};

impl Number for Operand {
    type Identity = Form;

    fn identity(self) -> Form {
        self.form
    }

    fn range(self) -> Range {
        self.range
    }

    fn is_among_first(self, count: usize) -> bool {
        match self.form {
            Form::Constant(_) => true,
            Form::Float(value) => (value.as_u32() as usize) < count,
            _ => false,
        }
    }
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

    fn check_each(&mut self, checks: &[Check<Operand, At>], is_cold: bool) {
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
