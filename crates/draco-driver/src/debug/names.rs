//! A compiled program's symbol table, arranged for finding the variables in scope.

use std::collections::{HashMap, HashSet};

use draco_diagnostics::Span;
use draco_sema::rules::Words;
use draco_sema::typed::Program;
use draco_sema::types::{Base, StructureId, Type};
use draco_sema::{Role, Symbol, SymbolId, SymbolTable};

#[derive(Debug)]
pub(super) struct Names {
    pub(super) words: &'static Words,
    symbols: SymbolTable,
    /// For each function of the module after the top-level code: its name in the source, and its
    /// symbol unless the compiler made it up.
    functions: Vec<(String, Option<SymbolId>)>,
    structures: HashMap<StructureId, SymbolId>,
    /// The variables or members of each function or structure, and the globals, in order of cell.
    owned: HashMap<Option<SymbolId>, Vec<SymbolId>>,
}

impl Names {
    pub(super) fn new(program: &Program, symbols: SymbolTable) -> Self {
        let (mut structures, mut owned) = (HashMap::new(), HashMap::<_, Vec<_>>::new());
        for symbol in symbols.iter() {
            if symbol.position().is_some() {
                owned.entry(symbol.owner()).or_default().push(symbol.id());
            } else if symbol.role() == Role::Structure {
                structures.extend(symbol.ty().structure().map(|id| (id, symbol.id())));
            }
        }
        owned.values_mut().for_each(|ids| ids.sort_by_key(|&id| symbols[id].position()));
        let functions = program.functions.iter().map(|it| (it.name.clone(), it.symbol)).collect();
        Self { words: program.words, symbols, functions, structures, owned }
    }

    /// `function` counts among those of the module, and is not the top-level code.
    pub(super) fn function_name(&self, function: usize) -> &str {
        &self.functions[function - 1].0
    }

    /// The variables of a function of the module that a name can mean at `viewpoint`.
    pub(super) fn locals(&self, function: usize, viewpoint: usize) -> Vec<&Symbol> {
        let Some(owner) = function.checked_sub(1).and_then(|index| self.functions[index].1) else {
            return Vec::new();
        };
        let mut taken = HashSet::new();
        let mut visible: Vec<_> = (self.owned_by(Some(owner)).rev())
            .filter(|it| it.extent().is_none_or(|extent| extent.range().contains(&viewpoint)))
            .filter(|it| taken.insert(it.name()))
            .collect();
        visible.reverse();
        visible
    }

    /// The globals or, while the declaration at `running` is giving one its value, those before it.
    pub(super) fn globals(&self, running: Option<Span>) -> Vec<&Symbol> {
        self.owned_by(None).take_while(|it| Some(it.declaration()) != running).collect()
    }

    pub(super) fn members(&self, structure: StructureId) -> Vec<&Symbol> {
        let owner = self.structures.get(&structure);
        owner.map_or_else(Vec::new, |&owner| self.owned_by(Some(owner)).collect())
    }

    /// The name of a type without its dimensions.
    pub(super) fn base_name(&self, ty: Type) -> &str {
        match ty.base {
            Base::Primitive(primitive) => self.words.primitive(primitive),
            Base::Structure(id) => {
                self.structures.get(&id).map_or("", |&it| self.symbols[it].name())
            }
            Base::AnyObject | Base::File | Base::Null | Base::Error => self.words.null,
        }
    }

    fn owned_by(&self, owner: Option<SymbolId>) -> impl DoubleEndedIterator<Item = &Symbol> {
        self.owned.get(&owner).into_iter().flatten().map(|&id| &self.symbols[id])
    }
}
