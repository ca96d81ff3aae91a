//! The names and the types of what a program declares, by the numbers that its code uses.

use draco_pipeline::stages::typed::Typed;
use draco_sema::typed::FunctionId;
use draco_sema::types::Type;
use draco_sema::{Role, Symbol};

use crate::excerpt::shortened;
use crate::ir::{Body, Op};

pub(super) fn member<'a>(typed: &Typed<'a>, record: Type, offset: u32) -> Option<&'a Symbol> {
    typed.symbols.at(Some(typed.symbols.structure(record.structure()?)?.id), offset)
}

pub(super) fn function<'a>(typed: &Typed<'a>, function: FunctionId) -> Option<&'a Symbol> {
    typed.program.functions[function.0 as usize].symbol.map(|id| &typed.symbols[id])
}

/// The type of the object in cell 0, if the function is a method.
pub(super) fn receiver(typed: &Typed<'_>, function: &Symbol) -> Option<Type> {
    function.owner().filter(|_| function.role == Role::Method).map(|it| typed.symbols[it].ty)
}

pub(super) fn result_name(typed: &Typed<'_>, id: FunctionId, body: &Body) -> String {
    let returned = || {
        let last = body.instructions.iter().rfind(|instruction| instruction.op == Op::Return);
        last.and_then(|last| last.operands.first()).map_or(Type::VOID, |value| value.ty)
    };
    type_name(typed, function(typed, id).map_or_else(returned, |it| it.ty))
}

pub(super) fn type_name(typed: &Typed<'_>, ty: Type) -> String {
    let structure = |id| typed.symbols.structure(id).map_or("", |it| &it.name);
    shortened(&typed.program.words.element(ty, structure)) + &"[]".repeat(ty.rank.into())
}
