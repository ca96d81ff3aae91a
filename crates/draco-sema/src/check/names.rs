//! Finds what the name of a variable, a member or a type stands for.

use draco_diagnostics::{Span, closest};
use draco_syntax::tree::{self, Name, Primitive, TypeKind};

use super::checker::{Checker, Variable};
use super::scopes::Binding;
use crate::problems::names::{self as problems, Hint};
use crate::rules::Operation;
use crate::symbols::Referent;
use crate::typed::{Expr, ExprKind, Place};
use crate::types::{Base, StructureId, Type};

/// After this many names have been compared with unknown ones, no more suggestions are sought.
/// Otherwise thousands of errors among thousands of names would take quadratic time.
const MAX_NAMES_COMPARED: usize = 200_000;

impl<'a> Checker<'a> {
    pub(super) fn variable(&mut self, name: &Name, span: Span) -> Expr {
        match self.frame.scopes.find(&name.text) {
            Some(Binding::Local(cell)) => self.read(Place::Local(cell), name, span),
            Some(Binding::Member(structure, offset)) => {
                self.read(Self::member_in_making(structure, offset, span), name, span)
            }
            Some(Binding::Unreadable) => Expr::error(span),
            None => self.global(name, span).unwrap_or_else(|| {
                self.unknown_variable(name);
                Expr::error(span)
            }),
        }
    }

    fn global(&mut self, name: &Name, span: Span) -> Option<Expr> {
        let cell = *self.globals.names.get(name.text.as_str())?;
        if let Some(initialising) = self.initialising.filter(|&initialising| cell >= initialising) {
            let declared = self.symbols[self.globals.variables[cell as usize].symbol].span;
            self.report(problems::global_not_ready(name, declared, cell == initialising));
        }
        Some(self.read(Place::Global(cell), name, span))
    }

    fn read(&mut self, place: Place, name: &Name, span: Span) -> Expr {
        let Some(&Variable { ty, symbol, .. }) = self.variable_at(&place) else {
            return Expr::error(span);
        };
        self.symbols.add_use(name.span, Referent::Symbol(symbol));
        Expr::new(ExprKind::Read(place), ty, span)
    }

    /// The declaration behind a place, unless that is an array's element.
    pub(super) fn variable_at(&self, place: &Place) -> Option<&Variable> {
        match *place {
            Place::Global(cell) => self.globals.variables.get(cell as usize),
            Place::Local(cell) => self.frame.locals.get(cell as usize),
            Place::Member { ref record, offset } => {
                self.structure(record.ty.structure()?).members.variables.get(offset as usize)
            }
            Place::Element { .. } => None,
        }
    }

    fn unknown_variable(&mut self, name: &Name) {
        if !self.frame.scopes.is_first_miss(&name.text) {
            return;
        }
        let text = name.text.as_str();
        if self.may_be_missing(text) {
            return;
        }
        let hint = if let Some(Binding::Local(cell)) = self.frame.scopes.find_ended(text) {
            Hint::BlockEnded(self.symbols[self.frame.locals[cell as usize].symbol].span)
        } else if self.overloads.contains_key(text) {
            Hint::IsFunction
        } else if self.structure_names.contains_key(text) {
            Hint::IsStructure
        } else if self.rules.builtins.iter().any(|it| it.name == text && it.parameters.is_empty()) {
            Hint::IsFunction
        } else {
            let words = &self.rules.words;
            let candidates = (self.frame.scopes.visible())
                .chain(self.globals.names.keys().copied())
                .chain([words.true_, words.false_, words.null]);
            suggest(text, candidates, &mut self.names_compared)
        };
        self.report(problems::unknown_variable(name, hint));
    }

    /// Whether a top-level name may be declared in source that could not be read.
    pub(super) fn may_be_missing(&self, name: &str) -> bool {
        self.import_failed || self.unreadable.contains(name)
    }

