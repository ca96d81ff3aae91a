//! All that the checker knows of a language. A front end declares one [`Rules`] as plain data.

use std::ops::RangeInclusive;

use draco_syntax::tree::{BinaryOp, Primitive};

#[derive(Debug)]
pub struct Rules {
    pub words: Words,
    pub ranges: Ranges,
    /// Which primitive operands each arithmetic and comparison operator takes.
    pub operators: &'static [OperatorRow],
    /// The types that have a negative, each with the type of that negative.
    pub negations: &'static [(Primitive, Primitive)],
    /// The types that `++` and `--` apply to.
    pub steps: &'static [Primitive],
    /// Where a value may stand for one of another type. The first that applies is used.
    pub conversions: &'static [Conversion],
    pub scoping: Scoping,
    pub entry: Entry,
    /// Those of one name are overloads. They are tried when no function of the program fits a call.
    pub builtins: &'static [Builtin],
}

/// The language's own words, for messages, for printing values and for the labels of compiled code.
#[derive(Debug)]
pub struct Words {
    pub int: &'static str,
    pub float: &'static str,
    pub bool: &'static str,
    pub char: &'static str,
    pub text: &'static str,
    pub void: &'static str,
    pub true_: &'static str,
    pub false_: &'static str,
    pub null: &'static str,
    pub if_: &'static str,
    pub else_: &'static str,
    pub while_: &'static str,
    pub for_: &'static str,
    pub switch: &'static str,
    pub case: &'static str,
    pub default: &'static str,
    pub break_: &'static str,
    pub continue_: &'static str,
    pub return_: &'static str,
    /// Starts the label at the end of a statement.
    pub end: &'static str,
    /// Starts the name of the function that makes a structure.
    pub new: &'static str,
}

impl Words {
    pub fn primitive(&self, primitive: Primitive) -> &'static str {
        match primitive {
            Primitive::Int => self.int,
            Primitive::Float => self.float,
            Primitive::Bool => self.bool,
            Primitive::Char => self.char,
            Primitive::Text => self.text,
            Primitive::Void => self.void,
        }
    }
}

/// The values that a literal may have.
#[derive(Debug)]
pub struct Ranges {
    pub int: RangeInclusive<i64>,
    pub float: RangeInclusive<f64>,
    pub char: RangeInclusive<u32>,
}

/// One row of an operator's type table.
#[derive(Debug)]
pub struct OperatorRow {
    pub operators: &'static [BinaryOp],
    /// Each pair holds in either order.
    pub operands: &'static [(Primitive, Primitive)],
    pub result: Primitive,
    pub meaning: Meaning,
    pub tolerated: bool,
}

/// What an operator does with its operands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    /// Calculates with them or compares them as numbers.
    Numbers,
    /// Evaluates both, and is true if either is.
    Either,
    /// Evaluates both, and is true if both are.
    Both,
    /// Joins them as they would print.
    Join,
    /// Compares the sums of their character codes.
    CodeSums,
}

/// A conversion that needs no writing.
#[derive(Debug)]
pub struct Conversion {
    pub from: Primitive,
    pub to: Primitive,
    pub when: When,
    pub tolerated: bool,
}

#[derive(Debug, PartialEq)]
pub enum When {
    Always,
    /// The value is a literal in this range.
    Literal(RangeInclusive<f64>),
    /// The value would be whole but for a division of whole numbers.
    WholeQuotient,
    /// The value is an index, or a position or size on the canvas.
    Position,
}

#[derive(Debug)]
pub struct Scoping {
    /// `qualifier.x` names the global `x`, unless a variable has the qualifier's name.
    pub global_qualifier: Option<&'static str>,
}

/// The function with which a program starts.
#[derive(Debug)]
pub struct Entry {
    pub name: &'static str,
    /// Spellings that serve in a file which lacks the proper one.
    pub tolerated_names: &'static [&'static str],
}

/// A function that needs no declaration.
#[derive(Debug)]
pub struct Builtin {
    pub name: &'static str,
    pub standing: Standing,
    pub parameters: &'static [(&'static str, Accepts)],
    pub result: Primitive,
    pub operation: Operation,
}

/// How a built-in function stands with the language's specification.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Specified,
    /// The name is tolerated in place of this one.
    ToleratedFor(&'static str),
    Extension,
}

/// What a parameter of a built-in function takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Accepts {
    Value(Primitive),
    /// A whole number, to which the conversions for a [`When::Position`] apply.
    Position,
    /// A text that names a colour.
    Colour,
    AnyArray,
    AnyPrimitive,
}

/// What a built-in function does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    PrintLine,
    Draw(Figure),
    /// Gives the number of the result's type, dropping any fraction and checking the range.
    Convert,
    Length,
    /// Whether two texts hold the very same characters.
    TextEqual,
    SquareRoot,
    Sine,
    Cosine,
    Tangent,
    Absolute,
    ReadInt,
    ReadFloat,
    ReadLine,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Figure {
    Point,
    Rectangle,
    Oval,
    Text,
    Line,
}
