//! Finds the common instructions, and the common runs of them, that can be done in one quick step.
//!
//! Every instruction has its own entry, so a jump into the middle of a run needs no care.

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Callee, Instruction, Operation, Slot};
use dasm_syntax::{Addressing, Module};

use crate::cell::Cell;
use crate::limits::MAX_STACK_CELLS;

/// A variant is named after the instructions that it stands for.
#[derive(Debug, Clone, Copy)]
pub(super) enum Shortcut {
    /// Left to the plain interpreter.
    None,
    Push(Cell),
    Local(u32),
    LocalLocal(u32, u32),
    LocalPush(u32, Cell),
    SetLocal(u32),
    Stage,
    Ret,
    SetRet,
    Global(u32),
    GlobalInt(u32),
    SetGlobal(u32),
    Load,
    Store,
    /// The operation, unchecked.
    Operate(Operation),
    /// The operation and then `$int`.
    IntAdd,
    IntDiff,
    IntMult,
    IntMod,
    /// The operation and then `$decimal`.
    DecimalAdd,
    DecimalDiff,
    DecimalMult,
    /// `Get_local N`, a number, `Add`, `$int` and `Set_local N`.
    Increment(u32, i32),
    Int,
    Decimal,
    /// A count and `$element`; the same with a load; and with `$int` after that.
    Element(u32),
    ElementLoad(u32),
    ElementLoadInt(u32),
    /// An offset and `$member`; the same with a load and `$int`.
    Member(Cell),
    MemberLoadInt(Cell),
    Br(u32),
    BrIf(u32),
    /// The comparison and then `Br_if`.
    LtBrIf(u32),
    GtBrIf(u32),
    LteBrIf(u32),
    GteBrIf(u32),
    EqzBrIf(u32),
    Call {
        start: u32,
        frame_size: u32,
    },
    End,
}

pub(super) fn find(module: &Module, frame_sizes: &[usize]) -> Vec<Shortcut> {
    let code = module.code();
    (0..code.len()).map(|pc| starting(&code[pc..], module, frame_sizes)).collect()
}

const INT: Instruction = Instruction::Call(Callee::Builtin(Builtin::Int));
const DECIMAL: Instruction = Instruction::Call(Callee::Builtin(Builtin::Decimal));
const ELEMENT: Instruction = Instruction::Call(Callee::Builtin(Builtin::Element));
const MEMBER: Instruction = Instruction::Call(Callee::Builtin(Builtin::Member));
const LOAD: Instruction = Instruction::Get(Area::Global, Slot::Calc);

pub(super) fn starting(code: &[Instruction], module: &Module, frame_sizes: &[usize]) -> Shortcut {
    use Instruction::{Br, BrIf, Call, End, Get, Operate, Push, Set};
    use Operation::{Add, Diff, Eqz, Gt, Gte, Lt, Lte, Mod, Mult, Print};

    let target = |label| module.target(label) as u32;
    // Added to the start of a frame, such a cell could overflow a `usize` of 32 bits.
    let is_too_far = |at: &Instruction| at.cell_in(Area::Local) > Some(MAX_STACK_CELLS as u32);
    if code.iter().take(2).any(is_too_far) {
        return Shortcut::None;
    }
    match *code {
        [
            Get(Area::Local, Slot::Cell(cell)),
            Push(step),
            Operate(Add),
            INT,
            Set(Area::Local, Slot::Cell(same)),
            ..,
        ] if cell == same && f64::from(step.value() as i32) == step.value() => {
            Shortcut::Increment(cell, step.value() as i32)
        }
        [Get(Area::Local, Slot::Cell(cell)), Push(_), ELEMENT | MEMBER, ..] => {
            Shortcut::Local(cell)
        }
        [Get(Area::Local, Slot::Cell(cell)), Push(next), ..] => {
            Shortcut::LocalPush(cell, Cell::number(next.value()))
        }
        [Get(Area::Local, Slot::Cell(cell)), Get(Area::Local, Slot::Cell(next)), ..] => {
            Shortcut::LocalLocal(cell, next)
        }
        [Get(Area::Local, Slot::Cell(cell)), ..] => Shortcut::Local(cell),
        [Set(Area::Local, Slot::Cell(cell)), ..] => Shortcut::SetLocal(cell),
        [Set(Area::Local, Slot::Calc), ..] if module.addressing() == Addressing::Framed => {
            Shortcut::Stage
        }
        [Get(_, Slot::Ret), ..] => Shortcut::Ret,
        [Set(_, Slot::Ret), ..] => Shortcut::SetRet,
        [Get(Area::Global, Slot::Cell(cell)), INT, ..] => Shortcut::GlobalInt(cell),
        [Get(Area::Global, Slot::Cell(cell)), ..] => Shortcut::Global(cell),
        [Set(Area::Global, Slot::Cell(cell)), ..] => Shortcut::SetGlobal(cell),
        [LOAD, ..] => Shortcut::Load,
        [Set(Area::Global, Slot::Calc), ..] => Shortcut::Store,

        [Push(literal), ref rest @ ..] => {
            let value = Cell::number(literal.value());
            match (rest, value.natural().map(|rank| rank as u32)) {
                ([ELEMENT, LOAD, INT, ..], Some(rank)) => Shortcut::ElementLoadInt(rank),
                ([ELEMENT, LOAD, ..], Some(rank)) => Shortcut::ElementLoad(rank),
                ([ELEMENT, ..], Some(rank)) => Shortcut::Element(rank),
                ([MEMBER, LOAD, INT, ..], _) => Shortcut::MemberLoadInt(value),
                ([MEMBER, ..], _) => Shortcut::Member(value),
                _ => Shortcut::Push(value),
            }
        }

        [Operate(Add), INT, ..] => Shortcut::IntAdd,
        [Operate(Diff), INT, ..] => Shortcut::IntDiff,
        [Operate(Mult), INT, ..] => Shortcut::IntMult,
        [Operate(Mod), INT, ..] => Shortcut::IntMod,
        [Operate(Add), DECIMAL, ..] => Shortcut::DecimalAdd,
        [Operate(Diff), DECIMAL, ..] => Shortcut::DecimalDiff,
        [Operate(Mult), DECIMAL, ..] => Shortcut::DecimalMult,
        [Operate(Lt), BrIf(label), ..] => Shortcut::LtBrIf(target(label)),
        [Operate(Gt), BrIf(label), ..] => Shortcut::GtBrIf(target(label)),
        [Operate(Lte), BrIf(label), ..] => Shortcut::LteBrIf(target(label)),
        [Operate(Gte), BrIf(label), ..] => Shortcut::GteBrIf(target(label)),
        [Operate(Eqz), BrIf(label), ..] => Shortcut::EqzBrIf(target(label)),
        [Operate(operation), ..] if operation != Print => Shortcut::Operate(operation),
        [INT, ..] => Shortcut::Int,
        [DECIMAL, ..] => Shortcut::Decimal,

        [Br(label), ..] => Shortcut::Br(target(label)),
        [BrIf(label), ..] => Shortcut::BrIf(target(label)),
        [Call(Callee::Function(function)), ..] => Shortcut::Call {
            start: module.functions()[function.index()].code.start as u32,
            frame_size: u32::try_from(frame_sizes[function.index()]).unwrap_or(u32::MAX),
        },
        [End, ..] => Shortcut::End,
        _ => Shortcut::None,
    }
}
