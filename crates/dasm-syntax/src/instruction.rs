//! The instruction set, declared once.
#![allow(missing_docs)]

use crate::builtin::{Builtin, Drawing};

/// A function of a module. The code outside all functions counts as one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FunctionId(pub u32);

impl FunctionId {
    pub const TOP_LEVEL: Self = Self(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A label of a module.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct LabelId(pub u32);

/// The position of an instruction in its module's code.
pub type Pc = usize;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Instruction {
    Push(Literal),
    Operate(Operation),
    Br(LabelId),
    /// Pops a value, and jumps if it is 0.
    BrIf(LabelId),
    Get(Area, Slot),
    Set(Area, Slot),
    /// Like `Set`, but the value stays on the operand stack.
    Tee(Area, Slot),
    Call(Callee),
    End,
}

impl Instruction {
    pub fn number(value: impl Into<f64>) -> Self {
        Self::Push(Literal::Number(value.into()))
    }

    pub fn builtin(builtin: Builtin) -> Self {
        Self::Call(Callee::Builtin(builtin))
    }

    /// Whether the instruction itself may make a block, and so start a collection.
    pub fn allocates(self) -> bool {
        use Builtin::*;
        let Self::Call(Callee::Builtin(builtin)) = self else { return false };
        matches!(builtin, New | NewArray | NewRefArray | Row | Items | Clone)
            || matches!(builtin, Text | Concat | Characters | Substring | UpperCase | LowerCase)
            || matches!(builtin, TextSlice | TextTrim | DecimalText | ColourText)
            || matches!(builtin, Calculate | ReadLine | ReadFile | Argument)
    }

    /// The label that it may jump to.
    pub(crate) fn label(self) -> Option<LabelId> {
        match self {
            Self::Br(label) | Self::BrIf(label) => Some(label),
            _ => None,
        }
    }

    /// The cell of `area` that the instruction names by number, if it does.
    pub fn cell_in(self, area: Area) -> Option<u32> {
        match self {
            Self::Get(named, Slot::Cell(cell))
            | Self::Set(named, Slot::Cell(cell))
            | Self::Tee(named, Slot::Cell(cell))
                if named == area =>
            {
                Some(cell)
            }
            _ => None,
        }
    }
}

/// The ways to write a value that pushes itself.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Literal {
    Number(f64),
    /// `#RRGGBB`.
    Colour(u32),
    Format(Format),
}

impl Literal {
    pub fn value(self) -> f64 {
        match self {
            Self::Number(number) => number,
            Self::Colour(rgb) => rgb.into(),
            Self::Format(format) => (format as u8).into(),
        }
    }
}

/// How `Print` shows a value. In a cell, a format is the code of its letter.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub enum Format {
    Character = b'c',
    Whole = b'd',
    Decimal = b'f',
}

impl Format {
    pub const ALL: [Self; 3] = [Self::Character, Self::Whole, Self::Decimal];

    pub fn from_value(value: f64) -> Option<Self> {
        Self::ALL.into_iter().find(|&format| f64::from(format as u8) == value)
    }
}

/// Where a cell lives: in the stack (`_local`) or the heap (`_global`).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Area {
    Local,
    Global,
}

/// The operand of a get, set or tee.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Slot {
    Cell(u32),
    /// A number that can be no cell, such as -1. It is a fault only if the run reaches it.
    Wild(f64),
    /// `$calc`: a computed address, or in a framed `Set_local` the next argument.
    Calc,
    /// `$ret`: the one result register.
    Ret,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Callee {
    Function(FunctionId),
    Builtin(Builtin),
    Drawing(Drawing),
}

macro_rules! operations {
    ($($(#[doc = $doc:literal])* $name:ident: $pops:literal -> $pushes:literal;)*) => {
        /// An instruction that has no operand in the text, and works on the operand stack alone.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Operation {
            $($(#[doc = $doc])* $name,)*
        }

        impl Operation {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub const fn name(self) -> &'static str {
                match self { $(Self::$name => stringify!($name),)* }
            }

            /// How many values it pops, and how many it pushes.
            pub const fn effect(self) -> (usize, usize) {
                match self { $(Self::$name => ($pops, $pushes),)* }
            }
        }
    };
}

operations! {
    Add: 2 -> 1;
    /// `a b Diff` is `a - b`. The other operations take their operands in the same order.
    Diff: 2 -> 1;
    Mult: 2 -> 1;
    /// Real division.
    Div: 2 -> 1;
    /// The remainder, with the sign of the dividend.
    Mod: 2 -> 1;
    /// Power. It is not in the specification, so the compiler never emits it.
    Pot: 2 -> 1;
    Lt: 2 -> 1;
    Gt: 2 -> 1;
    Lte: 2 -> 1;
    Gte: 2 -> 1;
    Eqz: 1 -> 1;
    /// Bitwise, on 32 bits; so are `Or` and `Not`.
    And: 2 -> 1;
    Or: 2 -> 1;
    Not: 1 -> 1;
    /// Pops a value and then its format.
    Print: 2 -> 0;
}

/// A word of the language.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mnemonic {
    Operation(Operation),
    Br,
    BrIf,
    Get(Area),
    Set(Area),
    Tee(Area),
    Call,
    Function,
    End,
}

impl Mnemonic {
    const WITH_SYNTAX: [Self; 11] = [
        Self::Get(Area::Local),
        Self::Set(Area::Local),
        Self::Call,
        Self::Get(Area::Global),
        Self::Set(Area::Global),
        Self::BrIf,
        Self::Br,
        Self::Tee(Area::Local),
        Self::Tee(Area::Global),
        Self::Function,
        Self::End,
    ];

    pub fn all() -> impl Iterator<Item = Self> {
        Self::WITH_SYNTAX.into_iter().chain(Operation::ALL.iter().map(|&op| Self::Operation(op)))
    }

    /// The mnemonic spelled `word`, in any letter case.
    pub fn named(word: &str) -> Option<Self> {
        Self::all().find(|mnemonic| mnemonic.name().eq_ignore_ascii_case(word))
    }

    pub const fn name(self) -> &'static str {
        match self {
            Self::Operation(operation) => operation.name(),
            Self::Br => "Br",
            Self::BrIf => "Br_if",
            Self::Get(Area::Local) => "Get_local",
            Self::Get(Area::Global) => "Get_global",
            Self::Set(Area::Local) => "Set_local",
            Self::Set(Area::Global) => "Set_global",
            Self::Tee(Area::Local) => "Tee_local",
            Self::Tee(Area::Global) => "Tee_global",
            Self::Call => "Call",
            Self::Function => "Function",
            Self::End => "End",
        }
    }
}
