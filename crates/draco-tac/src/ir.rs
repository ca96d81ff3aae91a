//! The intermediate code that both views show: flat lists of instructions with simple operands.

use draco_diagnostics::Span;
use draco_sema::rules::Operation;
use draco_sema::typed::{Arithmetic, Comparison, FunctionId};
use draco_sema::types::Type;
use indexmap::IndexSet;

pub(crate) struct Code<'a> {
    /// All those of the source, and those of the checker's that are called.
    pub(crate) functions: Vec<(FunctionId, Body)>,
    /// The top-level code, which ends by calling the entry.
    pub(crate) start: Body,
    pub(crate) texts: IndexSet<&'a str>,
}

impl Code<'_> {
    pub(crate) fn instructions(&self) -> impl Iterator<Item = &Instruction> {
        let bodies = self.functions.iter().map(|(_, body)| body).chain([&self.start]);
        bodies.flat_map(|body| &body.instructions)
    }
}

/// The code of one function. Its labels and its temporaries are its own.
#[derive(Default)]
pub(crate) struct Body {
    pub(crate) instructions: Vec<Instruction>,
    /// How many of the locals, from the first, are parameters.
    pub(crate) parameters: u32,
    pub(crate) locals: u32,
    pub(crate) temporaries: u32,
    pub(crate) labels: u32,
}

pub(crate) struct Instruction {
    pub(crate) op: Op,
    pub(crate) operands: Vec<Operand>,
    pub(crate) result: Option<Operand>,
    /// `None` in a function that no source stands behind.
    pub(crate) span: Option<Span>,
}

impl Instruction {
    /// What it reads, and then what it writes.
    pub(crate) fn mentions(&self) -> impl Iterator<Item = &Operand> {
        self.operands.iter().chain(&self.result)
    }

    pub(crate) fn result_type(&self) -> Type {
        self.result.map_or(Type::VOID, |result| result.ty)
    }
}

/// Each is listed with its operands.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Op {
    /// A value.
    Copy,
    /// Two numbers. It fails unless the result fits its type.
    Arithmetic(Arithmetic),
    /// The same for positions in an array, which always fit.
    Offset(Arithmetic),
    Compare(Comparison),
    Not,

    /// Some jump leads to every label.
    Label(Label),
    Jump(Label),
    /// A boolean. It jumps if that has the value given.
    JumpIf(bool, Label),
    /// The arguments.
    Call(FunctionId),
    /// The result, if there is one.
    Return,

    /// The number of cells.
    NewRecord,
    /// The number of items.
    NewList,
    /// The size of each dimension.
    NewArray,
    /// A record and an offset. It gives the member's address.
    Member,
    /// An index, an array or a list, and a dimension from 1. It fails if the index is out of range.
    Verify,
    /// An array or a list, and a position among all its elements. It gives that element's address.
    Element,
    /// A value and a position, at which it goes into the array or list that stands as the result.
    Put,
    /// An array and a dimension from 1.
    Size,
    /// An array. It gives the number of all its elements.
    Count,
    /// An array and an index.
    Row,
    /// An array, whose elements go into the array that stands as the result.
    CopyElements,
    CloneArray,

    /// Two primitive values. If it `extends`, nothing else has seen the first, which is a text.
    Concat {
        extends: bool,
    },
    CodeSum,
    ParseColour,
    EndLine,
    /// Never `PrintLine`, which is a `Print` and an `EndLine`.
    Builtin(Operation),

    /// What only a real machine needs. The quadruples leave it out.
    Intrinsic(Intrinsic),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Intrinsic {
    /// An array. It marks every element as never set.
    Unset,
    /// An element. It fails if that was never set.
    RequireSet,
    /// An array. It fails if that is null.
    RequireArray,
    /// Gives a mark for `Release`.
    Mark,
    /// A mark. Nothing that was made since then is needed any more.
    Release,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Label(pub(crate) u32);

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Operand {
    pub(crate) value: Value,
    /// It means the cell whose address `value` holds.
    pub(crate) is_indirect: bool,
    pub(crate) ty: Type,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Value {
    Number(f64),
    /// An index into [`Code::texts`].
    Text(usize),
    /// A count or a position that belongs to the instruction, and is no constant of the program.
    Immediate(u32),
    Global(u32),
    Local(u32),
    Temporary(u32),
}

impl Operand {
    pub(crate) fn new(value: Value, ty: Type) -> Self {
        Self { value, is_indirect: false, ty }
    }

    pub(crate) fn number(number: f64, ty: Type) -> Self {
        Self::new(Value::Number(number), ty)
    }

    pub(crate) fn immediate(number: usize) -> Self {
        Self::new(Value::Immediate(number as u32), Type::INT)
    }

    /// The cell of type `ty` whose address this holds.
    pub(crate) fn target(self, ty: Type) -> Self {
        Self { is_indirect: true, ty, ..self }
    }

    /// The value of an immediate operand.
    pub(crate) fn as_index(self) -> usize {
        let Value::Immediate(number) = self.value else { unreachable!("the lowering gives one") };
        number as usize
    }
}

pub(crate) fn arithmetic_sign(arithmetic: Arithmetic) -> &'static str {
    match arithmetic {
        Arithmetic::Add => "+",
        Arithmetic::Subtract => "-",
        Arithmetic::Multiply => "*",
        Arithmetic::Divide => "/",
        Arithmetic::Remainder => "%",
        Arithmetic::Power => "^",
        Arithmetic::BitAnd => "&",
        Arithmetic::BitOr => "|",
    }
}

pub(crate) fn comparison_sign(comparison: Comparison) -> &'static str {
    match comparison {
        Comparison::Equal => "==",
        Comparison::NotEqual => "!=",
        Comparison::Less => "<",
        Comparison::LessOrEqual => "<=",
        Comparison::Greater => ">",
        Comparison::GreaterOrEqual => ">=",
    }
}
