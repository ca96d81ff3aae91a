//! A module's bytes.

use std::collections::HashMap;

use wasm_encoder::{
    BlockType, CodeSection, ConstExpr, ElementSection, Elements, EntityType, ExportKind,
    ExportSection, FunctionSection, GlobalSection, GlobalType, ImportSection, InstructionSink,
    MemArg, MemArgTarget, MemoryType, Module, RefType, TableSection, TableType, TypeSection,
    ValType,
};

use crate::code::{Function, Global, Name, Op, Type};

/// The first type is that of the import and of every entry: two `i32` to one.
const ENTRY_TYPE: u32 = 0;

pub(crate) fn encode(functions: &[Function]) -> Vec<u8> {
    let names = [Name::Machine].into_iter().chain(functions.iter().map(|function| function.name));
    let indexes: HashMap<_, _> = names.zip(0..).collect();

    let (mut types, mut signatures) = (TypeSection::new(), FunctionSection::new());
    let mut code = CodeSection::new();
    types.ty().function([ValType::I32; 2], [ValType::I32]);
    for function in functions {
        let (parameters, locals) = function.locals.split_at(function.parameters);
        signatures.function(types.len());
        let results = function.results.iter().map(|&it| value_type(it));
        types.ty().function(parameters.iter().map(|&(_, it)| value_type(it)), results);
        let mut body =
            wasm_encoder::Function::new(locals.iter().map(|&(_, it)| (1, value_type(it))));
        for &op in function.code.iter().chain(&[Op::End]) {
            encode_op(op, &mut body.instructions(), &indexes);
        }
        code.function(&body);
    }

    let mut imports = ImportSection::new();
    let memory = MemoryType {
        minimum: 0,
        maximum: None,
        memory64: false,
        shared: false,
        page_size_log2: None,
    };
    imports.import("core", "memory", memory);
    imports.import("core", "perform", EntityType::Function(ENTRY_TYPE));

    let is_entry = |name: &Name| matches!(name, Name::Entry(_));
    let entries = functions.iter().map(|function| function.name).filter(is_entry);
    let entries: Vec<_> = entries.map(|name| indexes[&name]).collect();
    let (mut tables, mut elements) = (TableSection::new(), ElementSection::new());
    let (element_type, minimum) = (RefType::FUNCREF, entries.len() as u64);
    tables.table(TableType { element_type, minimum, maximum: None, table64: false, shared: false });
    elements.active(None, &ConstExpr::i32_const(0), Elements::Functions(entries.into()));

    let mut globals = GlobalSection::new();
    for _ in Global::ALL {
        let address = GlobalType { val_type: ValType::I32, mutable: true, shared: false };
        globals.global(address, &ConstExpr::i32_const(0));
    }
    let mut exports = ExportSection::new();
    exports.export("enter", ExportKind::Func, indexes[&Name::Enter]);

    let mut module = Module::new();
    module.section(&types).section(&imports).section(&signatures).section(&tables);
    module.section(&globals).section(&exports).section(&elements).section(&code);
    module.finish()
}

fn encode_op(op: Op, sink: &mut InstructionSink<'_>, indexes: &HashMap<Name, u32>) {
    match op {
        Op::Plain(plain) => {
            plain.encode(sink);
            sink
        }
        Op::Memory(access, offset) => {
            let (target, align) = (MemArgTarget::Memory(0), access.alignment());
            access.encode(sink, MemArg { offset: offset.into(), align, target, ordering: None });
            sink
        }
        Op::Origin(_) | Op::Unwinding => sink,
        Op::I32(value) => sink.i32_const(value),
        Op::I64(value) => sink.i64_const(value),
        Op::F64(value) => sink.f64_const(value.into()),
        Op::Get(local) => sink.local_get(local),
        Op::Set(local) => sink.local_set(local),
        Op::Tee(local) => sink.local_tee(local),
        Op::GetGlobal(global) => sink.global_get(global as u32),
        Op::SetGlobal(global) => sink.global_set(global as u32),
        Op::Block => sink.block(BlockType::Empty),
        Op::Loop => sink.loop_(BlockType::Empty),
        Op::If => sink.if_(BlockType::Empty),
        Op::End => sink.end(),
        Op::Br(depth) => sink.br(depth),
        Op::BrIf(depth) => sink.br_if(depth),
        Op::Call(name) => sink.call(indexes[&name]),
        Op::CallEntry => sink.call_indirect(0, ENTRY_TYPE),
    };
}

fn value_type(of: Type) -> ValType {
    match of {
        Type::I32 => ValType::I32,
        Type::I64 => ValType::I64,
        Type::F64 => ValType::F64,
    }
}
