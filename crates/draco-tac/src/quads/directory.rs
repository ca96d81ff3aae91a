//! The names and the types of what a program declares, by the numbers that its code uses.

use std::collections::HashMap;

use draco_pipeline::stages::typed::Typed;
use draco_sema::typed::FunctionId;
use draco_sema::types::{StructureId, Type};
use draco_sema::{Role, Symbol, SymbolId};

use crate::excerpt::shortened;
use crate::ir::{Body, Op};

pub(super) struct Directory<'a> {
    typed: &'a Typed<'a>,
    /// Each variable and member, by its owner and its cell.
    cells: HashMap<(Option<SymbolId>, usize), &'a Symbol>,
    structures: HashMap<StructureId, &'a Symbol>,
}

impl<'a> Directory<'a> {
    pub(super) fn new(typed: &'a Typed<'a>) -> Self {
        let (mut cells, mut structures) = (HashMap::new(), HashMap::new());
        for symbol in typed.symbols.iter() {
            if let Some(cell) = symbol.position() {
                cells.insert((symbol.owner(), cell), symbol);
            } else if let (Role::Structure | Role::Class, Some(id)) =
                (symbol.role(), symbol.ty().structure())
            {
                structures.insert(id, symbol);
            }
        }
        Self { typed, cells, structures }
    }

    pub(super) fn global(&self, cell: u32) -> Option<&'a Symbol> {
        self.cells.get(&(None, cell as usize)).copied()
    }

    pub(super) fn local(&self, function: FunctionId, cell: u32) -> Option<&'a Symbol> {
        self.cells.get(&(Some(self.function(function)?.id()), cell as usize)).copied()
    }

    pub(super) fn member(&self, record: Type, offset: u32) -> Option<&'a Symbol> {
        let structure = self.structures.get(&record.structure()?)?;
        self.cells.get(&(Some(structure.id()), offset as usize)).copied()
    }

    pub(super) fn function(&self, function: FunctionId) -> Option<&'a Symbol> {
        self.typed.program.functions[function.0 as usize].symbol.map(|id| &self.typed.symbols[id])
    }

    /// The type of the object in cell 0, if the function is a method.
    pub(super) fn receiver(&self, function: FunctionId) -> Option<Type> {
        let method = self.function(function).filter(|symbol| symbol.role() == Role::Method)?;
        Some(self.typed.symbols[method.owner()?].ty())
    }

    pub(super) fn result_name(&self, function: FunctionId, body: &Body) -> String {
        let returned = || {
            let last = body.instructions.iter().rfind(|instruction| instruction.op == Op::Return);
            last.and_then(|last| last.operands.first()).map_or(Type::VOID, |value| value.ty)
        };
        self.type_name(self.function(function).map_or_else(returned, Symbol::ty))
    }

    pub(super) fn type_name(&self, ty: Type) -> String {
        let structure = |id| self.structures.get(&id).map_or("", |symbol| symbol.name());
        let name = shortened(&self.typed.program.words.element(ty, structure));
        name + &"[]".repeat(ty.rank.into())
    }
}
