//! What an instruction can do wrong.

use draco_diagnostics::Span;

use crate::native::Parameter;
use crate::value::{Type, Value};

/// A run-time error. Its place is the instruction's site, unless it names another.
#[derive(Debug)]
pub(crate) enum Fault {
    Operand(Type),
    Operands(Type, Type),
    Condition(Type),
    DivisionByZero,
    NotANumber,
    Overflow,
    /// A value that is of no use for a parameter, by its type or by what it is.
    Argument {
        parameter: Parameter,
        value: Value,
        span: Span,
    },
}