    pub(super) fn member(&mut self, object: &'a tree::Expr, member: &Name, span: Span) -> Expr {
        if self.is_global_qualifier(object) {
            return self.qualified_global(member, span);
        }
        let record = self.value(object);
        self.member_of(record, member, span)
    }

    fn is_global_qualifier(&self, object: &tree::Expr) -> bool {
        let tree::ExprKind::Name(Name { text, .. }) = &object.kind else { return false };
        self.rules.scoping.global_qualifier == Some(text)
            && self.frame.scopes.find(text).is_none()
            && !self.globals.names.contains_key(text.as_str())
    }

    fn qualified_global(&mut self, name: &Name, span: Span) -> Expr {
        self.global(name, span).unwrap_or_else(|| {
            if !self.may_be_missing(&name.text) {
                let candidates = self.globals.names.keys().copied();
                let hint = suggest(&name.text, candidates, &mut self.names_compared);
                self.report(problems::unknown_global(name, hint));
            }
            Expr::error(span)
        })
    }

    fn member_of(&mut self, record: Expr, member: &Name, span: Span) -> Expr {
        let Some(id) = record.ty.structure() else {
            if !record.ty.is_error() {
                let found = self.type_name(record.ty);
                let length = self.length_function(record.ty).filter(|_| member.text == "length");
                let object = record.span;
                self.report(problems::not_a_structure(member, object, &found, record.ty, length));
            }
            return Expr::error(span);
        };
        let structure = &self.structures[id.0 as usize];
        if let Some(&offset) = structure.members.names.get(member.text.as_str()) {
            return self.read(Place::Member { record: Box::new(record), offset }, member, span);
        }
        if !structure.is_doubtful {
            let members = || structure.members.names.keys().copied();
            let hint = suggest(&member.text, members(), &mut self.names_compared);
            self.report(problems::unknown_member(member, &structure.tree.name, members(), hint));
        }
        Expr::error(span)
    }

    /// The built-in function that measures a value, unless the program has taken its name.
    fn length_function(&self, ty: Type) -> Option<&'static str> {
        let length = self.builtin_name(Operation::Length)?;
        ((ty.is_array() || ty == Type::TEXT) && !self.overloads.contains_key(length))
            .then_some(length)
    }

    /// A member of the structure that a constructor is making, which it keeps in its first cell.
    pub(super) fn member_in_making(structure: StructureId, offset: u32, span: Span) -> Place {
        let ty = Type { base: Base::Structure(structure), rank: 0 };
        let record = Box::new(Expr::new(ExprKind::Read(Place::Local(0)), ty, span));
        Place::Member { record, offset }
    }

    pub(super) fn base_type(&mut self, ty: &tree::Type) -> Base {
        let name = match &ty.kind {
            TypeKind::Primitive(primitive) => return Base::Primitive(*primitive),
            TypeKind::Error => return Base::Error,
            TypeKind::Named(name) => name,
        };
        if let Some(&id) = self.structure_names.get(name.text.as_str()) {
            self.symbols.add_use(name.span, Referent::Symbol(self.structure(id).symbol));
            return Base::Structure(id);
        }
        if !self.may_be_missing(&name.text) {
            use Primitive::{Bool, Char, Float, Int, Text, Void};
            let primitives = [Int, Float, Bool, Char, Text, Void]
                .map(|primitive| self.rules.words.primitive(primitive));
            let candidates = self.structure_names.keys().copied().chain(primitives);
            let hint = suggest(&name.text, candidates, &mut self.names_compared);
            self.report(problems::unknown_type(name, hint));
        }
        Base::Error
    }
}

/// The candidate that `name` may be a slip for. `compared` counts the work done so far.
pub(super) fn suggest<'a>(
    name: &str,
    candidates: impl Iterator<Item = &'a str>,
    compared: &mut usize,
) -> Hint<'a> {
    let allowed = MAX_NAMES_COMPARED.saturating_sub(*compared);
    closest(name, candidates.take(allowed).inspect(|_| *compared += 1))
        .map_or(Hint::None, Hint::Similar)
}
