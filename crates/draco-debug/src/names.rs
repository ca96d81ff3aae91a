//! A compiled program's symbol table, arranged for finding the variables in scope.

use std::collections::HashSet;

use draco_diagnostics::Span;
use draco_sema::rules::Rules;
use draco_sema::typed::Program;
use draco_sema::types::{StructureId, Type};
use draco_sema::{Symbol, SymbolId, SymbolTable};

#[derive(Debug)]
pub(crate) struct Names {
    pub(crate) rules: &'static Rules,
    /// By the tag of their box.
    pub(crate) boxed: Vec<Type>,
    pub(crate) symbols: SymbolTable,
    /// For each function of the module after the top-level code: its name in the source, and its
    /// symbol unless the compiler made it up.
    functions: Vec<(String, Option<SymbolId>)>,
}

impl Names {
    pub(crate) fn new(program: &Program, symbols: SymbolTable, rules: &'static Rules) -> Self {
        let functions = program.functions.iter().map(|it| (it.name.clone(), it.symbol)).collect();
        Self { rules, boxed: program.boxed.clone(), symbols, functions }
    }

    /// `function` counts among those of the module, and is not the top-level code.
    pub(crate) fn function_name(&self, function: usize) -> &str {
        &self.functions[function - 1].0
    }

    /// The variables of a function of the module that a name can mean at `viewpoint`. Those of the
    /// top-level code are the globals that it declares inside its blocks.
    pub(crate) fn locals(&self, function: usize, viewpoint: Span) -> Vec<&Symbol> {
        let owner = self.function_symbol(function).map(|it| it.id);
        if owner.is_none() && (function != 0 || self.rules.scoping.is_flat) {
            return Vec::new();
        }
        let is_seen = |extent: Span| {
            extent.file() == viewpoint.file() && extent.range().contains(&viewpoint.start())
        };
        let mut taken = HashSet::new();
        let mut visible: Vec<_> = (self.symbols.owned_by(owner).rev())
            .filter(|it| it.extent.map_or(owner.is_some(), is_seen))
            .filter(|it| taken.insert(&it.name))
            .collect();
        visible.reverse();
        visible
    }

    /// The type of a function's object, if it is a method.
    pub(crate) fn class(&self, function: usize) -> Option<Type> {
        Some(self.symbols[self.function_symbol(function)?.owner()?].ty)
    }

    /// The globals or, while the top-level statement at `running` is in progress, those before it.
    pub(crate) fn globals(&self, running: Option<Span>) -> Vec<&Symbol> {
        let is_to_come = |declaration: Span| {
            running.is_some_and(|it| {
                it == declaration
                    || it.file() == declaration.file() && it.end() <= declaration.start()
            })
        };
        let globals = self.symbols.owned_by(None).filter(|it| it.extent.is_none());
        let lasting = self
            .symbols
            .owned_by(None)
            .filter(|it| self.rules.scoping.is_flat && it.extent.is_some());
        let is_declared = |it: &&Symbol| !is_to_come(it.declaration);
        globals.take_while(is_declared).chain(lasting.take_while(is_declared)).collect()
    }

    pub(crate) fn members(&self, structure: StructureId) -> Vec<&Symbol> {
        let owner = self.symbols.structure(structure);
        owner.map_or_else(Vec::new, |owner| self.symbols.owned_by(Some(owner.id)).collect())
    }

    /// The name of a type without an array's dimensions.
    pub(crate) fn element_name(&self, ty: Type) -> String {
        self.rules.words.element(ty, |id| self.symbols.structure(id).map_or("", |it| &it.name))
    }

    fn function_symbol(&self, function: usize) -> Option<&Symbol> {
        Some(&self.symbols[self.functions.get(function.checked_sub(1)?)?.1?])
    }
}
