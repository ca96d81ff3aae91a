//! Picks the function with which a program starts.

use draco_syntax::tree::{self, Item, Primitive, TypeKind};

use super::checker::Checker;
use crate::problems::functions as problems;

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
                if !matches!(
                    entry.result.kind,
                    TypeKind::Primitive(Primitive::Void) | TypeKind::Error
                ) {
                    self.report(problems::entry_with_result(&entry.name, entry.result.span, words));
                }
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
}

pub(super) fn functions(file: &tree::File) -> impl Iterator<Item = &tree::Function> {
    file.items.iter().filter_map(|item| match item {
        Item::Function(function) => Some(function),
        _ => None,
    })
}
