//! Declarations of variables: their types, their symbols and their first values.

use std::collections::hash_map::Entry;

use draco_diagnostics::Span;
use draco_syntax::tree::{self, Dimension, Name};

use super::checker::{Checker, Declarator, NewSymbol, Shape, Variable, Variables};
use super::scopes::Binding;
use crate::layout::FILE_CELLS;
use crate::problems::{self, types::Site};
use crate::rules::{Operation, Structures};
use crate::shorthand::Code;
use crate::symbols::Role;
use crate::typed::{Expr, ExprKind, Indirect, Place, Stmt};
use crate::types::Type;

impl<'a> Declarator<'a> {
    /// Outermost first.
    pub(super) fn dimensions(self) -> impl Iterator<Item = &'a Dimension> {
        self.variable.dimensions.iter().chain(&self.declaration.ty.dimensions)
    }

    /// The variable with its initial value, and with the type too if no other variable is between.
    pub(super) fn span(self) -> Span {
        let is_first = std::ptr::eq(self.variable, &self.declaration.variables[0]);
        if is_first {
            self.declaration.span.before().to(self.variable.span)
        } else {
            self.variable.span
        }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn declarators(
        &mut self,
        declaration: &'a tree::Declaration,
    ) -> Vec<Declarator<'a>> {
        if declaration.variables.len() > 1 {
            self.warning_facts.groups.push(declaration);
        }
        let element = self.element_type(&declaration.ty);
        let declarator = |variable: &'a tree::Variable| {
            let (span, value) = (variable.name.span, variable.value.as_ref());
            let inferred = value.filter(|_| self.rules.features.infers_lists);
            let depth = inferred.map_or(0, |value| self.depth_of_new_list(value));
            let element = self.nested(element, depth.max(element.lists.into()), span);
            let rank = variable.dimensions.len() + declaration.ty.dimensions.len();
            Declarator { declaration, variable, ty: self.ranked(element, rank, span) }
        };
        declaration.variables.iter().map(declarator).collect()
    }

    /// Adds the variables of a declaration to the globals, or to the members of a structure.
    pub(super) fn declare_among(
        &mut self,
        group: &mut Variables<'a>,
        declarators: Vec<Declarator<'a>>,
        role: Role,
    ) {
        for declarator in declarators {
            let (name, cell) = (&declarator.variable.name, group.variables.len());
            let (ty, shape) = (declarator.ty, self.declared_shape(declarator));
            let variable = self.new_variable(name, role, ty, shape, cell, declarator.span());
            self.symbols.set_visibility(variable.symbol, declarator.declaration.visibility);
            let first = *group.names.entry(&name.text).or_insert(cell as u32) as usize;
            if let Some(first) = group.variables.get_mut(first) {
                self.report(problems::names::duplicate(name, self.symbols[first.symbol].span));
                // Uses of the name may mean either of the two.
                if (first.ty, &first.shape) != (variable.ty, &variable.shape) {
                    first.ty = Type::ERROR;
                }
            }
            group.variables.push(variable);
            group.declarators.push(declarator);
        }
    }

    pub(super) fn local_variables(
        &mut self,
        declaration: &'a tree::Declaration,
        out: &mut Vec<Stmt>,
    ) {
        for declarator in self.declarators(declaration) {
            // The value comes first, so that it can read a variable which this one is to hide.
            let value = self.first_value(declarator, true);
            let (name, span) = (&declarator.variable.name, declarator.span());
            let (ty, shape) = (declarator.ty, self.declared_shape(declarator));
            let place = self.declare_local(name, Role::Variable, ty, shape, span);
            if self.rules.scoping.is_flat
                && let Some(&block) = self.frame.blocks.last()
            {
                self.provide_for_skipping(declarator, &place, block);
            }
            out.push(Stmt::assign(place, name.span, value, span));
        }
    }

    /// The variable outlasts `block`, so it may be used although its declaration has not run.
    fn provide_for_skipping(&mut self, declarator: Declarator<'a>, place: &Place, block: usize) {
        let (name, span) = (declarator.variable.name.span, declarator.span());
        let default = self.early_default(declarator);
        match default.map(|it| Stmt::assign(place.clone(), span, it, span.before())) {
            Some(default) if declarator.ty == Type::TEXT => self.frame.defaults.push(default),
            Some(default) => {
                self.frame.spare_defaults.insert(name, (block, default));
            }
            None if declarator.ty.structure().is_some() => {
                self.frame.late_objects.insert(name, block);
            }
            None => {}
        }
    }

    /// Makes a variable exist if the use `read` lies past the block that declares it.
    pub(super) fn ensure_exists(&mut self, declared: Span, read: &Expr) {
        let late = self.frame.late_objects.get(&declared);
        if late.is_some_and(|block| self.frame.blocks.binary_search(block).is_err()) {
            let making = read.clone().set(self.default_value(read.ty, read.span));
            self.frame.preparations.push(read.clone().seen_as(Type::INT).equals(0).then([making]));
        }
        let frame = &mut self.frame;
        if let Entry::Occupied(spare) = frame.spare_defaults.entry(declared)
            && frame.blocks.binary_search(&spare.get().0).is_err()
        {
            frame.defaults.push(spare.remove().1);
        }
    }

    pub(super) fn declare_local(
        &mut self,
        name: &'a Name,
        role: Role,
        ty: Type,
        shape: Shape,
        declaration: Span,
    ) -> Place {
        let first = self.frame.scopes.find_in_innermost_block(&name.text);
        if let Some(first) = first.and_then(|first| self.bound(first)) {
            self.report(problems::names::duplicate(name, self.symbols[first.symbol].span));
        }
        if self.frame.owner.is_none() {
            let cell = self.globals.variables.len();
            let variable = self.new_variable(name, role, ty, shape, cell, declaration);
            self.globals.variables.push(variable);
            self.frame.scopes.bind(&name.text, Binding::Global(cell as u32));
            return Place::Global(cell as u32);
        }
        let cell = self.frame.locals.len();
        let variable = self.new_variable(name, role, ty, shape, cell, declaration);
        self.frame.locals.push(Some(variable));
        self.frame.scopes.bind(&name.text, Binding::Local(cell as u32));
        Place::Local(cell as u32)
    }

    /// Notes that a local lies outside the frame, unless that is known already.
    pub(super) fn make_indirect(&mut self, cell: u32, why: Indirect) {
        self.frame.indirect.entry(cell).or_insert(why);
        if let Some(variable) = &self.frame.locals[cell as usize] {
            self.symbols.set_indirect(variable.symbol);
        }
    }

    fn new_variable(
        &mut self,
        name: &Name,
        role: Role,
        ty: Type,
        shape: Shape,
        cell: usize,
        declaration: Span,
    ) -> Variable {
        // A method sees the fields below it too.
        let extent = match self.frame.owner {
            Some(class) if role == Role::Field => Some(self.symbols[class].declaration),
            _ => self.frame.scopes.rest_of_block(declaration),
        };
        let symbol = self.add_symbol(NewSymbol {
            name,
            role,
            ty,
            shape: &shape,
            position: Some(cell),
            size: 1,
            declaration,
            extent,
        });
        Variable { ty, shape, symbol }
    }

    /// What a variable holds once it is declared. Unless `makes_structures`, a structure without an
    /// initial value starts as null.
    pub(super) fn first_value(
        &mut self,
        declarator: Declarator<'a>,
        makes_structures: bool,
    ) -> Expr {
        let Declarator { variable, ty, .. } = declarator;
        if ty.is_error() {
            self.unused_sizes(declarator.dimensions());
            variable.value.iter().for_each(|value| self.discard(value));
            return Expr::error(variable.span);
        }
        let default = |checker: &Self| {
            if makes_structures {
                checker.default_element(ty, variable.span)
            } else {
                Expr::number(0.0, ty.element(), variable.span)
            }
        };
        match &variable.value {
            None if ty.is_array() => self.new_array(declarator, default(self)),
            None => default(self),
            Some(value) if ty.is_array() => self.initialised_array(declarator, value),
            Some(value) => self.expect(value, ty, Site::Variable(&variable.name.text)),
        }
    }

    /// What each element of an array of type `ty` starts as. Any other type is its own element.
    pub(super) fn default_element(&self, ty: Type, span: Span) -> Expr {
        let element = ty.element();
        if ty.is_array() && self.rules.features.elements_start_unset && !element.is_object() {
            return Expr::new(ExprKind::Builtin(Operation::Unset, Vec::new()), element, span);
        }
        self.default_value(element, span)
    }

    /// Zero or null; or else an empty text or list, a closed file, or a new structure.
    pub(super) fn default_value(&self, ty: Type, span: Span) -> Expr {
        let kind = match ty.structure().map(|id| self.structure(id)) {
            Some(_) if self.rules.features.structures == Structures::Called => {
                ExprKind::Number(0.0)
            }
            Some(structure) => match structure.constructor {
                Some(constructor) => ExprKind::Call(constructor, Vec::new()),
                None => ExprKind::NewRecord(structure.members.variables.len() as u32),
            },
            None if ty == Type::TEXT => ExprKind::Text(String::new()),
            None if ty == Type::FILE => ExprKind::NewRecord(FILE_CELLS),
            None if ty.is_list() => ExprKind::NewList(Vec::new()),
            None => ExprKind::Number(0.0),
        };
        Expr::new(kind, ty, span)
    }
}
