//! Arithmetic, and the checks that keep each result within its type.

use dasm_vm::arithmetic::{LARGEST_DECIMAL, LARGEST_FINITE};
use draco_sema::typed::Arithmetic;
use draco_sema::types::Type;

use super::translator::Translator;
use super::writer::{Atom, ONE, ZERO};
use crate::ir::{Instruction, arithmetic_sign};

/// The ends of its range that a result may have passed.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ends {
    Lower,
    Upper,
    Both,
}

impl Translator<'_, '_> {
    pub(super) fn arithmetic(
        &mut self,
        arithmetic: Arithmetic,
        values: &[Atom],
        instruction: &Instruction,
    ) -> Atom {
        let (left, right, ty) = (values[0], values[1], instruction.result_type());
        if matches!(arithmetic, Arithmetic::Divide | Arithmetic::Remainder) {
            match right {
                ZERO => {
                    self.out.fail("division", &[]);
                    return ZERO;
                }
                Atom::Number(_) => {}
                _ => self.out.fail_if((right, "==", ZERO), "division", &[]),
            }
        }
        let result = match arithmetic {
            Arithmetic::Remainder => return self.remainder(left, right, ty),
            Arithmetic::Power => return self.power(left, right, ty),
            // These two take booleans.
            Arithmetic::BitAnd => return self.out.operate(left, "*", right),
            Arithmetic::BitOr => return self.out.choose((left, "!=", ZERO), ONE, right),
            _ => self.out.operate(left, arithmetic_sign(arithmetic), right),
        };
        let starts_within = instruction.operands[0].ty == ty;
        let ends = match (arithmetic, right) {
            (Arithmetic::Add, Atom::Number(0.0..)) if starts_within => Some(Ends::Upper),
            (Arithmetic::Subtract, Atom::Number(0.0..)) if starts_within => Some(Ends::Lower),
            (Arithmetic::Divide, Atom::Number(1.0..)) if starts_within => None,
            _ => Some(Ends::Both),
        };
        ends.into_iter().for_each(|ends| self.check_range(result, ty, ends));
        if arithmetic == Arithmetic::Divide && ty != Type::FLOAT {
            self.whole_part(result, ty)
        } else {
            result
        }
    }

    fn remainder(&mut self, left: Atom, right: Atom, ty: Type) -> Atom {
        if !self.fits_c_int(ty) {
            return self.out.ask("math_fmod", &[left, right]);
        }
        // C's `%` may trap on -1, by which the remainder is the same as by 1.
        let minus_one = Atom::Number(-1.0);
        let divisor = match right {
            Atom::Number(divisor) if divisor != -1.0 => right,
            _ => self.out.choose((right, "==", minus_one), ONE, right),
        };
        self.out.keep(format_args!("(int){left} % (int){divisor}"))
    }

    fn power(&mut self, base: Atom, exponent: Atom, ty: Type) -> Atom {
        if ty != Type::FLOAT && !matches!(exponent, Atom::Number(0.0..)) {
            self.out.fail_if((exponent, "<", ZERO), "exponent", &[exponent]);
        }
        let result = match exponent {
            Atom::Number(2.0) => self.out.operate(base, "*", base),
            _ => self.out.ask("math_pow", &[base, exponent]),
        };
        self.check_real(result, ty);
        result
    }

    pub(super) fn convert(&mut self, value: Atom, from: Type, to: Type) -> Atom {
        let mut value = value;
        if from == Type::FLOAT && to != Type::FLOAT {
            // Within these bounds, dropping the fraction leaves a number that fits.
            let bounds = [(">=", f64::from(i32::MAX) + 1.0), ("<=", f64::from(i32::MIN) - 1.0)];
            for (sign, bound) in bounds {
                self.out.fail_if((value, sign, Atom::Number(bound)), "whole", &[value]);
            }
            let fraction = if let Atom::Number(_) = value { self.out.keep(value) } else { value };
            value = self.whole_part(fraction, Type::INT);
        }
        if to == Type::CHAR && matches!(from, Type::INT | Type::FLOAT) {
            self.check_range(value, to, Ends::Both);
        }
        value
    }

    pub(super) fn absolute(&mut self, value: Atom, ty: Type) -> Atom {
        let opposite = self.out.operate(ZERO, "-", value);
        let result = self.out.choose((value, "<", ZERO), opposite, value);
        if ty == Type::INT {
            self.check_range(result, ty, Ends::Upper);
        }
        result
    }

    fn whole_part(&mut self, value: Atom, ty: Type) -> Atom {
        if self.fits_c_int(ty) {
            self.out.keep(format_args!("(int){value}"))
        } else {
            self.out.ask("math_trunc", &[value])
        }
    }

    pub(super) fn fits_c_int(&self, ty: Type) -> bool {
        self.range(ty).1[1] <= i32::MAX.into()
    }

    /// Checks a result that may be no number at all, which alone differs from itself.
    pub(super) fn check_real(&mut self, value: Atom, ty: Type) {
        if ty == Type::FLOAT {
            self.out.fail_if((value, "!=", value), "not_a_number", &[]);
        }
        self.check_range(value, ty, Ends::Both);
    }

    pub(super) fn check_range(&mut self, value: Atom, ty: Type, ends: Ends) {
        let (failure, [least, greatest]) = self.range(ty);
        for (other, sign, bound) in [(Ends::Lower, ">", greatest), (Ends::Upper, "<", least)] {
            if ends != other {
                self.out.fail_if((value, sign, Atom::Number(bound)), failure, &[value]);
            }
        }
    }

    pub(super) fn check_byte(&mut self, value: Atom) {
        let range = &self.context.typed.program.ranges.byte;
        let [least, greatest] = [range.start(), range.end()].map(|&end| Atom::Number(end.into()));
        for test in [(value, "<", least), (value, ">", greatest)] {
            self.out.fail_if(test, "byte", &[value, least, greatest]);
        }
    }

    /// The ends of the results that the machine accepts for a type, after the error for any other.
    fn range(&self, ty: Type) -> (&'static str, [f64; 2]) {
        let ranges = self.context.typed.program.ranges;
        match ty {
            Type::FLOAT if *ranges.float.end() == f64::MAX => {
                ("decimal", [-LARGEST_FINITE, LARGEST_FINITE])
            }
            Type::FLOAT => ("decimal", [-LARGEST_DECIMAL, LARGEST_DECIMAL]),
            Type::CHAR => ("character", [0.0, u8::MAX.into()]),
            _ => ("whole", [*ranges.int.start() as f64, *ranges.int.end() as f64]),
        }
    }
}
