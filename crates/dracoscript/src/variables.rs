//! The variables of a script. They share one scope, and letter case does not tell them apart.

use draco_diagnostics::Span;
use indexmap::IndexMap;

use crate::tree::Name;

#[derive(Debug, Clone, Default)]
pub struct Variables(IndexMap<String, Variable>);

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Variable {
    /// As spelt where it is first declared.
    pub name: String,
    /// The name in each `var` statement that has it; never empty.
    pub declarations: Vec<Span>,
    /// Every other mention.
    pub uses: Vec<Span>,
}

impl Variables {
    /// In order of declaration.
    pub fn iter(&self) -> impl Iterator<Item = &Variable> {
        self.0.values()
    }

    pub(crate) fn position(&self, name: &str) -> Option<usize> {
        self.0.get_index_of(&name.to_lowercase())
    }

    pub(crate) fn declare(&mut self, name: &Name) {
        let new =
            || Variable { name: name.text.clone(), declarations: Vec::new(), uses: Vec::new() };
        self.0.entry(name.text.to_lowercase()).or_insert_with(new).declarations.push(name.span);
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Variable> {
        self.0.get(&name.to_lowercase())
    }

    pub(crate) fn get_mut(&mut self, name: &str) -> Option<&mut Variable> {
        self.0.get_mut(&name.to_lowercase())
    }
}
