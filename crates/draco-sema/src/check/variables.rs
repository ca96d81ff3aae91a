//! Declarations of variables: their types, their symbols and their first values.

use draco_diagnostics::Span;
use draco_syntax::tree::{self, Dimension, Name, Primitive};

use super::arrays::declared_shape;
use super::checker::{Checker, Declarator, NewSymbol, Shape, Variable, Variables};
use super::scopes::Binding;
use crate::problems::{self, types::Site};
use crate::symbols::Role;
use crate::typed::{Expr, ExprKind, Place, Stmt};
use crate::types::{Base, Type};

/// The most dimensions that an array may have.
pub const MAX_DIMENSIONS: u8 = 32;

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

    pub(super) fn shape(self) -> Shape {
        if self.ty.is_array() {
            declared_shape(self.dimensions(), self.variable.value.as_ref())
        } else {
            Shape::new()
        }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn declarators(
        &mut self,
        declaration: &'a tree::Declaration,
    ) -> Vec<Declarator<'a>> {
        if declaration.variables.len() > 1 {
            self.evidence.groups.push(declaration);
        }
        let base = self.value_base_type(&declaration.ty);
        let declarator = |variable: &'a tree::Variable| {
            let rank = variable.dimensions.len() + declaration.ty.dimensions.len();
            Declarator { declaration, variable, ty: self.ranked(base, rank, variable.name.span) }
        };
        declaration.variables.iter().map(declarator).collect()
    }

    /// The base of a type that must be able to hold a value.
    pub(super) fn value_base_type(&mut self, ty: &tree::Type) -> Base {
        let base = self.base_type(ty);
        if base != Base::Primitive(Primitive::Void) {
            return base;
        }
        self.report(problems::types::void_variable(ty.span, &self.rules.words));
        Base::Error
    }

    pub(super) fn ranked(&mut self, base: Base, rank: usize, span: Span) -> Type {
        match u8::try_from(rank) {
            _ if base == Base::Error => Type::ERROR,
            Ok(rank @ ..=MAX_DIMENSIONS) => Type { base, rank },
            _ => {
                self.report(problems::arrays::too_many_dimensions(span, rank, MAX_DIMENSIONS));
                Type::ERROR
            }
        }
    }

    /// Adds the variables of a declaration to the globals, or to the members of a structure.
    pub(super) fn declare_among(
        &mut self,
        group: &mut Variables<'a>,
        declaration: &'a tree::Declaration,
        role: Role,
    ) {
        for declarator in self.declarators(declaration) {
            let (name, cell) = (&declarator.variable.name, group.variables.len());
            let (ty, shape) = (declarator.ty, declarator.shape());
            let variable = self.new_variable(name, role, ty, shape, cell, declarator.span());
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
            let cell =
                self.declare_local(name, Role::Variable, declarator.ty, declarator.shape(), span);
            out.push(Stmt::assign(Place::Local(cell), name.span, value, span));
        }
    }

    pub(super) fn declare_local(
        &mut self,
        name: &'a Name,
        role: Role,
        ty: Type,
        shape: Shape,
        declaration: Span,
    ) -> u32 {
        if let Some(Binding::Local(first)) = self.frame.scopes.find_in_innermost_block(&name.text) {
            let first = self.symbols[self.frame.locals[first as usize].symbol].span;
            self.report(problems::names::duplicate(name, first));
        }
        let cell = self.frame.locals.len();
        let variable = self.new_variable(name, role, ty, shape, cell, declaration);
        self.frame.locals.push(variable);
        self.frame.scopes.bind(&name.text, Binding::Local(cell as u32));
        cell as u32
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
        let symbol = self.add_symbol(NewSymbol {
            name,
            role,
            ty,
            shape: &shape,
            position: Some(cell),
            size: 1,
            declaration,
            extent: self.frame.scopes.rest_of_block(declaration),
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
                checker.default_value(ty.element(), variable.span)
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

    /// Zero, the empty text, or a new structure.
    pub(super) fn default_value(&self, ty: Type, span: Span) -> Expr {
        let kind = match ty.structure().map(|id| self.structure(id)) {
            Some(structure) => match structure.constructor {
                Some(constructor) => ExprKind::Call(constructor, Vec::new()),
                None => ExprKind::NewRecord(structure.members.variables.len() as u32),
            },
            None if ty == Type::TEXT => ExprKind::Text(String::new()),
            None => ExprKind::Number(0.0),
        };
        Expr::new(kind, ty, span)
    }
}
