//! Global variables, and the code that runs before the entry: their first values and the top-level
//! statements.

use std::mem;

use draco_diagnostics::Span;
use draco_syntax::tree::{self, Item};

use super::arrays::array_of_shape;
use super::checker::{Checker, Declarator};
use crate::symbols::Role;
use crate::typed::{Expr, Place, Stmt};

/// The top-level code, part of the way through its check.
#[derive(Default)]
struct Start {
    defaults: Vec<Stmt>,
    in_order: Vec<Stmt>,
    /// Whether a function may have run by now.
    is_exposed: bool,
    /// Whether the top level has statements, among which an early default is no step of its own.
    has_statements: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn declare_globals(&mut self, declaration: &'a tree::Declaration) {
        let declarators = self.declarators(declaration);
        let mut globals = mem::take(&mut self.globals);
        self.declare_among(&mut globals, declarators, Role::Variable);
        self.globals = globals;
    }

    /// Initial values are worked out in order, but a function that one of them calls can reach any
    /// global. So from the first such call on, each global also gets a default ahead of them all.
    pub(super) fn top_level(&mut self, items: &[&'a Item], file: Span) -> Vec<Stmt> {
        let has_statements = items.iter().any(|item| matches!(item, Item::Statement(_)));
        let (mut start, mut cell) = (Start { has_statements, ..Start::default() }, 0);
        self.frame.scopes.open(file);
        for item in items {
            match item {
                Item::Variables(declaration) => {
                    for _ in &declaration.variables {
                        self.initialising = Some(cell);
                        self.initialise_global(cell, &mut start);
                        cell += 1;
                    }
                }
                Item::Statement(statement) => {
                    (self.initialising, start.is_exposed) = (Some(cell), true);
                    self.statement(statement, &mut start.in_order);
                }
                _ => {}
            }
        }
        self.initialising = None;
        start.defaults.append(&mut self.frame.defaults);
        start.defaults.append(&mut start.in_order);
        start.defaults
    }

    fn initialise_global(&mut self, cell: u32, start: &mut Start) {
        let global = self.globals.declarators[cell as usize];
        let value = self.first_value(global, true);
        let is_pure = self.is_pure(&value);
        start.is_exposed |= !is_pure && value.calls_function();

        let name = global.variable.name.span;
        let assign = |value, span| Stmt::assign(Place::Global(cell), name, value, span);
        let is_own_default = global.variable.value.is_none() && is_pure;
        if is_own_default && value.as_number().is_some() {
            // The heap starts as zeros.
        } else if start.is_exposed && is_own_default {
            start.defaults.push(assign(value, global.span()));
        } else {
            if start.is_exposed {
                let span = if start.has_statements { name.before() } else { global.span() };
                start.defaults.extend(self.early_default(global).map(|it| assign(it, span)));
            }
            start.in_order.push(assign(value, global.span()));
        }
    }

    /// As much of a variable's default as can be made before any of the program has run, unless that
    /// is 0. A size that is not yet known is 0, and a structure that cannot yet be made is null.
    pub(super) fn early_default(&self, declarator: Declarator<'a>) -> Option<Expr> {
        let (ty, span) = (declarator.ty, declarator.variable.span);
        let element = Some(self.default_element(ty, span))
            .filter(|element| element.as_number().is_none() && self.is_pure(element));
        if !ty.is_array() {
            return element;
        }
        Some(array_of_shape(&self.declared_shape(declarator), element, ty, span))
    }
}
