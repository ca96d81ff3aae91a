//! The two functions that every module has.

use crate::code::{Access, Function, Global, Name, Op, Plain, Role, Type};
use crate::exchange::TOP;

/// The offset of a word of the exchange.
pub(super) fn word(index: usize) -> u32 {
    8 * index as u32
}

/// `(instruction, count of operands) -> whether it was done`
pub(super) fn perform() -> Function {
    let call = [Op::Get(0), Op::Get(1), Op::Call(Name::Machine)];
    function(Name::Perform, &[Role::Choice, Role::Scratch(0)], call.into_iter().chain(refresh()))
}

/// `(fuel, room, entry, exchange) -> fuel`. The records start at the word `records`.
pub(super) fn enter(records: usize) -> Function {
    let roles = [Role::Fuel, Role::Room, Role::Choice, Role::Base(Global::Exchange)];
    let start = [Op::Get(3), Op::SetGlobal(Global::Exchange)];
    let top = [
        Op::Get(3),
        Op::I32(word(records) as i32),
        Plain::I32Add.into(),
        Op::SetGlobal(Global::Top),
    ];
    let call = [Op::Get(0), Op::Get(1), Op::Get(2), Op::CallEntry];
    let end = [Op::Get(3), Op::GetGlobal(Global::Top), Op::Memory(Access::I32Store, word(TOP))];
    function(
        Name::Enter,
        &roles,
        start.into_iter().chain(top).chain(refresh()).chain(call).chain(end),
    )
}

fn refresh() -> impl Iterator<Item = Op> {
    Global::ALL[Global::Cells as usize..].iter().flat_map(|&global| {
        let load = Op::Memory(Access::I32Load, word(global as usize));
        [Op::GetGlobal(Global::Exchange), load, Op::SetGlobal(global)]
    })
}

fn function(name: Name, parameters: &[Role], code: impl Iterator<Item = Op>) -> Function {
    let locals = parameters.iter().map(|&role| (role, Type::I32)).collect();
    Function {
        name,
        parameters: parameters.len(),
        locals,
        results: vec![Type::I32],
        code: code.collect(),
    }
}
