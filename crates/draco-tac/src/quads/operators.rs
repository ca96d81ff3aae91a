//! The operator of each instruction.

use draco_sema::rules::{Figure, Operation};

use crate::ir::{Op, arithmetic_sign, comparison_sign};

/// `None` for an instruction that has no quadruple.
pub(super) fn operator(op: Op) -> Option<&'static str> {
    Some(match op {
        Op::Label(_) | Op::Intrinsic(_) => return None,
        Op::Copy => "=",
        Op::Arithmetic(arithmetic) | Op::Offset(arithmetic) => arithmetic_sign(arithmetic),
        Op::Compare(comparison) => comparison_sign(comparison),
        Op::Not => "!",
        Op::Jump(_) => "GOTO",
        Op::JumpIf(false, _) => "GOTOF",
        Op::JumpIf(true, _) => "GOTOT",
        Op::Call(_) => "GOSUB",
        Op::Return => "RETURN",
        Op::NewRecord => "NEW",
        Op::NewList => "LIST",
        Op::NewArray => "ARRAY",
        Op::Member => ".",
        Op::Verify => "VER",
        Op::Element => "[]",
        Op::Put => "[]=",
        Op::Size => "SIZE",
        Op::Count => "COUNT",
        Op::Row => "ROW",
        Op::CopyElements => "COPY",
        Op::CloneArray => "CLONE",
        Op::Concat { .. } => "CONCAT",
        Op::CodeSum => "CODESUM",
        Op::ParseColour => "COLOUR",
        Op::EndLine => "NEWLINE",
        Op::Builtin(operation) => builtin(operation),
    })
}

fn builtin(operation: Operation) -> &'static str {
    match operation {
        Operation::Print | Operation::PrintLine => "PRINT",
        Operation::Draw(Figure::Point) => "POINT",
        Operation::Draw(Figure::Rectangle) => "RECTANGLE",
        Operation::Draw(Figure::Oval) => "OVAL",
        Operation::Draw(Figure::Text) => "TEXT",
        Operation::Draw(Figure::Line) => "LINE",
        Operation::Convert => "CONVERT",
        Operation::Length => "LENGTH",
        Operation::TextEqual => "STREQ",
        Operation::TextOrder => "STRCMP",
        Operation::Substring => "SUBSTR",
        Operation::Slice => "SLICE",
        Operation::Find => "FIND",
        Operation::Trim => "TRIM",
        Operation::UpperCase => "UPPER",
        Operation::LowerCase => "LOWER",
        Operation::Parse | Operation::Calculate => "PARSE",
        Operation::IsDecimal => "ISNUMBER",
        Operation::Fixed => "FORMAT",
        Operation::ColourText => "RGB",
        Operation::SquareRoot => "SQRT",
        Operation::Sine => "SIN",
        Operation::Cosine => "COS",
        Operation::Tangent => "TAN",
        Operation::Arctangent => "ATAN",
        Operation::Log => "LOG",
        Operation::Log10 => "LOG10",
        Operation::Exp => "EXP",
        Operation::Random | Operation::RandomBetween => "RANDOM",
        Operation::Absolute => "ABS",
        Operation::ReadInt | Operation::ReadFloat | Operation::ReadChar | Operation::ReadLine => {
            "READ"
        }
        Operation::HasInput => "HASINPUT",
        Operation::ReadFile => "READFILE",
        Operation::Argument => "ARG",
        Operation::Unset => "UNSET",
        Operation::Fail(_) => "FAIL",
    }
}
