//! What a program declares, and where it uses each name.

use std::collections::{BTreeMap, HashMap};
use std::ops::Index;
use std::sync::Arc;

use draco_diagnostics::{Span, Text, text};
use draco_syntax::tree::Visibility;

use crate::rules::Builtin;
use crate::types::{StructureId, Type};

/// Everything that a program declares.
#[derive(Debug, Clone, Default)]
pub struct SymbolTable {
    symbols: Vec<Symbol>,
    source_order: Vec<SymbolId>,
    uses: Vec<Use>,
    by_cell: BTreeMap<(Option<SymbolId>, usize), SymbolId>,
    structures: HashMap<StructureId, SymbolId>,
}

impl SymbolTable {
    /// The symbols in source order, file by file.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Symbol> {
        self.source_order.iter().map(|&id| &self[id])
    }

    /// The variables or members of a function or a structure, or else the globals, in order of cell.
    pub fn owned_by(&self, owner: Option<SymbolId>) -> impl DoubleEndedIterator<Item = &Symbol> {
        self.by_cell.range((owner, 0)..=(owner, usize::MAX)).map(|(_, &id)| &self[id])
    }

    /// The one of those that has this cell.
    pub fn at(&self, owner: Option<SymbolId>, cell: u32) -> Option<&Symbol> {
        self.by_cell.get(&(owner, cell as usize)).map(|&id| &self[id])
    }

    pub fn structure(&self, id: StructureId) -> Option<&Symbol> {
        self.structures.get(&id).map(|&id| &self[id])
    }

    /// Every use of a name that could be resolved, in source order. Declarations are not among them.
    pub fn uses(&self) -> &[Use] {
        &self.uses
    }

    /// Records the size of a function's frame, once it is known how many temporary cells it needs.
    pub fn set_frame_size(&mut self, function: SymbolId, cells: usize) {
        self.symbols[function.0 as usize].size = cells;
    }

    pub(crate) fn set_visibility(&mut self, symbol: SymbolId, visibility: Visibility) {
        self.symbols[symbol.0 as usize].is_private = visibility == Visibility::Private;
    }

    pub(crate) fn set_indirect(&mut self, variable: SymbolId) {
        self.symbols[variable.0 as usize].is_indirect = true;
    }

    pub(crate) fn next_id(&self) -> SymbolId {
        SymbolId(self.symbols.len() as u32)
    }

    pub(crate) fn add(&mut self, symbol: Symbol) {
        if let Some(cell) = symbol.position {
            self.by_cell.insert((symbol.owner(), cell), symbol.id);
        } else if matches!(symbol.role, Role::Structure | Role::Class) {
            self.structures.extend(symbol.ty.structure().map(|id| (id, symbol.id)));
        }
        self.symbols.push(symbol);
    }

    pub(crate) fn add_use(&mut self, span: Span, referent: Referent) {
        self.uses.push(Use { span, referent });
    }

    pub(crate) fn sort(&mut self) {
        let mut order: Vec<_> = self.symbols.iter().map(|symbol| symbol.id).collect();
        order.sort_by_key(|&id| self[id].span);
        self.source_order = order;
        self.uses.sort_by_key(|name| name.span);
        // A size written with the type is checked once for each variable that shares it.
        self.uses.dedup_by_key(|name| name.span);
    }
}

impl Index<SymbolId> for SymbolTable {
    type Output = Symbol;

    fn index(&self, id: SymbolId) -> &Symbol {
        &self.symbols[id.0 as usize]
    }
}

/// Names one symbol of a [`SymbolTable`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolId(u32);

/// One declared name.
#[derive(Debug, Clone)]
pub struct Symbol {
    /// Its key in the table.
    pub id: SymbolId,
    /// The name, as it is written.
    pub name: Arc<str>,
    /// Its type. A function's is that of its result.
    pub ty: Type,
    /// The type in the language's own words, such as `entero[3][]`. A function's is that of its result.
    pub type_name: String,
    /// What kind of thing it is.
    pub role: Role,
    /// The function or structure that declares it, with its name.
    pub(crate) owner: Option<(SymbolId, Arc<str>)>,
    /// Its cell in the compiled code: of the heap for a global variable, of the call's frame for a
    /// parameter or local variable, of the structure for a member. Functions and structures have none.
    pub position: Option<usize>,
    /// The cells that it takes: for a function those of its frame, for a structure those of its
    /// members, and else 1, since a text, an array or a structure is held by its address.
    pub size: usize,
    /// The name where it is declared.
    pub span: Span,
    /// The whole declaration, with any body or initial value.
    pub declaration: Span,
    /// The source in which the bare name can be used, which is also where a local variable holds a
    /// value. `None` for a name declared at the top level of a file, which can be used everywhere.
    pub extent: Option<Span>,
    /// Whether its cell holds the address of its value; see [`layout`](crate::layout).
    pub is_indirect: bool,
    /// Whether it is a field or a method for its own class alone, or a class for its own file.
    pub is_private: bool,
}

impl Symbol {
    /// The name of the function or structure that declares it, or else `global`.
    pub fn scope(&self) -> &str {
        self.owner.as_ref().map_or("global", |(_, name)| name)
    }

    /// The function or structure that declares it.
    pub fn owner(&self) -> Option<SymbolId> {
        self.owner.as_ref().map(|&(id, _)| id)
    }
}

/// What kind of thing a [`Symbol`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    /// A function, with or without a result.
    Function,
    /// A structure type.
    Structure,
    /// A member of a structure.
    Member,
    /// A parameter of a function.
    Parameter,
    /// A global or local variable; [`Symbol::scope`] tells which.
    Variable,
    /// A structure that may have methods.
    Class,
    /// A function of a class.
    Method,
    /// A member of a class.
    Field,
}

impl Role {
    /// The name used in JSON, which no locale changes.
    pub fn key(self) -> &'static str {
        match self {
            Self::Function => "function",
            Self::Structure => "structure",
            Self::Member => "member",
            Self::Parameter => "parameter",
            Self::Variable => "variable",
            Self::Class => "class",
            Self::Method => "method",
            Self::Field => "field",
        }
    }

    /// The name to show to people.
    pub fn title(self) -> Text {
        match self {
            Self::Function => text!("function", "función"),
            Self::Structure => text!("structure", "estructura"),
            Self::Member => text!("member", "miembro"),
            Self::Parameter => text!("parameter", "parámetro"),
            Self::Variable => text!("variable", "variable"),
            Self::Class => text!("class", "clase"),
            Self::Method => text!("method", "método"),
            Self::Field => text!("field", "atributo"),
        }
    }
}

/// One use of a name.
#[derive(Debug, Clone, Copy)]
pub struct Use {
    /// The name where it is used.
    pub span: Span,
    /// What it means there.
    pub referent: Referent,
}

/// What a name resolves to.
#[derive(Debug, Clone, Copy)]
pub enum Referent {
    /// Something that the program declares.
    Symbol(SymbolId),
    /// A function of the language itself.
    Builtin(&'static Builtin),
}
