//! Operations and built-ins on numbers: on integers wherever that gives the same result as floats.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F64, I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use dasm_flow::Range;
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::Operation;

use super::Translator;
use super::body::At;
use super::value::{Form, Operand};
use crate::context;

impl Translator<'_> {
    /// Inline code for an operation whose result lies in `range`; `None` for `Print`.
    pub(super) fn operate(
        &mut self,
        at: At,
        operation: Operation,
        operands: &[Operand],
        range: Range,
    ) -> Option<Form> {
        let (a, b) = (operands[0], operands[operands.len() - 1]);
        let are_ints = a.is_int() && b.is_int();
        let are_small = are_ints && a.range.is_within(Range::INT) && b.range.is_within(Range::INT);
        if matches!(operation, Operation::Div | Operation::Mod) && b.range.contains(0.0) {
            let (outcome, holds) = self.truth(b);
            let is_not_zero = if holds { outcome } else { self.ins().bxor_imm_u(outcome, 1) };
            self.check(at, is_not_zero, operands);
        }
        let cannot_wrap =
            are_small || are_ints && operation != Operation::Div && range.magnitude() < 4e18;
        let is_exact = are_ints && range.is_whole || cannot_wrap && self.is_fused(at.pc);
        Some(match operation {
            Operation::Print => return None,
            Operation::Add | Operation::Diff | Operation::Mult if is_exact => {
                let (a, b) = (self.int(a), self.int(b));
                Form::Int(match operation {
                    Operation::Add => self.ins().iadd(a, b),
                    Operation::Diff => self.ins().isub(a, b),
                    _ => self.ins().imul(a, b),
                })
            }
            Operation::Div | Operation::Mod if is_exact => self.divide(operation, a, b),
            Operation::Add | Operation::Diff | Operation::Mult | Operation::Div => {
                let result = Form::Float(self.float_arithmetic(operation, a, b));
                self.deferred.relate(operation, a, b, result);
                result
            }
            Operation::Mod => {
                Form::Float(self.call_maths(context::remainder as *const (), operands))
            }
            Operation::Pot => self.power(a, b),
            Operation::Lt => self.compare(IntCC::SignedLessThan, FloatCC::LessThan, a, b),
            Operation::Gt => self.compare(IntCC::SignedGreaterThan, FloatCC::GreaterThan, a, b),
            Operation::Lte => {
                self.compare(IntCC::SignedLessThanOrEqual, FloatCC::LessThanOrEqual, a, b)
            }
            Operation::Gte => {
                self.compare(IntCC::SignedGreaterThanOrEqual, FloatCC::GreaterThanOrEqual, a, b)
            }
            Operation::Eqz => {
                let (outcome, holds) = self.truth(a);
                Form::Truth { outcome, holds: !holds }
            }
            Operation::And | Operation::Or | Operation::Not => {
                let (a, b) = (self.low_bits(a), self.low_bits(b));
                let bits = match operation {
                    Operation::And => self.ins().band(a, b),
                    Operation::Or => self.ins().bor(a, b),
                    _ => self.ins().bnot(a),
                };
                Form::Int(self.ins().sextend(I64, bits))
            }
        })
    }

    /// Inline code for a built-in whose result lies in `range`, if there is any.
    pub(super) fn numeric_builtin(
        &mut self,
        at: At,
        builtin: Builtin,
        operands: &[Operand],
        range: Range,
    ) -> Option<Form> {
        if builtin == Builtin::Unset {
            return range.as_point().map(Form::Constant);
        }
        let &a = operands.first()?;
        Some(match builtin {
            Builtin::Int => self.checked_whole(at, a, Range::INT, operands),
            Builtin::Char => self.checked_whole(at, a, Range::CHAR, operands),
            Builtin::Long => self.checked_long(at, a),
            Builtin::Decimal => self.checked_decimal(at, a, Range::DECIMAL),
            Builtin::Finite if a.is_int() => a.form,
            Builtin::Finite => self.checked_decimal(at, a, Range::FINITE),
            Builtin::Index if operands[1].range.is_within(Range::INT) => {
                let (index, size) = (self.whole(at, a, operands), self.int(operands[1]));
                let none = self.word(0);
                let size = self.ins().smax(size, none);
                let is_inside = self.ins().icmp(IntCC::UnsignedLessThan, index, size);
                self.check(at, is_inside, operands);
                Form::Int(index)
            }
            Builtin::ToInt => {
                if !a.range.is_finite() {
                    let float = self.float(a);
                    let is_number = self.ins().fcmp(FloatCC::Ordered, float, float);
                    self.check(at, is_number, operands);
                }
                let int = self.int(a);
                let truncated =
                    Range { low: a.range.low.trunc(), high: a.range.high.trunc(), ..a.range };
                self.check_bounds(at, int, truncated, Range::INT, operands);
                Form::Int(int)
            }
            Builtin::Power => self.power(a, operands[1]),
            Builtin::IntPower
                if operands[1].as_constant() == Some(2.0) && a.range.is_within(Range::INT) =>
            {
                let base = self.int(a);
                let square = self.ins().imul(base, base);
                let most = a.range.magnitude() * a.range.magnitude();
                self.check_bounds(at, square, Range::new(0.0, most, true), Range::INT, operands);
                Form::Int(square)
            }
            Builtin::Abs if a.is_int() && range.is_whole => {
                let int = self.int(a);
                Form::Int(self.ins().iabs(int))
            }
            Builtin::Abs | Builtin::Sqrt => {
                let float = self.float(a);
                Form::Float(if builtin == Builtin::Abs {
                    self.absolute(float)
                } else {
                    self.ins().sqrt(float)
                })
            }
            Builtin::Sin => Form::Float(self.call_maths(context::sin as *const (), operands)),
            Builtin::Cos => Form::Float(self.call_maths(context::cos as *const (), operands)),
            Builtin::Tan => Form::Float(self.call_maths(context::tan as *const (), operands)),
            _ => return None,
        })
    }

    /// `operand` as an integer, after a check that it is whole. Very large ones are clamped.
    pub(super) fn whole(&mut self, at: At, operand: Operand, operands: &[Operand]) -> Value {
        match operand.form {
            Form::Stored(cell) => self.stored_to_int(at, cell, operands),
            _ if operand.is_int() || operand.range.is_whole => self.int(operand),
            _ => {
                let float = self.float(operand);
                self.float_to_int(at, float, operands)
            }
        }
    }

    fn float_to_int(&mut self, at: At, float: Value, operands: &[Operand]) -> Value {
        let int = self.ins().fcvt_to_sint_sat(I32, float);
        let back = self.ins().fcvt_from_sint(F64, int);
        let is_whole = self.ins().fcmp(FloatCC::Equal, back, float);
        self.check(at, is_whole, operands);
        self.ins().sextend(I64, int)
    }

    fn stored_to_int(&mut self, at: At, cell: Value, operands: &[Operand]) -> Value {
        // The check below is on a side path, and so cannot be the one to make those that wait.
        self.make_deferred_checks();
        let (as_float, done) = (self.cold_block(), self.builder.create_block());
        let result = self.builder.append_block_param(done, I64);
        let is_int = self.fits_int(cell);
        self.ins().brif(is_int, done, &[cell.into()], as_float, &[]);

        self.builder.switch_to_block(as_float);
        let float = self.stored_float(cell);
        let int = self.float_to_int(at, float, operands);
        self.mark_cold();
        self.ins().jump(done, &[int.into()]);
        self.builder.switch_to_block(done);
        result
    }

    fn checked_whole(
        &mut self,
        at: At,
        operand: Operand,
        allowed: Range,
        operands: &[Operand],
    ) -> Form {
        if operand.range.is_within(allowed) && operand.is_int() {
            return operand.form;
        }
        let int = self.whole(at, operand, operands);
        let known =
            if operand.is_int() || operand.range.is_whole { operand.range } else { Range::INT };
        self.check_bounds(at, int, known, allowed, operands);
        Form::Int(int)
    }

    fn checked_long(&mut self, at: At, operand: Operand) -> Form {
        let int = self.int(operand);
        if !operand.is_int() && !operand.range.is_whole {
            let (float, back) = (self.float(operand), self.ins().fcvt_from_sint(F64, int));
            let is_whole = self.ins().fcmp(FloatCC::Equal, back, float);
            self.check(at, is_whole, &[operand]);
        }
        self.check_bounds(at, int, operand.range, Range::LONG, &[operand]);
        Form::Int(int)
    }

    fn checked_decimal(&mut self, at: At, operand: Operand, allowed: Range) -> Form {
        let Range { low, high, .. } = allowed;
        if operand.is_int() {
            let int = self.int(operand);
            self.check_bounds(at, int, operand.range, Range::new(low, high, true), &[operand]);
        } else if !operand.range.is_within(allowed) {
            self.check_decimal(at, operand, high);
        }
        operand.form
    }

    /// Checks that an integer is within `allowed`, on the sides where `known` does not show it.
    fn check_bounds(
        &mut self,
        at: At,
        int: Value,
        known: Range,
        allowed: Range,
        operands: &[Operand],
    ) {
        let (low, high) = (allowed.low as i64, allowed.high as i64);
        let fits = match (known.low < allowed.low, known.high > allowed.high) {
            (false, false) => return,
            (true, false) => self.ins().icmp_imm_s(IntCC::SignedGreaterThanOrEqual, int, low),
            (false, true) => self.ins().icmp_imm_s(IntCC::SignedLessThanOrEqual, int, high),
            (true, true) if allowed == Range::INT => self.fits_int(int),
            (true, true) => {
                let offset = self.ins().iadd_imm_s(int, -low);
                self.ins().icmp_imm_s(IntCC::UnsignedLessThanOrEqual, offset, high - low)
            }
        };
        self.check(at, fits, operands);
    }

    /// The whole quotient, or the remainder, of two integers. The divisor is not 0.
    fn divide(&mut self, operation: Operation, a: Operand, b: Operand) -> Form {
        let are_natural = a.range.low >= 0.0 && b.range.low >= 0.0;
        if let Some(divisor) =
            b.as_constant().filter(|&it| it >= 2.0 && b.range.is_within(Range::INT))
            && a.range.is_within(Range::INT)
        {
            return Form::Int(self.divide_by_constant(operation, a, divisor as i64));
        }
        // Narrow division is quicker, but the least integer over -1 does not fit it.
        let is_narrow = a.range.is_within(Range::INT)
            && b.range.is_within(Range::INT)
            && !b.range.contains(-1.0);
        let (a, b) = if is_narrow {
            (self.low_bits(a), self.low_bits(b))
        } else {
            (self.int(a), self.int(b))
        };
        let result = match (operation, are_natural) {
            (Operation::Div, true) => self.ins().udiv(a, b),
            (Operation::Div, false) => self.ins().sdiv(a, b),
            (_, true) => self.ins().urem(a, b),
            (_, false) => self.ins().srem(a, b),
        };
        Form::Int(match (is_narrow, are_natural) {
            (true, true) => self.ins().uextend(I64, result),
            (true, false) => self.ins().sextend(I64, result),
            (false, _) => result,
        })
    }

    /// With 64 bits for a dividend of 32, the quotient is one product and one shift.
    pub(super) fn divide_by_constant(
        &mut self,
        operation: Operation,
        a: Operand,
        divisor: i64,
    ) -> Value {
        let (dividend, is_natural) = (self.int(a), a.range.low >= 0.0);
        let shift = 32 + (divisor - 1).ilog2();
        let mut quotient = if is_natural && divisor.count_ones() == 1 {
            self.ins().ushr_imm_u(dividend, i64::from(divisor.ilog2()))
        } else {
            let scaled = self.ins().imul_imm_s(dividend, (1_i64 << shift) / divisor + 1);
            self.ins().sshr_imm_u(scaled, i64::from(shift))
        };
        if !is_natural {
            let sign = self.ins().sshr_imm_u(dividend, 63);
            quotient = self.ins().isub(quotient, sign);
        }
        if operation == Operation::Div {
            return quotient;
        }
        let whole = self.ins().imul_imm_s(quotient, divisor);
        self.ins().isub(dividend, whole)
    }

    fn float_arithmetic(&mut self, operation: Operation, a: Operand, b: Operand) -> Value {
        // Dividing by a power of two is exactly multiplying by its reciprocal, which is far quicker.
        let is_power_of_two =
            |x: &f64| x.is_normal() && x.recip().is_normal() && x.to_bits() << 12 == 0;
        if let Some(divisor) =
            b.as_constant().filter(is_power_of_two).filter(|_| operation == Operation::Div)
        {
            return self.float_arithmetic(Operation::Mult, a, Operand::constant(divisor.recip()));
        }
        // Likewise, a sum is ready sooner than a product.
        if let Some(other) = [(a, b), (b, a)].into_iter().find(|it| it.0.as_constant() == Some(2.0))
            && operation == Operation::Mult
        {
            return self.float_arithmetic(Operation::Add, other.1, other.1);
        }
        let (a, b) = (self.float(a), self.float(b));
        match operation {
            Operation::Add => self.ins().fadd(a, b),
            Operation::Diff => self.ins().fsub(a, b),
            Operation::Mult => self.ins().fmul(a, b),
            _ => self.ins().fdiv(a, b),
        }
    }

    fn power(&mut self, base: Operand, exponent: Operand) -> Form {
        Form::Float(if exponent.as_constant() == Some(2.0) {
            self.float_arithmetic(Operation::Mult, base, base)
        } else {
            self.call_maths(context::power as *const (), &[base, exponent])
        })
    }

    fn compare(&mut self, of_ints: IntCC, of_floats: FloatCC, a: Operand, b: Operand) -> Form {
        let outcome = if a.is_int() && b.is_int() {
            let (a, b) = (self.int(a), self.int(b));
            self.ins().icmp(of_ints, a, b)
        } else {
            let (a, b) = (self.float(a), self.float(b));
            self.ins().fcmp(of_floats, a, b)
        };
        Form::Truth { outcome, holds: true }
    }

    fn low_bits(&mut self, operand: Operand) -> Value {
        let int = self.int(operand);
        self.ins().ireduce(I32, int)
    }
}
