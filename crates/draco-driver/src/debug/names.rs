//! A compiled program's symbol table, arranged for finding the variables in scope.

use std::collections::{HashMap, HashSet};

use dasm_syntax::module::ENTRY;
use draco_diagnostics::Span;
use draco_sema::rules::Words;
use draco_sema::typed::Program;
use draco_sema::types::{Base, StructureId, Type};
use draco_sema::{Role, Symbol, SymbolId, SymbolTable};

#[derive(Debug)]
pub(super) struct Names {
    pub(super) words: &'static Words,
    /// Whether a variable outlives its block.
    is_flat: bool,
    symbols: SymbolTable,
    /// For each function of the module after the top-level code: its name in the source, and its
    /// symbol unless the compiler made it up.
    functions: Vec<(String, Option<SymbolId>)>,
    structures: HashMap<StructureId, SymbolId>,
    /// The variables or members of each function or structure, and the globals, in order of cell.
    owned: HashMap<Option<SymbolId>, Vec<SymbolId>>,
}

impl Names {
    pub(super) fn new(program: &Program, symbols: SymbolTable, is_flat: bool) -> Self {
        let (mut structures, mut owned) = (HashMap::new(), HashMap::<_, Vec<_>>::new());
        for symbol in symbols.iter() {
            if symbol.position().is_some() {
                owned.entry(symbol.owner()).or_default().push(symbol.id());
            } else if matches!(symbol.role(), Role::Structure | Role::Class) {
                structures.extend(symbol.ty().structure().map(|id| (id, symbol.id())));
            }
        }
        owned.values_mut().for_each(|ids| ids.sort_by_key(|&id| symbols[id].position()));
        let functions = program.functions.iter().map(|it| (it.name.clone(), it.symbol)).collect();
        Self { words: program.words, is_flat, symbols, functions, structures, owned }
    }

    /// `function` counts among those of the module, and is not the top-level code.
    pub(super) fn function_name(&self, function: usize) -> &str {
        self.functions.get(function - 1).map_or(ENTRY, |(name, _)| name)
    }

    /// The symbol of a function of the module, if the source declares it.
    pub(super) fn function(&self, function: usize) -> Option<SymbolId> {
        self.functions.get(function.checked_sub(1)?)?.1
    }

    /// The fields that a function of the module can name, if it is a method.
    pub(super) fn fields(&self, function: usize) -> Vec<&Symbol> {
        let class = self.function(function).and_then(|method| self.symbols[method].owner());
        class.map_or_else(Vec::new, |class| self.owned_by(Some(class)).collect())
    }

    /// The variables of a function of the module that a name can mean at `viewpoint`.
    pub(super) fn locals(&self, function: usize, viewpoint: usize) -> Vec<&Symbol> {
        let Some(owner) = self.function(function) else {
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
        // Those of a block at the top level last only as long as it runs.
        let is_alive = |it: &&Symbol| {
            it.extent().is_none_or(|extent| {
                running.map_or(self.is_flat, |at| extent.range().contains(&at.start()))
            })
        };
        let declared = self.owned_by(None).take_while(|it| Some(it.declaration()) != running);
        declared.filter(is_alive).collect()
    }

    pub(super) fn members(&self, structure: StructureId) -> Vec<&Symbol> {
        let owner = self.structures.get(&structure);
        owner.map_or_else(Vec::new, |&owner| self.owned_by(Some(owner)).collect())
    }

    /// The name of a type without its dimensions.
    pub(super) fn base_name(&self, ty: Type) -> String {
        let base = match ty.base {
            Base::Primitive(primitive) => self.words.primitive(primitive),
            Base::Structure(id) => {
                self.structures.get(&id).map_or("", |&it| self.symbols[it].name())
            }
            Base::AnyObject => self.words.any_object,
            Base::File => self.words.file,
            Base::Null | Base::Error => self.words.null,
        };
        let [before, after] = self.words.list.map(|sign| sign.repeat(ty.lists.into()));
        before + base + &after
    }

    fn owned_by(&self, owner: Option<SymbolId>) -> impl DoubleEndedIterator<Item = &Symbol> {
        self.owned.get(&owner).into_iter().flatten().map(|&id| &self.symbols[id])
    }
}
