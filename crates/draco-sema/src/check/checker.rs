//! What the checker knows as it goes. The sibling modules each add one part of its behaviour.

use std::collections::{HashMap, HashSet};

use draco_diagnostics::{Diagnostic, Sources, Span};
use draco_syntax::tree;
use indexmap::IndexMap;

use super::scopes::Scopes;
use crate::rules::{Operation, Rules};
use crate::symbols::{Role, Symbol, SymbolId, SymbolTable};
use crate::typed::FunctionId;
use crate::types::{Base, StructureId, Type};

pub(super) struct Checker<'a> {
    pub(super) sources: &'a Sources,
    pub(super) rules: &'static Rules,

    pub(super) structures: Vec<Structure<'a>>,
    pub(super) structure_names: IndexMap<&'a str, StructureId>,
    pub(super) signatures: Vec<Signature<'a>>,
    pub(super) overloads: IndexMap<&'a str, Vec<FunctionId>>,
    pub(super) globals: Variables<'a>,
    /// Top-level names in source that the parser had to skip.
    pub(super) unreadable: HashSet<&'a str>,
    pub(super) import_failed: bool,

    pub(super) frame: Frame<'a>,
    /// While a global's initial value is checked, that global: only earlier ones have a value.
    pub(super) initialising: Option<u32>,
    /// The constructors whose result does not depend on when they run.
    pub(super) timeless: HashSet<FunctionId>,
    /// How many names have been compared in search of suggestions.
    pub(super) names_compared: usize,

    pub(super) evidence: Evidence<'a>,
    pub(super) has_null_texts: bool,
    pub(super) symbols: SymbolTable,
    pub(super) diagnostics: Vec<Diagnostic>,
}

pub(super) struct Structure<'a> {
    pub(super) tree: &'a tree::Structure,
    pub(super) symbol: SymbolId,
    pub(super) members: Variables<'a>,
    /// It may have members that are not known.
    pub(super) is_doubtful: bool,
    /// `None` if a new one is all zeros.
    pub(super) constructor: Option<FunctionId>,
}

pub(super) struct Signature<'a> {
    pub(super) tree: &'a tree::Function,
    pub(super) symbol: SymbolId,
    pub(super) parameters: Vec<Type>,
    /// The type that a call to it has.
    pub(super) result: Type,
}

/// The globals, or the members of a structure. A variable's index is its cell.
#[derive(Default)]
pub(super) struct Variables<'a> {
    pub(super) variables: Vec<Variable>,
    pub(super) declarators: Vec<Declarator<'a>>,
    pub(super) names: IndexMap<&'a str, u32>,
}

/// A global, a member, a parameter or a local variable.
pub(super) struct Variable {
    pub(super) ty: Type,
    pub(super) shape: Shape,
    pub(super) symbol: SymbolId,
}

/// The size of each dimension, where it is known before the program runs.
pub(super) type Shape = Vec<Option<u32>>;

/// One variable of a declaration.
#[derive(Clone, Copy)]
pub(super) struct Declarator<'a> {
    pub(super) declaration: &'a tree::Declaration,
    pub(super) variable: &'a tree::Variable,
    pub(super) ty: Type,
}

/// The function, or the structure's initialisers, being checked.
pub(super) struct Frame<'a> {
    pub(super) owner: Option<SymbolId>,
    pub(super) scopes: Scopes<'a>,
    pub(super) locals: Vec<Variable>,
    pub(super) loops: usize,
    pub(super) switches: usize,
    /// Statements may be missing or misplaced.
    pub(super) is_damaged: bool,
}

impl Frame<'_> {
    pub(super) fn new(owner: Option<SymbolId>) -> Self {
        let (scopes, locals) = (Scopes::default(), Vec::new());
        Self { owner, scopes, locals, loops: 0, switches: 0, is_damaged: false }
    }
}

/// What the passes note down for the warnings.
#[derive(Default)]
pub(super) struct Evidence<'a> {
    /// The statements that only calculate a value, each with its last operator.
    pub(super) discarded: Vec<(Span, tree::BinaryOp)>,
    /// Some of the source was not understood.
    pub(super) has_gaps: bool,
    /// The declarations of more than one variable.
    pub(super) groups: Vec<&'a tree::Declaration>,
    /// The value of each plain assignment, by the end of its target.
    pub(super) assignments: HashMap<Span, Span>,
}

/// What a declaration says of a new symbol.
pub(super) struct NewSymbol<'a> {
    pub(super) name: &'a tree::Name,
    pub(super) role: Role,
    pub(super) ty: Type,
    pub(super) shape: &'a [Option<u32>],
    pub(super) position: Option<usize>,
    pub(super) size: usize,
    pub(super) declaration: Span,
    pub(super) extent: Option<Span>,
}

impl<'a> Checker<'a> {
    pub(super) fn new(sources: &'a Sources, rules: &'static Rules) -> Self {
        Self {
            sources,
            rules,
            structures: Vec::new(),
            structure_names: IndexMap::new(),
            signatures: Vec::new(),
            overloads: IndexMap::new(),
            globals: Variables::default(),
            unreadable: HashSet::new(),
            import_failed: false,
            frame: Frame::new(None),
            initialising: None,
            timeless: HashSet::new(),
            names_compared: 0,
            evidence: Evidence::default(),
            has_null_texts: false,
            symbols: SymbolTable::default(),
            diagnostics: Vec::new(),
        }
    }

    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub(super) fn structure(&self, id: StructureId) -> &Structure<'a> {
        &self.structures[id.0 as usize]
    }

    pub(super) fn signature(&self, id: FunctionId) -> &Signature<'a> {
        &self.signatures[id.0 as usize]
    }

    /// What the language calls a built-in operation, if it has it.
    pub(super) fn builtin_name(&self, operation: Operation) -> Option<&'static str> {
        let builtin = self.rules.builtins.iter().find(|builtin| builtin.operation == operation);
        builtin.map(|builtin| builtin.name)
    }

    /// Adds a symbol to the table, as one of the frame's owner.
    pub(super) fn add_symbol(&mut self, new: NewSymbol<'_>) -> SymbolId {
        let id = self.symbols.next_id();
        self.symbols.add(Symbol {
            id,
            name: new.name.text.as_str().into(),
            ty: new.ty,
            type_name: self.shaped_type_name(new.ty, new.shape),
            role: new.role,
            owner: self.frame.owner.map(|owner| (owner, self.symbols[owner].name.clone())),
            position: new.position,
            size: new.size,
            span: new.name.span,
            declaration: new.declaration,
            extent: new.extent,
        });
        id
    }

    pub(super) fn type_name(&self, ty: Type) -> String {
        self.shaped_type_name(ty, &[])
    }

    pub(super) fn shaped_type_name(&self, ty: Type, shape: &[Option<u32>]) -> String {
        let mut name = String::from(match ty.base {
            Base::Primitive(primitive) => self.rules.words.primitive(primitive),
            Base::Structure(id) => &self.structure(id).tree.name.text,
            Base::Null => self.rules.words.null,
            Base::Error => "?",
        });
        for dimension in 0..usize::from(ty.rank) {
            name.push('[');
            name.extend(shape.get(dimension).copied().flatten().map(|size| size.to_string()));
            name.push(']');
        }
        name
    }
}
