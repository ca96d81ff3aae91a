//! What the checker knows as it goes. The sibling modules each add one part of its behaviour.

use std::collections::{BTreeMap, HashMap, HashSet};

use draco_diagnostics::{Diagnostic, FileId, Sources, Span};
use draco_syntax::tree;
use indexmap::{IndexMap, IndexSet};

use super::scopes::Scopes;
use crate::rules::{Action, Routine, Rules};
use crate::shorthand::Local;
use crate::symbols::{Role, Symbol, SymbolId, SymbolTable};
use crate::typed::{Function, FunctionId, Indirect, Stmt};
use crate::types::{StructureId, Type};

pub(super) struct Checker<'a> {
    pub(super) sources: &'a Sources,
    pub(super) rules: &'static Rules,

    pub(super) structures: Vec<Structure<'a>>,
    pub(super) structure_names: IndexMap<&'a str, StructureId>,
    /// A private structure's name means that structure in its own file, whatever it means elsewhere.
    pub(super) structures_by_file: HashMap<(FileId, &'a str), StructureId>,
    pub(super) signatures: Vec<Signature<'a>>,
    pub(super) overloads: Overloads<'a>,
    pub(super) globals: Variables<'a>,
    /// How many cells follow the globals, for the checker's own use.
    pub(super) nameless_globals: u32,
    /// Top-level names in source that the parser had to skip.
    pub(super) unreadable: HashSet<&'a str>,
    pub(super) import_failed: bool,

    pub(super) frame: Frame<'a>,
    /// While the top level is checked, the first global that has no value yet.
    pub(super) initialising: Option<u32>,
    /// The constructors whose result does not depend on when they run.
    pub(super) pure_constructors: HashSet<FunctionId>,
    /// How many names have been compared in search of suggestions.
    pub(super) names_compared: usize,
    /// How many variables the calls that print them all have listed.
    pub(super) variables_listed: usize,

    /// The checker's own functions, which are numbered after the program's.
    pub(super) written: Vec<Function>,
    pub(super) routines: IndexMap<Instance, FunctionId>,
    /// The types that go in or out of a box. Each one's index is its tag.
    pub(super) boxed: IndexSet<Type>,
    /// What each call to a built-in function does, by its span.
    pub(super) builtin_calls: HashMap<Span, Action>,

    pub(super) warning_facts: WarningFacts<'a>,
    pub(super) has_null_texts: bool,
    pub(super) symbols: SymbolTable,
    pub(super) diagnostics: Vec<Diagnostic>,
}

pub(super) type Overloads<'a> = IndexMap<&'a str, Vec<FunctionId>>;

pub(super) struct Structure<'a> {
    pub(super) tree: &'a tree::Structure,
    pub(super) symbol: SymbolId,
    pub(super) members: Variables<'a>,
    pub(super) methods: Overloads<'a>,
    /// It may have members that are not known.
    pub(super) is_incomplete: bool,
    /// `None` if a new one is all zeros.
    pub(super) constructor: Option<FunctionId>,
}

pub(super) struct Signature<'a> {
    pub(super) tree: &'a tree::Function,
    pub(super) symbol: SymbolId,
    /// What it is a method of.
    pub(super) class: Option<StructureId>,
    pub(super) parameters: Vec<Type>,
    /// The type that a call to it has.
    pub(super) result: Type,
}

/// The globals, or the members of a structure. A variable's index is its cell.
#[derive(Default)]
pub(super) struct Variables<'a> {
    pub(super) variables: Vec<Variable>,
    /// The globals that a top-level statement declares come last, and have none.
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

/// The function, the structure's initialisers or the top level being checked.
#[derive(Default)]
pub(super) struct Frame<'a> {
    pub(super) owner: Option<SymbolId>,
    /// The structure whose method or initialisers these are. The object is in the first local.
    pub(super) structure: Option<StructureId>,
    pub(super) scopes: Scopes<'a>,
    /// `None` for one without a name.
    pub(super) locals: Vec<Option<Variable>>,
    pub(super) indirect: BTreeMap<u32, Indirect>,
    /// What runs first of all, for variables that can be read although their declaration is skipped.
    pub(super) defaults: Vec<Stmt>,
    /// The defaults of arrays and objects, which cost too much to run unless they are needed. Each
    /// goes by the span of its variable's name, and has the number of the block that declares it.
    pub(super) spare_defaults: HashMap<Span, (usize, Stmt)>,
    /// The objects that cannot be made first of all, because their fields' values depend on when
    /// that happens. They go by the same span and block.
    pub(super) late_objects: HashMap<Span, usize>,
    /// What must run just before the statement being checked, to make those that it uses.
    pub(super) preparations: Vec<Stmt>,
    /// The numbers of the blocks that are open inside the body, in rising order.
    pub(super) blocks: Vec<usize>,
    pub(super) blocks_opened: usize,
    pub(super) has_return: bool,
    pub(super) loops: usize,
    pub(super) switches: usize,
    /// Statements may be missing or misplaced.
    pub(super) is_damaged: bool,
}

/// A routine with the types of its arguments and of its result.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Instance {
    pub(super) routine: Routine,
    pub(super) parameters: Vec<Type>,
    pub(super) result: Type,
}

impl Frame<'_> {
    pub(super) fn new(owner: SymbolId, structure: Option<StructureId>) -> Self {
        let locals = Vec::from_iter(structure.map(|_| None));
        Self { owner: Some(owner), structure, locals, ..Self::default() }
    }
}

/// What the passes note down for the warnings.
#[derive(Default)]
pub(super) struct WarningFacts<'a> {
    /// The warnings that are given if the program turns out to be sound.
    pub(super) suspicions: Vec<Diagnostic>,
    /// Those that are given in any case.
    pub(super) urgent: Vec<Diagnostic>,
    /// The names of the variables that hide another.
    pub(super) hiding: HashSet<Span>,
    /// Where the variables are declared that a call prints without naming them.
    pub(super) printed: HashSet<Span>,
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
            structures_by_file: HashMap::new(),
            signatures: Vec::new(),
            overloads: IndexMap::new(),
            globals: Variables::default(),
            nameless_globals: 0,
            unreadable: HashSet::new(),
            import_failed: false,
            frame: Frame::default(),
            initialising: None,
            pure_constructors: HashSet::new(),
            names_compared: 0,
            variables_listed: 0,
            written: Vec::new(),
            routines: IndexMap::new(),
            boxed: IndexSet::new(),
            builtin_calls: HashMap::new(),
            warning_facts: WarningFacts::default(),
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

    /// A new cell of the frame, for the checker's own use.
    pub(super) fn nameless(&mut self, ty: Type, span: Span) -> Local {
        self.frame.locals.push(None);
        Local { cell: self.frame.locals.len() as u32 - 1, ty, span }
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
            is_indirect: false,
            is_private: false,
        });
        id
    }
}
