//! Functions: first their signatures, later their bodies.

use std::mem;

use draco_diagnostics::Span;
use draco_syntax::tree;

use super::checker::{Checker, Frame, NewSymbol, Overloads, Signature, Structure};
use super::{entry, flow};
use crate::problems::functions as problems;
use crate::symbols::Role;
use crate::typed::{Expr, Function, FunctionId, Indirect, Place, Stmt, StmtKind};
use crate::types::{StructureId, Type};

/// The most functions that may share a name. Each call is compared with them all.
pub const MAX_OVERLOADS: usize = 1000;

impl<'a> Checker<'a> {
    /// Gives the program's entry, if this is its main file and has one.
    pub(super) fn declare_functions(
        &mut self,
        file: &'a tree::File,
        is_main: bool,
    ) -> Option<FunctionId> {
        let entry = self.find_entry(file, is_main);
        let (mut entry_id, mut overloads) = (None, mem::take(&mut self.overloads));
        for function in entry::functions(file) {
            if entry.is_none_or(|entry| !std::ptr::eq(entry, function)) {
                self.declare_function(function, None, &mut overloads);
            } else if is_main {
                entry_id = Some(self.declare_function(function, None, &mut overloads));
            }
        }
        self.overloads = overloads;
        entry_id
    }

    pub(super) fn declare_methods(&mut self) {
        for index in 0..self.structures.len() {
            let Structure { tree, symbol, .. } = self.structures[index];
            self.frame = Frame::new(symbol, None);
            let mut methods = Overloads::new();
            for method in &tree.methods {
                self.declare_function(method, Some(StructureId(index as u32)), &mut methods);
            }
            self.structures[index].methods = methods;
        }
        self.frame = Frame::default();
    }

    fn declare_function(
        &mut self,
        tree: &'a tree::Function,
        class: Option<StructureId>,
        overloads: &mut Overloads<'a>,
    ) -> FunctionId {
        let result = if tree.result.dimensions.is_empty() {
            self.type_or_void(&tree.result)
        } else {
            self.value_type(&tree.result)
        };
        let parameters =
            tree.parameters.iter().map(|parameter| self.value_type(&parameter.ty)).collect();
        let symbol = self.add_symbol(NewSymbol {
            name: &tree.name,
            role: if class.is_some() { Role::Method } else { Role::Function },
            ty: result,
            shape: &[],
            position: None,
            size: 0,
            declaration: tree.span,
            extent: None,
        });
        self.symbols.set_visibility(symbol, tree.visibility);
        let id = FunctionId(self.signatures.len() as u32);
        self.signatures.push(Signature { tree, symbol, class, parameters, result });
        self.add_overload(id, overloads);
        id
    }

    fn add_overload(&mut self, id: FunctionId, overloads: &mut Overloads<'a>) {
        let has_overloads = self.rules.features.has_overloads;
        let new = &self.signatures[id.0 as usize];
        let name = &new.tree.name;
        let overloads = overloads.entry(&name.text).or_default();
        let twin = overloads.iter().map(|other| other.0 as usize).find(|&other| {
            let other = &self.signatures[other];
            !has_overloads
                || other.parameters == new.parameters
                    && !other.is_incomplete()
                    && !new.is_incomplete()
        });
        if let Some(twin) = twin {
            let result = new.result;
            if self.signatures[twin].parameters != new.parameters {
                self.unreadable.insert(&name.text);
            }
            let twin = &mut self.signatures[twin];
            // Calls may mean either of the two.
            if twin.result != result {
                twin.result = Type::ERROR;
            }
            let first = twin.tree.name.span;
            self.report(problems::duplicate(name, first, has_overloads));
        } else if overloads.len() < MAX_OVERLOADS {
            overloads.push(id);
        } else if self.unreadable.insert(&name.text) {
            self.report(problems::too_many_overloads(name, MAX_OVERLOADS));
        }
    }

    pub(super) fn function_bodies(&mut self) -> Vec<Function> {
        (0..self.signatures.len() as u32).map(|id| self.function_body(FunctionId(id))).collect()
    }

    fn function_body(&mut self, id: FunctionId) -> Function {
        let Signature { tree, symbol, class, .. } = *self.signature(id);
        let result = self.symbols[symbol].ty;
        self.frame = Frame::new(symbol, class);
        self.frame.is_damaged = tree.damaged_body;
        self.warning_facts.has_gaps |= tree.damaged_body || tree.damaged_parameters;
        // The parameters share the body's block, so that no variable there can hide one.
        self.frame.scopes.open(tree.body.span);
        for (index, parameter) in tree.parameters.iter().enumerate() {
            let ty = self.signature(id).parameters[index];
            let shape = vec![None; ty.rank.into()];
            let place =
                self.declare_local(&parameter.name, Role::Parameter, ty, shape, parameter.span);
            if let (Place::Local(cell), true) = (place, parameter.by_reference) {
                self.make_indirect(cell, Indirect::Borrowed);
            }
        }
        let types = tree.parameters.iter().map(|parameter| &parameter.ty).chain([&tree.result]);
        self.unused_sizes(types.flat_map(|ty| &ty.dimensions));

        let mut body = Vec::with_capacity(tree.body.statements.len());
        self.statements(&tree.body.statements, &mut body);
        if result != Type::VOID && flow::can_reach_end(&body) {
            body.push(self.implied_return(tree, result));
        }
        body.splice(..0, mem::take(&mut self.frame.defaults));
        let locals = self.frame.locals.len();
        self.symbols.set_frame_size(symbol, locals);
        Function {
            name: tree.name.text.clone(),
            symbol: Some(symbol),
            parameters: tree.parameters.len() as u32 + u32::from(class.is_some()),
            locals: locals as u32,
            indirect: mem::take(&mut self.frame.indirect),
            is_support: false,
            body,
            span: tree.span,
        }
    }

    /// Gives the default of a primitive type, and else null.
    fn implied_return(&mut self, function: &tree::Function, result: Type) -> Stmt {
        let body = function.body.span;
        let last = self.sources.slice(body).char_indices().next_back().map_or(0, |(at, _)| at);
        let span = Span::new(body.file(), body.start() + last..body.end());
        if !self.frame.is_damaged && !result.is_error() {
            let name = self.type_name(result);
            let words = &self.rules.words;
            self.report(if self.rules.features.has_strict_returns && !self.frame.has_return {
                problems::no_return(&function.name, &name, words)
            } else {
                problems::missing_return(&function.name, span, result, &name, words)
            });
        }
        let value = match result.primitive() {
            Some(_) => self.default_value(result, span),
            None => Expr::number(0.0, result, span),
        };
        Stmt { kind: StmtKind::Return(Some(value)), span }
    }
}

impl Signature<'_> {
    /// Whether some of its parameters are not known.
    fn is_incomplete(&self) -> bool {
        self.tree.damaged_parameters || self.parameters.iter().any(|ty| ty.is_error())
    }
}
