//! Global variables, and the code that gives them their first values.

use std::mem;

use draco_syntax::tree;

use super::arrays::array_of_shape;
use super::checker::{Checker, Declarator};
use crate::symbols::Role;
use crate::typed::{Expr, Place, Stmt};

impl<'a> Checker<'a> {
    pub(super) fn declare_globals(&mut self, declaration: &'a tree::Declaration) {
        let mut globals = mem::take(&mut self.globals);
        self.declare_among(&mut globals, declaration, Role::Variable);
        self.globals = globals;
    }

    /// Initial values are worked out in order, but a function that one of them calls can reach any
    /// global. So from the first such call on, each global also gets a default ahead of them all.
    pub(super) fn initialise_globals(&mut self) -> Vec<Stmt> {
        let (mut defaults, mut in_order) = (Vec::new(), Vec::new());
        let mut is_exposed = false;
        for (cell, global) in (0..).zip(self.globals.declarators.clone()) {
            self.initialising = Some(cell);
            let value = self.first_value(global, true);
            let is_timeless = self.is_timeless(&value);
            is_exposed |= !is_timeless && value.calls_function();

            let name = global.variable.name.span;
            let assign = |value| Stmt::assign(Place::Global(cell), name, value, global.span());
            let is_own_default = global.variable.value.is_none() && is_timeless;
            if is_own_default && value.as_number().is_some() {
                // The heap starts as zeros.
            } else if is_exposed && is_own_default {
                defaults.push(assign(value));
            } else {
                if is_exposed {
                    defaults.extend(self.early_default(global).map(assign));
                }
                in_order.push(assign(value));
            }
        }
        self.initialising = None;
        defaults.append(&mut in_order);
        defaults
    }

    /// As much of a global's default as can be made before any of the program has run, unless that
    /// is 0. A size that is not yet known is 0, and a structure that cannot yet be made is null.
    fn early_default(&self, global: Declarator<'a>) -> Option<Expr> {
        let (ty, span) = (global.ty, global.variable.span);
        let element = Some(self.default_value(ty.element(), span))
            .filter(|element| element.as_number().is_none() && self.is_timeless(element));
        if !ty.is_array() {
            return element;
        }
        Some(array_of_shape(&global.shape(), element, ty, span))
    }
}
