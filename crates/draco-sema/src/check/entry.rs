//! Picks the function with which a program starts.

use draco_syntax::tree::{self, Item, Primitive, TypeKind};

use super::checker::Checker;
use super::support::Draft;
use crate::problems::functions as problems;
use crate::rules::{EntryKind, Operation};
use crate::shorthand::{Code, Operand};
use crate::typed::{Expr, ExprKind, FunctionId, Place, Stmt};
use crate::types::{Base, Type};

impl<'a> Checker<'a> {
    /// The entry of a file, if it has one. What is amiss with it depends on whether the file is the
    /// main one: an imported file's entry is left out of the program.
    pub(super) fn find_entry(
        &mut self,
        file: &'a tree::File,
        is_main: bool,
    ) -> Option<&'a tree::Function> {
        let rules = &self.rules.entry;
        let named =
            |name: &'static str| functions(file).filter(move |function| function.name.text == name);
        let mut candidates =
            named(rules.name).chain(rules.tolerated_names.iter().flat_map(|&name| named(name)));
        let entry = candidates
            .find(|function| function.parameters.is_empty() || function.damaged_parameters);

        let words = &self.rules.words;
        match entry {
            Some(entry) if !is_main => self.report(problems::imported_entry(&entry.name)),
            Some(entry) => {
                if entry.name.text != rules.name {
                    self.report(problems::entry_spelling(&entry.name, rules.name));
                }
                self.check_entry_result(entry);
            }
            None if is_main => {
                if let Some(function) = named(rules.name).next() {
                    self.report(problems::entry_with_parameters(&function.name, words));
                }
            }
            None => {}
        }
        entry
    }

    /// The entry of a program whose main file has no entry function, if it needs none.
    pub(super) fn implied_entry(
        &mut self,
        file: &'a tree::File,
        start: &mut Vec<Stmt>,
    ) -> Option<FunctionId> {
        let runs = |item: &Item| matches!(item, Item::Statement(_) | Item::Variables(_));
        let body = match self.rules.entry.kind {
            EntryKind::Optional if file.items.is_empty() || file.items.iter().any(runs) => vec![],
            EntryKind::Method => vec![self.call_to_entry_method(file, start)?.evaluated()],
            EntryKind::Function | EntryKind::Optional => return None,
        };
        let draft = Draft::new(&[], Type::VOID, file.span);
        Some(self.add_function(draft.finish(self.rules.entry.name, body)))
    }

    /// Its object is made, and its arguments are read, at the end of `start`.
    fn call_to_entry_method(&mut self, file: &tree::File, start: &mut Vec<Stmt>) -> Option<Expr> {
        let classes = self.structures.iter().filter(|it| it.tree.span.file() == file.span.file());
        let methods = classes.filter_map(|class| class.methods.get(self.rules.entry.name));
        let &id = methods.flatten().next()?;
        let signature = self.signature(id);
        let (tree, parameters) = (signature.tree, signature.parameters.clone());
        let class = Type::plain(Base::Structure(signature.class?));
        self.check_entry_result(tree);

        let mut values = vec![self.default_value(class, tree.name.span)];
        for ((index, parameter), ty) in (0..).zip(&tree.parameters).zip(parameters) {
            if !ty.is_error() && (ty.primitive().is_none() || parameter.by_reference) {
                self.report(problems::entry_parameter_type(&tree.name, parameter.span));
            }
            let text = index.at(parameter.span).through(Operation::Argument, [], Type::TEXT);
            values.push(self.parsed(text, ty));
        }
        let arguments = values.into_iter().map(|value| {
            let (ty, span) = (value.ty, value.span);
            let place = Place::Global(self.globals.variables.len() as u32 + self.nameless_globals);
            self.nameless_globals += 1;
            start.push(Stmt::assign(place.clone(), span, value, span.before()));
            Expr::new(ExprKind::Read(place), ty, span)
        });
        Some(Expr::new(ExprKind::Call(id, arguments.collect()), Type::VOID, tree.name.span))
    }

    fn check_entry_result(&mut self, entry: &tree::Function) {
        if !matches!(entry.result.kind, TypeKind::Primitive(Primitive::Void) | TypeKind::Error) {
            let words = &self.rules.words;
            self.report(problems::entry_with_result(&entry.name, entry.result.span, words));
        }
    }
}

pub(super) fn functions(file: &tree::File) -> impl Iterator<Item = &tree::Function> {
    file.items.iter().filter_map(|item| match item {
        Item::Function(function) => Some(function),
        _ => None,
    })
}
