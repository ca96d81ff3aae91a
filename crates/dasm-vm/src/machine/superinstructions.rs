//! Finds the common instructions, and the common runs of them, that can be done in one quick step.
//!
//! Every instruction has its own entry, so a jump into the middle of a run needs no care.

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Callee, Instruction, Operation, Pc, Slot};
use dasm_syntax::{Addressing, Module};

use crate::cell::Cell;
use crate::heap::Heap;
use crate::limits::MAX_STACK_CELLS;

/// None stands for more instructions than this.
pub(super) const LONGEST: usize = 16;

/// A variant is named after the instructions that it stands for.
#[derive(Debug, Clone, Copy)]
pub(super) enum Superinstruction {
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
    /// The same two, on a packed heap.
    LoadPacked,
    StorePacked,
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

pub(super) fn find(module: &Module, frame_sizes: &[usize]) -> Vec<Superinstruction> {
    let code = module.code();
    (0..code.len()).map(|pc| starting(&code[pc..], module, frame_sizes)).collect()
}

/// The one at `pc` that stops short of every instruction which `is_excluded`.
pub(super) fn ending_before(
    pc: Pc,
    is_excluded: impl Fn(Pc) -> bool,
    module: &Module,
    frame_sizes: &[usize],
) -> Superinstruction {
    let length = (pc..module.code().len()).take(LONGEST).take_while(|&at| !is_excluded(at)).count();
    starting(&module.code()[pc..][..length], module, frame_sizes)
}

/// Replaces those that would load or store a cell of the packed `heap` as if it were not.
pub(super) fn adapt_to_packing(
    all: &mut [Superinstruction],
    heap: &Heap,
    module: &Module,
    frame_sizes: &[usize],
) {
    let is_packed = |at: Pc| {
        heap.encoding_at(at).is_some() && !matches!(module.code()[at], Instruction::Call(_))
    };
    for (pc, one) in all.iter_mut().enumerate() {
        *one = match *one {
            Superinstruction::Load => Superinstruction::LoadPacked,
            Superinstruction::Store => Superinstruction::StorePacked,
            Superinstruction::ElementLoad(_)
            | Superinstruction::ElementLoadInt(_)
            | Superinstruction::MemberLoadInt(_) => {
                ending_before(pc, is_packed, module, frame_sizes)
            }
            other => other,
        };
    }
}

const INT: Instruction = Instruction::Call(Callee::Builtin(Builtin::Int));
const DECIMAL: Instruction = Instruction::Call(Callee::Builtin(Builtin::Decimal));
const ELEMENT: Instruction = Instruction::Call(Callee::Builtin(Builtin::Element));
const MEMBER: Instruction = Instruction::Call(Callee::Builtin(Builtin::Member));
const LOAD: Instruction = Instruction::Get(Area::Global, Slot::Calc);

fn starting(code: &[Instruction], module: &Module, frame_sizes: &[usize]) -> Superinstruction {
    use Instruction::{Br, BrIf, Call, End, Get, Operate, Push, Set};
    use Operation::{Add, Diff, Eqz, Gt, Gte, Lt, Lte, Mod, Mult, Print};

    let target = |label| module.target(label) as u32;
    // Added to the start of a frame, such a cell could overflow a `usize` of 32 bits.
    let is_too_far = |at: &Instruction| at.cell_in(Area::Local) > Some(MAX_STACK_CELLS as u32);
    if code.iter().take(2).any(is_too_far) {
        return Superinstruction::None;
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
            Superinstruction::Increment(cell, step.value() as i32)
        }
        [Get(Area::Local, Slot::Cell(cell)), Push(_), ELEMENT | MEMBER, ..] => {
            Superinstruction::Local(cell)
        }
        [Get(Area::Local, Slot::Cell(cell)), Push(next), ..] => {
            Superinstruction::LocalPush(cell, Cell::number(next.value()))
        }
        [Get(Area::Local, Slot::Cell(cell)), Get(Area::Local, Slot::Cell(next)), ..] => {
            Superinstruction::LocalLocal(cell, next)
        }
        [Get(Area::Local, Slot::Cell(cell)), ..] => Superinstruction::Local(cell),
        [Set(Area::Local, Slot::Cell(cell)), ..] => Superinstruction::SetLocal(cell),
        [Set(Area::Local, Slot::Calc), ..] if module.addressing() == Addressing::Framed => {
            Superinstruction::Stage
        }
        [Get(_, Slot::Ret), ..] => Superinstruction::Ret,
        [Set(_, Slot::Ret), ..] => Superinstruction::SetRet,
        [Get(Area::Global, Slot::Cell(cell)), INT, ..] => Superinstruction::GlobalInt(cell),
        [Get(Area::Global, Slot::Cell(cell)), ..] => Superinstruction::Global(cell),
        [Set(Area::Global, Slot::Cell(cell)), ..] => Superinstruction::SetGlobal(cell),
        [LOAD, ..] => Superinstruction::Load,
        [Set(Area::Global, Slot::Calc), ..] => Superinstruction::Store,

        [Push(literal), ref rest @ ..] => {
            let value = Cell::number(literal.value());
            match (rest, value.natural().map(|rank| rank as u32)) {
                ([ELEMENT, LOAD, INT, ..], Some(rank)) => Superinstruction::ElementLoadInt(rank),
                ([ELEMENT, LOAD, ..], Some(rank)) => Superinstruction::ElementLoad(rank),
                ([ELEMENT, ..], Some(rank)) => Superinstruction::Element(rank),
                ([MEMBER, LOAD, INT, ..], _) => Superinstruction::MemberLoadInt(value),
                ([MEMBER, ..], _) => Superinstruction::Member(value),
                _ => Superinstruction::Push(value),
            }
        }

        [Operate(Add), INT, ..] => Superinstruction::IntAdd,
        [Operate(Diff), INT, ..] => Superinstruction::IntDiff,
        [Operate(Mult), INT, ..] => Superinstruction::IntMult,
        [Operate(Mod), INT, ..] => Superinstruction::IntMod,
        [Operate(Add), DECIMAL, ..] => Superinstruction::DecimalAdd,
        [Operate(Diff), DECIMAL, ..] => Superinstruction::DecimalDiff,
        [Operate(Mult), DECIMAL, ..] => Superinstruction::DecimalMult,
        [Operate(Lt), BrIf(label), ..] => Superinstruction::LtBrIf(target(label)),
        [Operate(Gt), BrIf(label), ..] => Superinstruction::GtBrIf(target(label)),
        [Operate(Lte), BrIf(label), ..] => Superinstruction::LteBrIf(target(label)),
        [Operate(Gte), BrIf(label), ..] => Superinstruction::GteBrIf(target(label)),
        [Operate(Eqz), BrIf(label), ..] => Superinstruction::EqzBrIf(target(label)),
        [Operate(operation), ..] if operation != Print => Superinstruction::Operate(operation),
        [INT, ..] => Superinstruction::Int,
        [DECIMAL, ..] => Superinstruction::Decimal,

        [Br(label), ..] => Superinstruction::Br(target(label)),
        [BrIf(label), ..] => Superinstruction::BrIf(target(label)),
        [Call(Callee::Function(function)), ..] => Superinstruction::Call {
            start: module.functions()[function.index()].code.start as u32,
            frame_size: u32::try_from(frame_sizes[function.index()]).unwrap_or(u32::MAX),
        },
        [End, ..] => Superinstruction::End,
        _ => Superinstruction::None,
    }
}
