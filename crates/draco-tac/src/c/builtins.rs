//! The operations that the typed tree leaves to the machine.

use dasm_vm::arithmetic::UNSET;
use draco_sema::rules::{Failure, Operation};
use draco_sema::types::Type;

use super::numbers::Ends;
use super::translator::Translator;
use super::writer::Atom;
use crate::ir::Instruction;

impl Translator<'_, '_> {
    pub(super) fn builtin(
        &mut self,
        operation: Operation,
        values: &[Atom],
        instruction: &Instruction,
    ) -> Option<Atom> {
        let ty = instruction.result_type();
        let result = match operation {
            Operation::Fail(failure) => {
                self.out.fail(failure_name(failure), values);
                return None;
            }
            Operation::Convert => self.convert(values[0], instruction.operands[0].ty, ty),
            Operation::Absolute => self.absolute(values[0], ty),
            Operation::Unset => Atom::Number(UNSET),
            Operation::Length => {
                self.require_address(values[0]);
                self.out.load_heap(values[0], 1)
            }
            Operation::UpperCase | Operation::LowerCase => {
                let upwards = usize::from(operation == Operation::UpperCase);
                self.out.ask("text_recase", &[values[0], upwards.into()])
            }
            _ => self.out.ask(callee(operation, ty), values),
        };
        match operation {
            Operation::SquareRoot | Operation::Log | Operation::Log10 => {
                self.check_real(result, ty)
            }
            Operation::Tangent => self.check_range(result, ty, Ends::Both),
            Operation::Exp | Operation::ReadChar => self.check_range(result, ty, Ends::Upper),
            Operation::Parse if !matches!(ty, Type::CHAR | Type::BOOL) => {
                self.check_range(result, ty, Ends::Both)
            }
            _ => {}
        }
        if ty == Type::BYTE {
            self.check_byte(result);
        }
        Some(result)
    }
}

/// The routine, or the function of the prelude, that does an operation with a result of type `ty`.
fn callee(operation: Operation, ty: Type) -> &'static str {
    match (operation, ty) {
        (Operation::TextEqual, _) => "text_equal",
        (Operation::TextOrder, _) => "text_order",
        (Operation::Substring, _) => "text_part",
        (Operation::Slice, _) => "text_slice",
        (Operation::Find, _) => "text_find",
        (Operation::Trim, _) => "text_trim",
        (Operation::IsDecimal, _) => "is_decimal",
        (Operation::Fixed, _) => "decimal_text",
        (Operation::ColourText, _) => "colour_text",
        (Operation::Parse, Type::FLOAT) => "parse_decimal",
        (Operation::Parse, Type::CHAR) => "parse_character",
        (Operation::Parse, Type::BOOL) => "parse_truth",
        (Operation::Parse, _) => "parse_whole",
        (Operation::Calculate, _) => "calculate",
        (Operation::SquareRoot, _) => "math_sqrt",
        (Operation::Sine, _) => "math_sin",
        (Operation::Cosine, _) => "math_cos",
        (Operation::Tangent, _) => "math_tan",
        (Operation::Arctangent, _) => "math_atan",
        (Operation::Log, _) => "math_log",
        (Operation::Log10, _) => "math_log10",
        (Operation::Exp, _) => "math_exp",
        (Operation::Random, _) => "random_fraction",
        (Operation::RandomBetween, _) => "random_between",
        (Operation::ReadInt, _) => "read_whole",
        (Operation::ReadFloat, _) => "read_decimal",
        (Operation::ReadChar, _) => "read_character",
        (Operation::ReadLine, _) => "read_line",
        (Operation::HasInput, _) => "has_input",
        (Operation::ReadFile, _) => "read_file",
        (Operation::Argument, _) => "read_argument",
        _ => unreachable!("{operation:?} is written in place, or draws"),
    }
}

fn failure_name(failure: Failure) -> &'static str {
    match failure {
        Failure::EmptyList => "empty_list",
        Failure::BadSlice => "slice",
        Failure::UnequalLengths => "lengths",
        Failure::NegativeCount => "count",
        Failure::BadStep => "step",
        Failure::WrongClass => "class",
        Failure::ClosedFile => "closed_file",
    }
}
