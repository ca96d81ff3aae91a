//! The rows that several languages have in their tables.

use draco_syntax::tree::BinaryOp::{self, Add, Divide, Multiply, Power, Remainder, Subtract};
use draco_syntax::tree::BinaryOp::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
use draco_syntax::tree::Primitive::{self, Bool, Char, Float, Int, Text};

use super::{Accepts, Conversion, Meaning, OperatorRow, Parameter, Ranges, When};

pub type Pairs = &'static [(Primitive, Primitive)];

/// Whole numbers of 32 bits, any finite float, and any character.
pub const RANGES: Ranges = Ranges {
    int: i32::MIN as i64..=i32::MAX as i64,
    byte: i8::MIN as i32..=i8::MAX as i32,
    float: f64::MIN..=f64::MAX,
    char: 0..=char::MAX as u32,
};

pub const FOUR_OPERATIONS: &[BinaryOp] = &[Add, Subtract, Multiply, Divide];
pub const ARITHMETIC: &[BinaryOp] = &[Add, Subtract, Multiply, Divide, Remainder, Power];
pub const COMPARISONS: &[BinaryOp] = &[Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual];

/// Two whole numbers give a whole number.
pub const fn on_ints(operators: &'static [BinaryOp]) -> OperatorRow {
    OperatorRow::new(operators, &[(Int, Int)], Int, Meaning::Numbers)
}

/// A float and any number give a float.
pub const fn on_floats(operators: &'static [BinaryOp]) -> OperatorRow {
    OperatorRow::new(operators, &[(Float, Float), (Float, Int)], Float, Meaning::Numbers)
}

pub const COMPARING_NUMBERS: OperatorRow = OperatorRow::new(
    COMPARISONS,
    &[(Int, Int), (Int, Float), (Float, Float), (Char, Char)],
    Bool,
    Meaning::Numbers,
);
pub const COMPARING_TEXTS: OperatorRow =
    OperatorRow::new(COMPARISONS, &[(Text, Text)], Bool, Meaning::Characters);
pub const EQUATING_BOOLEANS: OperatorRow =
    OperatorRow::new(&[Equal, NotEqual], &[(Bool, Bool)], Bool, Meaning::Numbers);

pub const NEGATIONS: Pairs = &[(Int, Int), (Float, Float)];
pub const INT_TO_FLOAT: Conversion = Conversion::new(Int, Float, When::Always);

pub const AN_INT: &[Parameter] = &[("x", Accepts::Value(Int))];
pub const A_FLOAT: &[Parameter] = &[("x", Accepts::Value(Float))];
pub const TWO_INTS: &[Parameter] = &[("a", Accepts::Value(Int)), ("b", Accepts::Value(Int))];
pub const TWO_FLOATS: &[Parameter] = &[("a", Accepts::Value(Float)), ("b", Accepts::Value(Float))];
pub const TWO_TEXTS: &[Parameter] = &[("a", Accepts::Value(Text)), ("b", Accepts::Value(Text))];
