//! The part of WebAssembly that is generated, declared once for its binary and its text.

use dasm_flow::Variable;
use dasm_syntax::instruction::{FunctionId, Pc};
use wasm_encoder::{InstructionSink, MemArg};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    /// Truth values, counts, and addresses of bytes.
    I32,
    /// Whole numbers.
    I64,
    F64,
}

/// What a local is for. A cell has one for each type that it takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    Fuel,
    /// How many more cells of stack the calls may take.
    Room,
    /// Which entry to start at, which instruction to perform, or which value to select.
    Choice,
    Base(Global),
    Scratch(u8),
    /// A cell as it was when the expression started.
    Saved(usize),
    /// What has been worked out before a loop.
    Kept(u16),
    /// 0, or one more than the characters that can be appended in place to a variable's text.
    Spare(u8, Variable),
    /// A cell of the call that is inlined so many levels deep.
    Cell(u8, Slot),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Slot {
    Variable(Variable),
    Operand(usize),
    Staged(usize),
}

/// Each is an address of bytes. Those from `Cells` on are read from the exchange, in this order,
/// whenever the machine may have moved them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Global {
    Exchange,
    /// Where the next call to unwind writes its record.
    Top,
    Cells,
    Bytes,
    Words,
    Named,
    Runs,
}

impl Global {
    pub(crate) const ALL: [Self; 7] =
        [Self::Exchange, Self::Top, Self::Cells, Self::Bytes, Self::Words, Self::Named, Self::Runs];
}

/// A function of the generated module.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Name {
    /// The one import: has the machine carry out an instruction.
    Machine,
    /// Calls that, and then takes up the addresses that it may have changed.
    Perform,
    /// The one export: calls an entry.
    Enter,
    Function(FunctionId),
    /// Takes over from the interpreter at the start of a function or a loop.
    Entry(Pc),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Op {
    Plain(Plain),
    /// With its offset.
    Memory(Access, u32),
    I32(i32),
    I64(i64),
    F64(f64),
    Get(u32),
    Set(u32),
    Tee(u32),
    GetGlobal(Global),
    SetGlobal(Global),
    Block,
    Loop,
    If,
    End,
    Br(u32),
    BrIf(u32),
    Call(Name),
    CallEntry,
    /// No instruction: what follows was made for this one of DASM's.
    Origin(Pc),
    /// Nor is this: what follows, up to a `return`, unwinds the call.
    Unwinding,
}

impl Op {
    /// The local that it sets, if it sets one.
    pub(crate) fn written(self) -> Option<u32> {
        if let Self::Set(local) | Self::Tee(local) = self { Some(local) } else { None }
    }
}

impl From<Plain> for Op {
    fn from(plain: Plain) -> Self {
        Self::Plain(plain)
    }
}

pub(crate) struct Function {
    pub(crate) name: Name,
    pub(crate) parameters: usize,
    /// The parameters come first.
    pub(crate) locals: Vec<(Role, Type)>,
    pub(crate) results: Vec<Type>,
    pub(crate) code: Vec<Op>,
}

macro_rules! instructions {
    ($kind:ident $(, $argument:ident: $type:ty)?; $($name:ident $method:ident)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum $kind {
            $($name,)*
        }

        impl $kind {
            /// As in `i64.add`.
            pub(crate) fn name(self) -> String {
                let method = match self { $(Self::$name => stringify!($method),)* };
                method.trim_end_matches('_').replacen('_', ".", 1)
            }

            pub(crate) fn encode(self, sink: &mut InstructionSink<'_> $(, $argument: $type)?) {
                let method: fn(&mut InstructionSink<'_> $(, $type)?) =
                    instructions!(@method self, ($($argument)?), $($name $method)*);
                method(sink $(, $argument)?);
            }
        }
    };
    (@method $it:ident, (), $($name:ident $method:ident)*) => {
        match $it { $(Self::$name => |sink| _ = sink.$method(),)* }
    };
    (@method $it:ident, ($argument:ident), $($name:ident $method:ident)*) => {
        match $it { $(Self::$name => |sink, $argument| _ = sink.$method($argument),)* }
    };
}

instructions! { Plain;
    Return return_  Select select  Unreachable unreachable
    I32Add i32_add  I32Sub i32_sub  I32Shl i32_shl  I32DivS i32_div_s  I32RemS i32_rem_s
    I32And i32_and  I32Or i32_or  I32Xor i32_xor  I32Eqz i32_eqz  I32LtS i32_lt_s
    I32DivU i32_div_u  I32RemU i32_rem_u  I32Ne i32_ne  I32GtU i32_gt_u  I32GeS i32_ge_s
    I32Mul i32_mul
    I64Add i64_add  I64Sub i64_sub  I64Mul i64_mul  I64RemS i64_rem_s
    I64Eqz i64_eqz  I64Eq i64_eq  I64Ne i64_ne  I64GtU i64_gt_u  I64GeU i64_ge_u
    I64LtS i64_lt_s  I64GtS i64_gt_s  I64LeS i64_le_s  I64GeS i64_ge_s
    F64Add f64_add  F64Sub f64_sub  F64Mul f64_mul  F64Div f64_div
    F64Abs f64_abs  F64Sqrt f64_sqrt
    F64Eq f64_eq  F64Ne f64_ne  F64Lt f64_lt  F64Gt f64_gt  F64Le f64_le  F64Ge f64_ge
    I32WrapI64 i32_wrap_i64  I64Extend32S i64_extend32_s  I64ExtendI32S i64_extend_i32_s
    I64TruncSatF64S i64_trunc_sat_f64_s  F64ConvertI32S f64_convert_i32_s
    F64ConvertI64S f64_convert_i64_s
    I64ReinterpretF64 i64_reinterpret_f64  F64ReinterpretI64 f64_reinterpret_i64
}

instructions! { Access, place: MemArg;
    I32Load i32_load  I64Load i64_load  I64Load8U i64_load8_u  I64Load32S i64_load32_s
    F64Load f64_load
    I32Store i32_store  I64Store i64_store  I64Store8 i64_store8  I64Store32 i64_store32
    F64Store f64_store
}

impl Access {
    /// The power of 2 that its addresses are multiples of.
    pub(crate) fn alignment(self) -> u32 {
        match self {
            Self::I64Load8U | Self::I64Store8 => 0,
            Self::I32Load | Self::I32Store | Self::I64Load32S | Self::I64Store32 => 2,
            Self::I64Load | Self::I64Store | Self::F64Load | Self::F64Store => 3,
        }
    }
}
